// egul.dll: the small graphical utilities that controls share.
import { Library } from '../../abi/index.js';
import { alignmentExports } from './alignment.js';
import { borderExports } from './border.js';
import { colorListExports } from './color-list.js';
import { fontUtilsExports } from './font-utils.js';
import { iconExports } from './icon.js';
import { utilsExports } from './utils.js';

export const library = new Library(
  alignmentExports,
  borderExports,
  colorListExports,
  fontUtilsExports,
  iconExports,
  utilsExports,
);
