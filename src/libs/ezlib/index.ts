// ezlib.dll: zlib, and Symbian's classes over it.
import { Library } from '../../abi/index.js';
import { compressorExports } from './compressors.js';
import { gzipHeaderExports } from './gzip-header.js';
import { gzipExports } from './gzip.js';
import { streamControlExports } from './stream-control.js';
import { zlibExports } from './zlib.js';

export const library = new Library(
  compressorExports,
  gzipExports,
  gzipHeaderExports,
  streamControlExports,
  zlibExports,
);
