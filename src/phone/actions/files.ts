// Changing the phone's drives from outside.
import { InputError } from '../../formats/input-error.js';
import * as errors from '../../kernel/errors.js';
import type { Drive } from '../../services/files/drive.js';
import { FILE_OPERATIONS, type FileOperation } from '../../services/files/faults.js';
import { explainingFileErrors } from '../../services/files/file-error.js';
import { fileSystemOf } from '../../services/files/instance.js';
import { unknownName } from '../../services/tables/table.js';
import type { Driver } from '../driver.js';

export interface FileFailure {
  readonly operation: FileOperation;
  /** A full path, which may hold `*` and `?`. The default is every path. */
  readonly path?: string;
  /** A name such as `KErrInUse`, or a negative number. */
  readonly error: string | number;
  /** How often it fails before it works again. The default is always. */
  readonly times?: number;
}

const FILE_ERRORS = ['AccessDenied', 'Corrupt', 'DiskFull', 'InUse', 'Locked', 'NotFound', 'NotReady', 'Write'];

/** A running app may be watching the folder, so it gets to react. */
function change(driver: Driver, work: () => void): Promise<void> {
  explainingFileErrors(work);
  return driver.settle();
}

/** By a name such as `E` or `e:`. */
export function writableDrive({ kernel }: Pick<Driver, 'kernel'>, name: string): Drive {
  const drives = fileSystemOf(kernel).drives.filter(({ isReadOnly }) => !isReadOnly);
  const drive = drives.find(({ letter }) => letter === name.replace(/:[\\/]?$/, '').toUpperCase());
  if (drive) return drive;
  const names = drives.map(({ letter }) => `${letter}:`);
  throw new InputError(`There is no drive "${name}" that can be written to. Use one of: ${names.join(', ')}.`);
}

function codeOf(error: string | number): number {
  const code = (errors as Record<string, unknown>)[error] ?? Number(error);
  if (typeof code === 'number' && Number.isInteger(code) && code < 0) return code;
  const common = FILE_ERRORS.map((name) => `KErr${name}`);
  throw unknownName('error', String(error), Object.keys(errors), [...common, 'another KErr name', 'a negative number']);
}

export const fileActions = {
  writeFile(driver: Driver, path: string, bytes: Uint8Array): Promise<void> {
    return change(driver, () => fileSystemOf(driver.kernel).writeFile(path, bytes));
  },

  makeFolder(driver: Driver, path: string): Promise<void> {
    return change(driver, () => fileSystemOf(driver.kernel).makeDirectories(path));
  },

  /** `entries` has paths from the folder, and null for a folder. */
  writeFolder(driver: Driver, path: string, entries: ReadonlyMap<string, Uint8Array | null>): Promise<void> {
    const [files, folder] = [fileSystemOf(driver.kernel), path.replace(/[\\/]?$/, '\\')];
    return change(driver, () => {
      files.makeDirectories(folder);
      for (const [name, bytes] of entries) {
        if (bytes) files.writeFile(folder + name, bytes);
        else files.makeDirectories(folder + name);
      }
    });
  },

  deleteFile(driver: Driver, path: string): Promise<void> {
    return change(driver, () => fileSystemOf(driver.kernel).delete(path));
  },

  setFreeSpace(driver: Driver, name: string, bytes: number): Promise<void> {
    if (!Number.isInteger(bytes) || bytes < 0) throw new InputError(`A drive cannot have ${bytes} bytes free.`);
    const { letter } = writableDrive(driver, name);
    return change(driver, () => fileSystemOf(driver.kernel).setFreeSpace(letter, bytes));
  },

  setCardPresent(driver: Driver, isPresent: boolean): Promise<void> {
    const files = fileSystemOf(driver.kernel);
    const cards = files.drives.filter(({ spec, present }) => spec.medium === 'card' && present !== isPresent);
    return change(driver, () => cards.forEach(({ letter }) => files.setPresent(letter, isPresent)));
  },

  failFileOperation({ kernel }: Driver, { operation, path, error, times }: FileFailure): void {
    if (!FILE_OPERATIONS.includes(operation)) throw unknownName('file operation', operation, FILE_OPERATIONS);
    if (path !== undefined && !/^(\*|[a-z?]:[\\/])/i.test(path)) {
      throw new InputError(`"${path}" can match no file. Start it with a drive, as in "C:/", or with "*".`);
    }
    fileSystemOf(kernel).faults.add({ operation, path, code: codeOf(error), times });
  },

  stopFileFailures({ kernel }: Driver): void {
    fileSystemOf(kernel).faults.clear();
  },
};
