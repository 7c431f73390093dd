// apgrfx.dll: the lists of installed applications and of running ones.
import { Library } from '../../abi/index.js';
import { applicationIconExports } from './application-icons.js';
import { applicationListExports } from './application-list.js';
import { maskedBitmapExports } from './masked-bitmap.js';
import { taskExports } from './tasks.js';
import { groupNameExports } from './window-group-name.js';

export const library = new Library(
  applicationIconExports,
  applicationListExports,
  groupNameExports,
  maskedBitmapExports,
  taskExports,
);
