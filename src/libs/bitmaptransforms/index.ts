// bitmaptransforms.dll: scaling and turning bitmaps.
import { Library } from '../../abi/index.js';
import { transformExports } from './transforms.js';

export const library = new Library(transformExports);
