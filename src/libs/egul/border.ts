// TGulBorder: the kind of frame round a control, packed in one word.
import { declareExports, int32, TRgb, type ValueOf, valueStruct } from '../../abi/index.js';
import { BLACK, type Color, gray, WHITE } from '../../graphics/color.js';
import { type Rect, shrunk } from '../../graphics/geometry.js';
import type { Painter } from '../../graphics/painter.js';
import { Context } from '../gdi/context.js';

export const TMargins = valueStruct({ left: int32, right: int32, top: int32, bottom: int32 });
export type Margins = ValueOf<typeof TMargins>;

const TColors = valueStruct({
  line: TRgb,
  back: TRgb,
  light: TRgb,
  midlight: TRgb,
  mid: TRgb,
  dark: TRgb,
  inner: TRgb,
});
type Colors = ValueOf<typeof TColors>;
const DEFAULT_COLORS: Colors = {
  line: BLACK,
  back: WHITE,
  light: WHITE,
  midlight: gray(0xaa),
  mid: gray(0x55),
  dark: gray(0x55),
  inner: BLACK,
};

const TYPE_SHIFT = 8;
const ADJACENT_BITS = 0xf;
const Adjacent = { top: 1, bottom: 2, left: 4, right: 8 } as const;
const Style = {
  Outline: 0x1,
  Inline: 0x4,
  Sunken: 0x20,
  Raised: 0x40,
  OneStep: 0x100,
  TwoStep: 0x200,
  ThreeStep: 0x400,
  InvertedTwoStep: 0x800,
  Horizontal: 0x10_0000,
  WithOverlap: 0x20_0000,
  Gray: 0x40_0000,
  Logical: 0x80_0000,
} as const;
const THICKNESS_SHIFT = 12;
const ROUNDING_SHIFT = 16;
const PIXEL_BITS = 0x7;

/** A bar's outline is left off at its two ends. */
export function borderOfType(type: number, adjacent = 0): number {
  if (!(type & Style.WithOverlap)) return (type << TYPE_SHIFT) | adjacent;
  const ends = type & Style.Horizontal ? Adjacent.top | Adjacent.bottom : Adjacent.left | Adjacent.right;
  return ((type | Style.Outline) << TYPE_SHIFT) | ends;
}

const typeOf = (border: number): number => border >>> TYPE_SHIFT;
const thicknessOf = (border: number): number => (typeOf(border) >> THICKNESS_SHIFT) & PIXEL_BITS;

/** The widths of the bevel at the top left and at the bottom right. */
function bevelOf(border: number): [number, number] {
  const [type, thickness] = [typeOf(border), thicknessOf(border)];
  if (type & Style.OneStep) return [thickness, thickness];
  if (type & Style.ThreeStep) return [thickness + 1, thickness + 1];
  if (!(type & (Style.TwoStep | Style.InvertedTwoStep))) return [0, 0];
  const isLitFromAbove = type & (type & Style.InvertedTwoStep ? Style.Sunken : Style.Raised);
  return isLitFromAbove ? [1, thickness + 1] : [thickness + 1, 1];
}

function outlineOf(border: number): Margins {
  const width = (side: number): number => (typeOf(border) & Style.Outline && !(border & side) ? 1 : 0);
  const { left, right, top, bottom } = Adjacent;
  return { left: width(left), right: width(right), top: width(top), bottom: width(bottom) };
}

/** The skin draws no logical borders, so they take no room. */
export function marginsOf(border: number): Margins {
  if (typeOf(border) & Style.Logical) return { left: 0, right: 0, top: 0, bottom: 0 };
  const { left, right, top, bottom } = outlineOf(border);
  const [near, far] = bevelOf(border).map((width) => width + (typeOf(border) & Style.Inline ? 1 : 0));
  return { left: left + near, right: right + far, top: top + near, bottom: bottom + far };
}

/** A `sign` of -1 adds the margins outside the rectangle. */
export function withinMargins(rect: Rect, margins: Margins, sign = 1): Rect {
  return {
    left: rect.left + sign * margins.left,
    top: rect.top + sign * margins.top,
    right: rect.right - sign * margins.right,
    bottom: rect.bottom - sign * margins.bottom,
  };
}

function paintBand(painter: Painter, outer: Rect, inner: Rect, topLeft: Color, bottomRight: Color): void {
  painter.fillRect({ ...outer, top: inner.bottom }, bottomRight);
  painter.fillRect({ ...outer, left: inner.right }, bottomRight);
  painter.fillRect({ ...outer, bottom: inner.top }, topLeft);
  painter.fillRect({ ...outer, right: inner.left }, topLeft);
}

export function paintBorder(painter: Painter, border: number, rect: Rect, colors = DEFAULT_COLORS): void {
  const type = typeOf(border);
  if (type & Style.Logical) return;
  const line = type & Style.Gray ? colors.mid : colors.line;
  const insideOutline = withinMargins(rect, outlineOf(border));
  const inner = withinMargins(rect, marginsOf(border));
  const insideBevel = shrunk(inner, type & Style.Inline ? -1 : 0);
  const [near, far] = type & Style.Raised ? [colors.light, colors.dark] : [colors.dark, colors.light];
  paintBand(painter, rect, insideOutline, line, line);
  paintBand(painter, insideOutline, insideBevel, near, far);
  paintBand(painter, insideBevel, inner, colors.inner, colors.inner);
}

const { method, declarations } = declareExports({
  TGulBorder: int32,
  'TGulBorder::TColors': TColors,
  TMargins,
  CGraphicsContext: Context,
});
export const borderExports = declarations;

method('TGulBorder::TColors::TColors()', (colors) => void (colors.value = DEFAULT_COLORS));
method('TGulBorder::TGulBorder()', (border) => void (border.value = 0));
for (const type of ['int', 'TGulBorder::TBorderType'] as const) {
  method(`TGulBorder::TGulBorder(${type})`, (border, kind) => void (border.value = borderOfType(kind)));
  method(`TGulBorder::TGulBorder(${type}, TGulAdjacent)`, (border, kind, adjacent) => {
    border.value = borderOfType(kind, adjacent);
  });
}

method('TGulBorder::SetType(int)', (border, type) => {
  border.value = borderOfType(type, border.value & ADJACENT_BITS);
});
method('TGulBorder::SetAdjacent(int)', (border, adjacent) => {
  border.value = (border.value & ~ADJACENT_BITS) | (adjacent & ADJACENT_BITS);
});
method('TGulBorder::Type() const', typeOf);
method('TGulBorder::Adjacent() const', (border) => border & ADJACENT_BITS);
method('TGulBorder::HasBorder() const', (border) => typeOf(border) !== 0);
method('TGulBorder::Thickness() const', thicknessOf);
method('TGulBorder::Rounding() const', (border) => (typeOf(border) >> ROUNDING_SHIFT) & PIXEL_BITS);
method('TGulBorder::Margins() const -> TMargins', marginsOf);
method('TGulBorder::InnerRect(TRect const&) const -> TRect', (border, rect) => withinMargins(rect, marginsOf(border)));
method('TGulBorder::OuterRect(TRect const&) const -> TRect', (border, rect) =>
  withinMargins(rect, marginsOf(border), -1),
);
method('TGulBorder::SizeDelta() const -> TSize', (border) => {
  const { left, right, top, bottom } = marginsOf(border);
  return { width: left + right, height: top + bottom };
});
method('TGulBorder::Draw(CGraphicsContext&, TRect const&) const', (border, gc, rect) => {
  gc.draw((painter) => paintBorder(painter, border, rect));
});
method(
  'TGulBorder::Draw(CGraphicsContext&, TRect const&, TGulBorder::TColors const&) const',
  (border, gc, rect, colors) => {
    gc.draw((painter) => paintBorder(painter, border, rect, colors));
  },
);
