// `phone.files`: the drives, from outside the phone. Paths take `\` or `/`, in any letter case.
import { explainingFileErrors } from '../services/files/file-error.js';
import { fileSystemOf } from '../services/files/instance.js';
import type { Session } from './session.js';

export class PhoneFiles {
  constructor(private readonly session: Session) {}

  /** Makes the folders on the way. Text is written as UTF-8. */
  write(path: string, content: Uint8Array | string): Promise<void> {
    return this.session.perform('writeFile', path, Buffer.from(content));
  }

  makeFolder(path: string): Promise<void> {
    return this.session.perform('makeFolder', path);
  }

  /** A file, or a folder with all that it holds. */
  delete(path: string): Promise<void> {
    return this.session.perform('deleteFile', path);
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
