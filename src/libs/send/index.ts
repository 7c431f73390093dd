// send.dll: making a message without knowing its type's own client.
import { Library } from '../../abi/index.js';
import { sendAsExports } from './send-as.js';

export const library = new Library(sendAsExports);
