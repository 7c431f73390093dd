// Writes a class file, without line numbers.
import { u16, u32, utf } from './big-endian.js';
import { CLASS_FILE_MAGIC, type ClassFile, type Code, type Constant } from './class-file.js';
import type { FieldInfo, InnerClass, Member, MethodInfo } from './class-file.js';

/** JDK 1.0 and 1.1 wrote version 45.3. */
const MINOR_VERSION = 3;
const TEXT_TAG = 1;
const NAME_AND_TYPE_TAG = 12;
const TAGS = { int: 3, float: 4, long: 5, double: 6, class: 7, string: 8, field: 9, method: 10 };

function list(items: readonly number[][]): number[] {
  return [...u16(items.length), ...items.flat()];
}

function isWide(constant: Constant | undefined): boolean {
  return constant?.tag === 'long' || constant?.tag === 'double';
}

class ClassWriter {
  /** By index. The one after a long or a double is empty. */
  private readonly pool: number[][];
  private readonly indexes = new Map<string, number>();

  /** The class's own constants keep their places, since its code names them by those. */
  constructor(private readonly file: ClassFile) {
    const { constants } = file;
    this.pool = Array.from({ length: Math.max(1, constants.length) }, () => []);
    for (let index = 1; index < constants.length; index++) {
      const constant = constants[index];
      if (constant) this.pool[index] = this.encode(constant);
      else if (!isWide(constants[index - 1])) this.pool[index] = [TEXT_TAG, ...utf('')];
    }
  }

  write(): Uint8Array {
    const { version, flags, name, superName, interfaces, fields, methods, innerClasses, sourceFile } = this.file;
    const body = [
      u16(flags),
      this.className(name),
      this.className(superName),
      list(interfaces.map((each) => this.className(each))),
      list(fields.map((field) => this.field(field))),
      list([...methods.values()].map((method) => this.method(method))),
      this.attributes({
        InnerClasses: innerClasses.length > 0 && list(innerClasses.map((each) => this.innerClass(each))),
        SourceFile: sourceFile !== undefined && this.text(sourceFile),
        Signature: this.file.generics !== undefined && this.text(this.file.generics),
      }),
    ];
    const header = [u32(CLASS_FILE_MAGIC), u16(MINOR_VERSION), u16(version), u16(this.pool.length)];
    return Uint8Array.from([...header, ...this.pool, ...body].flat());
  }

  private field(field: FieldInfo): number[] {
    return this.member(field, { ConstantValue: field.constant !== undefined && this.constant(field.constant) });
  }

  private method(method: MethodInfo): number[] {
    const { code, exceptions } = method;
    return this.member(method, {
      Code: code !== undefined && this.code(code),
      Exceptions: exceptions.length > 0 && list(exceptions.map((each) => this.className(each))),
    });
  }

  private member(
    { flags, name, descriptor, generics }: Member,
    attributes: Record<string, number[] | false>,
  ): number[] {
    const all = this.attributes({ ...attributes, Signature: generics !== undefined && this.text(generics) });
    return [u16(flags), this.text(name), this.text(descriptor), all].flat();
  }

  private code({ maxStack, maxLocals, bytes, handlers }: Code): number[] {
    const table = handlers.map(({ start, end, target, catches }) =>
      [u16(start), u16(end), u16(target), this.className(catches)].flat(),
    );
    return [u16(maxStack), u16(maxLocals), u32(bytes.length), [...bytes], list(table), list([])].flat();
  }

  private innerClass({ name, outer, flags }: InnerClass): number[] {
    const simpleName = outer === undefined ? u16(0) : this.text(name.slice(outer.length + 1));
    return [this.className(name), this.className(outer), simpleName, u16(flags)].flat();
  }

  private attributes(byName: Record<string, number[] | false>): number[] {
    return list(
      Object.entries(byName).flatMap(([name, data]) =>
        data ? [[this.text(name), u32(data.length), data].flat()] : [],
      ),
    );
  }

  private className(value: string | undefined): number[] {
    return value === undefined ? u16(0) : this.constant({ tag: 'class', value });
  }

  private text(text: string): number[] {
    return this.add([TEXT_TAG, ...utf(text)]);
  }

  private constant(constant: Constant): number[] {
    return this.add(this.encode(constant), isWide(constant));
  }

  private add(entry: number[], takesTwo = false): number[] {
    const key = entry.join();
    if (!this.indexes.has(key)) {
      this.indexes.set(key, this.pool.push(entry) - 1);
      if (takesTwo) this.pool.push([]);
    }
    return u16(this.indexes.get(key)!);
  }

  private encode(constant: Constant): number[] {
    const tag = TAGS[constant.tag];
    if ('owner' in constant) {
      const nameAndType = this.add([NAME_AND_TYPE_TAG, ...this.text(constant.name), ...this.text(constant.descriptor)]);
      return [tag, ...this.className(constant.owner), ...nameAndType];
    }
    const { value } = constant;
    if (typeof value === 'string') return [tag, ...this.text(value)];
    const bytes = Buffer.alloc(isWide(constant) ? 8 : 4);
    if (typeof value === 'bigint') bytes.writeBigInt64BE(value);
    else if (constant.tag === 'int') bytes.writeInt32BE(value);
    else bytes[constant.tag === 'float' ? 'writeFloatBE' : 'writeDoubleBE'](value);
    return [tag, ...bytes];
  }
}

export function writeClass(file: ClassFile): Uint8Array {
  return new ClassWriter(file).write();
}
