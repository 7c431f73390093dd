// Reads C++ run-time type information, whether the guest's compiler wrote it or we did.
import { READ } from '../cpu/memory.js';
import { readZeroTerminated } from './descriptor.js';
import type { GuestObject } from './guest-object.js';
import type { Guest } from './guest.js';

export const CLASS_INFO = '__cxxabiv1::__class_type_info';
export const SINGLE_BASE_INFO = '__cxxabiv1::__si_class_type_info';
export const MULTIPLE_BASES_INFO = '__cxxabiv1::__vmi_class_type_info';
export const POINTER_INFO = '__cxxabiv1::__pointer_type_info';
export const RTTI_CLASSES = [CLASS_INFO, SINGLE_BASE_INFO, MULTIPLE_BASES_INFO, POINTER_INFO];

const BASE_IS_VIRTUAL = 1;
export const BASE_IS_PUBLIC = 2;
export const BASE_OFFSET_SHIFT = 8;

interface Base {
  readonly type: TypeInfo;
  readonly flags: number;
}

export class TypeInfo {
  constructor(
    private readonly guest: Guest,
    readonly address: number,
  ) {}

  /** Types are compared by this, because each image may carry a copy of a type's information. */
  get mangledName(): string {
    return readZeroTerminated(this.guest, this.word(1), 1);
  }

  /** `CFoo` or `CFoo::TBar`. A name that is more involved stays mangled. */
  get name(): string {
    const { mangledName } = this;
    const scopes: string[] = [];
    let rest = mangledName.replace(/^N(.*)E$/, '$1');
    for (let digits = /^\d+/.exec(rest); digits; digits = /^\d+/.exec(rest)) {
      const end = digits[0].length + Number(digits[0]);
      scopes.push(rest.slice(digits[0].length, end));
      rest = rest.slice(end);
    }
    return rest === '' ? scopes.join('::') : mangledName;
  }

  /** What this type points to, if it is a pointer type. */
  get pointee(): TypeInfo | undefined {
    return this.isKind(POINTER_INFO) ? new TypeInfo(this.guest, this.word(3)) : undefined;
  }

  /** The address of the public base `wanted` within an object of this type. */
  findBase(wanted: TypeInfo, object: number): number | undefined {
    if (this.mangledName === wanted.mangledName) return object;
    const { memory } = this.guest;
    for (const { type, flags } of this.bases.filter((base) => base.flags & BASE_IS_PUBLIC)) {
      const offset = flags >> BASE_OFFSET_SHIFT;
      const distance = flags & BASE_IS_VIRTUAL ? memory.readI32(memory.readU32(object) + offset) : offset;
      const found = type.findBase(wanted, object + distance);
      if (found !== undefined) return found;
    }
    return undefined;
  }

  private get bases(): Base[] {
    const typeAt = (index: number): TypeInfo => new TypeInfo(this.guest, this.word(index));
    if (this.isKind(SINGLE_BASE_INFO)) return [{ type: typeAt(2), flags: BASE_IS_PUBLIC }];
    const bases: Base[] = [];
    const count = this.isKind(MULTIPLE_BASES_INFO) ? this.word(3) : 0;
    for (let index = 0; index < count; index++) {
      bases.push({ type: typeAt(4 + index * 2), flags: this.word(5 + index * 2) | 0 });
    }
    return bases;
  }

  private isKind(kind: string): boolean {
    return this.word(0) === this.guest.runtime.classes.typeInfoKind(kind);
  }

  private word(index: number): number {
    return this.guest.memory.readU32(this.address + index * 4);
  }
}

/** The most derived object that a polymorphic one is part of. It has no type if it was built without RTTI. */
export function completeObject({ guest, address }: GuestObject): { address: number; type?: TypeInfo } {
  const { memory } = guest;
  const slots = memory.readU32(address) + guest.layouts.firstSlotOffset;
  const type = memory.readU32(slots - 4);
  return {
    address: address + memory.readI32(slots - 8),
    type: memory.allows(type, 8, READ) ? new TypeInfo(guest, type) : undefined,
  };
}
