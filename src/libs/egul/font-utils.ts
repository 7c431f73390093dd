// FontUtils: the typefaces and heights that a device has, as lists for the user to choose from.
import { declareExports, type Task } from '../../abi/index.js';
import { pixelsToTwips } from '../../graphics/twips.js';
import { KErrNone, KErrNotSupported } from '../../kernel/errors.js';
import { TextArray } from '../bafl/descriptor-arrays.js';
import { FixedArray } from '../euser/collections/array-views.js';
import { FontSource } from '../fbscli/typeface-store.js';
import { typefaceFlags } from '../gdi/font-matching.js';
import { TypefaceFlag } from '../gdi/font-spec.js';

const TWIPS_PER_POINT = 20;
const SMALLEST_POINTS = 4;
const Wanted = { MonospaceOnly: 0x2, NoMonospace: 0x4, SymbolOnly: 0x8, NoMonospaceOrSymbol: 0x20 } as const;

const pointsOf = (twips: number): number => Math.round(twips / TWIPS_PER_POINT);

/** None of our typefaces is of symbols. */
function isWanted(name: string, wanted: number): boolean {
  if (wanted === Wanted.SymbolOnly) return false;
  return typefaceFlags(name) & TypefaceFlag.Proportional
    ? wanted !== Wanted.MonospaceOnly
    : wanted !== Wanted.NoMonospace && wanted !== Wanted.NoMonospaceOrSymbol;
}

function* listHeightsL(device: FontSource, name: string, twips: FixedArray): Task<number> {
  twips.reset();
  const typeface = device.names.indexOf(name);
  if (typeface < 0) return KErrNotSupported;
  const [least, most] = device.heightsOf(typeface);
  for (let pixels = least; pixels <= most; pixels++) {
    const height = pixelsToTwips(pixels, device.density);
    if (pointsOf(height) >= SMALLEST_POINTS) yield* twips.insertWordL(twips.count, height);
  }
  return KErrNone;
}

const { func, declarations } = declareExports({
  'CArrayFix<int>': FixedArray,
  CDesC16Array: TextArray,
  CGraphicsDevice: FontSource,
});
export const fontUtilsExports = declarations;

func('FontUtils::GetAvailableFontsL(CGraphicsDevice const&, CDesC16Array&, int)', function* (device, names, wanted) {
  names.clear();
  for (const name of device.names) if (isWanted(name, wanted)) yield* names.appendL(name);
});
func('FontUtils::TypefaceAttributes(CGraphicsDevice const&, TDesC16 const&)', ({ names }, { text }) =>
  names.includes(text) ? typefaceFlags(text) : 0,
);
func(
  'FontUtils::GetAvailableHeightsInTwipsL(CGraphicsDevice const&, TDesC16 const&, CArrayFix<int>&)',
  (device, name, twips) => listHeightsL(device, name.text, twips),
);
func(
  'FontUtils::GetAvailableHeightsInTwipsAndPointsL(CGraphicsDevice const&, TDesC16 const&, CArrayFix<int>&, CDesC16Array&)',
  function* (device, name, twips, points) {
    points.clear();
    const result = yield* listHeightsL(device, name.text, twips);
    for (const height of twips.words) yield* points.appendL(`${pointsOf(height)}`);
    return result;
  },
);
func('FontUtils::IndexOfNearestHeight(CArrayFix<int>&, int)', ({ words }, twips) =>
  Math.max(
    0,
    words.findLastIndex((height) => height <= twips),
  ),
);
func('FontUtils::PointsFromTwips(int)', pointsOf);
func('FontUtils::TwipsFromPoints(int)', (points) => points * TWIPS_PER_POINT);
func('FontUtils::TwipsFromPoints(TDesC16 const&)', ({ text }) => (Number.parseInt(text, 10) || 0) * TWIPS_PER_POINT);
