// TTypeface, TFontStyle and TFontSpec: how a program describes the font that it wants.
import { declareExports, Des16, GuestObject, int32, Ref, uint32 } from '../../abi/index.js';
import { Panic } from '../../kernel/failures.js';

export const KMaxTypefaceNameLength = 24;
export const TypefaceFlag = { Proportional: 1, Serif: 2, Symbol: 4 } as const;
export const StyleFlag = { Italic: 1, Bold: 2, Superscript: 4, Subscript: 8 } as const;
/** The `TGlyphBitmapType` is in the top half of a style's flags. */
export const BITMAP_TYPE_SHIFT = 16;

const ATTRIBUTE_BITS = 0x7;
const EFFECT_BITS = 0xfff0;
const PRINT_POSITION_SHIFT = 2;
const PRINT_POSITION_BITS = StyleFlag.Superscript | StyleFlag.Subscript;

/** A `TFontSpec` as plain data. */
export interface FontDescription {
  readonly name: string;
  readonly typefaceFlags: number;
  /** In twips, unless a function says pixels. */
  readonly height: number;
  readonly styleFlags: number;
}

export class Typeface extends GuestObject.extend('TTypeface', { name: ['iName', Des16], flags: ['iFlags', uint32] }) {
  setName(name: string): void {
    if (name.length > KMaxTypefaceNameLength) {
      throw new Panic('USER', 11, `a typeface name has at most ${KMaxTypefaceNameLength} characters`);
    }
    this.name.constructConstant(name);
  }
}

export class FontStyle extends GuestObject.extend('TFontStyle', { flags: ['iFlags', uint32] }) {
  construct(flags: number): void {
    this.guest.memory.fill(this.address, this.guest.layoutOf(FontStyle).size, 0);
    this.flags = flags;
  }
}

export class GuestFontSpec extends GuestObject.extend('TFontSpec', {
  typeface: ['iTypeface', Typeface],
  height: ['iHeight', int32],
  style: ['iFontStyle', FontStyle],
}) {
  get description(): FontDescription {
    const { typeface, height, style } = this;
    return { name: typeface.name.text, typefaceFlags: typeface.flags, height, styleFlags: style.flags };
  }

  set description({ name, typefaceFlags, height, styleFlags }: FontDescription) {
    this.typeface.setName(name);
    this.typeface.flags = typefaceFlags;
    this.height = height;
    this.style.construct(styleFlags);
  }
}

const { method, func, inert, declarations } = declareExports({
  TTypeface: Typeface,
  TFontStyle: FontStyle,
  TFontSpec: GuestFontSpec,
});
export const fontSpecExports = declarations;

function setBits(owner: { flags: number }, mask: number, bits: number): void {
  owner.flags = (owner.flags & ~mask) | (bits & mask);
}

function sameTypeface(a: Typeface, b: Typeface): boolean {
  return a.flags === b.flags && a.name.text === b.name.text;
}

method('TTypeface::TTypeface()', (typeface) => {
  typeface.setName('');
  typeface.flags = 0;
});
method('TTypeface::operator==(TTypeface const&) const', sameTypeface);
method('TTypeface::Name() const', (typeface) => typeface.name);
method('TTypeface::SetName(TDesC16 const&)', (typeface, name) => typeface.setName(name.text));
method('TTypeface::Attributes() const', (typeface) => typeface.flags & ATTRIBUTE_BITS);
method('TTypeface::SetAttributes(int)', (typeface, attributes) => setBits(typeface, ATTRIBUTE_BITS, attributes));
for (const name of ['Proportional', 'Serif', 'Symbol'] as const) {
  const flag = TypefaceFlag[name];
  method(`TTypeface::Is${name}() const`, (typeface) => (typeface.flags & flag) !== 0);
  method(`TTypeface::SetIs${name}(int)`, (typeface, isSet) => setBits(typeface, flag, isSet ? flag : 0));
}
// Our fonts have the same metrics for every script.
inert('TTypeface::SetScriptTypeForMetrics(TLanguage)');
inert('TTypeface::SetScriptTypeForMetrics(int)');
inert('TFontSpec::SetScriptTypeForMetrics(TLanguage)');

method('TFontStyle::TFontStyle()', (style) => style.construct(0));
method(
  'TFontStyle::TFontStyle(TFontPosture, TFontStrokeWeight, TFontPrintPosition)',
  (style, posture, weight, position) =>
    style.construct(
      (posture ? StyleFlag.Italic : 0) | (weight ? StyleFlag.Bold : 0) | (position << PRINT_POSITION_SHIFT),
    ),
);
method('TFontStyle::operator==(TFontStyle const&) const', (a, b) => a.flags === b.flags);
method('TFontStyle::Posture() const', (style) => (style.flags & StyleFlag.Italic) !== 0);
method('TFontStyle::StrokeWeight() const', (style) => (style.flags & StyleFlag.Bold) !== 0);
method('TFontStyle::PrintPosition() const', (style) => (style.flags & PRINT_POSITION_BITS) >> PRINT_POSITION_SHIFT);
method('TFontStyle::SetPosture(TFontPosture)', (style, posture) => setBits(style, StyleFlag.Italic, posture ? ~0 : 0));
method('TFontStyle::SetStrokeWeight(TFontStrokeWeight)', (style, bold) =>
  setBits(style, StyleFlag.Bold, bold ? ~0 : 0),
);
method('TFontStyle::SetPrintPosition(TFontPrintPosition)', (style, position) =>
  setBits(style, PRINT_POSITION_BITS, position << PRINT_POSITION_SHIFT),
);
method('TFontStyle::Effects() const', (style) => style.flags & EFFECT_BITS);
method('TFontStyle::SetEffects(unsigned long)', (style, effects) => setBits(style, EFFECT_BITS, effects));
method('TFontStyle::IsEffectOn(FontEffect::TEffect) const', (style, effect) => (style.flags & effect) !== 0);
method('TFontStyle::SetEffects(FontEffect::TEffect, int)', (style, effect, isOn) =>
  setBits(style, effect, isOn ? ~0 : 0),
);
func('FontEffect::IsEffectOn(FontEffect::TEffect, unsigned long)', (effect, effects) => (effects & effect) !== 0);
func('FontEffect::SetEffect(FontEffect::TEffect, int, unsigned long&)', (effect, isOn, effects: Ref<number>) => {
  effects.value = isOn ? effects.value | effect : effects.value & ~effect;
});

method('TFontSpec::TFontSpec()', (spec) => {
  spec.description = { name: '', typefaceFlags: 0, height: 0, styleFlags: 0 };
});
method('TFontSpec::TFontSpec(TDesC16 const&, int)', (spec, name, height) => {
  spec.description = { name: name.text, typefaceFlags: 0, height, styleFlags: 0 };
});
method(
  'TFontSpec::operator==(TFontSpec const&) const',
  (a, b) => a.height === b.height && a.style.flags === b.style.flags && sameTypeface(a.typeface, b.typeface),
);
