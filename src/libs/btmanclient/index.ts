// btmanclient.dll: the registry of Bluetooth devices.
import { Library } from '../../abi/index.js';
import { registryExports } from './registry.js';
import { responseExports } from './response.js';
import { searchExports } from './search.js';

export const library = new Library(registryExports, responseExports, searchExports);
