// bluetooth.dll: device addresses, UUIDs and socket addresses.
import { Library } from '../../abi/index.js';
import { socketAddressExports } from './socket-addresses.js';
import { valueExports } from './values.js';

export const library = new Library(socketAddressExports, valueExports);
