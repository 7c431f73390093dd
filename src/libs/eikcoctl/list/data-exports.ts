// CListBoxData: the fonts of bold and italic items, the text that is searched for, and the skin's context.
import { CBase, declareExports, type Guest, int32, pointerTo, type Task, valueStruct } from '../../../abi/index.js';
import { twipsToPixels } from '../../../graphics/twips.js';
import { KErrNone } from '../../../kernel/errors.js';
import { searchLine } from '../../../ui/lists/cells.js';
import { SkinContext } from '../../aknskins/contexts.js';
import { reservedSlots } from '../../cone/defaults.js';
import { required } from '../../cone/panics.js';
import { currentLook } from '../../cone/widget-control.js';
import { createFlatArrayL, FixedArray } from '../../euser/collections/array-views.js';
import { guestFontFor } from '../../fbscli/font.js';
import { ALIGNMENTS, drawTextInBox } from '../../gdi/context-text.js';
import { matchFont } from '../../gdi/font-matching.js';
import { FontStyle } from '../../gdi/font-spec.js';
import { fontStates, GuestFont } from '../../gdi/font.js';
import { WindowGc } from '../../ws32/window-gc.js';
import { ItemFlag, type ItemProperties, ListData } from './data.js';

const TListFontBoundValues = valueStruct({ widest: int32, height: int32 });
const NO_BOUNDS = { widest: 0, height: 0 };

/** The fonts are the system's, so none has to be released. */
export class StyledFonts extends CBase.extend('CListBoxData::CFontsWithStyle', {
  fonts: ['iFonts', pointerTo(() => FixedArray)],
  style: ['iFontStyle', FontStyle],
}) {}

class FontData extends ListData.extend('CListBoxData', {
  normal: ['iNormalFont', StyledFonts],
  bold: ['iBoldFont', StyledFonts],
  italic: ['iItalicFont', StyledFonts],
  boldItalic: ['iBoldItalicFont', StyledFonts],
  bounds: ['iFontBoundValues', TListFontBoundValues],
  boundsPlace: ['iFontBoundValues', CBase],
}) {
  /** In the order of the items' bold and italic flags. */
  get families(): StyledFonts[] {
    return [this.normal, this.bold, this.italic, this.boldItalic];
  }

  include({ font }: GuestFont): void {
    const { widest, height } = this.bounds;
    this.bounds = { widest: Math.max(widest, font.width('M')), height: Math.max(height, font.spec.size) };
  }

  *addFontL(family: StyledFonts, base: GuestFont, twips?: number): Task {
    const { guest } = this;
    const font = restyled(guest, base, family.style.flags, twips);
    if (!family.fonts) this.data.owned.push((family.fonts = createFlatArrayL(guest, int32.size)));
    yield* family.fonts.insertWordL(family.fonts.count, font.address);
    this.include(font);
  }

  *resize(family: StyledFonts, twips: number): Task {
    const old = family.fonts?.words ?? [];
    family.fonts?.reset();
    for (const address of old) yield* this.addFontL(family, new GuestFont(this.guest, address), twips);
  }
}

function restyled(guest: Guest, base: GuestFont, styleFlags: number, twips?: number): GuestFont {
  const { hardware } = guest.kernel;
  const pixels = twips === undefined ? base.font.spec.size : twipsToPixels(twips, hardware);
  const description = { ...fontStates.of(base).description, styleFlags };
  return guestFontFor(guest, matchFont(currentLook(guest).fonts, description, pixels, hardware).font);
}

/** Null unless a derived class has constructed a font of that style. */
export function* fontForItem(data: ListData, properties: ItemProperties): Task<GuestFont | null> {
  return data.guest.view(GuestFont, yield* data.as(ListData).callVirtual('Font', properties));
}

export function* setUpGc(data: ListData, properties: ItemProperties, gc: WindowGc): Task {
  gc.settings.underline = (properties.flags & ItemFlag.Underlined) !== 0;
  gc.settings.pen.color = properties.color;
  const font = yield* fontForItem(data, properties);
  if (font) yield* gc.callVirtual('UseFont', font);
}

export function skinContextOf(data: ListData | null): SkinContext | null {
  return (data?.data.isSkinned && data.data.skinContext) || null;
}

const { method, declarations } = declareExports({
  CFont: GuestFont,
  CListBoxData: FontData,
  'CListBoxData::CFontsWithStyle': StyledFonts,
  CWindowGc: WindowGc,
  MAknsControlContext: SkinContext,
  TFontStyle: FontStyle,
  TListFontBoundValues,
});

method('TListFontBoundValues::TListFontBoundValues()', (bounds) => void (bounds.value = NO_BOUNDS));

method('CListBoxData::CFontsWithStyle::ReleaseFonts()', ({ fonts }) => fonts?.reset());
method('CListBoxData::CFontsWithStyle::SetFontStyle(TFontStyle)', ({ style }, { flags }) => style.construct(flags));
method('CListBoxData::CFontsWithStyle::FontStyle() -> TFontStyle', ({ style }) => {
  return (result) => result.construct(style.flags);
});

// As on a phone, it starts with no fonts of its own.
method('CListBoxData::CListBoxData()', () => {});
method('CListBoxData::ConstructL(CFont const*)', () => {});
method('CListBoxData::~CListBoxData()', function* (self, guest) {
  yield* self.replaceIcons(null);
  for (const object of self.data.owned) yield* guest.delete(object);
  for (const settings of self.data.settings) guest.heap.free(settings?.colorsAddress ?? 0);
});

method(
  'CListBoxData::ConstructFontL(CFont const*, TFontStyle, CListBoxData::CFontsWithStyle&)',
  (self, base, style, family) => {
    family.style.construct(style.flags);
    return self.addFontL(family, required(base, 'there is no font to derive from'));
  },
);
method('CListBoxData::RegenerateFonts(CListBoxData::CFontsWithStyle&, int)', function* (self, family, twips) {
  yield* self.resize(family, twips);
  return KErrNone;
});
method('CListBoxData::SetFontHeight(int)', function* (self, twips) {
  self.bounds = NO_BOUNDS;
  for (const family of self.families) yield* self.resize(family, twips);
  return KErrNone;
});
method('CListBoxData::UpdateFontBoundValues(CFont const&)', (self, font) => self.include(font));
method('CListBoxData::FontBoundValues() const', (self) => self.boundsPlace);
method(
  'CListBoxData::Font(TListItemProperties const&) const',
  (self, { flags }) => self.families[flags & (ItemFlag.Bold | ItemFlag.Italics)].fonts?.words[0],
);
method('CListBoxData::SetupGc(TListItemProperties const&, CWindowGc&) const', setUpGc);

method('CListBoxData::SetSearchStringL(TDesC16 const*)', ({ data }, text) => void (data.search = text?.text ?? ''));
method('CListBoxData::IsSearchString() const', ({ data }) => data.search !== '');
method(
  'CListBoxData::DrawItem(CWindowGc&, TRect const&, TDesC16 const&, CFont const&, int, CGraphicsContext::TTextAlign) const',
  function* ({ data: { search } }, gc, rect, { text }, font, baseline, alignment) {
    yield* gc.callVirtual('UseFont', font);
    drawTextInBox(gc, text, rect, { baseline, alignment });
    const line = searchLine({ text, search, font: font.font, align: ALIGNMENTS[alignment] }, rect, rect.top + baseline);
    if (line) gc.draw((painter) => painter.fillRect(line, gc.settings.pen.color));
  },
);

method('CListBoxData::SetSkinEnabledL(int)', ({ data }, isOn) => void (data.isSkinned = isOn !== 0));
method(
  'CListBoxData::SetSkinBackgroundControlContextL(MAknsControlContext*)',
  ({ data }, context) => void (data.skinContext = context),
);
method('CListBoxData::SkinBackgroundControlContext() const', skinContextOf);

export const dataExports = [declarations, reservedSlots('CListBoxData::Reserved_', 1, 2)].flat();
