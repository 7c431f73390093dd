// How a file operation fails: a leave for the guest, with enough beside it to explain the failure to a user.
import { InputError } from '../../formats/input-error.js';
import * as errors from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';

const CAUSES = new Map([
  [errors.KErrNotFound, 'there is no such file'],
  [errors.KErrPathNotFound, 'there is no such folder'],
  [errors.KErrAlreadyExists, 'something of that name is already there'],
  [errors.KErrInUse, 'it is in use'],
  [errors.KErrNotReady, 'the phone has no such drive'],
  [errors.KErrAccessDenied, 'it is read-only, or a folder where a file is needed'],
  [errors.KErrDiskFull, 'the drive is full'],
  [errors.KErrBadName, 'it is not a valid phone path, such as "C:/data/note.txt"'],
]);

export class FileError extends Leave {
  constructor(
    code: number,
    readonly path: string,
  ) {
    super(code);
  }

  get message(): string {
    return `${this.path}: ${CAUSES.get(this.code) ?? `error ${this.code}`}`;
  }
}

/** Runs file operations on a user's behalf, so that a failure reads as bad input and not as a guest's leave. */
export function explainingFileErrors<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof FileError ? new InputError(error.message) : error;
  }
}
