// bafl.dll: resource files, descriptor arrays and other utilities.
import { Library } from '../../abi/index.js';
import { backupExports } from './backup.js';
import { clipboardExports } from './clipboard.js';
import { commandLineExports } from './command-line.js';
import { descriptorArrayExports } from './descriptor-arrays.js';
import { matcherExports } from './matcher.js';
import { resourceFileExports } from './resource-file.js';
import { resourceReaderExports } from './resource-reader.js';
import { schedulerExports } from './scheduler.js';
import { utilityExports } from './utils.js';

export const library = new Library(
  backupExports,
  clipboardExports,
  commandLineExports,
  descriptorArrayExports,
  matcherExports,
  resourceFileExports,
  resourceReaderExports,
  schedulerExports,
  utilityExports,
);
