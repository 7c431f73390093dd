// fbscli.dll: the client of the font and bitmap server.
import { Library } from '../../abi/index.js';
import { bitmapExports } from './bitmap-exports.js';
import { bitmapFileExports } from './bitmap-files.js';
import { bitmapUtilExports } from './bitmap-util.js';
import { fbsFontExports } from './font.js';
import { sessionExports } from './session.js';
import { typefaceStoreExports } from './typeface-store.js';

export const library = new Library(
  bitmapExports,
  bitmapFileExports,
  bitmapUtilExports,
  fbsFontExports,
  sessionExports,
  typefaceStoreExports,
);
