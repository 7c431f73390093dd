// CFbsFont: the font objects that programs hold.
import {
  declareExports,
  GuestObject,
  type Guest,
  int16,
  int32,
  Des16,
  uint32,
  valueStruct,
  type ViewClass,
} from '../../abi/index.js';
import type { Font } from '../../graphics/fonts/font.js';
import type { Kernel } from '../../kernel/kernel.js';
import { lazyState } from '../../kernel/lazy-state.js';
import { describeFont, type MatchedFont, SMALLEST_SIZE } from '../gdi/font-matching.js';
import { StyleFlag, TypefaceFlag } from '../gdi/font-spec.js';
import { designAscent, fontStates, fontVirtuals, GuestFont, widestAdvance } from '../gdi/font.js';
import { implementedBy } from '../gdi/shared-exports.js';

export class FbsFont extends GuestFont.extend('CFbsFont', { handle: ['iHandle', int32] }) {}

/** A font's handle is one more than its index. */
const fontsWithHandles = lazyState((_kernel: Kernel): MatchedFont[] => []);
const lastingFontsOf = lazyState((_kernel: Kernel) => new Map<Font, Map<ViewClass, number>>());

function handleFor(kernel: Kernel, matched: MatchedFont): number {
  const fonts = fontsWithHandles(kernel);
  const index = fonts.findIndex((each) => each.font === matched.font && each.baselineOffset === matched.baselineOffset);
  return index >= 0 ? index + 1 : fonts.push(matched);
}

export function fontByHandle(kernel: Kernel, handle: number): MatchedFont | undefined {
  return fontsWithHandles(kernel)[handle - 1];
}

/** A font on the heap, for its user to release. Null if there is no room. */
export function createFont(guest: Guest, matched: MatchedFont): FbsFont | null {
  const font = guest.create(FbsFont);
  if (font) {
    font.handle = handleFor(guest.kernel, matched);
    fontStates.set(font, matched);
  }
  return font;
}

/**
 * A font that the system owns: it is not on the heap and is never released. Another `view` than `CFbsFont` needs
 * `implementedBy(className, fontVirtuals)` among its library's exports.
 */
export function guestFontFor(guest: Guest, font: Font, view: ViewClass<GuestFont> = FbsFont): GuestFont {
  const fonts = lastingFontsOf(guest.kernel);
  const addresses = fonts.get(font) ?? new Map<ViewClass, number>();
  const matched = describeFont(font, guest.kernel.hardware);
  if (!addresses.has(view)) {
    const { name, size } = guest.layoutOf(view);
    const model = guest.temporaryObject(view);
    guest.runtime.classes.installVtables(name, model.address);
    if (model instanceof FbsFont) model.handle = handleFor(guest.kernel, matched);
    fonts.set(font, addresses.set(view, guest.runtime.area.addConstant(guest.memory.readable(model.address, size))));
  }
  const object = new view(guest, addresses.get(view)!);
  fontStates.set(object, matched);
  return object;
}

const TOpenFontMetrics = valueStruct({
  designHeight: int16,
  ascent: int16,
  descent: int16,
  maxHeight: int16,
  maxDepth: int16,
  maxWidth: int16,
});

class FaceAttributes extends GuestObject.extend('TOpenFontFaceAttrib', {
  fullName: ['iName', Des16],
  familyName: ['iFamilyName', Des16],
  localFullName: ['iLocalFullName', Des16],
  localFamilyName: ['iLocalFamilyName', Des16],
  coverage: ['iCoverage', uint32],
  style: ['iStyle', int32],
  smallestSize: ['iMinSizeInPixels', int32],
}) {}

/** Unicode ranges as OpenType numbers them: four of Latin, Greek and Cyrillic. */
const COVERAGE = 0b10_1000_1111;
const FaceStyle = { Bold: 1, Italic: 2, MonoWidth: 8 };

const { method, declarations } = declareExports({
  CFbsFont: FbsFont,
  TOpenFontMetrics,
  TOpenFontFaceAttrib: FaceAttributes,
});

method('CFbsFont::~CFbsFont()', () => {});
method('CFbsFont::Handle() const', (font) => font.handle);
method('CFbsFont::IsOpenFont() const', () => true);
method('CFbsFont::HasCharacter(int) const', ({ font }, code) => font.has(code >>> 0));
method('CFbsFont::RawTextWidthInPixels(TDesC16 const&) const', ({ font }, { text }) => font.width(text));
method('CFbsFont::TextWidthInPixels(TDesC16 const&) const', ({ font }, { text }) => font.width(text));
method('CFbsFont::GetFontMetrics(TOpenFontMetrics&) const', ({ font }, metrics) => {
  const [designHeight, ascent] = [font.spec.size, designAscent(font)];
  const extremes = { maxHeight: font.ascent, maxDepth: font.descent, maxWidth: widestAdvance(font) };
  metrics.value = { designHeight, ascent, descent: designHeight - ascent, ...extremes };
  return true;
});
method('CFbsFont::GetFaceAttrib(TOpenFontFaceAttrib&) const', (font, face) => {
  const { name, typefaceFlags, styleFlags } = fontStates.of(font).description;
  for (const field of [face.fullName, face.familyName, face.localFullName, face.localFamilyName]) {
    field.constructConstant(name);
  }
  face.coverage = COVERAGE;
  face.smallestSize = SMALLEST_SIZE;
  face.style =
    (styleFlags & StyleFlag.Bold ? FaceStyle.Bold : 0) |
    (styleFlags & StyleFlag.Italic ? FaceStyle.Italic : 0) |
    (typefaceFlags & TypefaceFlag.Proportional ? 0 : FaceStyle.MonoWidth);
  return true;
});

export const fbsFontExports = [...declarations, ...implementedBy('CFbsFont', fontVirtuals)];
