// btdevice.dll as only Symbian 6 and 7 have it.
import { Library } from '../../../abi/index.js';
import { deviceExports } from './device.js';

export const library = new Library(deviceExports);
