import { expect, it } from 'vitest';
import { int32 } from '../../../abi/index.js';
import { SeededRandom } from '../../../formats/seeded-random.js';
import { runGuest } from '../../test-guest.js';
import { createFlatArrayL, FixedKey, PackedArray, VariableArray, VariableKey } from './array-views.js';
import { BufferBase } from './buffer-storage.js';
import { PointerFields, RArray } from './r-array-views.js';

const ECmpTInt = 21;
const ascending = (a, b) => a - b;

it.each(['CBufFlat', 'CBufSeg'])('%s agrees with a plain array under random edits, and frees everything', (name) =>
  runGuest(function* (guest, call) {
    const random = new SeededRandom(3);
    const cells = guest.heap.cells.size;
    const buffer = new BufferBase(guest, yield* call(`${name}::NewL(int)`, 8));
    const model = [];
    for (let step = 0; step < 1500; step++) {
      const position = random.below(model.length + 1);
      if (random.below(50) === 0) buffer.storage.compress();
      else if (random.below(2)) buffer.storage.delete(position, model.splice(position, random.below(20)).length);
      else {
        const bytes = random.bytes(random.below(24) + 1);
        buffer.insertL(position, bytes);
        model.splice(position, 0, ...bytes);
      }
      expect(buffer.read(0, buffer.size).join()).toBe(model.join());
    }
    yield* guest.delete(buffer);
    expect(guest.heap.cells.size).toBe(cells);
  }),
);

it('sorts and searches a CArrayFix by a key', () =>
  runGuest(function* (guest, call) {
    const array = createFlatArrayL(guest, 4);
    const key = guest.temporaryObject(FixedKey);
    const position = guest.temporary(int32, 0);
    for (const word of [5, -3, 9, 0, 7]) yield* array.insertWordL(0, word);
    yield* call('TKeyArrayFix::TKeyArrayFix(int, TKeyCmpNumeric)', key, 0, ECmpTInt);
    yield* call('CArrayFixBase::Sort(TKeyArrayFix&)', array, key);
    const isMissing = yield* call(
      'CArrayFixBase::FindIsq(void const*, TKeyArrayFix&, int&) const',
      array,
      guest.temporary(int32, 6),
      key,
      position,
    );
    expect([array.words, isMissing !== 0, position.value]).toEqual([[-3, 0, 5, 7, 9], true, 3]);
  }));

it.each([
  ['Var', VariableArray, 'Sort'],
  ['Pak', PackedArray, 'SortL'],
])('sorts a CArray%s with elements of several lengths', (kind, view, sort) =>
  runGuest(function* (guest, call) {
    const array = guest.createL(view);
    const key = guest.temporaryObject(VariableKey);
    yield* call(
      `CArray${kind}Base::CArray${kind}Base(CBufBase* (*)(int), int)`,
      array,
      guest.runtime.functionAddress('euser', 'CBufFlat::NewL(int)'),
      4,
    );
    for (const length of [9, 4, 6]) guest.memory.write32(yield* array.expandL(0, length), length);
    yield* call('TKeyArrayVar::TKeyArrayVar(int, TKeyCmpNumeric)', key, 0, ECmpTInt);
    yield* call(`CArray${kind}Base::${sort}(TKeyArrayVar&)`, array, key);
    expect([0, 1, 2].map((index) => [array.lengthAt(index), guest.memory.readI32(array.at(index))])).toEqual([
      [4, 4],
      [6, 6],
      [9, 9],
    ]);
  }),
);

it('keeps an RArray in order, by insertion and by sorting', () =>
  runGuest(function* (guest, call) {
    const random = new SeededRandom(5);
    const [inserted, sorted] = [0, 1].map(() => guest.temporaryObject(PointerFields));
    const words = Array.from({ length: 200 }, () => random.below(100) - 50);
    for (const array of [inserted, sorted]) yield* call('RPointerArrayBase::RPointerArrayBase()', array);
    for (const word of words) {
      yield* call('RPointerArrayBase::InsertIsqSigned(int, int)', inserted, word, 0);
      yield* call('RPointerArrayBase::Append(void const*)', sorted, word);
    }
    yield* call('RPointerArrayBase::HeapSortSigned()', sorted);
    expect(new RArray(sorted).words).toEqual(words.toSorted(ascending));
    expect(new RArray(inserted).words).toEqual([...new Set(words)].sort(ascending));
  }));

it('panics on an index beyond the end', async () => {
  await expect(
    runGuest((guest, call) => call('CArrayFixBase::At(int) const', createFlatArrayL(guest, 4), 0)),
  ).rejects.toThrow('E32USER-CBase 21');
  await expect(
    runGuest((guest, call) => call('RPointerArrayBase::At(int) const', guest.temporaryObject(PointerFields), 0)),
  ).rejects.toThrow('USER 130');
});
