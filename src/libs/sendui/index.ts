// sendui.dll: handing a message to the phone's own editor.
import { Library } from '../../abi/index.js';
import { sendUiExports } from './send-ui.js';

export const library = new Library(sendUiExports);
