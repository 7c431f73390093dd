// pbkview.dll as only Symbian 6 and 7 have it.
import { Library } from '../../../abi/index.js';
import { fieldDialogExports } from './field-dialogs.js';

export const library = new Library(fieldDialogExports);
