// The C library's error numbers, and how Symbian's error codes become them.
import * as codes from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';

const ERRORS = {
  EPERM: [1, 'Not owner'],
  ENOENT: [2, 'No such file or directory', codes.KErrNotFound, codes.KErrPathNotFound],
  ESRCH: [3, 'No such process'],
  EINTR: [4, 'Interrupted system call', codes.KErrCancel],
  EIO: [5, 'I/O error'],
  ENXIO: [6, 'No such device or address'],
  E2BIG: [7, 'Arg list too long'],
  ENOEXEC: [8, 'Exec format error'],
  EBADF: [9, 'Bad file number'],
  ECHILD: [10, 'No children'],
  EAGAIN: [11, 'No more processes'],
  ENOMEM: [12, 'Not enough space', codes.KErrNoMemory],
  EACCES: [13, 'Permission denied', codes.KErrInUse, codes.KErrAccessDenied, codes.KErrLocked],
  EFAULT: [14, 'Bad address'],
  EBUSY: [16, 'Device or resource busy', codes.KErrServerBusy],
  EEXIST: [17, 'File exists', codes.KErrAlreadyExists],
  EXDEV: [18, 'Cross-device link'],
  ENODEV: [19, 'No such device', codes.KErrDisMounted],
  ENOTDIR: [20, 'Not a directory'],
  EISDIR: [21, 'Is a directory'],
  EINVAL: [22, 'Invalid argument', codes.KErrArgument, codes.KErrBadName],
  ENFILE: [23, 'Too many open files in system'],
  EMFILE: [24, 'Too many open files'],
  ENOTTY: [25, 'Not a character device'],
  EFBIG: [27, 'File too large'],
  ENOSPC: [28, 'No space left on device', codes.KErrDiskFull, codes.KErrDirFull],
  ESPIPE: [29, 'Illegal seek'],
  EROFS: [30, 'Read-only file system'],
  EPIPE: [32, 'Broken pipe', codes.KErrDied, codes.KErrServerTerminated, codes.KErrEof, codes.KErrDisconnected],
  EDOM: [33, 'Math argument'],
  ERANGE: [34, 'Result too large', codes.KErrOverflow, codes.KErrUnderflow],
  ENOTSOCK: [50, 'Not a socket'],
  ECONNREFUSED: [54, 'Connection refused by remote host', codes.KErrCouldNotConnect],
  ETIMEDOUT: [56, 'Connection timed out', codes.KErrTimedOut],
  ENOSYS: [88, 'Function not implemented', codes.KErrNotSupported],
  ENOTEMPTY: [90, 'Directory not empty'],
  ENAMETOOLONG: [91, 'File or path name too long'],
  EILSEQ: [92, 'invalid wide-character encoding'],
} as const satisfies Record<string, readonly [number, string, ...number[]]>;

export type ErrorName = keyof typeof ERRORS;

export const errorNumber = (name: ErrorName): number => ERRORS[name][0];

/** A code that has no counterpart, such as `KErrPermissionDenied`, stays as it is. */
export function errorNumberOf(code: number): number {
  return Object.values(ERRORS).find((error) => error.slice(2).includes(code as never))?.[0] ?? code;
}

export function errorText(number: number): string {
  return Object.values(ERRORS).find((error) => error[0] === number)?.[1] ?? '';
}

/** Thrown inside the library, and caught where a function sets `errno` and returns its failure value. */
export class Errno extends Error {
  readonly number: number;

  constructor(error: ErrorName | number) {
    super(String(error));
    this.number = typeof error === 'number' ? error : errorNumber(error);
  }
}

/** Turns a leave of the file server into an `Errno`. `work` must not call the guest. */
export function onFiles<T>(work: () => T): T {
  try {
    return work();
  } catch (thrown) {
    throw thrown instanceof Leave ? new Errno(errorNumberOf(thrown.code)) : thrown;
  }
}
