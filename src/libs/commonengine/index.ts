// commonengine.dll: Series 60's helpers for texts.
import { Library } from '../../abi/index.js';
import { resourceLoaderExports } from './resource-loader.js';
import { stringLoaderExports } from './string-loader.js';
import { textResolverExports } from './text-resolver.js';

export const library = new Library(resourceLoaderExports, stringLoaderExports, textResolverExports);
