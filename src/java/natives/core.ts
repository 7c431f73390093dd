// The native methods of the core module that need no heavy library.
import { classNatives, classLoaderNatives } from './classes.js';
import { collationNatives } from './collation.js';
import { dataInputNatives, dataOutputNatives, encodingNatives } from './encodings.js';
import { fileDescriptorNatives, fileNatives } from './files.js';
import { numberNatives } from './numbers.js';
import { reflectionNatives } from './reflection.js';
import { serialisationNatives } from './serialisation.js';
import { stringNatives } from './strings.js';
import { systemNatives } from './system.js';
import { textBufferNatives } from './text-buffers.js';
import { threadNatives } from './threads.js';
import { throwableNatives } from './throwables.js';
import { timeZoneNatives } from './time-zones.js';

export default [
  stringNatives,
  ...textBufferNatives,
  ...systemNatives,
  ...threadNatives,
  throwableNatives,
  ...numberNatives,
  classNatives,
  classLoaderNatives,
  ...reflectionNatives,
  encodingNatives,
  dataInputNatives,
  dataOutputNatives,
  fileNatives,
  fileDescriptorNatives,
  serialisationNatives,
  timeZoneNatives,
  collationNatives,
];
