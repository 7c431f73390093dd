// The classes of one JVM. They share one name space, whichever `ClassLoader` has defined them.
import { InputError } from '../formats/input-error.js';
import { ACC_ABSTRACT, ACC_FINAL, ACC_PUBLIC, type ClassFile } from '../formats/java/class-file.js';
import { dottedName, isFieldDescriptor, PRIMITIVE_NAMES } from '../formats/java/descriptors.js';
import { ClassVersionError } from '../formats/java/read-class.js';
import { cachedClass, type ClassSource } from './class-path.js';
import { type ClassOrigin, JavaClass } from './java-class.js';
import { JavaError } from './objects.js';

const BUILT_IN: ClassOrigin = { name: '', isLibrary: true };

function emptyClassFile(name: string): ClassFile {
  const flags = ACC_PUBLIC | ACC_FINAL | ACC_ABSTRACT;
  return { version: 0, flags, name, interfaces: [], constants: [], fields: [], methods: new Map(), innerClasses: [] };
}

function readOrThrow(bytes: Uint8Array, name: string): ClassFile {
  try {
    return cachedClass(bytes);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const kind = error instanceof ClassVersionError ? 'UnsupportedClassVersionError' : 'ClassFormatError';
    throw new JavaError(`java/lang/${kind}`, `${dottedName(name)}: ${error.message}`);
  }
}

export class ClassLoader {
  private readonly classes = new Map<string, JavaClass>();
  private readonly primitives = new Map<string, JavaClass>();
  private readonly beingDefined = new Set<string>();

  constructor(private sources: readonly ClassSource[]) {}

  get all(): JavaClass[] {
    return [...this.classes.values()];
  }

  /** Those of the program, and not of the class library. */
  get ownSources(): ClassSource[] {
    return this.sources.filter(({ isLibrary }) => !isLibrary);
  }

  /** It is searched before the program's other sources. */
  prepend(source: ClassSource): void {
    this.sources = [...this.sources.filter(({ isLibrary }) => isLibrary), source, ...this.ownSources];
  }

  findResource(name: string): { bytes: Uint8Array; source: ClassSource } | undefined {
    for (const source of this.sources) {
      const bytes = source.find(name);
      if (bytes) return { bytes, source };
    }
    return undefined;
  }

  loaded(name: string): JavaClass | undefined {
    return this.classes.get(name);
  }

  /** `name` is as in `a/B` or `[La/B;`. Undefined if there is no such class; one that is unusable throws. */
  find(name: string): JavaClass | undefined {
    const known = this.classes.get(name);
    if (known) return known;
    if (name.startsWith('[')) return isFieldDescriptor(name) ? this.defineArray(name) : undefined;
    const found = this.findResource(`${name}.class`);
    return found && this.define(name, found.bytes, found.source);
  }

  load(name: string): JavaClass {
    const found = this.find(name);
    if (!found) throw new JavaError('java/lang/NoClassDefFoundError', dottedName(name.replace(/^\[+L(.*);$/, '$1')));
    return found;
  }

  /** By descriptor, so that it can be a primitive type. */
  loadType(type: string): JavaClass {
    if (type.length > 1) return this.load(type.startsWith('L') ? type.slice(1, -1) : type);
    if (!this.primitives.has(type)) {
      const primitive = new JavaClass(emptyClassFile(PRIMITIVE_NAMES[type]), BUILT_IN, undefined, []);
      primitive.descriptor = type;
      this.primitives.set(type, primitive);
    }
    return this.primitives.get(type)!;
  }

  /** With no `expectedName`, the class may have any. */
  define(expectedName: string | undefined, bytes: Uint8Array, origin: ClassOrigin): JavaClass {
    const file = readOrThrow(bytes, expectedName ?? 'a class');
    const { name } = file;
    if (name !== (expectedName ?? name)) {
      throw new JavaError('java/lang/NoClassDefFoundError', `${expectedName} (wrong name: ${name})`);
    }
    if (this.classes.has(name)) throw new JavaError('java/lang/LinkageError', `${dottedName(name)} is defined already`);
    if (this.beingDefined.has(name)) throw new JavaError('java/lang/ClassCircularityError', dottedName(name));
    this.beingDefined.add(name);
    try {
      const superclass = file.superName === undefined ? undefined : this.loadParent(name, file.superName, false);
      const interfaces = file.interfaces.map((each) => this.loadParent(name, each, true));
      return this.add(new JavaClass(file, origin, superclass, interfaces));
    } finally {
      this.beingDefined.delete(name);
    }
  }

  private loadParent(child: string, name: string, isInterface: boolean): JavaClass {
    const parent = this.load(name);
    if (parent.isInterface === isInterface && (parent.file.flags & ACC_FINAL) === 0) return parent;
    const message = `${dottedName(child)} cannot ${isInterface ? 'implement' : 'extend'} ${parent.javaName}`;
    throw new JavaError('java/lang/IncompatibleClassChangeError', message);
  }

  private defineArray(name: string): JavaClass | undefined {
    const component = name[1] === 'L' || name[1] === '[' ? this.find(elementName(name)) : this.loadType(name[1]);
    if (!component) return undefined;
    const interfaces = [this.load('java/lang/Cloneable'), this.load('java/io/Serializable')];
    const array = new JavaClass(emptyClassFile(name), component.origin, this.load('java/lang/Object'), interfaces);
    array.component = component;
    return this.add(array);
  }

  private add(javaClass: JavaClass): JavaClass {
    this.classes.set(javaClass.name, javaClass);
    return javaClass;
  }
}

function elementName(arrayName: string): string {
  return arrayName[1] === 'L' ? arrayName.slice(2, -1) : arrayName.slice(1);
}
