// A Java class file as plain data. Class names have slashes, as in `java/lang/String`.

export const ACC_PUBLIC = 0x1;
export const ACC_PRIVATE = 0x2;
export const ACC_PROTECTED = 0x4;
export const ACC_STATIC = 0x8;
export const ACC_FINAL = 0x10;
export const ACC_SYNCHRONIZED = 0x20;
export const ACC_NATIVE = 0x100;
export const ACC_INTERFACE = 0x200;
export const ACC_ABSTRACT = 0x400;

export const CLASS_FILE_MAGIC = 0xcafe_babe;

export interface MemberReference {
  readonly tag: 'field' | 'method';
  readonly owner: string;
  readonly name: string;
  readonly descriptor: string;
}

export type Constant =
  | { readonly tag: 'int' | 'float' | 'double'; readonly value: number }
  | { readonly tag: 'long'; readonly value: bigint }
  | { readonly tag: 'string' | 'class'; readonly value: string }
  | MemberReference;

export interface ExceptionHandler {
  readonly start: number;
  /** The first instruction that is not covered. */
  readonly end: number;
  readonly target: number;
  /** Undefined for `finally`. */
  readonly catches?: string;
}

export interface Code {
  readonly maxStack: number;
  readonly maxLocals: number;
  readonly bytes: Uint8Array;
  readonly handlers: readonly ExceptionHandler[];
  readonly lines: readonly { readonly start: number; readonly line: number }[];
}

export interface Member {
  readonly flags: number;
  readonly name: string;
  readonly descriptor: string;
  /** Its type with the type parameters, which only a compiler looks at. */
  readonly generics?: string;
}

export interface FieldInfo extends Member {
  readonly constant?: Constant;
}

export interface MethodInfo extends Member {
  /** Undefined for an abstract or native method. */
  readonly code?: Code;
  readonly exceptions: readonly string[];
}

export interface InnerClass {
  readonly name: string;
  /** Undefined for a local or anonymous class. */
  readonly outer?: string;
  readonly flags: number;
}

export interface ClassFile {
  /** 45 is JDK 1.0 and 1.1. */
  readonly version: number;
  readonly flags: number;
  readonly name: string;
  /** Undefined for `Object` alone. */
  readonly superName?: string;
  readonly interfaces: readonly string[];
  /** By their index in the constant pool. Entries that no instruction can name are left out. */
  readonly constants: readonly (Constant | undefined)[];
  readonly fields: readonly FieldInfo[];
  /** By name and descriptor, as in `charAt(I)C`. */
  readonly methods: ReadonlyMap<string, MethodInfo>;
  readonly innerClasses: readonly InnerClass[];
  readonly sourceFile?: string;
  /** As for a member. */
  readonly generics?: string;
}

export const MAIN_METHOD = 'main([Ljava/lang/String;)V';

export function hasMain({ methods }: ClassFile): boolean {
  return ((methods.get(MAIN_METHOD)?.flags ?? 0) & ACC_STATIC) !== 0;
}

export function lineAt({ lines }: Code, pc: number): number | undefined {
  const reached = lines.filter(({ start }) => start <= pc);
  return reached.sort((one, other) => one.start - other.start).at(-1)?.line;
}
