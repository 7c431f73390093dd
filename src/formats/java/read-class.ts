// Reads a class file of JDK 1.0 to Java 7.
import { InputError } from '../input-error.js';
import { ACC_ABSTRACT, ACC_NATIVE, ACC_STATIC, CLASS_FILE_MAGIC } from './class-file.js';
import type { ClassFile, Code, Constant, FieldInfo, InnerClass, Member, MethodInfo } from './class-file.js';
import { ClassReader, damagedClass } from './class-reader.js';
import { ConstantPool } from './constant-pool.js';

const OLDEST_VERSION = 45;
const NEWEST_VERSION = 51;
/** Class version 52 is Java 8. */
const VERSION_OF_JAVA_0 = 44;
const MAX_CODE_BYTES = 0xffff;

const CONSTANT_TAGS: Readonly<Record<string, Constant['tag']>> = {
  J: 'long',
  F: 'float',
  D: 'double',
  'Ljava/lang/String;': 'string',
};

export class ClassVersionError extends InputError {}

type Attributes = { name: string; reader: ClassReader }[];

function readAttributes(reader: ClassReader, pool: ConstantPool): Attributes {
  return reader.list(() => ({ name: pool.text(reader.u16()), reader: new ClassReader(reader.bytes(reader.u32())) }));
}

function readAll<T>(attributes: Attributes, name: string, read: (reader: ClassReader) => T): T[] {
  return attributes.filter((attribute) => attribute.name === name).map(({ reader }) => read(reader));
}

function readVersion(reader: ClassReader): number {
  if (reader.remaining < 4 || reader.u32() !== CLASS_FILE_MAGIC) throw new InputError('this is not a class file');
  reader.skip(2);
  const version = reader.u16();
  if (version < OLDEST_VERSION) throw damagedClass(`no Java has had class version ${version}`);
  if (version <= NEWEST_VERSION) return version;
  throw new ClassVersionError(
    `it was compiled for Java ${version - VERSION_OF_JAVA_0} (class version ${version}), and the newest that runs ` +
      'here is Java 7. Compile it with javac --release 7 (JDK 9 to 19), or with -source 7 -target 7',
  );
}

function readText(attributes: Attributes, name: string, pool: ConstantPool): string | undefined {
  return readAll(attributes, name, (each) => pool.text(each.u16())).at(0);
}

function readMember(reader: ClassReader, pool: ConstantPool, kind: 'field' | 'method'): [Member, Attributes] {
  const member = {
    flags: reader.u16(),
    name: pool.text(reader.u16()),
    descriptor: pool.descriptor(reader.u16(), kind),
  };
  const attributes = readAttributes(reader, pool);
  return [{ ...member, generics: readText(attributes, 'Signature', pool) }, attributes];
}

function readField(reader: ClassReader, pool: ConstantPool): FieldInfo {
  const [field, attributes] = readMember(reader, pool, 'field');
  const [index] = readAll(attributes, 'ConstantValue', (value) => value.u16());
  if (index === undefined || (field.flags & ACC_STATIC) === 0) return field;
  const constant = pool.constants[index];
  const wanted = /^[BCISZ]$/.test(field.descriptor) ? 'int' : CONSTANT_TAGS[field.descriptor];
  if (!constant || constant.tag !== wanted) throw damagedClass(`the value of ${field.name} is not of its type`);
  return { ...field, constant };
}

function readCode(reader: ClassReader, pool: ConstantPool): Code {
  const maxStack = reader.u16();
  const maxLocals = reader.u16();
  const bytes = reader.bytes(reader.u32());
  if (bytes.length === 0 || bytes.length > MAX_CODE_BYTES) throw damagedClass(`a method has ${bytes.length} bytes`);
  const handlers = reader.list(() => ({
    start: reader.u16(),
    end: reader.u16(),
    target: reader.u16(),
    catches: pool.optionalClassName(reader.u16()),
  }));
  const lines = readAll(readAttributes(reader, pool), 'LineNumberTable', (table) =>
    table.list(() => ({ start: table.u16(), line: table.u16() })),
  ).flat();
  return { maxStack, maxLocals, bytes, handlers, lines };
}

function readMethod(reader: ClassReader, pool: ConstantPool): MethodInfo {
  const [method, attributes] = readMember(reader, pool, 'method');
  const [code] = readAll(attributes, 'Code', (each) => readCode(each, pool));
  const needsCode = (method.flags & (ACC_ABSTRACT | ACC_NATIVE)) === 0;
  if (needsCode && !code) throw damagedClass(`the method ${method.name} has no code`);
  const exceptions = readAll(attributes, 'Exceptions', (each) => each.list(() => pool.className(each.u16()))).flat();
  return { ...method, code: needsCode ? code : undefined, exceptions };
}

function readInnerClass(reader: ClassReader, pool: ConstantPool): InnerClass {
  const name = pool.optionalClassName(reader.u16()) ?? '';
  const outer = pool.optionalClassName(reader.u16());
  reader.skip(2);
  return { name, outer, flags: reader.u16() };
}

export function readClass(bytes: Uint8Array): ClassFile {
  const reader = new ClassReader(bytes);
  const version = readVersion(reader);
  const pool = new ConstantPool(reader);
  const flags = reader.u16();
  const name = pool.className(reader.u16());
  const superName = pool.optionalClassName(reader.u16());
  if (superName === undefined && name !== 'java/lang/Object') throw damagedClass('it has no superclass');
  const interfaces = reader.list(() => pool.className(reader.u16()));
  const fields = reader.list(() => readField(reader, pool));
  const methods = reader.list(() => readMethod(reader, pool));
  const attributes = readAttributes(reader, pool);
  return {
    version,
    flags,
    name,
    superName,
    interfaces,
    constants: pool.constants,
    fields,
    methods: new Map(methods.map((method) => [method.name + method.descriptor, method])),
    innerClasses: readAll(attributes, 'InnerClasses', (each) => each.list(() => readInnerClass(each, pool))).flat(),
    sourceFile: readText(attributes, 'SourceFile', pool),
    generics: readText(attributes, 'Signature', pool),
  };
}
