import { describe, expect, it } from 'vitest';
import type { StoredBitmap } from '../../formats/mbm/bitmap.js';
import { readMbm } from '../../formats/mbm/mbm.js';
import { projectOf } from '../project.test-support.js';
import { bitmapHeaderOf, DEPTHS, exportBitmap, importBitmap } from './bitmaps.js';
import { makeIcons } from './icons.js';

const NOISE: StoredBitmap = {
  width: 12,
  height: 5,
  twips: { width: 0, height: 0 },
  bitsPerPixel: 24,
  colorKind: 'color',
  pixels: Uint8Array.from({ length: 12 * 5 * 3 }, (_, index) => index * 37),
};

describe('a bitmap', () => {
  it.each([...DEPTHS.keys()])('at the depth %s goes to a .bmp file and back unchanged', (depth) => {
    const reduced = importBitmap(projectOf({ 'a.bmp': exportBitmap(NOISE) })('a.bmp'), depth);
    expect(importBitmap(projectOf({ 'b.bmp': exportBitmap(reduced) })('b.bmp'), depth)).toEqual(reduced);
  });

  it('is refused with its name when it is no .bmp file', () => {
    expect(() => importBitmap(projectOf({ 'a.bmp': 'text' })('a.bmp'), 'c8')).toThrow(/a\.bmp/);
  });

  it('is named in the header as the SDK names it', () => {
    expect(bitmapHeaderOf('MYAPP.mbm', ['icon', 'ICON_mask'])).toMatch(/EMbmMyappIcon\b[^]*EMbmMyappIcon_mask/);
  });
});

describe('an icon file', () => {
  it('holds drawings itself, and bitmaps with their masks in a .mbm file', () => {
    const bitmap = exportBitmap(NOISE);
    const folder = projectOf({ 'Star.svg': '<svg/>', 'dot.bmp': bitmap, 'dot_mask.bmp': bitmap })();
    const sources = ['star', 'dot.bmp'].map((spelled) => ({
      spelled,
      depth: 'c16',
      maskDepth: '1',
      isAnimated: false,
    }));
    const { mif, mbm, header } = makeIcons('app.mif', sources, [folder]);
    expect(Buffer.from(mif).includes('<svg/>')).toBe(true);
    expect(readMbm(mbm!).count).toBe(2);
    expect(header).toMatch(/EMbmAppStar = 16384[^]*EMbmAppDot_mask = 16387/);
  });
});
