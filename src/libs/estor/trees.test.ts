import { expect, it } from 'vitest';
import { CBase, int32, trap } from '../../abi/index.js';
import { SeededRandom } from '../../formats/seeded-random.js';
import { EFileWrite } from '../../services/files/open-file.js';
import { File } from '../efsrv/file.js';
import { withFiles } from '../efsrv/with-files.test-support.js';
import { FixedTree } from './tree-views.js';

const ECmpTInt32 = 20;
/** So large that a page holds four entries, and a few dozen make a tree of several levels. */
const SIZE = 120;

const POOLS = {
  *memory({ guest, call }, owned) {
    owned.push(yield* call('CMemPagePool::NewL()'));
    return new CBase(guest, owned[0]).address + 4;
  },
  *store({ guest, call }, owned) {
    const pool = guest.stackAlloc(24);
    owned.push(yield* call('CPageCache::NewL(int)', 3), yield* call('CBufStore::NewL(int)', 256));
    yield* call('RStorePagePool::RStorePagePool(CPageCache&)', pool, owned[0]);
    yield* call('RStorePagePool::Create(CStreamStore&)', pool, owned[1]);
    return pool;
  },
  *file({ guest, call, fs }, owned) {
    const pool = guest.stackAlloc(16);
    owned.push(yield* call('CPageCache::NewL(int)', 3));
    yield* call('RFilePagePool::RFilePagePool(CPageCache&)', pool, owned[0]);
    new File(guest, pool + 8).openL(fs, 'C:\\pages', EFileWrite, 'create');
    return pool;
  },
};

function* newTree({ guest, call }, pool, mode, size) {
  const [tree, key] = [guest.temporaryObject(FixedTree), guest.stackAlloc(16)];
  yield* call('TBtreeKey::TBtreeKey(int, TKeyCmpNumeric)', key, 0, ECmpTInt32);
  yield* call('TBtreeFixBase::TBtreeFixBase(TBtreeMode, int, int)', tree, mode, size, size);
  yield* call('TBtreeFixBase::Connect(MPagePool*, MBtreeKey const*)', tree, pool, key);
  return tree;
}

it.each([
  ['memory', 0],
  ['store', 0],
  ['store', 1],
  ['file', 1],
])('keeps the order of a sorted list in a %s pool, in mode %i', (kind, mode) =>
  withFiles({}, function* (test) {
    const [{ guest, call }, owned, random, expected] = [test, [], new SeededRandom(7), []];
    const tree = yield* newTree(test, yield* POOLS[kind](test, owned), mode, SIZE);
    const [position, entry] = [guest.stackAlloc(100), guest.temporary({ ...int32, size: SIZE }, 0)];
    const current = function* () {
      yield* call('TBtreeFixBase::ExtractAtL(TBtreePos const&, void*) const', tree, position, entry);
      return entry.value;
    };
    const backwards = function* () {
      const seen = [];
      for (
        let more = yield* call('TBtree::LastL(TBtreePos&) const', tree, position);
        more;
        more = yield* call('TBtree::PreviousL(TBtreePos&) const', tree, position)
      )
        seen.unshift(yield* current());
      return seen;
    };
    for (let turn = 0; turn < 240; turn++) {
      const value = (entry.value = (random.next() >>> 8) % 50);
      if (turn < 90 || turn % 3 === 0) {
        yield* call('TBtreeFixBase::InsertL(TBtreePos&, void const*, TAllowDuplicates)', tree, position, entry, 1);
        expect(yield* current()).toBe(value);
        expected.push(value);
      } else {
        expect(yield* call('TBtree::DeleteL(void const*)', tree, entry)).toBe(Number(expected.includes(value)));
        if (expected.includes(value)) expected.splice(expected.indexOf(value), 1);
      }
    }
    expected.sort((one, other) => one - other);
    expect([yield* backwards(), tree.height > 2]).toEqual([expected, true]);

    tree.set({ ...tree.token, height: 0 }, mode);
    expect(yield* trap(guest, backwards)).toBe(-20);
    expect(yield* call('TBtree::RepairL()', tree)).toBe(expected.length);
    const pivot = expected[expected.length >> 1];
    for (const [how, found] of [
      [2, expected.findLast((each) => each < pivot)],
      [3, expected.find((each) => each > pivot)],
      [4, pivot],
    ]) {
      yield* call(
        'TBtree::FindL(TBtreePos&, void const*, TBtree::TFind) const',
        tree,
        position,
        guest.temporary(int32, pivot),
        how,
      );
      expect(yield* current()).toBe(found);
    }
    for (entry.value of expected) expect(yield* call('TBtree::DeleteL(void const*)', tree, entry)).toBe(1);
    expect(tree.token).toEqual({ first: 0, root: 0, height: 0 });
    for (const object of owned) yield* guest.delete(new CBase(guest, object));
  }),
);

it('writes a leaf as a count, a link and its entries', () =>
  withFiles({}, function* (test) {
    const [{ guest, call, files }, owned] = [test, []];
    const pool = yield* POOLS.file(test, owned);
    const tree = yield* newTree(test, pool, 1, 4);
    for (const value of [7, 5, 7])
      yield* call(
        'TBtreeFixBase::InsertL(TBtreePos&, void const*, TAllowDuplicates)',
        tree,
        guest.stackAlloc(100),
        guest.temporary(int32, value),
        0,
      );
    yield* call('RFilePagePool::Close()', pool);
    expect([...new Int32Array(Uint8Array.from(files.readFile('C:/pages')).buffer, 0, 5)]).toEqual([2, 0, 5, 7, 0]);
    yield* guest.delete(new CBase(guest, owned[0]));
  }));

it('holds each member of a paged set once, and walks them in order', () =>
  withFiles({}, function* (test) {
    const [{ guest, call }, owned, seen] = [test, [], []];
    const [set, iterator, member] = [guest.stackAlloc(80), guest.stackAlloc(16), guest.temporary(int32, 0)];
    yield* call('TPagedSetBase::TPagedSetBase(int)', set, 4);
    yield* call('TPagedSetBase::Connect(MPagePool*)', set, yield* POOLS.memory(test, owned));
    for (member.value = 200; member.value > 0; member.value--)
      yield* call('TPagedSetBase::InsertL(void const*)', set, member);
    expect(yield* trap(guest, () => call('TPagedSetBase::DeleteL(void const*)', set, member))).toBe(-1);
    guest.memory.write32(iterator, set);
    for (
      let more = yield* call('TPagedSetIterBase::ResetL()', iterator);
      more;
      more = yield* call('TPagedSetIterBase::NextL()', iterator)
    ) {
      yield* call('TPagedSetIterBase::ExtractAtL(void*) const', iterator, member);
      seen.push(member.value);
    }
    expect(seen).toEqual(Array.from({ length: 200 }, (_, index) => index + 1));
    expect(yield* trap(guest, () => call('TPagedSetBase::InsertL(void const*)', set, member))).toBe(-11);
    yield* call('TPagedSetBase::ClearL()', set);
    expect(yield* call('TPagedSetBase::ContainsL(void const*) const', set, member)).toBe(0);
    yield* guest.delete(new CBase(guest, owned[0]));
  }));
