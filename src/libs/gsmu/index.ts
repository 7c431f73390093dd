// gsmu.dll: a short message's addresses and text. Nothing is encoded as a PDU.
import { Library } from '../../abi/index.js';
import { messageExports } from './message.js';

export const library = new Library(messageExports);
