// bluetooth.dll: device addresses, UUIDs, socket addresses and CBluetoothSocket.
import { Library } from '../../abi/index.js';
import { activeSocketExports } from './active-socket.js';
import { socketAddressExports } from './socket-addresses.js';
import { valueExports } from './values.js';

export const library = new Library(activeSocketExports, socketAddressExports, valueExports);
