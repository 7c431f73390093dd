// etext.dll: plain and formatted text, without fields, pictures, styles or storage.
import { Library } from '../../abi/index.js';
import { formatExports } from './formats.js';
import { formattedTextExports } from './formatted-text.js';
import { layerExports } from './layers.js';
import { plainTextExports } from './plain-text.js';

export const library = new Library(formatExports, formattedTextExports, layerExports, plainTextExports);
