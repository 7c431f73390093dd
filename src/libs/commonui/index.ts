// commonui.dll: opening and saving documents of any type, and error notes.
import { Library } from '../../abi/index.js';
import { documentHandlerExports } from './document-handler.js';
import { errorUiExports } from './error-ui.js';

export const library = new Library(documentHandlerExports, errorUiExports);
