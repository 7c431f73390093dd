// A TBtree in guest memory, joined to the program's own page pool and key.
import {
  Des8,
  GuestObject,
  int32,
  pointerTo,
  type Task,
  temporaryDescriptor,
  uint32,
  uint8,
  type ValueOf,
  valueStruct,
} from '../../abi/index.js';
import { KErrCorrupt } from '../../kernel/errors.js';
import { Leave, Panic, Unimplemented } from '../../kernel/failures.js';
import { BTree, KMaxBtreeHeight, KPoolPageSize, type TreePath } from '../../services/stores/b-tree.js';
import { EPageDeleteOnly, EPageDirty, EPageNoChange, EPageReclaimable, PagePool } from './page-pools.js';
import { TreeKey } from './tree-keys.js';

export const [EGreaterEqual, EEqualTo, ELessThan, EGreaterThan, ELessEqual] = [0, 1, 2, 3, 4];
export const EBtreeSecure = 0;
const Status = { fast: 1, broken: 0x4000_0000, dirty: 1 << 31 } as const;
const KMaxBtreeKeyLength = 255;
const [EInvalidTreePos, ENoConnect] = [10, 11];

export const TBtreeToken = valueStruct({ first: uint32, root: uint32, height: int32 });
export type TreeToken = ValueOf<typeof TBtreeToken>;
export const EMPTY_TREE: TreeToken = { first: 0, root: 0, height: 0 };

type Pause = Task extends Generator<infer Yielded> ? Yielded : never;

/** Either kind of inline organisation. It only says how large the items are; the tree lays the nodes out. */
export class Organisation extends GuestObject.extend('TBtreeInlineLeafOrg', { itemSize: ['iEntrySize', int32] }) {}

export class Position extends GuestObject.extend('TBtreePos', {
  depth: ['iEnd', int32],
  pages: ['iNodes', GuestObject],
  indexes: ['iEntries', GuestObject],
}) {
  get path(): TreePath {
    const { depth, pages, indexes, guest } = this;
    if (depth < 1 || depth > KMaxBtreeHeight) throw badPosition();
    return Array.from({ length: depth }, (_, level) => ({
      page: guest.memory.readU32(pages.address + level * 4),
      index: guest.memory.readU8(indexes.address + level),
    }));
  }

  set path(path: TreePath) {
    this.depth = path.length;
    path.forEach(({ page, index }, level) => {
      this.guest.memory.write32(this.pages.address + level * 4, page);
      this.guest.memory.write8(this.indexes.address + level, index);
    });
  }
}

export class Mark extends GuestObject.extend('TBtreeMark', { page: ['iLeaf', uint32], index: ['iEntry', uint8] }) {}

function badPosition(): Panic {
  return new Panic('STORE-B-tree', EInvalidTreePos, 'the position is not that of an entry');
}

export class Tree extends GuestObject.extend('TBtree', {
  pool: ['iPages', pointerTo(() => PagePool)],
  key: ['iKey', pointerTo(() => TreeKey)],
  leafOrganisation: ['iLeafOrg', pointerTo(() => Organisation)],
  indexOrganisation: ['iIndexOrg', pointerTo(() => Organisation)],
  first: ['iFirst', uint32],
  root: ['iRoot', uint32],
  height: ['iHeight', int32],
  status: ['iStatus', int32],
}) {
  get token(): TreeToken {
    return { first: this.first, root: this.root, height: this.status & Status.broken ? 0 : this.height };
  }

  set({ first, root, height }: TreeToken, mode: number): void {
    Object.assign(this, { first, root, height, status: mode | (first !== 0 && height === 0 ? Status.broken : 0) });
  }

  connect(
    pool: PagePool | null,
    key: TreeKey | null,
    leafOrganisation: Organisation | null,
    indexOrganisation: Organisation | null,
  ): void {
    const { process, memory } = this.guest;
    const isOurs = (organisation: Organisation | null): boolean =>
      !process.imageAt(memory.readU32(organisation?.address ?? 0));
    if (!isOurs(leafOrganisation) || !isOurs(indexOrganisation))
      throw new Unimplemented('a B-tree whose nodes the program lays out itself');
    Object.assign(this, { pool, key, leafOrganisation, indexOrganisation });
  }

  /** For reading. It leaves if the tree is broken. */
  get intact(): BTree<Pause> {
    if (this.status & Status.broken) throw new Leave(KErrCorrupt);
    return this.structure;
  }

  *findL(position: Position, wanted: number, mode: number): Task<boolean> {
    const tree = this.intact;
    const path = yield* this.searchL(wanted, mode === EGreaterThan || mode === ELessEqual);
    const goesBack = mode === ELessThan || mode === ELessEqual;
    const isOnEntry =
      (!goesBack && (yield* tree.entryAt(path)) !== undefined) || (yield* tree.step(path, goesBack ? -1 : 1));
    position.path = path;
    return isOnEntry && (mode !== EEqualTo || (yield* this.compare(wanted, (yield* tree.entryAt(path))!, true)) === 0);
  }

  /** Goes to the first entry, or the last. */
  *goToEndL(position: Position, isLast: boolean): Task<boolean> {
    const tree = this.intact;
    const path = yield* tree.search(function* () {
      return isLast;
    });
    if (isLast) yield* tree.step(path, -1);
    position.path = path;
    return path.length > 0;
  }

  *stepL(position: Position, direction: 1 | -1): Task<boolean> {
    const { path } = position;
    const hasMoved = yield* this.intact.step(path, direction);
    position.path = path;
    return hasMoved;
  }

  *insertL(position: Position, entry: number, length: number, allowsDuplicates: boolean): Task<boolean> {
    const wanted = (yield* this.connected.key.callVirtual('Key', entry)) >>> 0;
    if (!allowsDuplicates && (yield* this.findL(position, wanted, EEqualTo))) return false;
    const path = yield* this.searchL(wanted, false);
    const bytes = this.guest.memory.readable(entry, length).slice();
    yield* this.changing((tree) => tree.insert(path, bytes));
    position.path = path;
    return true;
  }

  *deleteAtL({ path }: Position): Task {
    if (!(yield* this.intact.entryAt(path))) throw badPosition();
    yield* this.changing((tree) => tree.delete(path));
  }

  *deleteL(wanted: number): Task<boolean> {
    const position = this.guest.temporaryObject(Position);
    const isFound = yield* this.findL(position, wanted, EEqualTo);
    if (isFound) yield* this.deleteAtL(position);
    return isFound;
  }

  *extractL(place: Position | Mark, target: number, maxLength: number): Task {
    const entry = yield* place instanceof Mark ? this.structure.entryAt([place]) : this.intact.entryAt(place.path);
    if (!entry) throw badPosition();
    this.guest.memory.writeBytes(target, entry.subarray(0, maxLength));
  }

  /** A mark follows the chain of leaves, and so works in a broken tree too. */
  resetMark(mark: Mark): boolean {
    return Object.assign(mark, { page: this.first, index: 0 }).page !== 0;
  }

  *advanceL(mark: Mark): Task<boolean> {
    const { items, links } = yield* this.structure.leaf(mark.page);
    if (mark.index + 1 < items.length) mark.index++;
    else if (links[0] !== 0) Object.assign(mark, { page: links[0], index: 0 });
    else return false;
    return true;
  }

  /** Returns the number of entries. */
  *repairL(): Task<number> {
    const isIntact = !(this.status & Status.broken);
    if (this.first === 0) return 0;
    return yield* this.changing(function* (tree) {
      const leaves = yield* tree.dropIndex(isIntact);
      yield* tree.buildIndex(leaves);
      return leaves.reduce((count, { items }) => count + items.length, 0);
    });
  }

  *clearL(): Task {
    const isIntact = !(this.status & Status.broken);
    if (this.first === 0) return;
    const leaves = yield* this.changing((tree) => tree.dropIndex(isIntact));
    Object.assign(this, EMPTY_TREE);
    for (const { page } of leaves) yield* this.connected.pool.callVirtual('DoDeleteL', page);
  }

  private get connected(): { pool: PagePool; key: TreeKey } {
    const { pool, key } = this;
    if (!pool || !key) throw new Panic('STORE-B-tree', ENoConnect, 'the tree is not connected to a page pool');
    return { pool, key };
  }

  private searchL(wanted: number, passesEquals: boolean): Task<TreePath> {
    const compare = (item: Uint8Array, isEntry: boolean): Task<number> =>
      this.guest.scoped(this.compare(wanted, item, isEntry));
    return this.intact.search(function* (item, isEntry) {
      return (yield* compare(item, isEntry)) > (passesEquals ? -1 : 0);
    });
  }

  /** A leave on the way leaves the tree broken. */
  private *changing<Result>(change: (tree: BTree<Pause>) => Task<Result>): Task<Result> {
    this.status |= Status.dirty | (this.first === 0 ? 0 : Status.broken);
    const result = yield* change(this.structure);
    this.status &= ~Status.broken;
    return result;
  }

  /** A copy on the stack, for the program's key to look at. */
  private *keyIn(item: Uint8Array, isEntry = true): Task<number> {
    const copy = this.guest.stackAlloc(item.length);
    this.guest.memory.writeBytes(copy, item);
    return isEntry ? (yield* this.connected.key.callVirtual('Key', copy)) >>> 0 : copy;
  }

  private *compare(wanted: number, item: Uint8Array, isEntry: boolean): Task<number> {
    return yield* this.connected.key.callVirtual('Compare', wanted, yield* this.keyIn(item, isEntry));
  }

  private *between(left: Uint8Array, right: Uint8Array): Task<Uint8Array> {
    const pivot = temporaryDescriptor(this.guest, Des8, '', KMaxBtreeKeyLength);
    yield* this.connected.key.callVirtual('Between', yield* this.keyIn(left), yield* this.keyIn(right), pivot);
    return pivot.bytes.slice();
  }

  private get structure(): BTree<Pause> {
    const { guest, status } = this;
    const { pool } = this.connected;
    return new BTree<Pause>(this, {
      entrySize: this.leafOrganisation!.itemSize,
      keySize: this.indexOrganisation!.itemSize,
      between: (left, right) => guest.scoped(this.between(left, right)),
      *read(page) {
        const address = (yield* pool.callVirtual('LockL', page)) >>> 0;
        const bytes = guest.memory.readable(address, KPoolPageSize).slice();
        yield* pool.callVirtual('Unlock', address, EPageNoChange);
        return bytes;
      },
      // In a secure tree, a leaf is written at once and has a stream to itself.
      *write(page, bytes, isLeaf) {
        const isSecure = isLeaf && !(status & Status.fast);
        const address = (yield* page === 0 ? pool.callVirtual('AllocL') : pool.callVirtual('LockL', page)) >>> 0;
        guest.memory.writeBytes(address, bytes);
        if (page === 0)
          return (yield* pool.callVirtual('AssignL', address, isSecure ? EPageDeleteOnly : EPageReclaimable)) >>> 0;
        yield* isSecure ? pool.callVirtual('UpdateL', address) : pool.callVirtual('Unlock', address, EPageDirty);
        return page;
      },
      *remove(page) {
        yield* pool.callVirtual('DoDeleteL', page);
      },
    });
  }
}

export class FixedTree extends Tree.extend('TBtreeFixBase', {
  entrySize: ['iEntrySize', int32],
  leaves: ['iLeafOrgFix', Organisation],
  indexNodes: ['iIndexOrgFix', Organisation],
}) {
  construct(token: TreeToken, mode: number, entrySize: number, keySize: number): void {
    Object.assign(this, { pool: null, entrySize }).set(token, mode);
    this.leaves.itemSize = entrySize;
    this.indexNodes.itemSize = keySize;
  }

  connectFixed(pool: PagePool | null, key: TreeKey | null): void {
    Object.assign(this, { pool, key, leafOrganisation: this.leaves, indexOrganisation: this.indexNodes });
  }
}
