// The files that the font and bitmap server reads and writes for its clients.
import type { Guest } from '../../abi/index.js';
import { InputError } from '../../formats/input-error.js';
import { KErrCorrupt } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import { EFileWrite } from '../../services/files/open-file.js';
import { privatePath } from '../efsrv/data-cage.js';
import { FileClient } from '../efsrv/file-client.js';
import { FileSession, SYSTEM_DRIVE } from '../efsrv/session.js';

/** The file server as a new session of the caller's would see it. */
export function filesFor(guest: Guest): FileClient {
  return new FileClient(guest, new FileSession(`${SYSTEM_DRIVE}:${privatePath(guest.process)}`));
}

export function replaceFileL(guest: Guest, name: string, bytes: Uint8Array): void {
  const file = filesFor(guest).open(name, EFileWrite, 'replace');
  try {
    file.write(bytes);
  } finally {
    file.close();
  }
}

/** Runs a reader of host formats on a guest's file, so that bad data is a leave. */
export function decodingL<T>(decode: () => T, code: number = KErrCorrupt): T {
  try {
    return decode();
  } catch (error) {
    throw error instanceof InputError ? new Leave(code) : error;
  }
}
