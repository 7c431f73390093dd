// Every function of CBitmapContext, for the two classes that implement it.
import type { Declaration } from '../../abi/index.js';
import { contextBitmapExports } from './context-bitmaps.js';
import { contextShapeExports } from './context-shapes.js';
import { contextTextExports } from './context-text.js';
import { implementedBy } from './shared-exports.js';

export function contextExportsFor(className: 'CWindowGc' | 'CFbsBitGc'): Declaration[] {
  return implementedBy(className, [...contextShapeExports, ...contextBitmapExports, ...contextTextExports]);
}
