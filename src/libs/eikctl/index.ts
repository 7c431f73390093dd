// eikctl.dll: editors for particular kinds of value, column lists and the progress bar.
import { Library } from '../../abi/index.js';
import { columnListExports } from './column-list.js';
import { fieldEditorExports } from './field-editors.js';
import { formattedEditorExports } from './formatted-editors.js';
import { ipEditorExports } from './ip-editor.js';
import { numericEdwinExports } from './numeric-edwins.js';
import { progressInfoExports } from './progress-info.js';
import { secretEditorExports } from './secret-editor.js';

export const library = new Library(
  columnListExports,
  fieldEditorExports,
  formattedEditorExports,
  ipEditorExports,
  numericEdwinExports,
  progressInfoExports,
  secretEditorExports,
);
