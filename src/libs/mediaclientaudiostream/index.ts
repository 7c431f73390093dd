// mediaclientaudiostream.dll: sound that a program makes as it goes.
import { Library } from '../../abi/index.js';
import { outputStreamExports } from './output-stream.js';

export const library = new Library(outputStreamExports);
