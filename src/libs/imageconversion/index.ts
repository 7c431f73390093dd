// imageconversion.dll: reading and writing picture files.
import { Library } from '../../abi/index.js';
import { decoderExports } from './decoder.js';
import { encoderExports } from './encoder.js';
import { frameInfoExports } from './frame-info.js';
import { imageTypeExports } from './image-types.js';

export const library = new Library(decoderExports, encoderExports, frameInfoExports, imageTypeExports);
