// An open file: its position, its share of the file, and its locks.
import {
  KErrAccessDenied,
  KErrArgument,
  KErrInUse,
  KErrLocked,
  KErrNotFound,
  KErrNotReady,
} from '../../kernel/errors.js';
import type { Drive } from './drive.js';
import { KEntryAttArchive, type Entry, type EntryUpdate, type FileNode } from './entries.js';
import { FileError } from './file-error.js';
import type { FileTree } from './file-tree.js';

/** Symbian's `TFileMode`: one way of sharing, and flags. */
export const EFileShareExclusive = 0;
export const EFileShareReadersOnly = 1;
export const EFileShareAny = 2;
export const EFileShareReadersOrWriters = 3;
export const EFileRead = 0;
export const EFileWrite = 0x200;
export const EDeleteOnClose = 0x20000;
export const KFileShareMask = 0xff;

interface Range {
  readonly start: number;
  readonly end: number;
}

function overlaps(one: Range, other: Range): boolean {
  return one.start < other.end && other.start < one.end;
}

export class OpenFile {
  /** Where the next read or write starts. It may lie beyond the end, and then counts as the end. */
  position = 0;
  private locks: Range[] = [];
  private closed = false;

  constructor(
    private readonly tree: FileTree,
    readonly drive: Drive,
    private readonly node: FileNode,
    private mode: number,
  ) {
    if (!tree.opensOf(node).every((other) => other.admits(this))) throw new FileError(KErrInUse, node.path);
    tree.opens.set(node, [...tree.opensOf(node), this]);
  }

  get path(): string {
    return this.node.path;
  }

  get size(): number {
    return this.node.size;
  }

  get entry(): Entry {
    return this.node.entry;
  }

  get isWritable(): boolean {
    return (this.mode & EFileWrite) !== 0;
  }

  private get sharing(): number {
    return this.mode & KFileShareMask;
  }

  /** Up to `length` bytes. The result is valid until the file next changes, and must not be written to. */
  read(length: number, position: number = this.position): Uint8Array {
    const start = Math.min(position, this.size);
    this.begin('read', { start, end: start + length });
    const bytes = this.node.peek(start, length);
    this.position = start + bytes.length;
    return bytes;
  }

  /** The whole file, which later writes leave alone. The position stays where it is. */
  contents(): Uint8Array {
    this.begin('read', { start: 0, end: this.size });
    return this.node.snapshot();
  }

  write(bytes: Uint8Array, position: number = this.position): void {
    if (bytes.length === 0) return;
    const start = Math.min(position, this.size);
    const end = start + bytes.length;
    this.begin('write', { start, end });
    this.drive.take(Math.max(0, end - this.size), this.path);
    this.node.write(start, bytes);
    this.position = end;
    this.written();
  }

  setSize(size: number): void {
    this.begin('write', { start: Math.min(size, this.size), end: Math.max(size, this.size) });
    if (size === this.size) return;
    this.drive.take(size - this.size, this.path);
    this.node.resize(size);
    this.written();
  }

  update(update: EntryUpdate): void {
    this.requireWritable();
    this.node.update(update);
    this.tree.report('attributes', this.node);
  }

  rename(path: string): void {
    this.requireWritable();
    if (this.sharing !== EFileShareExclusive) throw new FileError(KErrAccessDenied, this.path);
    this.tree.move(this.tree.locate(this.path), this.tree.locate(path));
  }

  /** Moves between having the file alone and sharing it with readers. */
  changeSharing(sharing: number): void {
    const refuse = (code: number): never => {
      throw new FileError(code, this.path);
    };
    if (sharing !== EFileShareExclusive && sharing !== EFileShareReadersOnly) refuse(KErrArgument);
    if (this.sharing === sharing) return;
    if (this.sharing === EFileShareAny || this.isWritable || this.others.length > 0) refuse(KErrAccessDenied);
    this.mode = (this.mode & ~KFileShareMask) | sharing;
  }

  lock(start: number, length: number): void {
    const range = { start, end: start + length };
    if (this.tree.opensOf(this.node).some((open) => open.hasLocked(range))) throw new FileError(KErrLocked, this.path);
    this.locks.push(range);
  }

  unlock(start: number, length: number): void {
    const range = { start, end: start + length };
    const kept = this.locks.filter((lock) => lock.start !== range.start || lock.end !== range.end);
    if (kept.length === this.locks.length) {
      throw new FileError(this.others.some((other) => other.hasLocked(range)) ? KErrLocked : KErrNotFound, this.path);
    }
    this.locks = kept;
  }

  close(): void {
    if (this.closed) return;
    this.closed = true;
    const { others, node, tree } = this;
    if (others.length > 0) {
      others[0].mode |= this.mode & EDeleteOnClose;
      tree.opens.set(node, others);
      return;
    }
    tree.opens.delete(node);
    if (this.mode & EDeleteOnClose) tree.remove(this.drive, node);
  }

  private get others(): OpenFile[] {
    return this.tree.opensOf(this.node).filter((open) => open !== this);
  }

  admits(newcomer: OpenFile): boolean {
    const pair = [this.sharing, newcomer.sharing];
    if (pair.includes(EFileShareExclusive)) return false;
    if (!pair.includes(EFileShareReadersOnly)) return true;
    return !pair.includes(EFileShareAny) && !this.isWritable && !newcomer.isWritable;
  }

  hasLocked(range: Range): boolean {
    return this.locks.some((lock) => overlaps(lock, range));
  }

  private requireWritable(): void {
    if (!this.isWritable) throw new FileError(KErrAccessDenied, this.path);
  }

  private begin(operation: 'read' | 'write', range: Range): void {
    if (!this.drive.present) throw new FileError(KErrNotReady, this.path);
    if (operation === 'write') this.requireWritable();
    this.tree.faults.check(operation, this.path);
    if (this.others.some((other) => other.hasLocked(range))) throw new FileError(KErrLocked, this.path);
  }

  private written(): void {
    this.node.update({ set: KEntryAttArchive, modified: this.tree.now() });
    this.tree.report('written', this.node);
  }
}
