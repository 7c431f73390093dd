// sendui.dll: handing a message to the phone's own editor.
import { Library } from '../../abi/index.js';
import { messageDataExports } from './message-data.js';
import { sendUiExports } from './send-ui.js';
import { serviceExports } from './services.js';

export const library = new Library(sendUiExports, messageDataExports, serviceExports);
