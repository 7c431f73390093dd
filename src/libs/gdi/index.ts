// gdi.dll: colours, fonts and the abstract side of drawing.
import { Library } from '../../abi/index.js';
import { releaseFontExports } from '../fbscli/typeface-store.js';
import { colorExports } from './color.js';
import { graphicsContextExports } from './context-text.js';
import { deviceMapExports } from './device-map.js';
import { fontSpecExports } from './font-spec.js';
import { fontExports } from './font.js';

export const library = new Library(
  colorExports,
  deviceMapExports,
  fontExports,
  fontSpecExports,
  graphicsContextExports,
  releaseFontExports,
);
