// efsrv.dll: the file server's client.
import { Library } from '../../abi/index.js';
import { dirExports } from './dir.js';
import { diskAdminExports } from './disk-admin.js';
import { driveExports } from './drives.js';
import { entryExports } from './entry.js';
import { fileBaseExports } from './file-base.js';
import { fileManExports } from './file-man.js';
import { filePassingExports } from './file-passing.js';
import { fileTextExports } from './file-text.js';
import { fileExports } from './file.js';
import { findFileExports } from './find-file.js';
import { fsExports } from './fs.js';
import { notifyExports } from './notify.js';
import { openFileScanExports } from './open-file-scan.js';
import { parseExports } from './parse.js';
import { scanExports } from './scan.js';

export const library = new Library(
  dirExports,
  diskAdminExports,
  driveExports,
  entryExports,
  fileBaseExports,
  fileManExports,
  filePassingExports,
  fileTextExports,
  fileExports,
  findFileExports,
  fsExports,
  notifyExports,
  openFileScanExports,
  parseExports,
  scanExports,
);
