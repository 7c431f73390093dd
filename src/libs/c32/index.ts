// c32.dll: serial ports. Only one over Bluetooth ever has something at its other end.
import { Library } from '../../abi/index.js';
import { portExports } from './port.js';
import { serverExports } from './server.js';

export const library = new Library(portExports, serverExports);
