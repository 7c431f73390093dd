// btmanclient.dll as only Symbian 6 and 7 have it.
import { Library } from '../../../abi/index.js';
import { securityExports } from './security.js';

export const library = new Library(securityExports);
