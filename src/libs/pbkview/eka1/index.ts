// pbkview.dll as only Symbian 6 and 7 have it.
import { Library } from '../../../abi/index.js';
import { addressSelectExports } from './address-select.js';

export const library = new Library(addressSelectExports);
