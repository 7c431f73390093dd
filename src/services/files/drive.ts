// A drive: its medium, its space and the root of its tree.
import { KErrDiskFull } from '../../kernel/errors.js';
import { FileNode, FolderNode } from './entries.js';
import { FileError } from './file-error.js';

export interface DriveSpec {
  /** An upper-case letter. */
  readonly letter: string;
  /** A RAM drive is emptied by a restart. Guests cannot write to ROM. */
  readonly medium: 'flash' | 'ram' | 'card' | 'rom';
  /** In bytes. */
  readonly capacity: number;
  readonly label?: string;
  /** The folders that a new phone has, such as `Data\Images`, each after its parent. */
  readonly folders?: readonly string[];
  /** Empty files in those folders, which stand for what a service or library keeps. */
  readonly standIns?: readonly string[];
}

/** 1 January 2006, the date on the folders of a new phone. */
const FACTORY_TIME = 63_304_329_600_000_000n;
const MEGABYTE = 1 << 20;
const MEDIA_FOLDERS = ['Images', 'Installs', 'Others', 'Sounds', 'Sounds\\Digital', 'Sounds\\Simple', 'Videos'];
const CAGED_FOLDERS = ['private', 'resource', 'sys', 'sys\\bin'];

export const S60_DRIVES: readonly DriveSpec[] = [
  {
    letter: 'C',
    medium: 'flash',
    capacity: 128 * MEGABYTE,
    folders: ['Data', ...MEDIA_FOLDERS.map((name) => `Data\\${name}`), ...CAGED_FOLDERS, 'System', 'System\\Temp'],
  },
  { letter: 'D', medium: 'ram', capacity: 16 * MEGABYTE },
  { letter: 'E', medium: 'card', capacity: 512 * MEGABYTE, label: 'Memory card', folders: MEDIA_FOLDERS },
  { letter: 'Z', medium: 'rom', capacity: 64 * MEGABYTE, label: 'RomDrive', folders: CAGED_FOLDERS },
];

const OLD_SYSTEM_FOLDERS = ['System', ...['Apps', 'Data', 'Libs', 'Programs', 'Temp'].map((name) => `System\\${name}`)];

/** Before Symbian 9 nothing is caged, and the user's files are under `Nokia`. */
export const OLD_DRIVES: readonly DriveSpec[] = [
  {
    letter: 'C',
    medium: 'flash',
    capacity: 16 * MEGABYTE,
    folders: ['Nokia', ...MEDIA_FOLDERS.map((name) => `Nokia\\${name}`), ...OLD_SYSTEM_FOLDERS],
    standIns: ['System\\Data\\Calendar', 'System\\Data\\Contacts.cdb'],
  },
  { letter: 'D', medium: 'ram', capacity: 4 * MEGABYTE },
  { letter: 'E', medium: 'card', capacity: 32 * MEGABYTE, label: 'Memory card', folders: MEDIA_FOLDERS },
  {
    letter: 'Z',
    medium: 'rom',
    capacity: 16 * MEGABYTE,
    label: 'RomDrive',
    folders: OLD_SYSTEM_FOLDERS.slice(0, -1),
    standIns: ['System\\Data\\avkon.mbm'],
  },
];

export class Drive {
  readonly letter: string;
  label: string;
  /** What `RFs::SetDriveName` gave it. */
  name = '';
  /** False for a card that has been taken out. */
  present = true;
  private used = 0;
  private withheld = 0;
  private tree: FolderNode | undefined;

  constructor(readonly spec: DriveSpec) {
    this.letter = spec.letter;
    this.label = spec.label ?? '';
  }

  get root(): FolderNode {
    return (this.tree ??= this.format());
  }

  get isReadOnly(): boolean {
    return this.spec.medium === 'rom';
  }

  get free(): number {
    return this.isReadOnly ? 0 : this.unused;
  }

  /** Takes space that no file accounts for, or gives it back, so that `bytes` are free if the files allow. */
  leaveFree(bytes: number): void {
    this.withheld = Math.max(0, this.spec.capacity - this.used - bytes);
  }

  /** Takes space for `path`, or gives it back if `bytes` is negative. */
  take(bytes: number, path: string): void {
    this.requireSpace(bytes, path);
    this.used += bytes;
  }

  requireSpace(bytes: number, path: string): void {
    if (bytes > this.unused) throw new FileError(KErrDiskFull, path);
  }

  private get unused(): number {
    return this.spec.capacity - this.used - this.withheld;
  }

  private format(): FolderNode {
    const root = new FolderNode(`${this.letter}:`, FACTORY_TIME);
    const folders = new Map([['', root]]);
    for (const path of this.spec.folders ?? []) {
      const split = path.lastIndexOf('\\');
      const parent = folders.get(path.slice(0, Math.max(split, 0))) ?? root;
      folders.set(path, parent.add(new FolderNode(path.slice(split + 1), FACTORY_TIME)));
    }
    for (const path of this.spec.standIns ?? []) {
      const split = path.lastIndexOf('\\');
      folders.get(path.slice(0, split))!.add(new FileNode(path.slice(split + 1), FACTORY_TIME));
    }
    return root;
  }
}
