// commonengine.dll: Series 60's helpers for texts.
import { Library } from '../../abi/index.js';
import { stringLoaderExports } from './string-loader.js';

export const library = new Library(stringLoaderExports);
