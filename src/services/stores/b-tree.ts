// A B+-tree of fixed-size entries in pages of 512 bytes, laid out as Symbian's inline nodes are.
import { wordAt } from '../../formats/byte-reader.js';
import { alignUp } from '../../kernel/address-space.js';
import { KErrCorrupt } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';

export const KPoolPageSize = 512;
export const KMaxBtreeHeight = 16;
/** A leaf has a count and a link. An index node has a count, and a child more than it has keys. */
const NODE_OVERHEAD = 8;

/** Work that may have to wait for a program's own code, yielding `Pause` meanwhile. */
type Work<Pause, Result = void> = Generator<Pause, Result, void>;

export interface TreeParts<Pause> {
  readonly entrySize: number;
  readonly keySize: number;
  read(page: number): Work<Pause, Uint8Array>;
  /** With a page of 0, it adds one. Returns the page. */
  write(page: number, bytes: Uint8Array, isLeaf: boolean): Work<Pause, number>;
  remove(page: number): Work<Pause>;
  /** A key that is not before the first entry's and not after the second's. */
  between(left: Uint8Array, right: Uint8Array): Work<Pause, Uint8Array>;
}

export interface TreeTop {
  first: number;
  root: number;
  height: number;
}

/** From the root down to a leaf. */
export type TreePath = { page: number; index: number }[];

/** Whether what is sought comes after this entry of a leaf, or this key of an index node. */
export type IsBeyond<Pause> = (item: Uint8Array, isEntry: boolean) => Work<Pause, boolean>;

interface Node {
  page: number;
  readonly isLeaf: boolean;
  /** Entries or keys. */
  items: Uint8Array[];
  /** For a leaf, only the next leaf. */
  links: number[];
}

export class BTree<Pause> {
  constructor(
    private readonly top: TreeTop,
    private readonly parts: TreeParts<Pause>,
  ) {}

  /** Where the first entry that `isBeyond` denies is, or would be put: it may be the end of a leaf. */
  *search(isBeyond: IsBeyond<Pause>): Work<Pause, TreePath> {
    const path: TreePath = [];
    for (let page = this.top.root; path.length < this.top.height;) {
      const { items, links, isLeaf } = yield* this.load(page, path.length);
      let [low, high] = [0, items.length];
      while (low < high) {
        const middle = (low + high) >> 1;
        if (yield* isBeyond(items[middle], isLeaf)) low = middle + 1;
        else high = middle;
      }
      path.push({ page, index: low });
      page = links[low];
    }
    return path;
  }

  /** Undefined at the end of a leaf, and in an empty tree. */
  *entryAt(path: TreePath): Work<Pause, Uint8Array | undefined> {
    const place = path.at(-1);
    return place && (yield* this.leaf(place.page)).items[place.index];
  }

  leaf(page: number): Work<Pause, Node> {
    return this.load(page, this.top.height - 1);
  }

  /** Moves to the next or the previous entry. If there is none, the path stays as it was. */
  *step(path: TreePath, direction: 1 | -1): Work<Pause, boolean> {
    for (let depth = path.length - 1; depth >= 0; depth--) {
      let node = yield* this.load(path[depth].page, depth);
      const index = path[depth].index + direction;
      if (index < 0 || index > lastIndex(node)) continue;
      path[depth].index = index;
      for (let below = depth + 1; below < path.length; below++) {
        node = yield* this.load(node.links[path[below - 1].index], below);
        path[below] = { page: node.page, index: direction > 0 ? 0 : lastIndex(node) };
      }
      return true;
    }
    return false;
  }

  /** Afterwards the path leads to the new entry. */
  *insert(path: TreePath, entry: Uint8Array): Work<Pause> {
    if (path.length === 0) {
      const page = yield* this.save({ page: 0, isLeaf: true, items: [entry], links: [0] });
      Object.assign(this.top, { first: page, root: page, height: 1 });
      path.push({ page, index: 0 });
      return;
    }
    let node = yield* this.leaf(path.at(-1)!.page);
    node.items.splice(path.at(-1)!.index, 0, entry);
    for (let depth = path.length - 1; node.items.length > this.capacity(node.isLeaf); depth--) {
      const { key, right } = yield* this.split(node, 0);
      if (depth === 0) {
        path.unshift({ page: 0, index: 0 });
        depth = 1;
      }
      const [above, place] = [path[depth - 1], path[depth]];
      const parent =
        above.page === 0
          ? { page: 0, isLeaf: false, items: [], links: [node.page] }
          : yield* this.load(above.page, depth - 1);
      parent.items.splice(above.index, 0, key);
      parent.links.splice(above.index + 1, 0, right);
      if (place.index > lastIndex(node)) {
        Object.assign(place, { page: right, index: place.index - lastIndex(node) - 1 });
        above.index++;
      }
      node = parent;
    }
    const isNewRoot = node.page === 0;
    yield* this.save(node);
    if (isNewRoot) Object.assign(this.top, { root: (path[0].page = node.page), height: path.length });
  }

  /** A node that is less than half full joins its neighbour, and they part again if that is too much for a page. */
  *delete(path: TreePath): Work<Pause> {
    let node = yield* this.leaf(path.at(-1)!.page);
    node.items.splice(path.at(-1)!.index, 1);
    for (let depth = path.length - 1; depth > 0 && node.items.length < this.capacity(node.isLeaf) / 2; depth--) {
      const parent = yield* this.load(path[depth - 1].page, depth - 1);
      const at = Math.max(0, path[depth - 1].index - 1);
      const [left, right] =
        parent.links[at] === node.page
          ? [node, yield* this.load(parent.links[at + 1], depth)]
          : [yield* this.load(parent.links[at], depth), node];
      left.items.push(...(left.isLeaf ? [] : [parent.items[at]]), ...right.items);
      left.links = left.isLeaf ? right.links : [...left.links, ...right.links];
      if (left.items.length > this.capacity(left.isLeaf)) parent.items[at] = (yield* this.split(left, right.page)).key;
      else {
        yield* this.save(left);
        yield* this.parts.remove(right.page);
        parent.items.splice(at, 1);
        parent.links.splice(at + 1, 1);
      }
      node = parent;
    }
    if (node.items.length > 0 || node.page !== this.top.root) return void (yield* this.save(node));
    yield* this.parts.remove(node.page);
    Object.assign(this.top, {
      first: node.isLeaf ? 0 : this.top.first,
      root: node.links[0],
      height: this.top.height - 1,
    });
  }

  /** Leaves only the chain of leaves. The index of a broken tree cannot be trusted, and is abandoned. */
  *dropIndex(isIntact: boolean): Work<Pause, Node[]> {
    let level = [this.top.root];
    for (let depth = 0; isIntact && depth < this.top.height - 1; depth++) {
      const below: number[] = [];
      for (const page of level) below.push(...(yield* this.load(page, depth)).links);
      for (const page of level) yield* this.parts.remove(page);
      level = below;
    }
    Object.assign(this.top, { root: this.top.first, height: 1 });
    const leaves = new Map<number, Node>();
    for (let page = this.top.first; page !== 0; page = leaves.get(page)!.links[0]) {
      if (leaves.has(page)) throw new Leave(KErrCorrupt);
      leaves.set(page, yield* this.leaf(page));
    }
    return [...leaves.values()];
  }

  /** Builds the index over the leaves that `dropIndex` gave. */
  *buildIndex(leaves: readonly Node[]): Work<Pause> {
    let [pages, keys] = [leaves.map(({ page }) => page), [] as Uint8Array[]];
    for (let index = 1; index < leaves.length; index++)
      keys.push(yield* this.parts.between(leaves[index - 1].items.at(-1)!, leaves[index].items[0]));
    for (; pages.length > 1; this.top.height++) {
      const count = Math.ceil(pages.length / (this.capacity(false) + 1));
      const bounds = Array.from({ length: count + 1 }, (_, index) => Math.ceil((pages.length * index) / count));
      const above: number[] = [];
      for (let index = 0; index < count; index++) {
        const [from, to] = [bounds[index], bounds[index + 1]];
        above.push(
          yield* this.save({ page: 0, isLeaf: false, items: keys.slice(from, to - 1), links: pages.slice(from, to) }),
        );
      }
      [pages, keys] = [above, bounds.slice(1, -1).map((bound) => keys[bound - 1])];
    }
    this.top.root = pages[0];
  }

  /** Saves both halves, the second in `page`, and gives the key that parts them. */
  private *split(node: Node, page: number): Work<Pause, { key: Uint8Array; right: number }> {
    const { isLeaf } = node;
    const items = node.items.splice(node.items.length >> 1);
    const key = isLeaf ? yield* this.parts.between(node.items.at(-1)!, items[0]) : items.shift()!;
    const right = yield* this.save({
      page,
      isLeaf,
      items,
      links: node.links.splice(isLeaf ? 0 : node.items.length + 1),
    });
    if (isLeaf) node.links = [right];
    yield* this.save(node);
    return { key, right };
  }

  /** In an index node, each key has a child before it. */
  private stride(isLeaf: boolean): number {
    return isLeaf ? alignUp(this.parts.entrySize, 4) : alignUp(this.parts.keySize, 4) + 4;
  }

  private capacity(isLeaf: boolean): number {
    return Math.floor((KPoolPageSize - NODE_OVERHEAD) / this.stride(isLeaf));
  }

  private *load(page: number, depth: number): Work<Pause, Node> {
    const isLeaf = depth === this.top.height - 1;
    const [bytes, stride] = [yield* this.parts.read(page), this.stride(isLeaf)];
    const count = wordAt(bytes, 0);
    if (count > this.capacity(isLeaf)) throw new Leave(KErrCorrupt);
    const items = Array.from({ length: count }, (_, index) =>
      bytes.subarray(NODE_OVERHEAD + index * stride).subarray(0, isLeaf ? stride : stride - 4),
    );
    const links = Array.from({ length: isLeaf ? 1 : count + 1 }, (_, index) => wordAt(bytes, 4 + index * stride));
    return { page, isLeaf, items, links };
  }

  private *save(node: Node): Work<Pause, number> {
    const [bytes, stride] = [Buffer.alloc(KPoolPageSize), this.stride(node.isLeaf)];
    bytes.writeUInt32LE(node.items.length);
    node.items.forEach((item, index) => bytes.set(item.subarray(0, stride), NODE_OVERHEAD + index * stride));
    node.links.forEach((link, index) => bytes.writeUInt32LE(link, 4 + index * stride));
    return (node.page = yield* this.parts.write(node.page, bytes, node.isLeaf));
  }
}

function lastIndex({ items, isLeaf }: Node): number {
  return items.length - Number(isLeaf);
}
