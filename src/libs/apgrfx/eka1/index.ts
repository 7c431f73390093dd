// apgrfx.dll as only Symbian 6 and 7 have it.
import { Library } from '../../../abi/index.js';
import { informationFileExports } from './information-file.js';

export const library = new Library(informationFileExports);
