// CBitMapAllocator: hands out numbered slots from a fixed set.
import { CBase, cbasePanic, declareExports, type Guest, HostState, leaveIfNull, type Ref } from '../../../abi/index.js';
import { KErrNoMemory, KErrNone } from '../../../kernel/errors.js';

const EBmaSizeLessOrEqualToZero = 56;
const EBmaFreeOutOfRange = 57;
const EBmaAllocOutOfRange = 58;
const EBmaAllocFromTopFromOutOfRange = 59;
const EBmaFreeNotAllocated = 61;
const EBmaAllocAtAlreadyAllocated = 62;
const EBmaAllocFromOutOfRange = 80;
const EBmaAllocBlkOutOfRange = 84;
const EBmaChkBlkOutOfRange = 85;
const EBmaFreeBlkOutOfRange = 86;
const EBmaFreeBlkNotAllocated = 87;
const EBmaAllocBlkNotFree = 88;

/** One byte for each slot: 1 if it is taken. */
const slotsOf = new HostState<Uint8Array>('CBitMapAllocator');

class Allocator extends CBase.extend('CBitMapAllocator') {
  get slots(): Uint8Array {
    return slotsOf.of(this);
  }

  range(start: number, count: number, reason: number): Uint8Array {
    if (start < 0 || count < 0 || start + count > this.slots.length) {
      throw cbasePanic(reason, `${count} slots from ${start}, of ${this.slots.length}`);
    }
    return this.slots.subarray(start, start + count);
  }

  /** Takes `count` slots from `start`, unless that is negative for "none found". */
  take(start: number, count = 1): number {
    if (start >= 0) this.slots.fill(1, start, start + count);
    return start < 0 ? KErrNoMemory : start;
  }

  /** Sets slots that must all be in the other state. */
  change(start: number, count: number, state: 0 | 1, [outOfRange, wrongState]: [number, number]): void {
    const slots = this.range(start, count, outOfRange);
    if (slots.includes(state))
      throw cbasePanic(wrongState, `a slot from ${start} is ${state ? 'taken' : 'free'} already`);
    slots.fill(state);
  }

  /** The first of `count` free slots that starts at a multiple of `step`. */
  findRun(count: number, step: number): number {
    for (let start = 0; start + count <= this.slots.length; start += step) {
      if (!this.slots.subarray(start, start + count).includes(1)) return start;
    }
    return -1;
  }
}

function create(size: number, guest: Guest): Allocator | null {
  if (size <= 0) throw cbasePanic(EBmaSizeLessOrEqualToZero, `an allocator of ${size} slots`);
  // The real object holds its bits, so a size that the heap cannot hold must fail.
  const bits = guest.heap.alloc(Math.ceil(size / 8));
  guest.heap.free(bits);
  const allocator = bits === 0 ? null : guest.create(Allocator);
  if (allocator) slotsOf.set(allocator, new Uint8Array(size));
  return allocator;
}

const { method, func, declarations } = declareExports({ CBitMapAllocator: Allocator });
export const bitMapAllocatorExports = declarations;

func('CBitMapAllocator::New(int)', create);
func('CBitMapAllocator::NewL(int)', (size: number, guest: Guest) => leaveIfNull(create(size, guest)?.address ?? 0));
method(
  'CBitMapAllocator::CBitMapAllocator(int, int)',
  (self: Allocator, size: number) => void slotsOf.set(self, new Uint8Array(Math.max(0, size))),
);
method('CBitMapAllocator::~CBitMapAllocator()', () => {});
method('CBitMapAllocator::Size()', ({ slots }: Allocator) => slots.length);
method('CBitMapAllocator::Avail()', ({ slots }: Allocator) => slots.reduce((free, slot) => free - slot, slots.length));

method('CBitMapAllocator::Alloc()', (self: Allocator) => self.take(self.slots.indexOf(0)));
method('CBitMapAllocator::AllocFromTop()', (self: Allocator) => self.take(self.slots.lastIndexOf(0)));
method('CBitMapAllocator::AllocAt(int)', (self: Allocator, slot: number) =>
  self.change(slot, 1, 1, [EBmaAllocOutOfRange, EBmaAllocAtAlreadyAllocated]),
);
method('CBitMapAllocator::AllocAt(int, int)', (self: Allocator, start: number, count: number) =>
  self.change(start, count, 1, [EBmaAllocBlkOutOfRange, EBmaAllocBlkNotFree]),
);
method('CBitMapAllocator::AllocAligned(int)', (self: Allocator, power: number) =>
  self.take(self.findRun(1, 2 ** power)),
);
method('CBitMapAllocator::AllocAlignedBlock(int)', (self: Allocator, power: number) =>
  self.take(self.findRun(2 ** power, 2 ** power), 2 ** power),
);

method('CBitMapAllocator::AllocFrom(int)', (self: Allocator, start: number) => {
  self.range(start, 1, EBmaAllocFromOutOfRange);
  return self.take(self.slots.indexOf(0, start));
});

method('CBitMapAllocator::AllocFromTopFrom(int)', (self: Allocator, start: number) => {
  self.range(start, 1, EBmaAllocFromTopFromOutOfRange);
  return self.take(self.slots.lastIndexOf(0, start));
});

/** Takes as many as it can, up to `most`, from the first free slot on. */
method('CBitMapAllocator::Alloc(int, int&)', (self: Allocator, most: number, taken: Ref<number>) => {
  const start = self.slots.indexOf(0);
  const end = self.slots.indexOf(1, start);
  taken.value = start < 0 ? 0 : Math.min(most, (end < 0 ? self.slots.length : end) - start);
  return self.take(start, taken.value);
});

method('CBitMapAllocator::ExtractRamPages(int, int&)', (self: Allocator, count: number, start: Ref<number>) => {
  const found = self.take(self.findRun(count, 1), count);
  if (found >= 0) start.value = found;
  return Math.min(found, KErrNone);
});

method('CBitMapAllocator::Free(int)', (self: Allocator, slot: number) =>
  self.change(slot, 1, 0, [EBmaFreeOutOfRange, EBmaFreeNotAllocated]),
);
method('CBitMapAllocator::Free(int, int)', (self: Allocator, start: number, count: number) =>
  self.change(start, count, 0, [EBmaFreeBlkOutOfRange, EBmaFreeBlkNotAllocated]),
);
method(
  'CBitMapAllocator::IsFree(int)',
  (self: Allocator, slot: number) => self.range(slot, 1, EBmaFreeOutOfRange)[0] === 0,
);
method(
  'CBitMapAllocator::IsFree(int, int)',
  (self: Allocator, start: number, count: number) => !self.range(start, count, EBmaChkBlkOutOfRange).includes(1),
);
