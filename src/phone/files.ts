// `phone.files`: the drives, from outside the phone. Paths take `\` or `/`, in any letter case.
import { explainingFileErrors } from '../services/files/file-error.js';
import { fileSystemOf } from '../services/files/instance.js';
import { recordsOf } from '../services/tables/table.js';
import { writableDrive, type FileFailure } from './actions/files.js';
import { readHostFolder } from '../formats/host-files.js';
import type { Session } from './session.js';

export class PhoneFiles {
  constructor(
    private readonly session: Session,
    private readonly root?: string,
  ) {}

  /** Makes the folders on the way. Text is written as UTF-8. */
  write(path: string, content: Uint8Array | string): Promise<void> {
    return this.session.perform('writeFile', path, Buffer.from(content));
  }

  makeFolder(path: string): Promise<void> {
    return this.session.perform('makeFolder', path);
  }

  /** Copies all that a folder of the project holds into a folder or drive. Names that start with a dot are left out. */
  async copyFolder(hostPath: string, path: string): Promise<void> {
    return this.session.perform('writeFolder', path, readHostFolder(hostPath, this.root));
  }

  /** A file, or a folder with all that it holds. */
  delete(path: string): Promise<void> {
    return this.session.perform('deleteFile', path);
  }

  /** Zero makes the drive full. */
  setFreeSpace(drive: string, bytes: number): Promise<void> {
    return this.session.perform('setFreeSpace', drive, bytes);
  }

  removeCard(): Promise<void> {
    return this.session.perform('setCardPresent', false);
  }

  insertCard(): Promise<void> {
    return this.session.perform('setCardPresent', true);
  }

  /** Makes an operation fail when a program tries it. */
  fail(failure: FileFailure): Promise<void> {
    return this.session.perform('failFileOperation', failure);
  }

  stopFailing(): Promise<void> {
    return this.session.perform('stopFileFailures');
  }

  freeSpace(drive: string): number {
    return writableDrive(this.session, drive).free;
  }

  /** Runs a `SELECT` on what has been committed to a DBMS database, and gives each cell as text. */
  async query(path: string, sql: string): Promise<Record<string, string>[]> {
    const { queryDatabase } = await import('./database-query.js');
    return recordsOf(queryDatabase(this.session.kernel, path, this.read(path), sql));
  }

  exists(path: string): boolean {
    return fileSystemOf(this.session.kernel).exists(path);
  }

  read(path: string): Buffer {
    return Buffer.from(explainingFileErrors(() => fileSystemOf(this.session.kernel).readFile(path)));
  }

  /** The names in a folder, in the order of their creation. */
  list(path: string): string[] {
    return explainingFileErrors(() => fileSystemOf(this.session.kernel).list(path)).map((entry) => entry.name);
  }
}
