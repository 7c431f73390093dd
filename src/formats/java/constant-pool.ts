// Reads a class file's constant pool, and follows the references between its entries.
import type { Constant } from './class-file.js';
import { type ClassReader, damagedClass } from './class-reader.js';
import { isFieldDescriptor, isMethodDescriptor } from './descriptors.js';

type Entry =
  | Extract<Constant, { value: number | bigint }>
  | { tag: 'text'; text: string }
  | { tag: 'class' | 'string'; text: number }
  | { tag: 'field' | 'method'; owner: number; nameAndType: number }
  | { tag: 'name and type'; name: number; descriptor: number }
  | { tag: 'dynamic' };

function readEntry(reader: ClassReader): Entry {
  const tag = reader.u8();
  switch (tag) {
    case 1:
      return { tag: 'text', text: reader.text() };
    case 3:
      return { tag: 'int', value: reader.i32() };
    case 4:
      return { tag: 'float', value: reader.f32() };
    case 5:
      return { tag: 'long', value: reader.i64() };
    case 6:
      return { tag: 'double', value: reader.f64() };
    case 7:
    case 8:
      return { tag: tag === 7 ? 'class' : 'string', text: reader.u16() };
    case 9:
    case 10:
    case 11:
      return { tag: tag === 9 ? 'field' : 'method', owner: reader.u16(), nameAndType: reader.u16() };
    case 12:
      return { tag: 'name and type', name: reader.u16(), descriptor: reader.u16() };
    case 15:
    case 16:
    case 18:
      // Method handles, method types and call sites, which serve invokedynamic.
      reader.skip({ 15: 3, 16: 2, 18: 4 }[tag]);
      return { tag: 'dynamic' };
    default:
      throw damagedClass(`a constant has the unknown tag ${tag}`);
  }
}

export class ConstantPool {
  readonly constants: (Constant | undefined)[];
  private readonly entries: (Entry | undefined)[] = [undefined];

  constructor(reader: ClassReader) {
    for (const count = reader.u16(); this.entries.length < count;) {
      const entry = readEntry(reader);
      this.entries.push(entry);
      if (entry.tag === 'long' || entry.tag === 'double') this.entries.push(undefined);
    }
    this.constants = this.entries.map((entry, index) => entry && this.follow(entry, index));
  }

  text(index: number): string {
    const entry = this.entries[index];
    if (entry?.tag !== 'text') throw damagedClass(`constant ${index} is not a text`);
    return entry.text;
  }

  className(index: number): string {
    const entry = this.entries[index];
    if (entry?.tag !== 'class') throw damagedClass(`constant ${index} is not a class`);
    const name = this.text(entry.text);
    if (!isFieldDescriptor(name.startsWith('[') ? name : `L${name};`)) {
      throw damagedClass(`constant ${index} is not the name of a class`);
    }
    return name;
  }

  /** Index 0 stands for none. */
  optionalClassName(index: number): string | undefined {
    return index === 0 ? undefined : this.className(index);
  }

  descriptor(index: number, of: 'field' | 'method'): string {
    const text = this.text(index);
    const isValid = of === 'field' ? isFieldDescriptor(text) : isMethodDescriptor(text);
    if (!isValid) throw damagedClass(`constant ${index} is not the type of a ${of}`);
    return text;
  }

  private follow(entry: Entry, index: number): Constant | undefined {
    switch (entry.tag) {
      case 'class':
        return { tag: 'class', value: this.className(index) };
      case 'string':
        return { tag: 'string', value: this.text(entry.text) };
      case 'field':
      case 'method': {
        const member = this.entries[entry.nameAndType];
        if (member?.tag !== 'name and type') throw damagedClass(`constant ${entry.nameAndType} is not a name and type`);
        const descriptor = this.descriptor(member.descriptor, entry.tag);
        return { tag: entry.tag, owner: this.className(entry.owner), name: this.text(member.name), descriptor };
      }
      default:
        return 'value' in entry ? entry : undefined;
    }
  }
}
