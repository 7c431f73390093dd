// aknicon.dll: icons that take whatever size a layout gives them.
import { Library } from '../../abi/index.js';
import { iconUtilsExports } from './icon-utils.js';

export const library = new Library(iconUtilsExports);
