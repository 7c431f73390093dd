// The file server as one process sees it through one session: names are completed from the session's path, and the
// protected folders are closed to it. Every failure is a leave.
import type { Guest } from '../../abi/index.js';
import type { Uids } from '../../formats/checksums.js';
import { KErrBadName, KErrGeneral, KErrNone } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import type { Drive } from '../../services/files/drive.js';
import type { Entry, EntryUpdate } from '../../services/files/entries.js';
import type { Disposition, FileSystem } from '../../services/files/file-system.js';
import { fileSystemOf } from '../../services/files/instance.js';
import { EFileShareReadersOnly, EFileWrite, type OpenFile } from '../../services/files/open-file.js';
import { matchesName } from '../../services/files/paths.js';
import { requireAccess, type Access } from './data-cage.js';
import { errorOf } from './failures.js';
import { driveLetter, folderPart, joinName, lastPart, parseName, type FileName } from './file-name.js';
import { matchesAttributes, KEntryAttAllowUid } from './listing.js';
import type { FileSession } from './session.js';
import { realPath, substitutionsOf } from '../../services/files/substitution.js';

export const KDefaultDrive = 0x7fff_ffff;

/** See docs/timing.md. */
const REQUEST_CYCLES = 4000;
const CYCLES_PER_ENTRY = 400;
const CYCLES_PER_BYTE = 2;

const TEMPORARY_NAMES = 0x10_0000;

export interface TypedEntry extends Entry {
  readonly uids: Uids;
}

export function chargeForRequest(guest: Guest, bytes: number = 0): void {
  guest.charge(REQUEST_CYCLES + bytes * CYCLES_PER_BYTE);
}

export class FileClient {
  readonly files: FileSystem;

  constructor(
    readonly guest: Guest,
    readonly session: FileSession,
  ) {
    this.files = fileSystemOf(guest.kernel);
  }

  parse(name: string, related: string = ''): FileName {
    return parseName(name, related, this.session.path);
  }

  /** The full path, on the drive that really holds it. */
  realPath(name: string): string {
    return realPath(this.guest.kernel, joinName(this.parse(name)));
  }

  /** The real path of a file or folder, which this process may use in this way. */
  resolve(name: string, access: Access): string {
    chargeForRequest(this.guest);
    const path = this.realPath(name);
    if (path.includes('/')) throw new Leave(KErrBadName);
    requireAccess(this.guest.process, path, access);
    return path;
  }

  /** As `resolve`, for a name that must not end in a separator. */
  resolveFile(name: string, access: Access): string {
    if (lastPart(this.parse(name)) === '') throw new Leave(KErrBadName);
    return this.resolve(name, access);
  }

  /** As `resolve`, but what follows the last separator is ignored. */
  resolveFolder(name: string, access: Access): string {
    return this.resolve(folderPart(this.parse(name)), access);
  }

  letterOf(number: number): string {
    const letter = number === KDefaultDrive ? this.session.path[0].toUpperCase() : driveLetter(number);
    if (letter === undefined) throw new Leave(KErrBadName);
    return letter;
  }

  /** The folder that a drive stands for, if it is a substituted one. */
  substitution(number: number): string | undefined {
    return substitutionsOf(this.guest.kernel).get(this.letterOf(number));
  }

  /** By number. A card that is out is still a drive. */
  drive(number: number): Drive {
    return this.files.drive(this.substitution(number)?.[0] ?? this.letterOf(number));
  }

  open(name: string, mode: number, disposition: Disposition = 'open'): OpenFile {
    const writes = disposition !== 'open' || (mode & EFileWrite) !== 0;
    return this.files.open(this.resolveFile(name, writes ? 'write' : 'read'), mode, disposition);
  }

  /** Makes a file that a library keeps on the host close with the session. Returns the function that closes it sooner. */
  keep(file: OpenFile): () => void {
    const handle = this.session.add(file);
    return () => {
      this.session.subSessions.delete(handle);
      file.close();
    };
  }

  /** The whole of a file that others may be reading too. Do not change the result. */
  read(name: string): Uint8Array {
    const path = this.resolveFile(name, 'read');
    return this.files.withFile(path, EFileShareReadersOnly, 'open', (file) => file.contents());
  }

  /** Creates a file with an unused name in the folder. */
  openTemporary(folder: string, mode: number): OpenFile {
    if (lastPart(this.parse(folder)) !== '') throw new Leave(KErrBadName);
    const path = this.resolve(folder, 'write');
    for (let serial = 1; serial < TEMPORARY_NAMES; serial++) {
      const name = `${path}TMP${serial.toString(16).padStart(5, '0')}.$$$`;
      if (!this.files.exists(name)) return this.files.open(name, mode, 'create');
    }
    throw new Leave(KErrGeneral);
  }

  entry(name: string): TypedEntry {
    const path = this.resolveEntry(name, 'look');
    return { ...this.files.entry(path), uids: this.files.uids(path) };
  }

  exists(name: string): boolean {
    return errorOf(() => this.entry(name)) === KErrNone;
  }

  /** The entries that match the end of `pattern`, if it has one, and a mask of `KEntryAtt...` bits. */
  list(pattern: string, mask: number): TypedEntry[] {
    const wanted = lastPart(this.parse(pattern)) || '*';
    const all = this.files.readDirectory(this.resolveFolder(pattern, 'read'));
    this.guest.charge(all.length * CYCLES_PER_ENTRY);
    return all
      .filter(({ name, attributes }) => matchesAttributes(attributes, mask) && matchesName(name, wanted))
      .map((entry) => ({ ...entry, uids: mask & KEntryAttAllowUid ? this.files.uids(entry.path) : [0, 0, 0] }));
  }

  makeDirectory(name: string, withParents: boolean): void {
    this.files.createDirectory(this.resolveFolder(name, 'write'), withParents);
  }

  /** Makes the folders of a path, unless they are there. */
  ensureDirectory(name: string): void {
    const folder = this.resolveFolder(name, 'look');
    if (!this.files.find(folder)?.isFolder) this.makeDirectory(folder, true);
  }

  removeDirectory(name: string): void {
    this.files.removeDirectory(this.resolveFolder(name, 'write'));
  }

  delete(name: string): void {
    this.files.removeFile(this.resolveFile(name, 'write'));
  }

  rename(from: string, to: string): void {
    this.files.rename(this.resolveEntry(from, 'write'), this.resolveEntry(to, 'write'));
  }

  replace(from: string, to: string): void {
    this.files.replace(this.resolveFile(from, 'write'), this.resolveFile(to, 'write'));
  }

  update(name: string, update: EntryUpdate): void {
    this.files.update(this.resolveEntry(name, 'write'), update);
  }

  /** A root is no entry. */
  private resolveEntry(name: string, access: Access): string {
    const parsed = this.parse(name);
    if (parsed.path === '\\' && lastPart(parsed) === '') throw new Leave(KErrBadName);
    return this.resolve(name, access);
  }
}
