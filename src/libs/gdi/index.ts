// gdi.dll: colours, fonts and the abstract side of drawing.
import { Library } from '../../abi/index.js';
import { releaseFontExports } from '../fbscli/typeface-store.js';
import { bidiTextExports } from './bidi-text.js';
import { color256Exports } from './color-256.js';
import { colorExports } from './color.js';
import { graphicsContextExports } from './context-text.js';
import { deviceMapExports } from './device-map.js';
import { fontSpecExports } from './font-spec.js';
import { fontExports } from './font.js';
import { streamExports } from './streams.js';

export const library = new Library(
  bidiTextExports,
  color256Exports,
  colorExports,
  deviceMapExports,
  fontExports,
  fontSpecExports,
  graphicsContextExports,
  releaseFontExports,
  streamExports,
);
