// bitgdi.dll: drawing on bitmaps and straight on the screen.
import { Library } from '../../abi/index.js';
import { bitGcExports } from './context.js';
import { deviceExports } from './devices.js';

export const library = new Library(bitGcExports, deviceExports);
