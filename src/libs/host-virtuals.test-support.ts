// For specs: stands in for a program's own class, with virtual functions written on the host.
import { completed, type Guest, type Task } from '../abi/index.js';

type Virtual = (guest: Guest, self: number, ...values: number[]) => number | void | Task<number | void>;

/** The address of a function that gets r0 to r3. */
export function hostFunction({ runtime }: Guest, body: Virtual): number {
  const address = runtime.area.stubFor({ dll: 'test', name: `function ${runtime.kernel.nextId()}` });
  runtime.area.stubAt(address)!.run = function* (guest) {
    const [self, ...values] = Array.from(guest.registers.subarray(0, 4));
    guest.registers[0] = (yield* completed(body(guest, self, ...values))) ?? 0;
  };
  return address;
}

/** Gives the object a vtable of `className` in which these are overridden. Returns its address. */
export function derive(guest: Guest, address: number, className: string, overrides: Record<string, Virtual>): number {
  const { layouts, memory, runtime } = guest;
  runtime.classes.installVtables(className, address);
  const size = layouts.firstSlotOffset + layouts.of(className).vtables.get(0)!.length * 4;
  const vtable = guest.stackAlloc(size);
  memory.copy(vtable, memory.readU32(address), size);
  for (const [member, body] of Object.entries(overrides)) {
    const { index } = layouts.findVirtual(className, member)!;
    memory.write32(vtable + layouts.firstSlotOffset + index * 4, hostFunction(guest, body));
  }
  memory.write32(address, vtable);
  return address;
}
