// Avkon's fonts, by logical id and under their old names, and CAknLayoutFont.
import { completeObject, declareExports, type Guest } from '../../../abi/index.js';
import type { FontRole } from '../../../ui/metrics.js';
import { currentLook } from '../../cone/widget-control.js';
import { FbsFont, guestFontFor } from '../../fbscli/font.js';
import { bitmapFont } from '../../gdi/bitmap-fonts.js';
import { designAscent, GuestFont } from '../../gdi/font.js';

const EFontCustom = 9;
const FIRST_LOGICAL_ID = 0x100;
/** By TAknFontCategory, from 1: primary, secondary, title, primary small, digital. */
const LOGICAL_ROLES: readonly FontRole[] = ['primary', 'secondary', 'title', 'small', 'title'];

/** The bitmap fonts of the first phones: their ids, their typefaces, and the scalable fonts that later stood in. */
const OLD_FONTS = {
  LatinPlain12: [1, 'LatinPlain12', 'secondary'],
  LatinBold12: [2, 'LatinBold12', 'small'],
  LatinBold13: [3, 'LatinBold13', 'primary'],
  LatinBold17: [4, 'LatinBold17', 'title'],
  LatinBold19: [5, 'LatinBold19', 'title'],
  NumberPlain5: [6, 'Acp5', 'console'],
  ClockBold30: [7, 'Acb30', 'title'],
  LatinClock14: [8, 'Acb14', 'primary'],
  ApacPlain12: [10, 'LatinPlain12', 'secondary'],
  ApacPlain16: [11, 'LatinBold17', 'primary'],
  LatinBold16: [14, 'LatinBold17', 'primary'],
} as const;

class LayoutFont extends FbsFont.extend('CAknLayoutFont') {}

function layoutFont(guest: Guest, role: FontRole): GuestFont {
  return guestFontFor(guest, currentLook(guest).font(role), LayoutFont);
}

function oldFont(guest: Guest, [, typeface, role]: (typeof OLD_FONTS)[keyof typeof OLD_FONTS]): GuestFont {
  if (guest.abi === 'eka2') return layoutFont(guest, role);
  return guestFontFor(guest, bitmapFont(currentLook(guest).fonts, typeface));
}

export function fontFromId(guest: Guest, id: number, custom: GuestFont | null = null): GuestFont {
  if (id === EFontCustom && custom) return custom;
  const old = Object.values(OLD_FONTS).find(([oldId]) => oldId === id);
  return old ? oldFont(guest, old) : layoutFont(guest, LOGICAL_ROLES[id - FIRST_LOGICAL_ID] ?? 'primary');
}

const { method, func, declarations } = declareExports({ CAknLayoutFont: LayoutFont, CFont: GuestFont });
export const fontExports = declarations;

for (const name of Object.keys(OLD_FONTS) as (keyof typeof OLD_FONTS)[]) {
  func(`${name}()`, (guest) => oldFont(guest, OLD_FONTS[name]));
}

func('AknLayoutUtils::FontFromId(int, CFont const*)', (id, custom, guest) => fontFromId(guest, id, custom));
func('AknLayoutUtils::LayoutFontFromId(int, CAknLayoutFont const*)', (id, custom, guest) =>
  fontFromId(guest, id, custom),
);
func('CAknLayoutFont::AsCAknLayoutFontOrNull(CFont const*)', (font) =>
  font && completeObject(font).type?.name === LayoutFont.className ? font : null,
);

method('CAknLayoutFont::TextPaneHeight() const', ({ font }) => font.spec.size);
method('CAknLayoutFont::TextPaneTopToBaseline() const', ({ font }) => designAscent(font));
method('CAknLayoutFont::BaselineToTextPaneBottom() const', ({ font }) => font.spec.size - designAscent(font));
method('CAknLayoutFont::MaxAscent() const', ({ font }) => font.ascent);
method('CAknLayoutFont::MaxDescent() const', ({ font }) => font.height - font.ascent);

method('CAknLayoutFont::FontCategory() const', ({ font }, guest) => {
  const look = currentLook(guest);
  return LOGICAL_ROLES.findIndex((role) => look.font(role) === font) + 1;
});
