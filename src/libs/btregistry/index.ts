// btregistry.dll: the Bluetooth registry of Symbian 6 and 7.
import { Library } from '../../abi/index.js';
import { portSettingsExports } from './port-settings.js';
import { registryExports } from './registry.js';

export const library = new Library(portSettingsExports, registryExports);
