// Sizes, field offsets and vtables of system classes, from data/abi/<abi>/classes.tsv.
import { readFileSync } from 'node:fs';
import { bundledPath } from '../formats/bundled.js';
import { destructorOf, isDestructor, parseSignature, withoutOwner } from '../formats/cpp-signature.js';
import type { AbiName } from '../formats/ordinal-table.js';
import { borrowLayout } from './eka1/borrowed-layouts.js';

export interface Slot {
  /** The function's signature. */
  readonly name: string;
  readonly dll: string;
  readonly tag?: 'pure' | 'deleting';
  /** What runs if `name` is not declared: a private class overrides only what it declares. */
  readonly inherited?: Slot;
}

export interface ClassLayout {
  readonly name: string;
  readonly size: number;
  readonly dll: string;
  readonly bases: readonly { readonly offset: number; readonly name: string }[];
  readonly fields: ReadonlyMap<string, { readonly offset: number; readonly type: string }>;
  /** By the offset of their vptr, ascending. */
  readonly vtables: ReadonlyMap<number, readonly Slot[]>;
}

export interface VirtualFunction {
  readonly vptrOffset: number;
  readonly index: number;
  readonly parameters: readonly string[];
  readonly slot: Slot;
}

interface Field {
  readonly offset: number;
  readonly type: string;
  /** The class, or the base of it, that has the first name of the path. */
  readonly owner: string;
}

/** A class that exists only inside one of our libraries, such as the console behind `CConsoleBase`. */
export interface PrivateClass {
  readonly name: string;
  readonly dll: string;
  readonly base: string;
}

/** What `findVirtual` calls the destructor that also frees. */
export const DELETING_DESTRUCTOR = '~';
/** A vtable starts with the offset to the top of the object, and its type information. */
export const VTABLE_HEADER_SIZE = 8;

function overridable(slot: Slot, { name, dll }: PrivateClass): Slot {
  const signature = parseSignature(slot.name);
  if (isDestructor(signature)) return { name: destructorOf(name), dll, tag: slot.tag };
  return { name: name + slot.name.slice(signature.owner.length), dll, inherited: slot };
}

export class Layouts {
  /** Each class's rows, parsed on first use. */
  private readonly rows = new Map<string, string>();
  private readonly classes = new Map<string, ClassLayout>();
  private readonly virtuals = new Map<string, Map<string, VirtualFunction | undefined>>();

  constructor(
    table: string,
    readonly abi: AbiName = 'eka2',
    /** Symbian 9's, which lends the older ABI the classes, fields and virtual functions that it lacks. */
    readonly newer?: Layouts,
  ) {
    for (const rows of `\n${table}`.split('\nclass\t').slice(1)) {
      const name = rows.slice(0, rows.indexOf('\t'));
      // A class that is listed again gains the new rows.
      this.rows.set(name, this.rows.has(name) ? `${this.rows.get(name)}\nclass\t${rows}` : rows);
    }
  }

  find(className: string): ClassLayout | undefined {
    if (this.classes.has(className)) return this.classes.get(className);
    const modern = this.newer?.rows.has(className) ? this.newer.of(className) : undefined;
    const layout = this.rows.has(className) ? this.parse(className) : modern && borrowLayout(modern, this, this.newer!);
    if (layout) this.classes.set(className, layout);
    return layout;
  }

  of(className: string): ClassLayout {
    const layout = this.find(className);
    if (!layout) throw new Error(`${className} has no layout; add it to more-classes.tsv`);
    return layout;
  }

  addPrivate(definition: PrivateClass): void {
    if (this.classes.has(definition.name)) return;
    if (this.newer?.find(definition.base)) this.newer.addPrivate(definition);
    const { name, dll } = definition;
    const base = this.of(definition.base);
    const vtables = new Map(
      [...base.vtables].map(([at, slots]) => [at, slots.map((slot) => overridable(slot, definition))]),
    );
    this.classes.set(name, {
      name,
      dll,
      size: base.size,
      bases: [{ offset: 0, name: base.name }],
      fields: new Map(),
      vtables,
    });
  }

  /** How far the first slot is from where a vptr points. */
  get firstSlotOffset(): number {
    return this.abi === 'eka1' ? VTABLE_HEADER_SIZE : 0;
  }

  /** `path` may name a field of a base, and reach into an embedded object: `iLink.iPriority`. */
  offsetOf(className: string, path: string): number {
    const field = this.findField(className, path);
    if (!field) throw new Error(`${className} has no field ${path}`);
    return field.offset;
  }

  findField(className: string, path: string): Field | undefined {
    const [name, ...rest] = path.split('.');
    const layout = this.find(className);
    const own = layout?.fields.get(name);
    if (own) {
      const inner = rest.length > 0 ? this.findField(own.type, rest.join('.')) : { offset: 0, type: own.type };
      return inner && { offset: own.offset + inner.offset, type: inner.type, owner: className };
    }
    for (const base of layout?.bases ?? []) {
      const field = this.findField(base.name, path);
      if (field) return { ...field, offset: base.offset + field.offset };
    }
    return undefined;
  }

  /** Where a direct or indirect base starts. */
  baseOffset(className: string, baseName: string): number | undefined {
    if (className === baseName) return 0;
    for (const base of this.find(className)?.bases ?? []) {
      const offset = this.baseOffset(base.name, baseName);
      if (offset !== undefined) return base.offset + offset;
    }
    return undefined;
  }

  /** Where the part of an object that has this vptr starts. GCC 2.9 puts a class's first vptr after its fields. */
  partWithVptr(className: string, vptrOffset: number): number {
    if (!this.newer || vptrOffset === 0) return vptrOffset;
    const { bases, vtables } = this.of(className);
    const base = bases.find(({ name, offset }) => this.find(name)?.vtables.has(vptrOffset - offset));
    if (base) return base.offset + this.partWithVptr(base.name, vptrOffset - base.offset);
    return vtables.size === 1 ? 0 : vptrOffset;
  }

  /** The virtual function of a base that a class's own function overrides. */
  overriddenBy(signature: string): Slot | undefined {
    if (this.newer?.find(parseSignature(signature).owner)) return this.newer.overriddenBy(signature);
    const bases = this.of(parseSignature(signature).owner).bases;
    const slots = bases.flatMap((base) => [...(this.find(base.name)?.vtables.values() ?? [])].flat());
    return slots.find((slot) => withoutOwner(slot.name) === withoutOwner(signature));
  }

  /** `member` is a bare name such as `Draw`, or has its parameters where it is overloaded: `SaveL()`. */
  findVirtual(className: string, member: string): VirtualFunction | undefined {
    let known = this.virtuals.get(className);
    if (!known) this.virtuals.set(className, (known = new Map()));
    if (!known.has(member)) known.set(member, this.searchVirtual(className, member));
    return known.get(member);
  }

  private searchVirtual(className: string, wanted: string): VirtualFunction | undefined {
    for (const [vptrOffset, slots] of this.of(className).vtables) {
      const matches = slots.flatMap((slot, index) => {
        const signature = parseSignature(slot.name);
        const deletes = this.abi === 'eka1' ? isDestructor(signature) : slot.tag === 'deleting';
        const names = deletes ? [DELETING_DESTRUCTOR] : [signature.member, withoutOwner(slot.name)];
        return names.includes(wanted) ? [{ vptrOffset, index, parameters: signature.parameters, slot }] : [];
      });
      if (matches.length > 1) throw new Error(`${className}::${wanted} is overloaded; give its parameters`);
      if (matches.length === 1) return matches[0];
    }
    return undefined;
  }

  private standsFor(derived: ClassLayout['bases'][number], base: ClassLayout['bases'][number]): boolean {
    return derived !== base && this.baseOffset(derived.name, base.name) === base.offset - derived.offset;
  }

  private parse(className: string): ClassLayout {
    const rows = `class\t${this.rows.get(className)}`.split('\n').map((line) => line.split('\t'));
    const rowsOf = (kind: string): string[][] => rows.filter((row) => row[0] === kind);
    const [, , size, ownDll] = rowsOf('class').at(-1)!;
    const baseOffsets = new Map(rowsOf('base').map(([, offset, name]) => [name, Number(offset)]));
    // A base that a later row puts between the class and an earlier base takes its place.
    const bases = [...baseOffsets]
      .map(([name, offset]) => ({ offset, name }))
      .filter((base, _, all) => !all.some((other) => this.standsFor(other, base)))
      .sort((one, other) => one.offset - other.offset);
    const fields = new Map(rowsOf('field').map(([, offset, name, type]) => [name, { offset: Number(offset), type }]));
    const dll = ownDll ?? (bases.length > 0 ? this.find(bases[0].name)?.dll : '') ?? '';
    const vtables = new Map<number, Slot[]>();
    for (const base of bases) {
      for (const [offset, slots] of this.find(base.name)?.vtables ?? []) vtables.set(base.offset + offset, [...slots]);
    }
    for (const [, offset, index, name, slotDll, tag] of rowsOf('slot')) {
      if (!vtables.has(Number(offset))) vtables.set(Number(offset), []);
      vtables.get(Number(offset))![Number(index)] = { name, dll: slotDll || dll, tag: tag as Slot['tag'] };
    }
    return {
      name: className,
      size: Number(size),
      dll,
      bases,
      fields,
      vtables: new Map([...vtables].sort(([a], [b]) => a - b)),
    };
  }
}

const loaded = new Map<AbiName, Layouts>();

export function layoutsFor(abi: AbiName): Layouts {
  if (!loaded.has(abi)) {
    const read = (file: string): string => readFileSync(bundledPath('data', 'abi', abi, file), 'latin1');
    const newer = abi === 'eka1' ? layoutsFor('eka2') : undefined;
    loaded.set(abi, new Layouts(read('classes.tsv') + read('more-classes.tsv'), abi, newer));
  }
  return loaded.get(abi)!;
}
