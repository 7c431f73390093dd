// CFont, whose public functions call its virtual ones, and those virtuals for any font that we draw.
import { CBase, declareExports, HostState, int16, int32, TRect, TSize, uint16, valueStruct } from '../../abi/index.js';
import type { Font } from '../../graphics/fonts/font.js';
import { boundingRect, EMPTY_RECT, isEmpty, rectAt } from '../../graphics/geometry.js';
import { KErrNotFound } from '../../kernel/errors.js';
import { glyphImageAddress } from './glyph-image.js';
import type { MatchedFont } from './font-matching.js';
import { GuestFontSpec } from './font-spec.js';

const KCFbsFontUid = 0x1000003e;
const EAllCharacterData = 2;
const ZERO_WIDTH_JOINER = 0x200d;
/** The share of the design height that lies below the baseline. */
const DESCENT_SHARE = 0.21;

export const fontStates = new HostState<MatchedFont>('font');

export class GuestFont extends CBase.extend('CFont') {
  /** The host font that draws it. */
  get font(): Font {
    return fontStates.of(this).font;
  }
}

/** The members that all releases have; a later one adds to them. */
const TOpenFontCharMetrics = valueStruct({
  width: int16,
  height: int16,
  bearingX: int16,
  bearingY: int16,
  advance: int16,
  verticalBearingX: int16,
  verticalBearingY: int16,
  verticalAdvance: int16,
});
const TMeasureTextInput = valueStruct({
  start: int32,
  end: int32,
  direction: uint16,
  flags: uint16,
  maxAdvance: int32,
  maxBounds: int32,
});
const TMeasureTextOutput = valueStruct({
  characters: int32,
  glyphs: int32,
  groups: int32,
  spaces: int32,
  bounds: TRect,
  largestGlyph: TSize,
});

const TYPES = {
  CFont: GuestFont,
  TFontSpec: GuestFontSpec,
  TOpenFontCharMetrics,
  'CFont::TMeasureTextInput': TMeasureTextInput,
  'CFont::TMeasureTextOutput': TMeasureTextOutput,
};

/** `CFont::AscentInPixels`. With the descent it makes the design height, which accents overshoot. */
export function designAscent({ spec }: Font): number {
  return spec.size - Math.round(spec.size * DESCENT_SHARE);
}

export function widestAdvance(font: Font): number {
  return Math.max(font.width('W'), font.width('@'), font.width('‰'));
}

const { method, func, declarations } = declareExports(TYPES);
export const fontExports = declarations;

for (const name of [
  'TypeUid',
  'HeightInPixels',
  'AscentInPixels',
  'DescentInPixels',
  'BaselineOffsetInPixels',
  'MaxCharWidthInPixels',
  'MaxNormalCharWidthInPixels',
] as const) {
  method(`CFont::${name}() const`, (font) => font.callVirtual(`Do${name}`));
}
method('CFont::~CFont()', () => {});
method('CFont::CharWidthInPixels(TChar) const', (font, code) => font.callVirtual('DoCharWidthInPixels', code));
method('CFont::WidthZeroInPixels() const', (font) => font.callVirtual('DoCharWidthInPixels', '0'.charCodeAt(0)));
method('CFont::TextWidthInPixels(TDesC16 const&) const', (font, text) => font.callVirtual('DoTextWidthInPixels', text));
method('CFont::TextCount(TDesC16 const&, int) const', (font, text, width) =>
  font.callVirtual('DoTextCount(TDesC16 const&, int) const', text, width),
);
method('CFont::TextCount(TDesC16 const&, int, int&) const', (font, text, width, excess) =>
  font.callVirtual('DoTextCount(TDesC16 const&, int, int&) const', text, width, excess),
);
method('CFont::ExtendedFunction(TUid, void*) const', (font, uid, argument) =>
  font.callVirtual('DoExtendedFunction', uid, argument),
);
method(
  'CFont::GetCharacterData(unsigned int, TOpenFontCharMetrics&, unsigned char const*&, TSize&) const',
  (font, code, metrics, bitmap, size) => font.callVirtual('DoGetCharacterData', code, metrics, bitmap, size),
);
method('CFont::FontSpecInTwips() const -> TFontSpec', describeTo);
method('CFont::DoDescentInPixels() const', function* (font) {
  return (yield* font.callVirtual('DoHeightInPixels')) - (yield* font.callVirtual('DoAscentInPixels'));
});
method('CFont::DoExtendedFunction(TUid, void*) const', () => KErrNotFound);
// No script that joins its letters is shaped.
func('CFont::CharactersJoin(int, int)', (left, right) => left === ZERO_WIDTH_JOINER && right === ZERO_WIDTH_JOINER);

function describeTo(font: GuestFont): (spec: GuestFontSpec) => void {
  return (spec) => (spec.description = fontStates.of(font).description);
}

method('CFont::TextWidthInPixels(TDesC16 const&, CFont::TMeasureTextInput const*) const', ({ font }, { text }, input) =>
  font.width(text.slice(input?.value.start, input?.value.end)),
);
method(
  'CFont::MeasureText(TDesC16 const&, CFont::TMeasureTextInput const*, CFont::TMeasureTextOutput*) const',
  ({ font }, descriptor, input, output) => {
    const { start = 0, end = Infinity, maxAdvance = Infinity, maxBounds = Infinity } = input?.value ?? {};
    const wanted = descriptor.text.slice(start, end);
    const text = wanted.slice(0, font.fit(wanted, Math.min(maxAdvance, maxBounds)));
    let [pen, bounds, largestGlyph] = [0, EMPTY_RECT, { width: 0, height: 0 }];
    const glyphs = Array.from(text, (character) => font.glyph(character.codePointAt(0)!));
    for (const { left, top, width, height, advance } of glyphs) {
      const box = rectAt(pen + left, top, width, height);
      if (!isEmpty(box)) bounds = isEmpty(bounds) ? box : boundingRect(bounds, box);
      largestGlyph = { width: Math.max(largestGlyph.width, width), height: Math.max(largestGlyph.height, height) };
      pen += advance;
    }
    const [characters, spaces] = [start + text.length, text.split(' ').length - 1];
    if (output)
      output.value = { characters, glyphs: glyphs.length, groups: glyphs.length, spaces, bounds, largestGlyph };
    return pen;
  },
);

/** By the UIDs that `FontCapitalAscent` and its kin pass to `ExtendedFunction`. */
const EXTENDED_METRICS: Record<number, (font: Font) => number> = {
  0x1020498e: (font) => font.capHeight,
  0x10204b10: (font) => font.ascent,
  0x10204b11: (font) => font.spec.size - designAscent(font),
  0x10205afc: (font) => font.descent,
  0x10204b12: (font) => font.height,
};

const virtuals = declareExports(TYPES);
/** For `implementedBy`: they serve any object that has an entry in `fontStates`. */
export const fontVirtuals = virtuals.declarations;

virtuals.method('CFont::DoTypeUid() const', () => KCFbsFontUid);
virtuals.method('CFont::DoHeightInPixels() const', ({ font }) => font.spec.size);
virtuals.method('CFont::DoAscentInPixels() const', ({ font }) => designAscent(font));
virtuals.method('CFont::DoBaselineOffsetInPixels() const', (font) => fontStates.of(font).baselineOffset);
virtuals.method('CFont::DoMaxCharWidthInPixels() const', ({ font }) => widestAdvance(font));
virtuals.method('CFont::DoMaxNormalCharWidthInPixels() const', ({ font }) => font.width('M'));
virtuals.method('CFont::DoCharWidthInPixels(TChar) const', ({ font }, code) => font.glyph(code).advance);
virtuals.method('CFont::DoTextWidthInPixels(TDesC16 const&) const', ({ font }, { text }) => font.width(text));
virtuals.method('CFont::DoTextCount(TDesC16 const&, int) const', ({ font }, { text }, width) => font.fit(text, width));
virtuals.method('CFont::DoTextCount(TDesC16 const&, int, int&) const', ({ font }, { text }, width, excess) => {
  const count = font.fit(text, width);
  excess.value = width - font.width(text.slice(0, count));
  return count;
});
virtuals.method('CFont::DoFontSpecInTwips() const -> TFontSpec', describeTo);
virtuals.method(
  'CFont::DoExtendedFunction(TUid, void*) const',
  ({ font }, uid) => EXTENDED_METRICS[uid]?.(font) ?? KErrNotFound,
);
virtuals.method(
  'CFont::DoGetCharacterData(unsigned int, TOpenFontCharMetrics&, unsigned char const*&, TSize&) const',
  (self, code, metrics, bitmap, size) => {
    const { font } = self;
    const { left, top, width, height, advance } = font.glyph(code);
    const vertical = { verticalBearingX: -(width >> 1), verticalBearingY: 0, verticalAdvance: font.height };
    metrics.value = { width, height, bearingX: left, bearingY: -top, advance, ...vertical };
    size.value = { width, height };
    bitmap.value = glyphImageAddress(self.guest, font, code);
    return EAllCharacterData;
  },
);
