// The class library with nothing but its API, for users to compile against.
import { ACC_PROTECTED, ACC_PUBLIC, type ClassFile, type Code, type Member } from '../formats/java/class-file.js';
import { parseMethodDescriptor } from '../formats/java/descriptors.js';
import type { Jar } from '../formats/java/jar.js';
import { writeClass } from '../formats/java/write-class.js';
import { libraryJars } from './class-path.js';
import { classesOf } from './main-classes.js';
import { MNEMONICS } from './translator/opcodes.js';

const THROW_NULL = Uint8Array.from(['aconst_null', 'athrow'], (name) => MNEMONICS.indexOf(name));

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

/** The public classes outside our own packages, and whatever they inherit from. */
export function apiStubs(): Jar {
  const classes = new Map([...libraryJars().values()].flatMap(classesOf).map((file) => [file.name, file]));
  const isPublic = ({ name, flags }: ClassFile): boolean => (flags & ACC_PUBLIC) !== 0 && !name.startsWith('epocuke/');
  const kept = new Set([...classes.values()].filter(isPublic).map(({ name }) => name));
  for (const name of kept) {
    const { superName = name, interfaces } = classes.get(name)!;
    for (const parent of [superName, ...interfaces]) kept.add(parent);
  }
  return new Map([...kept].map((name) => [`${name}.class`, writeClass(stubOf(classes.get(name)!, kept))]));
}
