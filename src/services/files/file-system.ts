// The phone's drives, in memory. Paths are full, take `\` or `/`, and ignore letter case. A failure is a FileError.
import type { Uids } from '../../formats/checksums.js';
import { KErrAccessDenied, KErrArgument, KErrBadName, KErrInUse, KErrNotReady } from '../../kernel/errors.js';
import type { FileChanges } from './changes.js';
import { Drive, S60_DRIVES, type DriveSpec } from './drive.js';
import { FileNode, FolderNode, KEntryAttReadOnly, type Entry, type EntryUpdate } from './entries.js';
import type { FileFaults, FileOperation } from './faults.js';
import { FileError } from './file-error.js';
import { FileTree, type Place } from './file-tree.js';
import {
  EDeleteOnClose,
  EFileShareReadersOnly,
  EFileShareReadersOrWriters,
  EFileWrite,
  KFileShareMask,
  OpenFile,
} from './open-file.js';
import { formatPath, parsePath } from './paths.js';
import { CHECKED_UIDS_SIZE, uidsOf } from './uids.js';

/** `create` needs the file to be absent, and `replace` empties it if it is there. */
export type Disposition = 'open' | 'create' | 'replace';

export class FileSystem {
  private readonly tree: FileTree;

  /** `now` is universal time in microseconds since year 0, as in a `TTime`. */
  constructor(now: () => bigint, drives: readonly DriveSpec[] = S60_DRIVES) {
    this.tree = new FileTree(
      drives.map((spec) => new Drive(spec)),
      now,
    );
  }

  /** In the order of their letters, an absent card included. */
  get drives(): readonly Drive[] {
    return this.tree.drives;
  }

  get changes(): FileChanges {
    return this.tree.changes;
  }

  get faults(): FileFaults {
    return this.tree.faults;
  }

  drive(letter: string): Drive {
    const drive = this.drives.find((each) => each.letter === letter.toUpperCase());
    if (!drive) throw new FileError(KErrNotReady, `${letter}:`);
    return drive;
  }

  /** Takes a memory card out, or puts it back with what it held. */
  setPresent(letter: string, present: boolean): void {
    const drive = this.drive(letter);
    drive.present = present;
    this.changes.reportDrive('media', drive.letter);
  }

  /** As if files that nobody can see took the rest of the drive. */
  setFreeSpace(letter: string, bytes: number): void {
    this.drive(letter).leaveFree(bytes);
    this.changes.reportDrive('space', letter);
  }

  // For steps, the installer and the loader. These stand outside the phone: share modes, locks, read-only
  // attributes and planned faults do not stop them, and they can put files in ROM.

  /** Undefined if nothing is there, if the drive is missing, or if the path is not valid. */
  find(path: string): Entry | undefined {
    try {
      return this.tree.locate(path).node?.entry;
    } catch (error) {
      if (error instanceof FileError) return undefined;
      throw error;
    }
  }

  exists(path: string): boolean {
    return this.find(path) !== undefined;
  }

  entry(path: string): Entry {
    return this.tree.existing(this.tree.locate(path)).entry;
  }

  /** Do not change the result. Until the file changes, it is the very array that `writeFile` was given. */
  readFile(path: string): Uint8Array {
    return this.file(this.tree.locate(path)).snapshot();
  }

  /** The UIDs at the start of a file, or zeros. */
  uids(path: string): Uids {
    const node = this.tree.existing(this.tree.locate(path));
    return node instanceof FileNode ? uidsOf(node.peek(0, CHECKED_UIDS_SIZE)) : [0, 0, 0];
  }

  /** Makes the folders on the way. `bytes` is shared, not copied: do not change it afterwards. */
  writeFile(path: string, bytes: Uint8Array): void {
    const before = this.tree.locate(path);
    const growth = bytes.length - (before.node?.size ?? 0);
    before.drive.requireSpace(growth, before.path);
    if (!before.node && !before.parent) this.makeDirectories(before.path.slice(0, -before.name.length));
    const node = before.node ? this.file(before) : this.tree.createFile(this.tree.locate(path));
    before.drive.take(growth, before.path);
    node.share(bytes);
    node.update({ set: before.drive.isReadOnly ? KEntryAttReadOnly : 0, modified: this.tree.now() });
    this.tree.report('written', node);
  }

  /** Makes whichever of the folder and its parents are missing. */
  makeDirectories(path: string): void {
    const { drive, names } = parsePath(path);
    for (let depth = 0; depth <= names.length; depth++) {
      const place = this.tree.locate(formatPath({ drive, names: names.slice(0, depth) }));
      if (!(place.node instanceof FolderNode)) this.tree.createFolder(place);
    }
  }

  /** What the folder holds, in the order of creation. */
  list(path: string): Entry[] {
    return this.tree.folder(this.tree.locate(path)).children.map((node) => node.entry);
  }

  /** Everything below the folder, each folder before what it holds. */
  walk(path: string): Entry[] {
    return this.tree
      .folder(this.tree.locate(path))
      .descendants()
      .map((node) => node.entry);
  }

  /** Deletes a file, or a folder with all that it holds. What is open cannot be deleted. */
  delete(path: string): void {
    const place = this.tree.locate(path);
    const node = this.tree.existing(place);
    if (!node.parent) throw new FileError(KErrBadName, path);
    this.requireUnused(place);
    this.tree.remove(place.drive, node);
  }

  isOpen(path: string): boolean {
    const { node } = this.tree.locate(path);
    return node !== undefined && this.tree.isInUse(node);
  }

  // For guests, by the rules of Symbian's file server.

  /** `mode` is a `TFileMode`. Creating and replacing imply `EFileWrite`. */
  open(path: string, mode: number, disposition: Disposition = 'open'): OpenFile {
    const fullMode = disposition === 'open' ? mode : mode | EFileWrite;
    const writes = (fullMode & EFileWrite) !== 0;
    const sharing = mode & KFileShareMask;
    const place = this.begin('open', path, writes);
    if (
      sharing > EFileShareReadersOrWriters ||
      (writes && sharing === EFileShareReadersOnly) ||
      (mode & EDeleteOnClose && disposition !== 'create')
    ) {
      throw new FileError(KErrArgument, path);
    }
    const isNew =
      disposition === 'create' ? !(place.node instanceof FolderNode) : disposition !== 'open' && !place.node;
    const node = isNew ? this.tree.createFile(place) : this.file(place);
    if (writes && node.isReadOnly) throw new FileError(KErrAccessDenied, path);
    const wasOpen = this.tree.isInUse(node);
    const file = new OpenFile(this.tree, place.drive, node, fullMode);
    if (disposition === 'replace' && !isNew && !wasOpen) this.writeFile(path, new Uint8Array(0));
    return file;
  }

  /** Opens a file for as long as `work` takes. */
  withFile<T>(path: string, mode: number, disposition: Disposition, work: (file: OpenFile) => T): T {
    const file = this.open(path, mode, disposition);
    try {
      return work(file);
    } finally {
      file.close();
    }
  }

  readDirectory(path: string): Entry[] {
    return this.list(this.begin('list', path, false).path);
  }

  /** Fails if the folder is already there. */
  createDirectory(path: string, withParents: boolean): void {
    const place = this.begin('write', path, true);
    if (place.node instanceof FileNode) throw new FileError(KErrAccessDenied, path);
    if (withParents && !place.node) this.makeDirectories(path);
    else this.tree.createFolder(place);
  }

  /** Removes an empty folder. */
  removeDirectory(path: string): void {
    const place = this.begin('delete', path, true);
    this.tree.existing(place);
    const folder = this.tree.folder(place);
    if (folder.isReadOnly) throw new FileError(KErrAccessDenied, path);
    if (!folder.parent || !folder.isEmpty) throw new FileError(KErrInUse, path);
    this.tree.remove(place.drive, folder);
  }

  removeFile(path: string): void {
    const place = this.begin('delete', path, true);
    this.tree.remove(place.drive, this.replaceableFile(place));
  }

  /** Renames or moves a file or folder within its drive. */
  rename(from: string, to: string): void {
    const source = this.begin('rename', from, true);
    this.requireUnused(source);
    this.tree.move(source, this.tree.locate(to));
  }

  /** Renames a file, in place of any that has the new name. */
  replace(from: string, to: string): void {
    const source = this.begin('rename', from, true);
    const target = this.tree.locate(to);
    const node = this.file(source);
    this.requireUnused(source);
    if (target.node && target.node !== node && target.drive === source.drive) {
      this.tree.remove(target.drive, this.replaceableFile(target));
    }
    this.tree.move(source, this.tree.locate(to));
  }

  update(path: string, update: EntryUpdate): void {
    const place = this.begin('write', path, true);
    const node = this.tree.existing(place);
    if (node instanceof FileNode) this.requireUnused(place);
    node.update(update);
    this.tree.report('attributes', node);
  }

  private begin(operation: FileOperation, path: string, writes: boolean): Place {
    const place = this.tree.locate(path);
    this.faults.check(operation, place.path);
    if (writes && place.drive.isReadOnly) throw new FileError(KErrAccessDenied, path);
    return place;
  }

  private file(place: Place): FileNode {
    const node = this.tree.existing(place);
    if (node instanceof FolderNode) throw new FileError(KErrAccessDenied, place.path);
    return node;
  }

  private replaceableFile(place: Place): FileNode {
    const node = this.file(place);
    this.requireUnused(place);
    if (node.isReadOnly) throw new FileError(KErrAccessDenied, place.path);
    return node;
  }

  private requireUnused({ node, path }: Place): void {
    if (node && this.tree.isInUse(node)) throw new FileError(KErrInUse, path);
  }
}
