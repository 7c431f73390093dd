// AknTextUtils and AknBidiTextUtils: wrapping, clipping and tidying text. All text is taken to run left to right.
import {
  constantSpan,
  declareExports,
  Des16,
  type Descriptor,
  newHeapDescriptorL,
  type Task,
} from '../../../abi/index.js';
import type { Font } from '../../../graphics/fonts/font.js';
import { KErrNone } from '../../../kernel/errors.js';
import { CoeEnv } from '../../cone/env.js';
import { pushed } from '../../cone/resource-exports.js';
import { FixedArray } from '../../euser/collections/array-views.js';
import { GuestFont } from '../../gdi/font.js';
import { clipped, type Line, splitLines } from './text-lines.js';

const [EDoNotClip, EClipFromBeginning] = [0, 2];
const KDefaultClipWidth = -1;
const EDigitTypeWestern = 0x30;
const VARIANT_SEPARATOR = '\u0001';
/** The zero of each script whose digits Symbian knows: Western, Arabic, Eastern Arabic, Devanagari, Thai. */
const ZEROS = [0x30, 0x660, 0x6f0, 0x966, 0xe50];

type Widths = FixedArray | number;
interface Cutting {
  readonly wraps?: boolean;
  /** Ends with an ellipsis a line that is too wide, or after which text is lost. */
  readonly clips?: boolean;
  /** The last width serves for as many lines as there are. */
  readonly takesAll?: boolean;
}

/** Clipping changes the text in place. */
function cut(
  source: Descriptor,
  font: Font,
  widths: Widths,
  { wraps = true, clips = false, takesAll = false }: Cutting,
): { lines: Line[]; isClipped: boolean } {
  const { text } = source;
  const all = typeof widths === 'number' ? [widths] : widths.words;
  const widthOf = (line: number): number | undefined =>
    all[line] ?? (takesAll || typeof widths === 'number' ? all.at(-1) : undefined);
  const split = splitLines(text, font, widthOf, wraps);
  let isClipped = false;
  const lines = split.lines.map(({ start, length }, index) => {
    const losesText = index === split.lines.length - 1 && split.rest < text.length;
    const whole = text.slice(start, start + length + (losesText ? 1 : 0));
    if (!clips || (!losesText && font.width(whole) <= widthOf(index)!)) return { start, length };
    const shortened = clipped(whole, font, widthOf(index)!);
    source.writeAt(start, shortened);
    isClipped = true;
    return { start, length: shortened.length };
  });
  return { lines, isClipped };
}

function* cutToArrayL(
  source: Descriptor,
  widths: Widths,
  { font }: GuestFont,
  array: FixedArray,
  cutting: Cutting = {},
): Task<boolean> {
  const { lines, isClipped } = cut(source, font, widths, cutting);
  array.reset();
  for (const { start, length } of lines) {
    const record = new DataView(new ArrayBuffer(constantSpan.size));
    constantSpan.write(record, 0, { pointer: source.pointer + start * 2, length });
    yield* array.insertL(array.count, new Uint8Array(record.buffer));
  }
  return isClipped;
}

/** The lines point into a copy, which the caller gets. */
function* cutCopyL(
  { guest, text }: Descriptor,
  widths: Widths,
  font: GuestFont,
  array: FixedArray,
  cutting: Cutting,
): Task<Descriptor> {
  const copy = pushed(newHeapDescriptorL(guest, Des16, text));
  yield* cutToArrayL(copy, widths, font, array, cutting);
  return guest.cleanup.popped(copy);
}

function wrapToString(
  source: Descriptor,
  widths: FixedArray,
  { font }: GuestFont,
  target: Descriptor,
  clips: boolean,
): void {
  target.setText(source.text);
  const { lines } = cut(target, font, widths, { clips });
  const { text } = target;
  target.setText(lines.map(({ start, length }) => `${text.slice(start, start + length)}\n`).join(''));
}

function clipToFit(
  target: Descriptor,
  { font }: GuestFont,
  width: number,
  clipWidth: number,
  fromStart: boolean = false,
): boolean {
  const { text } = target;
  if (font.width(text) <= width) return false;
  const turn = (each: string): string => (fromStart ? Array.from(each).reverse().join('') : each);
  target.setText(turn(clipped(turn(text), font, clipWidth === KDefaultClipWidth ? width : clipWidth)));
  return true;
}

function replaceEach(
  target: Descriptor,
  characters: Descriptor,
  replace: (character: string, previous: string) => string,
): void {
  const [text, listed] = [target.text, characters.text];
  target.setText(
    text.replace(/./gs, (character, index: number) =>
      listed.includes(character) ? replace(character, text[index - 1] ?? '') : character,
    ),
  );
}

function convertDigits(target: Descriptor, zero: number): void {
  target.setText(
    target.text.replace(/\p{Nd}/gu, (digit) => {
      const own = ZEROS.find((each) => digit.charCodeAt(0) - each >= 0 && digit.charCodeAt(0) - each < 10);
      return own === undefined || !ZEROS.includes(zero) ? digit : String.fromCharCode(zero + digit.charCodeAt(0) - own);
    }),
  );
}

const { func, declarations } = declareExports({
  'CArrayFix<int>': FixedArray,
  'CArrayFix<TPtrC16>': FixedArray,
  CCoeEnv: CoeEnv,
  CFont: GuestFont,
});
export const textUtilityExports = declarations;

const WIDTHS = 'CArrayFix<int> const&';
const INTO_LINES = 'CFont const&, CArrayFix<TPtrC16>&';
const DIRECTION = 'AknBidiTextUtils::TParagraphDirectionality';
const CHOPPING = { wraps: false, clips: true };

for (const widths of [WIDTHS, 'int'] as const) {
  func(
    `AknTextUtils::WrapToArrayL(TDesC16 const&, ${widths}, ${INTO_LINES})`,
    (text: Descriptor, each: Widths, font: GuestFont, lines: FixedArray) => cutToArrayL(text, each, font, lines),
  );
  func(
    `AknTextUtils::ChopToArrayAndClipL(TDes16&, ${widths}, ${INTO_LINES})`,
    (text: Descriptor, each: Widths, font: GuestFont, lines: FixedArray) =>
      cutToArrayL(text, each, font, lines, CHOPPING),
  );
}

func(`AknTextUtils::WrapToArrayAndClipL(TDes16&, ${WIDTHS}, ${INTO_LINES})`, (text, widths, font, lines) =>
  cutToArrayL(text, widths, font, lines, { clips: true }),
);
func(`AknTextUtils::WrapToStringL(TDesC16 const&, ${WIDTHS}, CFont const&, TDes16&)`, (text, widths, font, target) =>
  wrapToString(text, widths, font, target, false),
);
func(
  `AknTextUtils::WrapToStringAndClipL(TDesC16 const&, ${WIDTHS}, CFont const&, TDes16&)`,
  (text, widths, font, target) => wrapToString(text, widths, font, target, true),
);
func(
  'AknTextUtils::ClipToFit(TDes16&, CFont const&, int, AknTextUtils::TClipDirection, int, TDesC16 const&)',
  (text, font, width, direction, clipWidth) =>
    direction !== EDoNotClip && clipToFit(text, font, width, clipWidth, direction === EClipFromBeginning),
);

func('AknTextUtils::StripCharacters(TDes16&, TDesC16 const&)', (text, characters) =>
  replaceEach(text, characters, () => ''),
);
func('AknTextUtils::ReplaceCharacters(TDes16&, TDesC16 const&, TChar)', (text, characters, code) =>
  replaceEach(text, characters, () => String.fromCharCode(code)),
);
func('AknTextUtils::PackWhiteSpaces(TDes16&, TDesC16 const&)', (text, spaces) =>
  replaceEach(text, spaces, (space, previous) => (previous !== '' && spaces.text.includes(previous) ? '' : space)),
);
func('AknTextUtils::ConvertFileNameL(TDesC16 const&)', ({ text }, guest) => newHeapDescriptorL(guest, Des16, text));
func('AknTextUtils::ConvertDigitsTo(TDes16&, TDigitType)', (text, zero) => convertDigits(text, zero));
func('AknTextUtils::LanguageSpecificNumberConversion(TDes16&)', (text) => convertDigits(text, EDigitTypeWestern));
func('AknTextUtils::DisplayTextLanguageSpecificNumberConversion(TDes16&)', (text) =>
  convertDigits(text, EDigitTypeWestern),
);
func('AknTextUtils::TextEditorDigitType()', () => EDigitTypeWestern);
func('AknTextUtils::NumericEditorDigitType()', () => EDigitTypeWestern);
func('AknTextUtils::DigitModeQuery(AknTextUtils::TDigitModeQueryType)', () => false);
func('AknTextUtils::CurrentScriptDirectionality()', () => 0);

// The widest variant that fits, or else the narrowest.
func(
  'AknTextUtils::ChooseScalableText(TDesC16 const&, CFont const&, int) -> TPtrC16',
  ({ text, pointer }, { font }, width) => {
    const variants = [...text.matchAll(new RegExp(`[^${VARIANT_SEPARATOR}]+`, 'g'))].sort(
      (a, b) => font.width(b[0]) - font.width(a[0]),
    );
    const chosen = variants.find(([variant]) => font.width(variant) <= width) ?? variants.at(-1);
    return { pointer: pointer + (chosen?.index ?? 0) * 2, length: chosen?.[0].length ?? 0 };
  },
);

const longestVariant = ({ resources }: CoeEnv, id: number): string => resources.text(id).split(VARIANT_SEPARATOR)[0];
func('AknTextUtils::LoadScalableTextL(CCoeEnv&, int)', (env, id, guest) =>
  newHeapDescriptorL(guest, Des16, longestVariant(env, id)),
);
func('AknTextUtils::LoadScalableTextLC(CCoeEnv&, int)', (env, id, guest) =>
  pushed(newHeapDescriptorL(guest, Des16, longestVariant(env, id))),
);

const BIDI = 'AknBidiTextUtils::ConvertToVisualAnd';
func('AknBidiTextUtils::PrepareRunInfoArray(TDesC16 const&)', () => KErrNone);
func(
  'AknBidiTextUtils::MeasureTextBoundsWidth(CFont const&, TDesC16 const&, CFont::TMeasureTextInput::TFlags)',
  ({ font }, { text }) => font.width(text),
);
func(`${BIDI}ClipL(TDes16&, CFont const&, int, int, ${DIRECTION}, TChar)`, (text, font, width, clipWidth) =>
  clipToFit(text, font, width, clipWidth),
);

func(
  `${BIDI}Clip(TDesC16 const&, TDes16&, CFont const&, int, int, ${DIRECTION}, TChar)`,
  ({ text }, target, font, width, clipWidth) => {
    target.setText(text);
    return clipToFit(target, font, width, clipWidth);
  },
);

func(`${BIDI}WrapToArrayL(TDes16&, ${WIDTHS}, ${INTO_LINES}, int, ${DIRECTION})`, (text, widths, font, lines, clips) =>
  cutToArrayL(text, widths, font, lines, { clips: clips !== 0 }),
);
func(`${BIDI}WrapToArrayL(TDesC16 const&, int, ${INTO_LINES}, ${DIRECTION})`, (text, width, font, lines) =>
  cutCopyL(text, width, font, lines, {}),
);
func(
  `${BIDI}WrapToArrayWholeTextL(TDesC16 const&, ${WIDTHS}, ${INTO_LINES}, ${DIRECTION})`,
  (text, widths, font, lines) => cutCopyL(text, widths, font, lines, { takesAll: true }),
);
func(`${BIDI}ChopToArrayL(TDes16&, ${WIDTHS}, ${INTO_LINES}, ${DIRECTION})`, (text, widths, font, lines) =>
  cutToArrayL(text, widths, font, lines, CHOPPING),
);
func(`${BIDI}ChopToArrayL(TDesC16 const&, int, ${INTO_LINES}, ${DIRECTION})`, (text, width, font, lines) =>
  cutCopyL(text, width, font, lines, CHOPPING),
);
func(
  `${BIDI}WrapToStringL(TDesC16 const&, ${WIDTHS}, CFont const&, TDes16&, int, ${DIRECTION})`,
  (text, widths, font, target, clips) => wrapToString(text, widths, font, target, clips !== 0),
);
