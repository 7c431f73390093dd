// Java values on the host. A long is a bigint, a boolean is 0 or 1, and the other primitives are numbers.
import type { JavaClass } from './java-class.js';
import type { Monitor } from './monitor.js';

/** Its fields are further properties. Those of the class library have their Java names. */
export interface JavaObject {
  readonly javaClass: JavaClass;
  /** Made when the object is first locked. */
  monitor: Monitor | undefined;
  /** Whatever the class's native methods keep, such as the text of a string. */
  host: unknown;
}

export type JavaValue = number | bigint | JavaObject | null;

export type PrimitiveElements =
  Int8Array | Uint16Array | Int16Array | Int32Array | BigInt64Array | Float32Array | Float64Array;
export type Elements = PrimitiveElements | (JavaObject | null)[];

export interface JavaArray<Data extends Elements = Elements> extends JavaObject {
  readonly data: Data;
}

export type ObjectArray = JavaArray<(JavaObject | null)[]>;

/** Thrown by host code, and seen by Java code as an exception of this class. Its constructor does not run. */
export class JavaError {
  constructor(
    readonly className: string,
    readonly message?: string,
  ) {}
}

export function isJavaObject(value: unknown): value is JavaObject {
  return typeof value === 'object' && value !== null && 'javaClass' in value;
}

export function isArray(object: JavaObject): object is JavaArray {
  return object.javaClass.component !== undefined;
}

/** The text of a `String`. */
export function textOf(string: JavaObject): string {
  return string.host as string;
}

export function fieldsOf(object: JavaObject): Record<string, JavaValue> {
  return object as unknown as Record<string, JavaValue>;
}

export function nonNull<T>(value: T | null): T {
  if (value === null) throw new JavaError('java/lang/NullPointerException');
  return value;
}

export function defaultValue(type: string): 0 | 0n | null {
  return type === 'J' ? 0n : type.length === 1 ? 0 : null;
}

const ELEMENT_TYPES = {
  Z: Int8Array,
  B: Int8Array,
  C: Uint16Array,
  S: Int16Array,
  I: Int32Array,
  J: BigInt64Array,
  F: Float32Array,
  D: Float64Array,
};

/** For all of a program's objects, and so also for any one. A real 9210 has 8 MiB of RAM for everything. */
export const HEAP_BYTES = 32 * 1024 * 1024;
const REFERENCE_BYTES = 4;

export function outOfMemory(message = 'Java heap space'): JavaError {
  return new JavaError('java/lang/OutOfMemoryError', message);
}

export function checkTextLength(length: number): void {
  if (length * 2 > HEAP_BYTES) throw outOfMemory();
}

function elementTypeOf(arrayClass: JavaClass): (typeof ELEMENT_TYPES)[keyof typeof ELEMENT_TYPES] | undefined {
  return ELEMENT_TYPES[arrayClass.name[1] as keyof typeof ELEMENT_TYPES];
}

export function arrayBytes(arrayClass: JavaClass, length: number): number {
  return length * (elementTypeOf(arrayClass)?.BYTES_PER_ELEMENT ?? REFERENCE_BYTES);
}

export function arrayOf<Data extends Elements>(javaClass: JavaClass, data: Data): JavaArray<Data> {
  return { javaClass, monitor: undefined, host: undefined, data };
}

export function newArray(arrayClass: JavaClass, length: number): JavaArray {
  if (length < 0) throw new JavaError('java/lang/NegativeArraySizeException', String(length));
  if (arrayBytes(arrayClass, length) > HEAP_BYTES) throw outOfMemory();
  const Type = elementTypeOf(arrayClass);
  return arrayOf(arrayClass, Type ? new Type(length) : Array<JavaObject | null>(length).fill(null));
}
