// Lays out, by GCC 2.9's rules, a class that only Symbian 9's table has: one of 7.0s, or one with no public header.
import { callShape, isDestructor, parseSignature, withoutOwner } from '../../formats/cpp-signature.js';
import type { ClassLayout, Layouts, Slot } from '../layouts.js';

const WORD = 4;

export function overrides(one: Slot, other: Slot): boolean {
  if (isDestructor(parseSignature(one.name))) return isDestructor(parseSignature(other.name));
  return callShape(withoutOwner(one.name)) === callShape(withoutOwner(other.name));
}

/** There is one destructor, and an override takes its base's slot alone, whichever base that is. */
function addSlots(vtables: Map<number, Slot[]>, modern: ClassLayout, newer: Layouts): void {
  const slotsOf = (layout?: ClassLayout): Slot[] => [...(layout?.vtables.values() ?? [])].flat();
  const inherited = modern.bases.flatMap((base) => slotsOf(newer.find(base.name)));
  for (const slot of slotsOf(modern)) {
    if (slot.tag === 'deleting' || parseSignature(slot.name).owner !== modern.name) continue;
    const holders = [...vtables.values()].filter((slots) => slots.some((each) => overrides(slot, each)));
    for (const slots of holders) slots[slots.findIndex((each) => overrides(slot, each))] = slot;
    if (holders.length > 0 || inherited.some((each) => overrides(slot, each))) continue;
    if (vtables.size === 0) vtables.set(0, []);
    vtables.get(Math.min(...vtables.keys()))!.push(slot);
  }
}

export function borrowLayout(modern: ClassLayout, layouts: Layouts, newer: Layouts): ClassLayout {
  const vtables = new Map<number, Slot[]>();
  let growth = 0;
  const bases = modern.bases.map(({ name, offset }) => {
    const base = { name, offset: offset + growth };
    const layout = layouts.find(name);
    for (const [at, slots] of layout?.vtables ?? []) vtables.set(base.offset + at, [...slots]);
    const modernSize = newer.find(name)?.size ?? 0;
    // An empty base takes no room on Symbian 9, and such a class is never seen by old code.
    if (layout && modernSize >= WORD) growth += layout.size - modernSize;
    return base;
  });
  addSlots(vtables, modern, newer);
  const fields = new Map(
    [...modern.fields].map(([name, field]) => [name, { ...field, offset: field.offset + growth }]),
  );
  return { ...modern, size: modern.size + growth, bases, fields, vtables };
}
