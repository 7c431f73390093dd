// gsmu.dll: a short message's addresses, options and text.
import { Library } from '../../abi/index.js';
import { bufferExports } from './buffers.js';
import { messageExports } from './message.js';
import { optionExports } from './options.js';

export const library = new Library(bufferExports, messageExports, optionExports);
