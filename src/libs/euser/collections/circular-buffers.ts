// CCirBufBase and CCirBuffer: first in, first out, in a ring of fixed length.
import { CBase, cbasePanic, declareExports, type Guest, int32, uint32, uint8 } from '../../../abi/index.js';
import { KErrGeneral, KErrNone } from '../../../kernel/errors.js';

const ECircItemSizeNegativeOrZero = 72;
const ECircSetLengthNegativeOrZero = 73;
const ECircNoBufferAllocated = 74;
const ECircAddCountNegative = 75;
const ECircRemoveCountNegative = 76;

class Ring extends CBase.extend('CCirBufBase', {
  count: ['iCount', int32],
  itemSize: ['iSize', int32],
  length: ['iLength', int32],
  start: ['iPtr', uint32],
  end: ['iPtrE', uint32],
  head: ['iHead', uint32],
  tail: ['iTail', uint32],
}) {
  reset(): void {
    Object.assign(this, { count: 0, head: this.start, tail: this.start });
  }

  /** Adds at the head or removes at the tail, as many as it can, and returns how many. */
  move(at: 'head' | 'tail', items: number, wanted: number): number {
    const adds = at === 'head';
    if (this.start === 0) throw cbasePanic(ECircNoBufferAllocated, 'a circular buffer was used before SetLengthL');
    if (wanted <= 0) throw cbasePanic(adds ? ECircAddCountNegative : ECircRemoveCountNegative, `a count of ${wanted}`);
    const { itemSize, guest } = this;
    const moved = Math.min(wanted, adds ? this.length - this.count : this.count);
    for (let item = items; item < items + moved * itemSize; item += itemSize) {
      guest.memory.copy(adds ? this.head : item, adds ? item : this.tail, itemSize);
      this[at] = this[at] + itemSize === this.end ? this.start : this[at] + itemSize;
    }
    this.count += adds ? moved : -moved;
    return moved;
  }
}

const { method, declarations } = declareExports({ CCirBufBase: Ring, CCirBuffer: Ring });
export const circularBufferExports = declarations;

method('CCirBufBase::CCirBufBase(int)', (ring: Ring, itemSize: number) => {
  if (itemSize <= 0) throw cbasePanic(ECircItemSizeNegativeOrZero, `items of ${itemSize} bytes`);
  ring.itemSize = itemSize;
});

method('CCirBufBase::SetLengthL(int)', (ring: Ring, length: number, guest: Guest) => {
  if (length <= 0) throw cbasePanic(ECircSetLengthNegativeOrZero, `a length of ${length}`);
  const start = guest.allocL(length * ring.itemSize);
  guest.heap.free(ring.start);
  Object.assign(ring, { start, length, end: start + length * ring.itemSize }).reset();
});

method('CCirBufBase::~CCirBufBase()', (ring: Ring, guest: Guest) => guest.heap.free(ring.start));
method('CCirBufBase::Reset()', (ring: Ring) => ring.reset());
method('CCirBufBase::DoAdd(unsigned char const*)', (ring: Ring, item: number) => ring.move('head', item, 1));
method('CCirBufBase::DoAdd(unsigned char const*, int)', (ring: Ring, items: number, count: number) =>
  ring.move('head', items, count),
);
method('CCirBufBase::DoRemove(unsigned char*)', (ring: Ring, item: number) => ring.move('tail', item, 1));
method('CCirBufBase::DoRemove(unsigned char*, int)', (ring: Ring, items: number, count: number) =>
  ring.move('tail', items, count),
);

method('CCirBuffer::CCirBuffer()', (ring: Ring) => void (ring.itemSize = 1));
method('CCirBuffer::~CCirBuffer()', () => {});
method('CCirBuffer::Put(int)', (ring: Ring, byte: number, guest: Guest) =>
  ring.move('head', guest.temporary(uint8, byte).address, 1) ? KErrNone : KErrGeneral,
);

method('CCirBuffer::Get()', (ring: Ring, guest: Guest) => {
  const byte = guest.temporary(uint8, 0);
  return ring.move('tail', byte.address, 1) ? byte.value : KErrGeneral;
});
