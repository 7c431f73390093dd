// insock.dll: internet addresses, which editors and queries hold. There are no sockets.
import { Library } from '../../abi/index.js';
import { addressExports } from './address.js';

export const library = new Library(addressExports);
