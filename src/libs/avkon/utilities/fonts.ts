// Avkon's fonts, by logical id and under their old names, and CAknLayoutFont.
import { completeObject, declareExports, type Guest } from '../../../abi/index.js';
import type { Font } from '../../../graphics/fonts/font.js';
import type { Look } from '../../../ui/look.js';
import type { FontRole } from '../../../ui/metrics.js';
import { currentLook } from '../../cone/widget-control.js';
import { FbsFont, guestFontFor } from '../../fbscli/font.js';
import { bitmapFont } from '../../gdi/bitmap-fonts.js';
import { designAscent, GuestFont } from '../../gdi/font.js';

const EFontCustom = 9;
const FIRST_LOGICAL_ID = 0x100;
/** By TAknFontCategory, from 1: primary, secondary, title, primary small, digital. */
const LOGICAL_ROLES: readonly FontRole[] = ['primary', 'secondary', 'title', 'small', 'title'];

/** The bitmap fonts of the first phones: their ids and typefaces, and the category and height of what later stood in. */
const OLD_FONTS = {
  LatinPlain12: [1, 'LatinPlain12', 'secondary', 12],
  LatinBold12: [2, 'LatinBold12', 'small', 12],
  LatinBold13: [3, 'LatinBold13', 'primary', 13],
  LatinBold17: [4, 'LatinBold17', 'primary', 17],
  LatinBold19: [5, 'LatinBold19', 'title', 19],
  NumberPlain5: [6, 'Acp5', 'console', 5],
  ClockBold30: [7, 'Acb30', 'title', 30],
  LatinClock14: [8, 'Acb14', 'primary', 14],
  ApacPlain12: [10, 'LatinPlain12', 'secondary', 12],
  ApacPlain16: [11, 'LatinBold17', 'primary', 16],
  LatinBold16: [14, 'LatinBold17', 'primary', 16],
} as const;

class LayoutFont extends FbsFont.extend('CAknLayoutFont') {}

type OldFont = (typeof OLD_FONTS)[keyof typeof OLD_FONTS];

function standIn(look: Look, [, , role, size]: OldFont): Font {
  return look.fonts.get({ ...look.font(role).spec, size });
}

export function fontFromId(guest: Guest, id: number, custom: GuestFont | null = null): GuestFont {
  if (id === EFontCustom && custom) return custom;
  const look = currentLook(guest);
  const old = Object.values(OLD_FONTS).find(([oldId]) => oldId === id);
  if (old && guest.abi === 'eka1') return guestFontFor(guest, bitmapFont(look.fonts, old[1]));
  const font = old ? standIn(look, old) : look.font(LOGICAL_ROLES[id - FIRST_LOGICAL_ID] ?? 'primary');
  return guestFontFor(guest, font, LayoutFont);
}

const { method, func, declarations } = declareExports({ CAknLayoutFont: LayoutFont, CFont: GuestFont });
export const fontExports = declarations;

for (const name of Object.keys(OLD_FONTS) as (keyof typeof OLD_FONTS)[]) {
  func(`${name}()`, (guest) => fontFromId(guest, OLD_FONTS[name][0]));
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
  const role =
    LOGICAL_ROLES.find((each) => look.font(each) === font) ??
    Object.values(OLD_FONTS).find((old) => standIn(look, old) === font)?.[2];
  return role ? LOGICAL_ROLES.indexOf(role) + 1 : 0;
});
