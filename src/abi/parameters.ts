// Turns registers and stack words into an export's arguments, by the ARM procedure call standard.
import { SP } from '../cpu/cpu.js';
import { alignUp } from '../kernel/address-space.js';
import { BUILT_IN_TYPES, findDescriptorValueType, findType, type GuestType, type TypeMap } from './common-types.js';
import { GuestObject, Ref } from './guest-object.js';
import type { Guest } from './guest.js';
import type { Layouts } from './layouts.js';
import { inAbi, int32, readValue, uint32, type ValueType } from './value-types.js';
import { VarArgs } from './var-args.js';

export const ARGUMENT_REGISTERS = 4;
const SPILL_SIZE = ARGUMENT_REGISTERS * 4;

/** `stack` is SP as the call left it. */
export type ArgumentReader = (guest: Guest, stack: number) => unknown;

/** The arguments form one sequence of words: four in registers, the rest on the stack. */
function wordAt(guest: Guest, stack: number, index: number): number {
  return index < ARGUMENT_REGISTERS ? guest.registers[index] : guest.memory.readI32(stack + index * 4 - SPILL_SIZE);
}

/** Stores the registers just below the stack words, so that the whole sequence has an address. */
function spilledAddress(guest: Guest, stack: number, index: number): number {
  const start = stack - SPILL_SIZE;
  for (let register = 0; register < ARGUMENT_REGISTERS; register++) {
    guest.memory.write32(start + register * 4, guest.registers[register]);
  }
  guest.registers[SP] = start;
  return start + index * 4;
}

function referenceReader(type: GuestType, index: number): ArgumentReader {
  return typeof type === 'function'
    ? (guest, stack) => new type(guest, wordAt(guest, stack, index) >>> 0)
    : (guest, stack) => new Ref(guest, wordAt(guest, stack, index) >>> 0, type);
}

/** GCC 2.9's list is an array of one pointer, so it arrives as that pointer's address. */
function listReader(index: number): ArgumentReader {
  return (guest, stack) => {
    const word = wordAt(guest, stack, index) >>> 0;
    return new VarArgs(guest, guest.abi === 'eka1' ? guest.memory.readU32(word) : word);
  };
}

function valueReader(type: ValueType<unknown>, index: number): ArgumentReader {
  if (type === int32) return (guest, stack) => wordAt(guest, stack, index);
  if (type === uint32) return (guest, stack) => wordAt(guest, stack, index) >>> 0;
  const words = new Int32Array(Math.ceil(type.size / 4));
  const view = new DataView(words.buffer);
  return (guest, stack) => {
    for (let word = 0; word < words.length; word++) words[word] = wordAt(guest, stack, index + word);
    return type.read(view, 0);
  };
}

/** Works out, once per declaration, where each parameter is. */
export class ParameterPlanner {
  constructor(
    private readonly types: TypeMap,
    private readonly layouts: Layouts,
    private nextWord: number,
  ) {}

  plan(parameter: string): ArgumentReader {
    const byRefByValue = /^TRefByValue<(.*)>$/.exec(parameter);
    if (byRefByValue) return this.plan(`${byRefByValue[1]}&`);
    if (parameter === '...')
      return this.atNext(0, (index) => (guest, stack) => new VarArgs(guest, spilledAddress(guest, stack, index)));
    if (parameter === 'std::__va_list' || parameter === 'VA_LIST') return this.atNext(4, listReader);
    // C's own is a bare pointer in both ABIs, where the old VA_LIST is an array of one.
    if (parameter === 'va_list')
      return this.atNext(4, (index) => (guest, stack) => new VarArgs(guest, wordAt(guest, stack, index) >>> 0));
    if (parameter.endsWith('*&')) return this.atNext(4, (index) => referenceReader(uint32, index));
    if (/(\)|\*\*|\* const\*)$/.test(parameter)) return this.byValue(uint32);
    const [, name, isConst, indirection] = /^(.*?)( const)?([&*]?)$/.exec(parameter)!;
    if (indirection === '') return this.byValue(this.typeOf(name) ?? this.unlisted(name), name);
    if (indirection === '*' && name in BUILT_IN_TYPES) return this.byValue(uint32);
    const type = this.typeOf(name) ?? GuestObject;
    return this.atNext(4, (index) => {
      const reference = referenceReader(type, index);
      if (indirection === '*')
        return (guest, stack) => (wordAt(guest, stack, index) === 0 ? null : reference(guest, stack));
      if (!isConst || typeof type === 'function') return reference;
      return (guest, stack) => readValue(guest.memory, type, wordAt(guest, stack, index));
    });
  }

  private typeOf(name: string): GuestType | undefined {
    const type = findType(name, this.types);
    return typeof type === 'object' ? inAbi(this.layouts.abi, type) : type;
  }

  /** An enumeration, or a class of one word. */
  private unlisted(name: string): ValueType<number> {
    if ((this.layouts.find(name)?.size ?? 0) > 4)
      throw new Error(`${name} is passed by value; list it in declareExports`);
    return int32;
  }

  private byValue(type: GuestType, name = ''): ArgumentReader {
    if (typeof type !== 'function') {
      if (type.alignment === 8) this.nextWord = alignUp(this.nextWord, 2);
      return this.atNext(type.size, (index) => valueReader(type, index));
    }
    const { size } = findDescriptorValueType(name) ?? this.layouts.of(name);
    return this.atNext(size, (index) => (guest, stack) => new type(guest, spilledAddress(guest, stack, index)));
  }

  private atNext(size: number, createReader: (index: number) => ArgumentReader): ArgumentReader {
    const reader = createReader(this.nextWord);
    this.nextWord += Math.ceil(size / 4);
    return reader;
  }
}
