import { expect, it } from 'vitest';
import { Des16, int32, temporaryDescriptor } from '../../abi/index.js';
import { Bitmap } from '../../graphics/bitmap.js';
import { newTextArrayL } from '../bafl/descriptor-arrays.js';
import { createFlatArrayL } from '../euser/collections/array-views.js';
import { canvasOn } from '../fbscli/drawing.test-support.js';
import { ON_EKA1, runGuest } from '../test-guest.js';

const FONTS = 'FontUtils::GetAvailableFontsL(CGraphicsDevice const&, CDesC16Array&, int)';
const HEIGHTS =
  'FontUtils::GetAvailableHeightsInTwipsAndPointsL(CGraphicsDevice&, TDesC16 const&, CArrayFix<int>&, CDesC16Array&)';
const SIZE = { width: 1, height: 1 };

it('lists the typefaces of the kind that is asked for, in place of what the list held', () =>
  runGuest(function* (guest, call) {
    const { device } = yield* canvasOn(new Bitmap(SIZE), guest, call);
    const names = yield* newTextArrayL(guest, ['stale']);
    yield* call(FONTS, device, names, 0x2);
    expect(names.texts).toEqual(['Monospace']);
    yield* call(FONTS, device, names, 0x4);
    expect(names.texts).not.toContain('Monospace');
    expect(names.count).toBeGreaterThan(0);
  }));

it('gives the one height of a bitmap font, and none for a typeface that is not there', () =>
  runGuest(function* (guest, call) {
    const { device } = yield* canvasOn(new Bitmap(SIZE), guest, call);
    const [twips, points] = [createFlatArrayL(guest, int32.size), yield* newTextArrayL(guest, [])];
    const list = (name) => call(HEIGHTS, device, temporaryDescriptor(guest, Des16, name), twips, points);
    expect(yield* list('LatinBold19')).toBe(0);
    expect(twips.count).toBe(1);
    expect(points.texts).toEqual([`${Math.round(twips.words[0] / 20)}`]);
    expect([yield* list('Gothic'), twips.count, points.count]).toEqual([-5, 0, 0]);
  }, ON_EKA1));

it('finds the greatest height that is not too great', () =>
  runGuest(function* (guest, call) {
    const twips = createFlatArrayL(guest, int32.size);
    for (const height of [100, 200, 300]) yield* twips.insertWordL(twips.count, height);
    const found = [];
    for (const height of [50, 200, 299, 900])
      found.push(yield* call('FontUtils::IndexOfNearestHeight(CArrayFix<int>&, int)', twips, height));
    expect(found).toEqual([0, 1, 1, 2]);
  }));
