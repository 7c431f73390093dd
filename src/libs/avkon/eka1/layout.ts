// AknLayoutUtils for a phone with one screen size and fonts that are known by name.
import { declareExports } from '../../../abi/index.js';
import { twipsToPixels } from '../../../graphics/twips.js';
import { currentLook } from '../../cone/widget-control.js';
import { LAYOUT_ALIGNMENTS } from '../../eikcoctl/label.js';
import { guestFontFor } from '../../fbscli/font.js';
import { type BitmapFont, bitmapFontNamed, nearestTextFont } from '../../gdi/bitmap-fonts.js';
import { GuestFontSpec } from '../../gdi/font-spec.js';
import { GuestFont } from '../../gdi/font.js';
import { required } from '../../cone/panics.js';
import { textRect } from '../utilities/layout.js';

const [EEuropeanVariant, EArrowHead] = [0, 1];
/** The vertical part of a `TGulAlignmentValue`. */
const EVCenter = 0x10;

function measuresOf({ description, guest }: GuestFontSpec): BitmapFont {
  return bitmapFontNamed(description.name) ?? nearestTextFont(twipsToPixels(description.height, guest.kernel.hardware));
}

const { func, declarations } = declareExports({ CFont: GuestFont, TFontSpec: GuestFontSpec });
export const layoutExports = declarations;

func('AknLayoutUtils::Variant(CEikonEnv&)', () => EEuropeanVariant);
func('AknLayoutUtils::DefaultScrollBarType(CEikAppUi*)', () => EArrowHead);
func('AknLayoutUtils::ScalableLayoutInterfaceAvailable()', () => false);
func('AknLayoutUtils::GulAlignFromId(int)', (id) => (LAYOUT_ALIGNMENTS[id] ?? 0) | EVCenter);

func('AknLayoutUtils::FontFromName(TDesC16 const&)', ({ text }, guest) =>
  guestFontFor(guest, currentLook(guest).fonts.get(bitmapFontNamed(text) ?? nearestTextFont(0))),
);
func('AknLayoutUtils::CursorHeightFromFont(TFontSpec const&)', (spec) => measuresOf(spec).height);
func('AknLayoutUtils::CursorAscentFromFont(TFontSpec const&)', (spec) => measuresOf(spec).ascent);
func('AknLayoutUtils::CursorWidthFromFont(TFontSpec const&)', (spec) =>
  measuresOf(spec).weight === 'regular' ? 1 : 2,
);

func(
  'AknLayoutUtils::TextRectFromCoords(TRect const&, CFont const*, int, int, int, int, int) -> TRect',
  (parent, font, left, right, baseline, width, lastBaseline) => {
    const line = { font: 0, color: 0, left, right, baseline, width, justification: 0 };
    const first = textRect(parent, line, required(font, 'there is no font'));
    return { ...first, bottom: first.bottom + Math.max(0, lastBaseline - baseline) };
  },
);
