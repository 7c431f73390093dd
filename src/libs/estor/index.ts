// estor.dll: streams and stores.
import { Library } from '../../abi/index.js';
import { areaBufExports } from './area-buf.js';
import { derivedStoreExports } from './derived-stores.js';
import { dictionaryExports } from './dictionaries.js';
import { externalizeExports } from './externalize.js';
import { fileStoreExports } from './file-stores.js';
import { fileStreamExports } from './file-streams.js';
import { filterExports } from './filters.js';
import { memoryStreamExports } from './memory-streams.js';
import { pagePoolExports } from './page-pools.js';
import { reclaimExports } from './reclaim.js';
import { sharedStreamExports } from './shared-streams.js';
import { storedPagePoolExports } from './stored-page-pools.js';
import { storeExports } from './stores.js';
import { streamBufExports } from './stream-buf.js';
import { streamExports } from './streams.js';
import { swizzleExports } from './swizzles.js';
import { treeKeyExports } from './tree-keys.js';
import { treeExports } from './trees.js';
import { unicodeCompressionExports } from './unicode-compression.js';

export const library = new Library(
  areaBufExports,
  dictionaryExports,
  externalizeExports,
  derivedStoreExports,
  fileStoreExports,
  fileStreamExports,
  filterExports,
  memoryStreamExports,
  pagePoolExports,
  reclaimExports,
  sharedStreamExports,
  storedPagePoolExports,
  storeExports,
  streamBufExports,
  streamExports,
  swizzleExports,
  treeExports,
  treeKeyExports,
  unicodeCompressionExports,
);
