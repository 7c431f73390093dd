// estor.dll: streams and stores.
import { Library } from '../../abi/index.js';
import { areaBufExports } from './area-buf.js';
import { dictionaryExports } from './dictionaries.js';
import { externalizeExports } from './externalize.js';
import { fileStoreExports } from './file-stores.js';
import { fileStreamExports } from './file-streams.js';
import { memoryStreamExports } from './memory-streams.js';
import { reclaimExports } from './reclaim.js';
import { storeExports } from './stores.js';
import { streamBufExports } from './stream-buf.js';
import { streamExports } from './streams.js';
import { swizzleExports } from './swizzles.js';

export const library = new Library(
  areaBufExports,
  dictionaryExports,
  externalizeExports,
  fileStoreExports,
  fileStreamExports,
  memoryStreamExports,
  reclaimExports,
  storeExports,
  streamBufExports,
  streamExports,
  swizzleExports,
);
