// TCharFormat, CParaFormat and their masks. Editors show a character's size, weight, slant, underline and colour,
// and a paragraph's alignment; the other attributes are kept in the structures but not drawn.
import { CBase, declareExports, GuestObject, int32, TRgb, uint32 } from '../../abi/index.js';
import { BLACK, type Color, WHITE } from '../../graphics/color.js';
import { pixelsToTwips, twipsToPixels } from '../../graphics/twips.js';
import type { CharacterStyle } from '../../ui/editors/text-document.js';
import { GuestFontSpec, StyleFlag, TypefaceFlag } from '../gdi/font-spec.js';

/** The bits of a `TCharFormatMask`. */
const CHARACTER_ATTRIBUTES = { color: 1 << 1, size: 1 << 4, italic: 1 << 5, bold: 1 << 6, underline: 1 << 8 } as const;
export const ALL_CHARACTER_ATTRIBUTES = (1 << 13) - 1;
export const ALIGNMENT_ATTRIBUTE = 1 << 5;
const ALL_PARAGRAPH_ATTRIBUTES = (1 << 24) - 1;

const DEFAULT_HEIGHT_IN_TWIPS = 200;
const SYSTEM_FOREGROUND = 254 << 24;

export class CharFormat extends GuestObject.extend('TCharFormat', {
  color: ['iFontPresentation.iTextColor', TRgb],
  systemColor: ['iFontPresentation.iTextColor.iValue2', int32],
  highlightColor: ['iFontPresentation.iHighlightColor', TRgb],
  underline: ['iFontPresentation.iUnderline', int32],
  font: ['iFontSpec', GuestFontSpec],
}) {
  construct(name = 'Arial', height = DEFAULT_HEIGHT_IN_TWIPS): this {
    this.guest.memory.fill(this.address, this.guest.layoutOf(CharFormat).size, 0);
    this.font.description = { name, height, typefaceFlags: TypefaceFlag.Proportional, styleFlags: 0 };
    return Object.assign(this, { color: BLACK, systemColor: SYSTEM_FOREGROUND, highlightColor: WHITE });
  }

  /** The attributes that `mask` picks out. */
  styleUnder(mask: number): CharacterStyle {
    const { height, styleFlags } = this.font.description;
    const all: Required<CharacterStyle> = {
      color: this.color as Color,
      size: twipsToPixels(height, this.guest.kernel.hardware),
      italic: (styleFlags & StyleFlag.Italic) !== 0,
      bold: (styleFlags & StyleFlag.Bold) !== 0,
      underline: this.underline !== 0,
    };
    return Object.fromEntries(Object.entries(all).filter(([name]) => mask & maskOf({ [name]: true })));
  }

  /** Sets the attributes that the style has. */
  apply({ color, size, italic, bold, underline }: CharacterStyle): void {
    if (color !== undefined) Object.assign(this, { color, systemColor: 0 });
    if (underline !== undefined) this.underline = Number(underline);
    if (size !== undefined) this.font.height = pixelsToTwips(size, this.guest.kernel.hardware);
    for (const [isOn, flag] of [[italic, StyleFlag.Italic] as const, [bold, StyleFlag.Bold] as const]) {
      if (isOn !== undefined) this.font.style.flags = (this.font.style.flags & ~flag) | (isOn ? flag : 0);
    }
  }
}

/** The attributes that a style has. */
export function maskOf(style: CharacterStyle): number {
  return Object.entries(CHARACTER_ATTRIBUTES).reduce((mask, [name, bit]) => (name in style ? mask | bit : mask), 0);
}

/** The attributes in which two styles differ. */
export function differences(one: CharacterStyle, other: CharacterStyle): number {
  const names = Object.keys(CHARACTER_ATTRIBUTES) as (keyof CharacterStyle)[];
  return names.reduce((mask, name) => (one[name] === other[name] ? mask : mask | CHARACTER_ATTRIBUTES[name]), 0);
}

const DEFAULT_TAB_IN_TWIPS = 360;
const EUnspecifiedAlign = 4;

export class ParaFormat extends CBase.extend('CParaFormat', {
  alignment: ['iHorizontalAlignment', int32],
  verticalAlignment: ['iVerticalAlignment', int32],
  lineSpacing: ['iLineSpacingInTwips', int32],
  wraps: ['iWrap', int32],
  tabWidth: ['iDefaultTabWidthInTwips', int32],
  fillColor: ['iFillColor', TRgb],
}) {
  /** Everything but the vtable. */
  private get body(): Uint8Array {
    const { size } = this.guest.layoutOf(ParaFormat);
    return this.guest.memory.writable(this.address + uint32.size, size - uint32.size);
  }

  reset(): this {
    this.body.fill(0);
    const spacing = { lineSpacing: DEFAULT_HEIGHT_IN_TWIPS, tabWidth: DEFAULT_TAB_IN_TWIPS };
    return Object.assign(this, { ...spacing, verticalAlignment: EUnspecifiedAlign, wraps: 1, fillColor: WHITE });
  }

  copy(other: ParaFormat): this {
    this.body.set(other.body);
    return this;
  }
}

export const FORMAT_TYPES = {
  TCharFormat: CharFormat,
  TCharFormatMask: uint32,
  CParaFormat: ParaFormat,
  TParaFormatMask: uint32,
};

const { method, func, declarations } = declareExports(FORMAT_TYPES);
export const formatExports = declarations;

method('TCharFormat::TCharFormat()', (format) => format.construct());
method('TCharFormat::TCharFormat(TDesC16 const&, int)', (format, name, height) => format.construct(name.text, height));
method('TCharFormatMask::SetAll()', (mask) => void (mask.value = ALL_CHARACTER_ATTRIBUTES));
method('TCharFormatMask::ClearAll()', (mask) => void (mask.value = 0));
method('TCharFormatMask::operator==(TCharFormatMask const&) const', (one, other) => one === other);

method('TParaFormatMask::SetAll()', (mask) => void (mask.value = ALL_PARAGRAPH_ATTRIBUTES));
method('TParaFormatMask::ClearAll()', (mask) => void (mask.value = 0));
method('TParaFormatMask::operator==(TParaFormatMask const&) const', (one, other) => one === other);

func('CParaFormat::NewL()', (guest) => guest.createL(ParaFormat).reset());
func('CParaFormat::NewLC()', (guest) => guest.cleanup.push(guest.createL(ParaFormat).reset()));
func('CParaFormat::NewL(CParaFormat const&)', (other, guest) => guest.createL(ParaFormat).copy(other));
method('CParaFormat::CParaFormat()', (format) => format.reset());
method('CParaFormat::~CParaFormat()', () => {});
method('CParaFormat::Reset()', (format) => void format.reset());
method('CParaFormat::ResetNonDestructive()', (format) => void format.reset());
method('CParaFormat::CopyL(CParaFormat const&)', (format, other) => void format.copy(other));
