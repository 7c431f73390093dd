// msgs.dll as only Symbian 6 and 7 have it.
import { Library } from '../../../abi/index.js';
import { serverSessionExports } from './server-session.js';

export const library = new Library(serverSessionExports);
