// hwrmvibraclient.dll: vibration.
import { Library } from '../../abi/index.js';
import { vibraExports } from './vibra.js';

export const library = new Library(vibraExports);
