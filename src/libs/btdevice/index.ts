// btdevice.dll: descriptions of Bluetooth devices.
import { Library } from '../../abi/index.js';
import { deviceClassExports } from './device-class.js';
import { deviceExports } from './device.js';

export const library = new Library(deviceClassExports, deviceExports);
