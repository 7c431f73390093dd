// Turns one parsed resource into the bytes that a program reads.
import { ByteWriter } from '../../formats/byte-writer.js';
import { TEXT_PADDING } from '../../formats/rsc/resource-file.js';
import type { CompiledResource } from '../../formats/rsc/write.js';
import { describePlace, errorAt, type Place, type Warn } from '../source-text.js';
import { NUMBER_BYTES, type Member, type Resource, type Script, type StructValue, type Value } from './script.js';

type NumberType = keyof typeof NUMBER_BYTES;

const LONGEST_LTEXT = 255;
const LARGEST_RESOURCE = 0xffff;

export interface LayoutContext {
  /** The ids of the file's resources, by name in upper case. */
  ids: ReadonlyMap<string, number>;
  constants: Script['constants'];
  warn: Warn;
}

class ResourceLayout {
  private readonly output = new ByteWriter();
  private readonly texts: CompiledResource['texts'] = [];
  private readonly sizes: { position: number; bytes: Uint8Array }[] = [];

  constructor(
    private readonly resource: Resource,
    private readonly context: LayoutContext,
  ) {}

  build(): CompiledResource {
    this.members(this.resource.value);
    const bytes = this.output.finish();
    for (const size of this.sizes) bytes.set(size.bytes, size.position);
    return { bytes, texts: this.texts };
  }

  private members({ type, members, place }: StructValue): void {
    for (const member of type.members) {
      const value = members.get(member.name) ?? member.initial;
      if (member.array) this.array(member, member.array, value, place);
      else this.single(member, value);
      if (this.output.length > LARGEST_RESOURCE)
        throw errorAt(place, `this resource takes more than ${LARGEST_RESOURCE} bytes`);
    }
  }

  private array(member: Member, shape: NonNullable<Member['array']>, value: Value | undefined, owner: Place): void {
    if (value && value.kind !== 'list') throw errorAt(value.place, `${member.name} is an array, and takes { a, list }`);
    const elements = value?.elements ?? [];
    const place = value?.place ?? owner;
    if ('countType' in shape) {
      this.output.bytes(encodeInteger(shape.countType, elements.length, place, `the length of ${member.name}`));
    } else if (elements.length > shape.size || shape.size > LARGEST_RESOURCE) {
      throw errorAt(place, `${member.name} has room for ${shape.size} elements`);
    }
    const initial = member.initial?.kind === 'list' ? member.initial.elements : [];
    const count = 'size' in shape ? shape.size : elements.length;
    for (let index = 0; index < count; index++) this.single(member, elements[index] ?? initial[index]);
  }

  private single(member: Member, value: Value | undefined): void {
    if (member.type === 'STRUCT') this.struct(member, value);
    else if (member.type in NUMBER_BYTES) this.number(member, member.type as NumberType, value);
    else this.text(member, value);
  }

  private struct(member: Member, value: Value | undefined): void {
    if (!value) return;
    // Many scripts put braces round a single struct.
    if (value.kind === 'list' && value.elements.length <= 1) return this.struct(member, value.elements[0]);
    if (value.kind !== 'struct') throw errorAt(value.place, `${member.name} takes a STRUCT, such as NAME { ... }`);
    const { lengthType, name } = value.type;
    const position = this.output.length;
    const start = this.output.bytes(new Uint8Array(lengthType ? NUMBER_BYTES[lengthType] : 0)).length;
    this.members(value);
    if (!lengthType) return;
    this.sizes.push({
      position,
      bytes: encodeInteger(lengthType, this.output.length - start, value.place, `the size of ${name}`),
    });
  }

  private number(member: Member, type: NumberType, value: Value | undefined): void {
    const number = type === 'SRLINK' ? this.resource.id : this.numberOf(member, value);
    if (type === 'DOUBLE') this.output.f64(number);
    else this.output.bytes(encodeInteger(type, number, (value ?? this.resource.value).place, member.name));
  }

  private numberOf(member: Member, value: Value | undefined): number {
    if (!value || value.kind === 'number') return value?.number ?? 0;
    if (value.kind !== 'name') throw errorAt(value.place, `${member.name} takes a number or the name of a resource`);
    const id = this.context.ids.get(value.name.toUpperCase());
    if (id !== undefined) return id;
    const [name, constant] =
      [...this.context.constants].find(([known]) => known.toUpperCase() === value.name.toUpperCase()) ?? [];
    if (constant?.kind !== 'number')
      throw errorAt(value.place, `${value.name} is not defined: is an #include missing?`);
    if (name !== value.name) this.context.warn(`${describePlace(value.place)}: ${value.name} is taken to mean ${name}`);
    return constant.number;
  }

  private textOf(member: Member, value: Value): string {
    if (value.kind === 'text') return value.text;
    if (value.kind === 'number') return String(value.number);
    if (value.kind !== 'name') throw errorAt(value.place, `${member.name} takes a text`);
    this.context.warn(`${describePlace(value.place)}: ${value.name} is not defined, so its name is used as the text`);
    return value.name;
  }

  private text(member: Member, value: Value | undefined): void {
    const { type, name } = member;
    const text = value ? this.textOf(member, value) : '';
    const maxLength = Math.min(member.maxLength ?? Infinity, type.startsWith('LTEXT') ? LONGEST_LTEXT : Infinity);
    if (value && text.length > maxLength)
      throw errorAt(value.place, `${name} has ${text.length} characters, and may have ${maxLength}`);
    const stored = type.startsWith('TEXT') ? `${text}\0` : text;
    if (type.startsWith('LTEXT')) this.output.u8(text.length);
    if (type.endsWith('8')) {
      if (value && /[\u0100-\uffff]/.test(text)) throw errorAt(value.place, `${name} holds only 8-bit characters`);
      this.output.latin1(stored);
    } else if (stored.length > 0) {
      const start = this.output.length;
      this.texts.push({ start, end: this.output.align(2, TEXT_PADDING).utf16(stored).length });
    }
  }
}

/** Takes a value that fits as either a signed or an unsigned number. */
function encodeInteger(type: NumberType, value: number, place: Place, subject: string): Uint8Array {
  const range = 2 ** (NUMBER_BYTES[type] * 8);
  if (!Number.isInteger(value) || value >= range || value < -range / 2) {
    throw errorAt(place, `${subject} is ${value}, which does not fit in a ${type}`);
  }
  return new ByteWriter().u32(value).finish().subarray(0, NUMBER_BYTES[type]);
}

export function layOut(resource: Resource, context: LayoutContext): CompiledResource {
  return new ResourceLayout(resource, context).build();
}
