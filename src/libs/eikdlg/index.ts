// eikdlg.dll: the dialog that notes, queries and forms are built on.
import { Library } from '../../abi/index.js';
import { dialogBuildingExports } from './dialog-building.js';
import { dialogExports } from './dialog-exports.js';
import { dialogValueExports } from './dialog-values.js';
import { lineExports } from './line.js';

export const library = new Library(dialogBuildingExports, dialogExports, dialogValueExports, lineExports);
