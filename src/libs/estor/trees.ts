// TBtree, TBtreeFix, and the paged sets that are built on them.
import {
  declareExports,
  type Guest,
  GuestObject,
  int32,
  int8,
  pointerTo,
  type Ref,
  type Task,
  uint32,
  type ValueOf,
  valueStruct,
} from '../../abi/index.js';
import { KErrAlreadyExists, KErrCorrupt, KErrNotFound } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import { KMaxBtreeHeight } from '../../services/stores/b-tree.js';
import { PagePool } from './page-pools.js';
import { ReadStream, WriteStream } from './streams.js';
import { StandardKey, TreeKey } from './tree-keys.js';
import {
  EBtreeSecure,
  EEqualTo,
  EMPTY_TREE,
  FixedTree,
  Mark,
  Organisation,
  Position,
  TBtreeToken,
  Tree,
  type TreeToken,
} from './tree-views.js';

const TPagedSetToken = valueStruct({ tree: TBtreeToken, count: int32 });
type SetToken = ValueOf<typeof TPagedSetToken>;
const EMPTY_SET: SetToken = { tree: EMPTY_TREE, count: 0 };

class PagedSet extends GuestObject.extend('TPagedSetBase', {
  tree: ['iTree', FixedTree],
  key: ['iKey', StandardKey],
  count: ['iCount', int32],
}) {
  construct({ tree, count }: SetToken, entrySize: number): void {
    this.tree.construct(tree, EBtreeSecure, entrySize, entrySize);
    this.key.constructBinary(entrySize);
    this.count = count;
  }

  *insertL(entry: number, allowsDuplicates: boolean): Task {
    const { tree, guest } = this;
    if (!(yield* tree.insertL(guest.temporaryObject(Position), entry, tree.entrySize, allowsDuplicates)))
      throw new Leave(KErrAlreadyExists);
    this.count++;
  }
}

class SetIterator extends GuestObject.extend('TPagedSetIterBase', {
  tree: ['iTree', pointerTo(() => FixedTree)],
  place: ['iMark', Mark],
}) {}
class TwoWayIterator extends GuestObject.extend('TPagedSetBiIterBase', {
  tree: ['iTree', pointerTo(() => FixedTree)],
  place: ['iPos', Position],
}) {}

const { method, declarations } = declareExports({
  TBtree: Tree,
  TBtreeFixBase: FixedTree,
  TBtreePos: Position,
  TBtreeMark: Mark,
  TBtreeToken,
  MPagePool: PagePool,
  MBtreeKey: TreeKey,
  MBtreeLeafOrg: Organisation,
  MBtreeIndexOrg: Organisation,
  TBtreeInlineLeafOrg: Organisation,
  TBtreeInlineIndexOrg: Organisation,
  TPagedSetBase: PagedSet,
  TPagedSetToken,
  TPagedSetIterBase: SetIterator,
  TPagedSetBiIterBase: TwoWayIterator,
  RReadStream: ReadStream,
  RWriteStream: WriteStream,
});
export const treeExports = declarations;

function* writeTokenL({ first, root, height }: TreeToken, stream: WriteStream): Task {
  for (const page of [first, root]) yield* stream.writeValueL(uint32, page);
  yield* stream.writeValueL(int8, height);
}

function* readTokenL(stream: ReadStream): Task<TreeToken> {
  const token = {
    first: yield* stream.readValueL(uint32),
    root: yield* stream.readValueL(uint32),
    height: yield* stream.readValueL(int8),
  };
  if (token.height < 0 || token.height > KMaxBtreeHeight) throw new Leave(KErrCorrupt);
  return token;
}

method('TBtreeToken::Clear()', (token: Ref<TreeToken>) => void (token.value = EMPTY_TREE));
method('TBtreeToken::ExternalizeL(RWriteStream&) const', writeTokenL);
method('TBtreeToken::InternalizeL(RReadStream&)', function* (token: Ref<TreeToken>, stream: ReadStream) {
  token.value = yield* readTokenL(stream);
});

for (const self of ['TBtreeInlineLeafOrg', 'TBtreeInlineIndexOrg'] as const) {
  method(`${self}::${self}()`, (organisation: Organisation) => void (organisation.itemSize = 0));
  method(
    `${self}::SetEntrySize(int)`,
    (organisation: Organisation, size: number) => void (organisation.itemSize = size),
  );
}

method('TBtree::TBtree(TBtreeMode)', (tree: Tree, mode: number) =>
  Object.assign(tree, { pool: null }).set(EMPTY_TREE, mode),
);
method('TBtree::TBtree(TBtreeToken const&, TBtreeMode)', (tree: Tree, token: TreeToken, mode: number) =>
  Object.assign(tree, { pool: null }).set(token, mode),
);
method('TBtree::Set(TBtreeToken const&, TBtreeMode)', (tree: Tree, token: TreeToken, mode: number) =>
  tree.set(token, mode),
);
method('TBtree::Token() const -> TBtreeToken', (tree: Tree) => tree.token);
method(
  'TBtree::Connect(MPagePool*, MBtreeKey const*, MBtreeLeafOrg const*, MBtreeIndexOrg const*)',
  (
    tree: Tree,
    pool: PagePool | null,
    key: TreeKey | null,
    leaves: Organisation | null,
    indexNodes: Organisation | null,
  ) => tree.connect(pool, key, leaves, indexNodes),
);
method('TBtree::ClearL()', (tree: Tree) => tree.clearL());
method('TBtree::RepairL()', (tree: Tree) => tree.repairL());
method('TBtree::FirstL(TBtreePos&) const', (tree: Tree, position: Position) => tree.goToEndL(position, false));
method('TBtree::LastL(TBtreePos&) const', (tree: Tree, position: Position) => tree.goToEndL(position, true));
method('TBtree::NextL(TBtreePos&) const', (tree: Tree, position: Position) => tree.stepL(position, 1));
method('TBtree::PreviousL(TBtreePos&) const', (tree: Tree, position: Position) => tree.stepL(position, -1));
method('TBtree::ResetL(TBtreeMark&) const', (tree: Tree, mark: Mark) => tree.resetMark(mark));
method('TBtree::NextL(TBtreeMark&) const', (tree: Tree, mark: Mark) => tree.advanceL(mark));
method('TBtree::DeleteL(void const*)', (tree: Tree, key: number) => tree.deleteL(key));
method('TBtree::DeleteAtL(TBtreePos&)', (tree: Tree, position: Position) => tree.deleteAtL(position));
method(
  'TBtree::FindL(TBtreePos&, void const*, TBtree::TFind) const',
  (tree: Tree, position: Position, key: number, mode: number) => tree.findL(position, key, mode),
);
method(
  'TBtree::InsertL(TBtreePos&, void const*, int, TAllowDuplicates)',
  (tree: Tree, position: Position, entry: number, length: number, duplicates: number) =>
    tree.insertL(position, entry, length, duplicates !== 0),
);

method(
  'TBtreeFixBase::TBtreeFixBase(TBtreeMode, int, int)',
  (tree: FixedTree, mode: number, entrySize: number, keySize: number) =>
    tree.construct(EMPTY_TREE, mode, entrySize, keySize),
);
method(
  'TBtreeFixBase::TBtreeFixBase(TBtreeToken const&, TBtreeMode, int, int)',
  (tree: FixedTree, token: TreeToken, mode: number, entrySize: number, keySize: number) =>
    tree.construct(token, mode, entrySize, keySize),
);
method(
  'TBtreeFixBase::Connect(MPagePool*, MBtreeKey const*)',
  (tree: FixedTree, pool: PagePool | null, key: TreeKey | null) => tree.connectFixed(pool, key),
);
method(
  'TBtreeFixBase::InsertL(TBtreePos&, void const*, TAllowDuplicates)',
  (tree: FixedTree, position: Position, entry: number, duplicates: number) =>
    tree.insertL(position, entry, tree.entrySize, duplicates !== 0),
);

for (const place of ['TBtreePos', 'TBtreeMark'] as const) {
  method(
    `TBtree::ExtractAtL(${place} const&, void*, int) const`,
    (tree: Tree, at: Position | Mark, target: number, maxLength: number) => tree.extractL(at, target, maxLength),
  );
  method(
    `TBtreeFixBase::ExtractAtL(${place} const&, void*) const`,
    (tree: FixedTree, at: Position | Mark, target: number) => tree.extractL(at, target, tree.entrySize),
  );
}

method('TPagedSetToken::Clear()', (token: Ref<SetToken>) => void (token.value = EMPTY_SET));
method('TPagedSetToken::ExternalizeL(RWriteStream&) const', function* ({ tree, count }: SetToken, stream: WriteStream) {
  yield* writeTokenL(tree, stream);
  yield* stream.writeValueL(int32, count);
});
method('TPagedSetToken::InternalizeL(RReadStream&)', function* (token: Ref<SetToken>, stream: ReadStream) {
  token.value = { tree: yield* readTokenL(stream), count: yield* stream.readValueL(int32) };
  if (token.value.count < 0) throw new Leave(KErrCorrupt);
});

method('TPagedSetBase::TPagedSetBase(int)', (set: PagedSet, entrySize: number) => set.construct(EMPTY_SET, entrySize));
method(
  'TPagedSetBase::TPagedSetBase(TPagedSetToken const&, int)',
  (set: PagedSet, token: SetToken, entrySize: number) => set.construct(token, entrySize),
);
method('TPagedSetBase::Connect(MPagePool*)', ({ tree, key }: PagedSet, pool: PagePool | null) =>
  tree.connectFixed(pool, key),
);
method('TPagedSetBase::Token() const -> TPagedSetToken', ({ tree, count }: PagedSet) => ({ tree: tree.token, count }));
method('TPagedSetBase::Set(TPagedSetToken const&)', (set: PagedSet, { tree, count }: SetToken) =>
  Object.assign(set, { count }).tree.set(tree, EBtreeSecure),
);
method('TPagedSetBase::InsertL(void const*)', (set: PagedSet, entry: number) => set.insertL(entry, false));
method('TPagedSetBase::InsertAllowDuplicatesL(void const*)', (set: PagedSet, entry: number) =>
  set.insertL(entry, true),
);
method('TPagedSetBase::ContainsL(void const*) const', ({ tree }: PagedSet, entry: number, guest: Guest) =>
  tree.findL(guest.temporaryObject(Position), entry, EEqualTo),
);
method('TPagedSetBase::ClearL()', (set: PagedSet) => Object.assign(set, { count: 0 }).tree.clearL());
method('TPagedSetBase::RepairL()', function* (set: PagedSet) {
  return (set.count = yield* set.tree.repairL());
});
method('TPagedSetBase::DeleteL(void const*)', function* (set: PagedSet, entry: number) {
  if (!(yield* set.tree.deleteL(entry))) throw new Leave(KErrNotFound);
  set.count--;
});

method('TPagedSetIterBase::ResetL()', ({ tree, place }: SetIterator) => tree!.resetMark(place));
method('TPagedSetIterBase::NextL()', ({ tree, place }: SetIterator) => tree!.advanceL(place));
method('TPagedSetBiIterBase::FirstL()', ({ tree, place }: TwoWayIterator) => tree!.goToEndL(place, false));
method('TPagedSetBiIterBase::LastL()', ({ tree, place }: TwoWayIterator) => tree!.goToEndL(place, true));
method('TPagedSetBiIterBase::NextL()', ({ tree, place }: TwoWayIterator) => tree!.stepL(place, 1));
method('TPagedSetBiIterBase::PreviousL()', ({ tree, place }: TwoWayIterator) => tree!.stepL(place, -1));
for (const self of ['TPagedSetIterBase', 'TPagedSetBiIterBase'] as const) {
  method(`${self}::ExtractAtL(void*) const`, ({ tree, place }: SetIterator | TwoWayIterator, target: number) =>
    tree!.extractL(place, target, tree!.entrySize),
  );
}
