// Changing the phone's drives from outside.
import { explainingFileErrors } from '../../services/files/file-error.js';
import { fileSystemOf } from '../../services/files/instance.js';
import type { Driver } from '../driver.js';

/** A running app may be watching the folder, so it gets to react. */
function change(driver: Driver, work: () => void): Promise<void> {
  explainingFileErrors(work);
  return driver.settle();
}

export const fileActions = {
  writeFile(driver: Driver, path: string, bytes: Uint8Array): Promise<void> {
    return change(driver, () => fileSystemOf(driver.kernel).writeFile(path, bytes));
  },

  makeFolder(driver: Driver, path: string): Promise<void> {
    return change(driver, () => fileSystemOf(driver.kernel).makeDirectories(path));
  },

  deleteFile(driver: Driver, path: string): Promise<void> {
    return change(driver, () => fileSystemOf(driver.kernel).delete(path));
  },
};
