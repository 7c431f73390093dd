// gsmu.dll as only Symbian 6 and 7 have it.
import { Library } from '../../../abi/index.js';
import { messageExports } from './message.js';

export const library = new Library(messageExports);
