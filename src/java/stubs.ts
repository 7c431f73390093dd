// The class library with nothing but its API, for users to compile against.
import { ACC_PROTECTED, ACC_PUBLIC, type ClassFile, type Code, type Member } from '../formats/java/class-file.js';
import { parseMethodDescriptor } from '../formats/java/descriptors.js';
import type { Jar } from '../formats/java/jar.js';
import { writeClass } from '../formats/java/write-class.js';
import { libraryJars } from './class-path.js';
import { classesOf } from './main-classes.js';
import { MNEMONICS } from './translator/opcodes.js';

const ACC_BRIDGE = 0x40;
const THROW_NULL = Uint8Array.from(['aconst_null', 'athrow'], (name) => MNEMONICS.indexOf(name));

function isPublic({ name, flags }: ClassFile): boolean {
  return (flags & ACC_PUBLIC) !== 0 && !name.startsWith('epocuke/');
}

function isApi({ flags, name }: Member): boolean {
  return (flags & (ACC_PUBLIC | ACC_PROTECTED)) !== 0 && !name.endsWith('$');
}

function emptyBody({ descriptor }: Member): Code {
  const maxLocals = 1 + 2 * parseMethodDescriptor(descriptor).parameters.length;
  return { maxStack: 1, maxLocals, bytes: THROW_NULL, handlers: [], lines: [] };
}

function stubOf(file: ClassFile, kept: ReadonlySet<string>): ClassFile {
  const methods = [...file.methods].filter(([, method]) => isApi(method));
  return {
    ...file,
    constants: [],
    fields: file.fields.filter(isApi),
    methods: new Map(methods.map(([key, method]) => [key, { ...method, code: method.code && emptyBody(method) }])),
    innerClasses: file.innerClasses.filter(({ name }) => kept.has(name)),
  };
}

/**
 * A public class takes over the members of its superclasses that are not, so that those need no stubs.
 * They must pass their type parameters on unchanged.
 */
function flattened(file: ClassFile, classes: ReadonlyMap<string, ClassFile>): ClassFile {
  const parent = classes.get(file.superName ?? '');
  if (!parent || isPublic(parent)) return file;
  const inherited = [...parent.methods].filter(([, { name }]) => name !== '<init>');
  // In a public class, javac has made a bridge for each public method of such a superclass.
  const own = [...file.methods].filter(([key, { flags }]) => !(flags & ACC_BRIDGE && parent.methods.has(key)));
  const merged = {
    ...file,
    superName: parent.superName,
    generics: file.generics?.replace(`L${parent.name}`, `L${parent.superName}`),
    interfaces: [...new Set([...file.interfaces, ...parent.interfaces])],
    fields: [...parent.fields, ...file.fields],
    methods: new Map([...inherited, ...own]),
  };
  return flattened(merged, classes);
}

/** The public classes outside our own packages. */
export function apiStubs(): Jar {
  const classes = new Map([...libraryJars().values()].flatMap(classesOf).map((file) => [file.name, file]));
  const api = [...classes.values()].filter(isPublic);
  const kept = new Set(api.map(({ name }) => name));
  return new Map(api.map((file) => [`${file.name}.class`, writeClass(stubOf(flattened(file, classes), kept))]));
}
