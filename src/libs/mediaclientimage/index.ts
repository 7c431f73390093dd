// mediaclientimage.dll: the old media server's utilities for reading, writing, scaling and turning pictures.
import { Library } from '../../abi/index.js';
import { readingExports } from './reading.js';
import { transformExports } from './transforms.js';
import { utilityExports } from './utility.js';
import { writingExports } from './writing.js';

export const library = new Library(utilityExports, readingExports, writingExports, transformExports);
