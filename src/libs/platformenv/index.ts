// platformenv.dll: S60's standard folders and drives.
import { Library } from '../../abi/index.js';
import { driveInfoExports } from './drive-info.js';
import { pathInfoExports } from './path-info.js';

export const library = new Library(driveInfoExports, pathInfoExports);
