// apgrfx.dll: the lists of installed applications and of running ones.
import { Library } from '../../abi/index.js';
import { groupNameExports } from './window-group-name.js';

export const library = new Library(groupNameExports);
