// bafl.dll: resource files, descriptor arrays and other utilities.
import { Library } from '../../abi/index.js';
import { backupExports } from './backup.js';
import { cellExports } from './cells.js';
import { changeNotifierExports } from './change-notifier.js';
import { clipboardExports } from './clipboard.js';
import { commandLineExports } from './command-line.js';
import { descriptorArrayExports } from './descriptor-arrays.js';
import { equivalentLanguageExports } from './equivalent-languages.js';
import { findingExports } from './finding.js';
import { matcherExports } from './matcher.js';
import { namedPlugInExports } from './named-plug-ins.js';
import { resourceFileExports } from './resource-file.js';
import { resourceReaderExports } from './resource-reader.js';
import { schedulerExports } from './scheduler.js';
import { stringPoolExports } from './string-pool.js';
import { systemSoundExports } from './system-sounds.js';
import { utilityExports } from './utils.js';

export const library = new Library(
  backupExports,
  cellExports,
  changeNotifierExports,
  clipboardExports,
  commandLineExports,
  descriptorArrayExports,
  equivalentLanguageExports,
  findingExports,
  matcherExports,
  namedPlugInExports,
  resourceFileExports,
  resourceReaderExports,
  schedulerExports,
  stringPoolExports,
  systemSoundExports,
  utilityExports,
);
