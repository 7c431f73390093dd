// etext.dll: plain and formatted text, without pictures, styles or storage.
import { Library } from '../../abi/index.js';
import { fieldExports } from './fields.js';
import { formatExports } from './formats.js';
import { formattedTextExports } from './formatted-text.js';
import { layerExports } from './layers.js';
import { plainTextExports } from './plain-text.js';

export const library = new Library(fieldExports, formatExports, formattedTextExports, layerExports, plainTextExports);
