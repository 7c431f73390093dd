// ezlib.dll: zlib, and Symbian's classes over it.
import { Library } from '../../abi/index.js';
import { compressorExports } from './compressors.js';
import { gzipExports } from './gzip.js';
import { zlibExports } from './zlib.js';

export const library = new Library(compressorExports, gzipExports, zlibExports);
