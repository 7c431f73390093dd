// Our libraries divide their work among classes as Symbian 9 does. This finds the function that Symbian 9's vtable
// would call, where an older vtable has no slot for it or holds a base's function instead.
import { parseSignature } from '../../formats/cpp-signature.js';
import type { SystemFunction } from '../binding.js';
import type { ClassLayout, Layouts, Slot } from '../layouts.js';
import { overrides } from './borrowed-layouts.js';

/** The last system class to have been constructed at an address, and where in it that address is. */
export interface Construction {
  readonly className: string;
  readonly offset: number;
}

export function slotLike(layout: ClassLayout | undefined, like: Slot): Slot | undefined {
  for (const slots of layout?.vtables.values() ?? []) {
    const slot = slots.find((each) => overrides(like, each));
    if (slot) return slot;
  }
  return undefined;
}

/** The class itself, or its nearest base that Symbian 9 has too. */
export function modernLayout(layouts: Layouts, className: string): ClassLayout | undefined {
  const base = layouts.find(className)?.bases[0];
  return layouts.newer!.find(className) ?? (base && modernLayout(layouts, base.name));
}

/** What Symbian 9 runs for this virtual function, when it is called on that part of such an object. */
export function newerVirtual(
  layouts: Layouts,
  { className, offset }: Construction,
  like: Slot,
): SystemFunction | undefined {
  const slot = slotLike(modernLayout(layouts, className), like);
  return (
    slot && { ...slot, thunkOffset: offset - (layouts.baseOffset(className, parseSignature(slot.name).owner) ?? 0) }
  );
}

/** Whether what was constructed there is still the object that the caller takes it for. */
export function isPartOf(layouts: Layouts, made: Construction | undefined, className: string): made is Construction {
  return made !== undefined && layouts.baseOffset(made.className, className) === made.offset;
}
