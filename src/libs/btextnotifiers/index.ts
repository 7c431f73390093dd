// btextnotifiers.dll: the parameters of the phone's Bluetooth dialogs.
import { Library } from '../../abi/index.js';
import { parameterExports } from './parameters.js';

export const library = new Library(parameterExports);
