// The photo album: folders of images with their thumbnails, a folder of picture messages, and two settings.
import { KErrAlreadyExists, KErrArgument, KErrBadName, KErrInUse } from '../../kernel/errors.js';
import { isBeforeSymbian9 } from '../../kernel/hardware.js';
import type { Kernel } from '../../kernel/kernel.js';
import { lazyState } from '../../kernel/lazy-state.js';
import { type Entry, KEntryAttHidden, KEntryAttReadOnly, KEntryAttSystem } from '../files/entries.js';
import { FileError } from '../files/file-error.js';
import type { FileSystem } from '../files/file-system.js';
import { fileSystemOf } from '../files/instance.js';
import { EFileShareReadersOnly, EFileWrite } from '../files/open-file.js';
import { asFolder, extensionOf, fileNameOf, firstIllegalCharacter, folderOf, foldName } from '../files/paths.js';
import { clippedName, freeName } from './names.js';

export const PICTURES = 'Pictures';
export const CARD_ROOT = 'E:\\';
export const PICTURE_EXTENSION = '.ota';
export const PICTURE_MESSAGE = { width: 72, height: 28 };
const IMAGE_EXTENSIONS = ['.bmp', '.gif', '.jpeg', '.jpg', '.mbm', '.png', '.tif', '.tiff', '.wbmp'];
const THUMBNAILS = '_PAlbTN';

export const isAbsolute = (path: string): boolean => /^[a-z]:\\/i.test(path);
export const isWithin = (path: string, folder: string): boolean => foldName(path).startsWith(foldName(folder));
/** Each folder keeps the thumbnails of its own images, under their names. */
export const thumbnailPathOf = (path: string): string => `${folderOf(path)}${THUMBNAILS}\\${fileNameOf(path)}`;

export const isPicture = (name: string): boolean => extensionOf(name).toLowerCase() === PICTURE_EXTENSION;
export const isImage = (name: string): boolean => IMAGE_EXTENSIONS.includes(extensionOf(name).toLowerCase());
const isSame = (one: string, other: string): boolean => foldName(one) === foldName(other);

export interface Storing {
  readonly replaces: boolean;
  readonly moves: boolean;
}

/** It works as a program would, so it meets files that are in use, full drives and planned faults. */
export class Album {
  /** What differs from a new phone's. The format is a `TImageFormatSetting`. */
  settings: { sendingFormat?: number; defaultFolder?: string } = {};

  constructor(
    readonly files: FileSystem,
    readonly root: string,
  ) {}

  get pictureFolder(): string {
    return this.pathOf(PICTURES);
  }

  /** `folder` is below the root, unless it starts with a drive. */
  pathOf(folder: string, name = ''): string {
    return (isAbsolute(folder) ? '' : this.root) + asFolder(folder) + name;
  }

  /** The reverse of `pathOf`. */
  subFolderOf(path: string): string {
    const folder = folderOf(path);
    return (isWithin(folder, this.root) ? folder.slice(this.root.length) : folder).replace(/(?<!:)\\$/, '');
  }

  /** As a scenario spells it: from the root, with `/`. */
  nameOf(path: string): string {
    return path.slice(this.root.length).replaceAll('\\', '/');
  }

  restoreFolders(): void {
    for (const folder of [this.pictureFolder, thumbnailPathOf(this.root)]) this.ensureFolder(folder);
  }

  /** The folders and then the files that the album shows, each in order of name. */
  list(folder: string): Entry[] {
    const isShown = ({ name, isFolder, attributes }: Entry): boolean =>
      !(attributes & (KEntryAttHidden | KEntryAttSystem)) &&
      (isFolder ? !isSame(name, THUMBNAILS) : isImage(name) || isPicture(name));
    const keyOf = ({ isFolder, name }: Entry): string => `${isFolder ? 0 : 1}${foldName(name)}`;
    return this.entriesIn(folder)
      .filter(isShown)
      .sort((one, other) => (keyOf(one) < keyOf(other) ? -1 : 1));
  }

  /** The images and pictures in a folder and below it. */
  filesUnder(folder: string = this.root): Entry[] {
    return this.list(folder).flatMap((entry) => (entry.isFolder ? this.filesUnder(entry.path) : [entry]));
  }

  freeName(folder: string, name: string): string {
    const taken = this.entriesIn(folder).map((entry) => entry.name);
    return freeName(name, taken);
  }

  read(path: string): Uint8Array {
    return this.files.withFile(path, EFileShareReadersOnly, 'open', (file) => file.contents());
  }

  /** A file for which there is no room is not left half written. */
  write(path: string, bytes: Uint8Array): void {
    this.ensureFolder(folderOf(path));
    this.files.drive(path[0]).requireSpace(bytes.length - (this.files.find(path)?.size ?? 0), path);
    this.files.withFile(path, EFileWrite, 'replace', (file) => file.write(bytes));
  }

  /** Returns the path at which the file now is. */
  store(source: string, folder: string, { replaces, moves }: Storing): string {
    const bytes = this.read(source);
    const name = fileNameOf(source);
    const target = folder + (replaces ? clippedName(name) : this.freeName(folder, name));
    if (moves && isSame(source[0], target[0])) {
      this.ensureFolder(folder);
      this.files.replace(source, target);
    } else if (!isSame(source, target)) {
      this.write(target, bytes);
      if (moves) this.remove(source);
    }
    for (const changed of moves ? [source, target] : [target]) this.deleteThumbnail(changed);
    return target;
  }

  /** Whether there is no thumbnail, or one from before the image last changed. */
  needsThumbnail(path: string): boolean {
    const thumbnail = this.files.find(thumbnailPathOf(path));
    return !thumbnail || this.files.entry(path).modified > thumbnail.modified;
  }

  deleteThumbnail(path: string): void {
    if (this.files.exists(thumbnailPathOf(path))) this.remove(thumbnailPathOf(path));
  }

  delete(path: string): void {
    this.remove(path);
    this.deleteThumbnail(path);
  }

  rename(from: string, to: string): void {
    if (!isSame(from, to) && this.files.exists(to)) throw new FileError(KErrAlreadyExists, to);
    this.move(from, to);
    if (!isSame(from, to)) this.deleteThumbnail(to);
    if (this.files.exists(thumbnailPathOf(from))) this.move(thumbnailPathOf(from), thumbnailPathOf(to));
  }

  /** Files that are not images stay, and so do the folders that hold them. */
  deleteFolder(folder: string): void {
    this.files.entry(folder);
    for (const { path, isFolder } of this.list(folder)) {
      if (isFolder) this.deleteFolder(asFolder(path));
      else this.remove(path);
    }
    if (this.files.exists(thumbnailPathOf(folder))) this.files.delete(thumbnailPathOf(folder));
    if (!isSame(folder, this.root) && this.entriesIn(folder).length === 0) this.files.removeDirectory(folder);
  }

  renameFolder(from: string, to: string): void {
    if (from === '' || isSame(from, PICTURES)) throw new FileError(KErrArgument, from);
    if (to === '' || firstIllegalCharacter(to)) throw new FileError(KErrBadName, to);
    if ([PICTURES, 'Messaging Pictures', THUMBNAILS].some((name) => isSame(to, name)))
      throw new FileError(KErrAlreadyExists, to);
    this.files.rename(this.root + from, this.root + to);
  }

  private entriesIn(folder: string): Entry[] {
    return this.files.find(folder)?.isFolder ? this.files.list(folder) : [];
  }

  private ensureFolder(folder: string): void {
    if (!this.files.exists(folder)) this.files.createDirectory(folder, true);
  }

  private move(from: string, to: string): void {
    this.files.entry(from);
    if (this.files.isOpen(from)) throw new FileError(KErrInUse, from);
    this.ensureFolder(folderOf(to));
    if (isSame(from[0], to[0])) return this.files.rename(from, to);
    this.write(to, this.read(from));
    this.remove(from);
  }

  /** Even if it is read-only. */
  private remove(path: string): void {
    if (this.files.entry(path).attributes & KEntryAttReadOnly) this.files.update(path, { clear: KEntryAttReadOnly });
    this.files.removeFile(path);
  }
}

export const albumOf = lazyState(
  (kernel: Kernel) =>
    new Album(fileSystemOf(kernel), isBeforeSymbian9(kernel.hardware) ? 'C:\\Nokia\\Images\\' : 'C:\\Data\\Images\\'),
);
