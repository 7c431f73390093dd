// sendas2.dll: sending a short message without the message server's interface.
import { Library } from '../../abi/index.js';
import { sendAsExports } from './send-as.js';

export const library = new Library(sendAsExports);
