// TGulAlignment: where something sits within a larger rectangle. Text here always runs from left to right.
import { declareExports, int32 } from '../../abi/index.js';
import { heightOf, type Rect, rectAt, type Size, topLeftOf, widthOf } from '../../graphics/geometry.js';

export const HORIZONTAL_BITS = 0x03;
const VERTICAL_BITS = 0x30;
const VERTICAL_SHIFT = 4;
const ABSOLUTE = 0x04;
const ERightAlign = 2;

/** 0, 1 and 2 put none, half and all of the spare room before it. */
function offset(spare: number, position: number): number {
  return Math.trunc((spare * position) / 2);
}

export function aligned(alignment: number, outer: Rect, size: Size): Rect {
  const left = outer.left + offset(widthOf(outer) - size.width, alignment & HORIZONTAL_BITS);
  const top = outer.top + offset(heightOf(outer) - size.height, (alignment & VERTICAL_BITS) >> VERTICAL_SHIFT);
  return rectAt(left, top, size.width, size.height);
}

function alignedWithin(alignment: number, outer: Rect, { width, height }: Size): Rect {
  return aligned(alignment, outer, {
    width: Math.min(width, widthOf(outer)),
    height: Math.min(height, heightOf(outer)),
  });
}

const { method, declarations } = declareExports({ TGulAlignment: int32 });
export const alignmentExports = declarations;

function setting(mask: number): (alignment: { value: number }, bits: number) => void {
  return (alignment, bits) => void (alignment.value = (alignment.value & ~mask) | (bits & mask));
}

const horizontal = (alignment: number): number => alignment & HORIZONTAL_BITS;

method('TGulAlignment::SetHAlignment(TGulHAlignment)', setting(HORIZONTAL_BITS));
method('TGulAlignment::SetHAlignment(CGraphicsContext::TTextAlign)', setting(HORIZONTAL_BITS));
method('TGulAlignment::SetHAlignment(CParaFormat::TAlignment)', (alignment, paragraph) => {
  setting(HORIZONTAL_BITS)(alignment, paragraph > ERightAlign ? 0 : paragraph);
});
method('TGulAlignment::SetVAlignment(TGulVAlignment)', setting(VERTICAL_BITS));
method('TGulAlignment::SetAbsoluteHAlignment(int)', (alignment, is) => setting(ABSOLUTE)(alignment, is ? ABSOLUTE : 0));
method('TGulAlignment::HasAbsoluteHAlignment() const', (alignment) => (alignment & ABSOLUTE) !== 0);
method('TGulAlignment::HAlignment(TBidiText::TDirectionality) const', horizontal);
method('TGulAlignment::TextAlign(TBidiText::TDirectionality) const', horizontal);
method('TGulAlignment::ParaAlign() const', horizontal);
method('TGulAlignment::operator TGulAlignmentValue() const', (alignment) => alignment & ~ABSOLUTE);

for (const direction of ['', ', TBidiText::TDirectionality'] as const) {
  method(`TGulAlignment::InnerRect(TRect const&, TSize const&${direction}) const -> TRect`, alignedWithin);
  method(
    `TGulAlignment::InnerTopLeft(TRect const&, TSize const&${direction}) const -> TPoint`,
    (alignment: number, outer: Rect, size: Size) => topLeftOf(aligned(alignment, outer, size)),
  );
}
