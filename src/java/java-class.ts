// A class as one JVM has loaded it. Members are looked up when they are first used, so loading costs little.
import { ACC_ABSTRACT, ACC_INTERFACE, ACC_PRIVATE, ACC_PROTECTED } from '../formats/java/class-file.js';
import { ACC_PUBLIC, ACC_STATIC, type ClassFile, type FieldInfo } from '../formats/java/class-file.js';
import { descriptorOfClass, dottedName } from '../formats/java/descriptors.js';
import { JavaMethod } from './java-method.js';
import type { JavaThread } from './java-thread.js';
import { defaultValue, JavaError, type JavaObject, type JavaValue } from './objects.js';

export interface JavaField {
  readonly owner: JavaClass;
  readonly info: FieldInfo;
  readonly isStatic: boolean;
  /** The property that holds it in each instance. */
  readonly key: string;
  /** A static field's. */
  value: JavaValue;
}

export interface ClassOrigin {
  /** The file name of its JAR or folder, for backtraces. */
  readonly name: string;
  /** Whether it is part of our own class library. */
  readonly isLibrary: boolean;
}

const RESERVED_KEYS = ['javaClass', 'monitor', 'host'];
const HEADER_BYTES = 16;
const FIELD_BYTES = 8;

type Allocator = (javaClass: JavaClass) => JavaObject;

/** By source text. An object literal gives all instances one shape, which is what makes their fields quick. */
const allocators = new Map<string, Allocator>();

function allocatorFor(fields: readonly JavaField[]): Allocator {
  const properties = fields.map(({ key, info }) => {
    const value = defaultValue(info.descriptor);
    return `${key}:${value === 0n ? '0n' : value}`;
  });
  const source = `return{javaClass,monitor:undefined,host:undefined,${properties}}`;
  if (!allocators.has(source)) allocators.set(source, new Function('javaClass', source) as Allocator);
  return allocators.get(source)!;
}

export class JavaClass {
  readonly name: string;
  readonly fields: JavaField[] = [];
  /** The inherited ones too. */
  readonly instanceFields: JavaField[];
  /** What an instance takes of the heap. */
  readonly instanceBytes: number;
  /** Itself, its superclasses from the nearest on, then all their interfaces. */
  readonly ancestors: ReadonlySet<JavaClass>;
  state: 'loaded' | 'ready' | 'failed' = 'loaded';
  /** While its static initialiser runs. */
  initialisation?: { readonly thread: JavaThread; readonly waiting: JavaThread[] };
  /** Its `Class` object, once something has asked for it. */
  mirror?: JavaObject;
  /** For an array class, the class of its elements. */
  component?: JavaClass;
  /** Differs from that of its name for a primitive type. */
  descriptor: string;
  private readonly methods = new Map<string, JavaMethod>();
  private readonly overrides = new Map<JavaMethod, JavaMethod>();
  private allocator?: Allocator;

  constructor(
    readonly file: ClassFile,
    readonly origin: ClassOrigin,
    readonly superclass: JavaClass | undefined,
    readonly interfaces: readonly JavaClass[],
  ) {
    this.name = file.name;
    this.descriptor = descriptorOfClass(file.name);
    this.ancestors = new Set([
      this,
      ...(superclass?.ancestors ?? []),
      ...interfaces.flatMap(({ ancestors }) => [...ancestors]),
    ]);
    this.instanceFields = [...(superclass?.instanceFields ?? [])];
    for (const info of file.fields) {
      const isStatic = (info.flags & ACC_STATIC) !== 0;
      const key = isStatic ? '' : this.keyFor(info);
      const field = { owner: this, info, isStatic, key, value: defaultValue(info.descriptor) };
      this.fields.push(field);
      if (!isStatic) this.instanceFields.push(field);
    }
    this.instanceBytes = HEADER_BYTES + this.instanceFields.length * FIELD_BYTES;
  }

  get javaName(): string {
    return dottedName(this.name);
  }

  get packageName(): string {
    return this.name.slice(0, this.name.lastIndexOf('/') + 1);
  }

  get isInterface(): boolean {
    return (this.file.flags & ACC_INTERFACE) !== 0;
  }

  get isAbstract(): boolean {
    return (this.file.flags & (ACC_INTERFACE | ACC_ABSTRACT)) !== 0;
  }

  get isPrimitive(): boolean {
    return this.descriptor.length === 1;
  }

  isA(other: JavaClass): boolean {
    if (this === other || this.ancestors.has(other)) return true;
    return this.component !== undefined && other.component !== undefined && this.component.isA(other.component);
  }

  /** Needs no loading of the other class. */
  inheritsFrom(name: string): boolean {
    for (const ancestor of this.ancestors) if (ancestor.name === name) return true;
    return false;
  }

  /** No constructor runs. */
  allocate(): JavaObject {
    return (this.allocator ??= allocatorFor(this.instanceFields))(this);
  }

  /** `key` is a name and a descriptor. */
  declaredMethod(key: string): JavaMethod | undefined {
    const info = this.file.methods.get(key);
    if (info && !this.methods.has(key)) this.methods.set(key, new JavaMethod(this, info));
    return this.methods.get(key);
  }

  findMethod(key: string): JavaMethod | undefined {
    for (const ancestor of this.ancestors) if (ancestor.file.methods.has(key)) return ancestor.declaredMethod(key);
    return undefined;
  }

  findField(name: string, descriptor: string): JavaField | undefined {
    let field = this.fields.find(({ info }) => info.name === name && info.descriptor === descriptor);
    for (const parent of [...this.interfaces, this.superclass]) field ??= parent?.findField(name, descriptor);
    return field;
  }

  /** What a virtual call of `method` runs on an instance of this class. */
  select(method: JavaMethod): JavaMethod {
    let selected = this.overrides.get(method);
    if (!selected) this.overrides.set(method, (selected = this.findOverride(method)));
    return selected;
  }

  private findOverride(method: JavaMethod): JavaMethod {
    if (!this.isA(method.owner)) {
      const message = `${this.javaName} does not implement ${method.owner.javaName}`;
      throw new JavaError('java/lang/IncompatibleClassChangeError', message);
    }
    if (this === method.owner || method.info.flags & ACC_PRIVATE || !this.superclass) return method;
    const own = this.declaredMethod(method.key);
    const canOverride = own !== undefined && (own.info.flags & (ACC_PRIVATE | ACC_STATIC)) === 0;
    if (method.owner.isInterface) return canOverride ? own : (this.superclass.findMethod(method.key) ?? method);
    const inherited = this.superclass.select(method);
    const isVisible = ({ info, owner }: JavaMethod): boolean =>
      (info.flags & (ACC_PUBLIC | ACC_PROTECTED)) !== 0 || owner.packageName === this.packageName;
    return canOverride && (isVisible(inherited) || isVisible(method)) ? own : inherited;
  }

  /** A program's own names never become keys, since keys are written into JavaScript. */
  private keyFor({ name, descriptor }: FieldInfo): string {
    const isFree = !RESERVED_KEYS.includes(name) && !this.instanceFields.some(({ key }) => key === name);
    if (this.origin.isLibrary && isFree) return name;
    return `$${descriptor.length === 1 ? descriptor : 'L'}${this.instanceFields.length}`;
  }
}
