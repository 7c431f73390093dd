// Builds the vtables and type information of system classes in guest memory, as the C++ ABI lays them out.
import { parseSignature } from '../formats/cpp-signature.js';
import type { Memory } from '../cpu/memory.js';
import { lazyState } from '../kernel/lazy-state.js';
import { type Construction, isPartOf, modernLayout, newerVirtual } from './eka1/newer-virtuals.js';
import type { GuestObject } from './guest-object.js';
import { type ClassLayout, type Layouts, VTABLE_HEADER_SIZE } from './layouts.js';
import { BASE_IS_PUBLIC, BASE_OFFSET_SHIFT, CLASS_INFO, MULTIPLE_BASES_INFO, SINGLE_BASE_INFO } from './rtti.js';
import { planStub, type SystemArea } from './system-area.js';

/** How many slots a class gets when the table does not know it. Each fails by name. */
const UNKNOWN_CLASS_SLOTS = 64;

interface Dispatch {
  readonly entry: number;
  readonly self: number;
  readonly parameters: readonly string[];
}

interface Vtables {
  readonly address: number;
  readonly vptrs: readonly (readonly [offset: number, value: number])[];
}

function mangle(className: string): string {
  const scopes = className.split('::').map((scope) => `${scope.length}${scope}`);
  return scopes.length === 1 ? scopes[0] : `N${scopes.join('')}E`;
}

/** What each slot of each of a class's vtables calls. It is the same on every phone, so it is worked out once. */
const slotTargetsOf = lazyState((layouts: Layouts) =>
  lazyState(({ name, vtables }: ClassLayout) =>
    [...vtables].map(([vptrOffset, slots]) => {
      const targets = slots.map((slot) => {
        const ownerOffset = layouts.baseOffset(name, parseSignature(slot.name).owner) ?? 0;
        return planStub({ ...slot, thunkOffset: layouts.partWithVptr(name, vptrOffset) - ownerOffset });
      });
      return [vptrOffset, targets] as const;
    }),
  ),
);

export class SystemClasses {
  private readonly vtables = new Map<string, Vtables>();
  private readonly typeInfos = new Map<string, number>();
  /** By the address of each vptr. Only the older ABI needs them. */
  readonly constructions = new Map<number, Construction>();

  constructor(
    private readonly memory: Memory,
    private readonly layouts: Layouts,
    private readonly area: SystemArea,
  ) {}

  /** What `vtable for X` imports. */
  vtableAddress(className: string, dll: string): number {
    return this.vtablesOf(className, dll).address;
  }

  /** What a constructor or destructor does first. A class without virtual functions is left alone. */
  installVtables(className: string, address: number): void {
    const layout = this.layouts.find(className);
    if (!layout || layout.vtables.size === 0) return;
    for (const [offset, vptr] of this.vtablesOf(className, layout.dll).vptrs) {
      this.memory.write32(address + offset, vptr);
      if (this.layouts.newer) this.constructions.set(address + offset, { className, offset });
    }
  }

  /** The function that a call of `member` reaches, and the `this` that it expects. */
  dispatch({ address }: GuestObject, className: string, member: string): Dispatch {
    const { layouts, memory } = this;
    const virtual = layouts.findVirtual(className, member);
    if (virtual) {
      const self = address + layouts.partWithVptr(className, virtual.vptrOffset);
      const slot = memory.readU32(address + virtual.vptrOffset) + layouts.firstSlotOffset + virtual.index * 4;
      return { entry: memory.readU32(slot), self, parameters: virtual.parameters };
    }
    // An old program cannot have overridden a function that came later, so the system class's own runs.
    const modern = layouts.newer && modernLayout(layouts, className);
    const added = modern && layouts.newer.findVirtual(modern.name, member);
    if (!added) throw new Error(`${className} has no virtual function ${member}`);
    const made = this.constructions.get(address);
    const target = newerVirtual(
      layouts,
      isPartOf(layouts, made, className) ? made : { className, offset: 0 },
      added.slot,
    );
    return { entry: this.area.stubFor(target ?? added.slot), self: address, parameters: added.parameters };
  }

  /** The vptr that marks a `std::type_info` as being of this kind. */
  typeInfoKind(kind: string): number {
    return this.vtableAddress(kind, 'drtaeabi') + VTABLE_HEADER_SIZE;
  }

  typeInfoAddress(className: string, mangledName?: string): number {
    if (!this.typeInfos.has(className)) {
      const bases = this.layouts.find(className)?.bases ?? [];
      const name = this.area.addConstant(Buffer.from(`${mangledName ?? mangle(className)}\0`, 'latin1'));
      const isSingle = bases.length === 1 && bases[0].offset === 0;
      const kind = bases.length === 0 ? CLASS_INFO : isSingle ? SINGLE_BASE_INFO : MULTIPLE_BASES_INFO;
      const listed = bases.flatMap((base) => [
        this.typeInfoAddress(base.name),
        (base.offset << BASE_OFFSET_SHIFT) | BASE_IS_PUBLIC,
      ]);
      const rest = kind === MULTIPLE_BASES_INFO ? [0, bases.length, ...listed] : listed.slice(0, 1);
      this.typeInfos.set(className, this.area.addWords([this.typeInfoKind(kind), name, ...rest]));
    }
    return this.typeInfos.get(className)!;
  }

  private vtablesOf(className: string, dll: string): Vtables {
    let vtables = this.vtables.get(className);
    if (!vtables) {
      const layout = this.layouts.find(className);
      this.vtables.set(className, (vtables = layout ? this.build(layout) : this.buildUnknown(className, dll)));
    }
    return vtables;
  }

  private build(layout: ClassLayout): Vtables {
    const typeInfo = this.typeInfoAddress(layout.name);
    const words: number[] = [];
    const starts = slotTargetsOf(this.layouts)(layout).map(([offset, slots]) => {
      words.push(-offset, typeInfo, ...this.area.stubsFor(slots));
      return [offset, (words.length - slots.length) * 4 - this.layouts.firstSlotOffset] as const;
    });
    const address = this.area.addWords(words);
    return { address, vptrs: starts.map(([offset, start]) => [offset, address + start]) };
  }

  private buildUnknown(className: string, dll: string): Vtables {
    const stub = this.area.stubFor({ dll, name: `a virtual function of ${className}` });
    return {
      address: this.area.addWords([0, 0, ...Array.from({ length: UNKNOWN_CLASS_SLOTS }, () => stub)]),
      vptrs: [],
    };
  }
}
