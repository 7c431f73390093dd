// sendui.dll as only Symbian 6 and 7 have it.
import { Library } from '../../../abi/index.js';
import { sendAppUiExports } from './send-app-ui.js';

export const library = new Library(sendAppUiExports);
