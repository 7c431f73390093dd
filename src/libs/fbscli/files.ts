// The files that the font and bitmap server reads and writes for its clients, and its errors.
import type { Guest } from '../../abi/index.js';
import { InputError } from '../../formats/input-error.js';
import { KErrCorrupt, KErrNone } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import { fileSystemOf } from '../../services/files/instance.js';
import { EFileWrite } from '../../services/files/open-file.js';

/** Fills in the drive and folder as a new file server session would. */
export function completePath({ process }: Guest, name: string): string {
  const [, drive = 'C:', rest] = /^([a-z]:)?(.*)$/is.exec(name)!;
  const home = `\\private\\${process.identity.secureId.toString(16).padStart(8, '0')}\\`;
  return drive + (rest.startsWith('\\') ? rest : home + rest);
}

export function readFileL(guest: Guest, name: string): Uint8Array {
  return fileSystemOf(guest.kernel).readFile(completePath(guest, name));
}

export function replaceFileL(guest: Guest, name: string, bytes: Uint8Array): void {
  fileSystemOf(guest.kernel).withFile(completePath(guest, name), EFileWrite, 'replace', (file) => file.write(bytes));
}

/** Runs a reader of host formats on a guest's file, so that bad data is a leave. */
export function decodingL<T>(decode: () => T, code: number = KErrCorrupt): T {
  try {
    return decode();
  } catch (error) {
    throw error instanceof InputError ? new Leave(code) : error;
  }
}

/** The error code of host work that calls no guest code. */
export function errorOf(work: () => void): number {
  try {
    work();
    return KErrNone;
  } catch (error) {
    if (error instanceof Leave) return error.code;
    throw error;
  }
}
