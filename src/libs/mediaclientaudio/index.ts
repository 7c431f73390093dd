// mediaclientaudio.dll: sound clips and tones.
import { Library } from '../../abi/index.js';
import { playerExports } from './player.js';
import { toneExports } from './tones.js';

export const library = new Library(playerExports, toneExports);
