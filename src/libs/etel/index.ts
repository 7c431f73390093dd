// etel.dll: the telephony server of Symbian 6 and 7, with its phone, lines and calls.
import { Library } from '../../abi/index.js';
import { callExports } from './call.js';
import { lineExports } from './line.js';
import { numberedRequestExports } from './numbered-requests.js';
import { phoneExports } from './phone.js';

export const library = new Library(callExports, lineExports, numberedRequestExports, phoneExports);
