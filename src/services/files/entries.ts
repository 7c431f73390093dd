// The tree of files and folders on a drive.
import { foldName } from './paths.js';

export const KEntryAttReadOnly = 0x01;
export const KEntryAttHidden = 0x02;
export const KEntryAttSystem = 0x04;
export const KEntryAttVolume = 0x08;
export const KEntryAttDir = 0x10;
export const KEntryAttArchive = 0x20;

const SETTABLE_ATTRIBUTES = KEntryAttReadOnly | KEntryAttHidden | KEntryAttSystem | KEntryAttArchive;
const NO_BYTES = new Uint8Array(0);

/** What a listing says of a file or folder at one moment. */
export interface Entry {
  readonly name: string;
  /** With `\`, in the letter case that is stored, and with no separator at the end except for a root. */
  readonly path: string;
  readonly isFolder: boolean;
  readonly size: number;
  /** `KEntryAtt...` bits. */
  readonly attributes: number;
  /** Universal time, in microseconds since year 0. */
  readonly modified: bigint;
}

export interface EntryUpdate {
  readonly set?: number;
  readonly clear?: number;
  readonly modified?: bigint;
}

abstract class TreeNode {
  parent: FolderNode | undefined;
  abstract attributes: number;
  abstract readonly size: number;

  constructor(
    /** For a root, the drive and its colon. */
    public name: string,
    public modified: bigint,
  ) {}

  get path(): string {
    return this.parent ? `${this.parent.prefix}${this.name}` : `${this.name}\\`;
  }

  get isReadOnly(): boolean {
    return (this.attributes & KEntryAttReadOnly) !== 0;
  }

  get entry(): Entry {
    const { name, path, size, attributes, modified } = this;
    return { name, path, isFolder: (attributes & KEntryAttDir) !== 0, size, attributes, modified };
  }

  update({ set = 0, clear = 0, modified = this.modified }: EntryUpdate): void {
    this.attributes = (this.attributes | (set & SETTABLE_ATTRIBUTES)) & ~(clear & SETTABLE_ATTRIBUTES);
    this.modified = modified;
  }

  isInside(folder: FolderNode): boolean {
    return this.parent !== undefined && (this.parent === folder || this.parent.isInside(folder));
  }
}

export class FolderNode extends TreeNode {
  attributes = KEntryAttDir;
  readonly size = 0;
  /** By folded name, in the order of creation, as a FAT directory has them. */
  private readonly byName = new Map<string, DriveNode>();

  get prefix(): string {
    return this.parent ? `${this.path}\\` : this.path;
  }

  get children(): DriveNode[] {
    return [...this.byName.values()];
  }

  get isEmpty(): boolean {
    return this.byName.size === 0;
  }

  child(name: string): DriveNode | undefined {
    return this.byName.get(foldName(name));
  }

  add<T extends DriveNode>(node: T): T {
    node.parent = this;
    this.byName.set(foldName(node.name), node);
    return node;
  }

  remove(node: DriveNode): void {
    this.byName.delete(foldName(node.name));
  }

  /** Everything below, each folder before what it holds. */
  descendants(): DriveNode[] {
    return this.children.flatMap((node) => (node instanceof FolderNode ? [node, ...node.descendants()] : [node]));
  }
}

export class FileNode extends TreeNode {
  attributes = KEntryAttArchive;
  size = 0;
  /** May be longer than the file, so that appending is cheap. */
  private buffer: Uint8Array = NO_BYTES;
  /** Whether someone else holds the buffer, which must then be copied before it changes. */
  private shared = true;

  /** The contents as they are now. Later writes leave the result alone, and the caller must too. */
  snapshot(): Uint8Array {
    this.shared = true;
    if (this.buffer.length !== this.size) this.buffer = this.buffer.subarray(0, this.size);
    return this.buffer;
  }

  /** Valid until the next change. */
  peek(position: number, length: number): Uint8Array {
    return this.buffer.subarray(Math.min(position, this.size), Math.min(position + length, this.size));
  }

  share(bytes: Uint8Array): void {
    this.buffer = bytes;
    this.size = bytes.length;
    this.shared = true;
  }

  write(position: number, bytes: Uint8Array): void {
    this.resize(Math.max(this.size, position + bytes.length));
    this.buffer.set(bytes, position);
  }

  resize(size: number): void {
    if (this.shared || size > this.buffer.length) {
      const grown = new Uint8Array(size > this.size ? Math.max(size, 2 * this.size) : size);
      grown.set(this.peek(0, size));
      this.buffer = grown;
      this.shared = false;
    } else {
      this.buffer.fill(0, this.size, size);
    }
    this.size = size;
  }
}

export type DriveNode = FileNode | FolderNode;
