// insock.dll: internet addresses.
import { Library } from '../../abi/index.js';
import { addressExports } from './address.js';

export const library = new Library(addressExports);
