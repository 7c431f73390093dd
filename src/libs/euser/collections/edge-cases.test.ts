import { expect, it } from 'vitest';
import { Des8, GuestObject, int32, temporaryDescriptor } from '../../../abi/index.js';
import { runGuest } from '../../test-guest.js';
import { createFlatArrayL, FixedKey, PackedArray, VariableKey } from './array-views.js';
import { BufferBase } from './buffer-storage.js';
import { PointerFields } from './r-array-views.js';

const ECmpTInt = 21;

it.each([
  [[4, 4], 4, 0, 0],
  [[1, 2, 4, 4, 5, 6], 4, 0, 2],
  [[1, 3], 0, 1, 0],
  [[1, 3], 4, -1, 2],
])('FindIsq in %j for %i gives the order %i at %i', (words, wanted, order, index) =>
  runGuest(function* (guest, call) {
    const [array, key, position] = [
      createFlatArrayL(guest, 4),
      guest.temporaryObject(FixedKey),
      guest.temporary(int32, 0),
    ];
    for (const word of words) yield* array.insertWordL(array.count, word);
    yield* call('TKeyArrayFix::TKeyArrayFix(int, TKeyCmpNumeric)', key, 0, ECmpTInt);
    const signature = 'CArrayFixBase::FindIsq(void const*, TKeyArrayFix&, int&) const';
    const result = yield* call(signature, array, guest.temporary(int32, wanted), key, position);
    expect([result, position.value]).toEqual([order, index]);
  }),
);

it('CBufBase::Read fills a descriptor to its maximum length, whatever its present one', () =>
  runGuest(function* (guest, call) {
    const buffer = new BufferBase(guest, yield* call('CBufFlat::NewL(int)', 8));
    buffer.insertL(0, Buffer.from('abcdefgh'));
    const target = temporaryDescriptor(guest, Des8, 'x', 4);
    yield* call('CBufBase::Read(int, TDes8&) const', buffer, 1, target);
    expect(target.text).toBe('bcde');
  }));

it('a packed array sorts in a thread with no cleanup stack', () =>
  runGuest(function* (guest, call) {
    const [array, key] = [guest.createL(PackedArray), guest.temporaryObject(VariableKey)];
    const newBuffer = createFlatArrayL(guest, 4).createBuffer;
    yield* call('CArrayPakBase::CArrayPakBase(CBufBase* (*)(int), int)', array, newBuffer, 8);
    for (const word of [1, 2])
      yield* call('CArrayPakBase::InsertL(int, void const*, int)', array, 0, guest.temporary(int32, word), 4);
    yield* call('TKeyArrayVar::TKeyArrayVar(int, TKeyCmpNumeric)', key, 0, ECmpTInt);
    const { cleanupStack } = guest;
    guest.cleanupStack = undefined;
    yield* call('CArrayPakBase::SortL(TKeyArrayVar&)', array, key);
    guest.cleanupStack = cleanupStack;
    expect(guest.memory.readable(array.at(0), 1)[0]).toBe(1);
  }));

it.each([
  [25, 18, 25],
  [25, 17, 24],
  [25, 16, 16],
])('GranularCompress of %i slots with %i in use leaves %i', (reserved, count, left) =>
  runGuest(function* (guest, call) {
    const array = guest.temporaryObject(PointerFields);
    yield* call('RPointerArrayBase::RPointerArrayBase()', array);
    yield* call('RPointerArrayBase::DoReserve(int)', array, reserved);
    for (let index = 0; index < count; index++) yield* call('RPointerArrayBase::Append(void const*)', array, index);
    yield* call('RPointerArrayBase::GranularCompress()', array);
    expect(array.allocated).toBe(left);
  }),
);

it('a delta queue gives up each link when the count reaches it', () =>
  runGuest(function* (guest, call) {
    const queue = guest.temporaryObject(GuestObject.extend('TDeltaQueBase'));
    const links = [5, 2, 9, 7].map((delay) => ({ delay, address: guest.heap.alloc(12) }));
    yield* call('TDeltaQueBase::TDeltaQueBase(int)', queue, 0);
    for (const { address, delay } of links) yield* call('TDeltaQueBase::DoAddDelta(void*, int)', queue, address, delay);
    yield* call('TDeltaQueBase::DoRemove(void*)', queue, links[3].address);
    const due = [];
    for (let tick = 1; tick <= 10; tick++) {
      const isDue = yield* call('TDeltaQueBase::CountDown()', queue);
      const address = yield* call('TDeltaQueBase::DoRemoveFirst()', queue);
      if (isDue) due.push([tick, links.find((link) => link.address === address)?.delay]);
    }
    expect(due).toEqual([
      [2, 2],
      [5, 5],
      [9, 9],
    ]);
  }));

it('a bit map allocator hands out each slot once', async () => {
  const run = runGuest(function* (_guest, call) {
    const allocator = yield* call('CBitMapAllocator::NewL(int)', 4);
    const taken = [];
    for (const name of ['Alloc()', 'AllocFromTop()', 'Alloc()', 'Alloc()', 'Alloc()'])
      taken.push(yield* call(`CBitMapAllocator::${name}`, allocator));
    expect(taken).toEqual([0, 3, 1, 2, -4]);
    yield* call('CBitMapAllocator::Free(int)', allocator, 1);
    expect(yield* call('CBitMapAllocator::Avail()', allocator)).toBe(1);
    yield* call('CBitMapAllocator::Free(int)', allocator, 1);
  });
  await expect(run).rejects.toThrow('E32USER-CBase 61');
});
