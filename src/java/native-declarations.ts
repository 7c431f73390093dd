// How the native methods of a class are declared.

/** It gets the object unless the method is static, then the arguments, then the `JavaThread`. It may be a generator. */
export type NativeFunction = (...values: never[]) => unknown;

export interface NativeMethod {
  readonly run: NativeFunction;
  /** For each parameter. Otherwise null throws `NullPointerException`. */
  readonly allowsNull: readonly boolean[];
}

export interface NativeClass {
  readonly className: string;
  /** By `plainSignature`. */
  readonly methods: ReadonlyMap<string, NativeMethod>;
}

export function plainSignature(signature: string): string {
  return signature.replace(/[\s?]/g, '');
}

/** A key is as in `indexOf(String, int)`, with `?` after the type of a parameter that may be null. */
export function natives(className: string, functions: Readonly<Record<string, NativeFunction>>): NativeClass {
  const methods = Object.entries(functions).map(([signature, run]): [string, NativeMethod] => [
    plainSignature(signature),
    { run, allowsNull: signature.split(',').map((parameter) => parameter.includes('?')) },
  ]);
  return { className, methods: new Map(methods) };
}
