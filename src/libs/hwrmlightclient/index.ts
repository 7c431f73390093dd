// hwrmlightclient.dll: lights.
import { Library } from '../../abi/index.js';
import { lightExports } from './light.js';

export const library = new Library(lightExports);
