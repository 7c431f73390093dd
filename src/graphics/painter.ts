// Draws on a bitmap with a pen, a brush, an origin and a clip, by the rules of Symbian's graphics contexts.
import type { Bitmap } from './bitmap.js';
import { blit } from './blit.js';
import type { BlitOptions } from './blit.js';
import { fillWithBrush } from './brush.js';
import type { Brush } from './brush.js';
import { BLACK, WHITE } from './color.js';
import type { Color } from './color.js';
import { coverageOf } from './coverage.js';
import type { Contour } from './coverage.js';
import { drawTextLine } from './draw-text.js';
import type { TextStyle } from './draw-text.js';
import { wrapText } from './fonts/wrap.js';
import { heightOf, intersection, isEmpty, moved, ORIGIN, rectAt, shrunk, widthOf } from './geometry.js';
import type { Point, Rect, Size } from './geometry.js';
import { isDown, isVisible, isWide, stamp, strokeLine } from './pen.js';
import type { Pen } from './pen.js';
import { DrawMode, Raster } from './raster.js';
import { rectWithout } from './region.js';
import { oval } from './shapes/ellipse.js';
import type { Span } from './shapes/ellipse.js';
import { polygonInside } from './shapes/polygon.js';
import type { FillRule } from './shapes/polygon.js';
import { Sector } from './shapes/sector.js';

export type TextAlignment = 'left' | 'center' | 'right';

export interface ParagraphStyle extends TextStyle {
  readonly align?: TextAlignment;
  /** By default the lines sit in the middle of the box. */
  readonly verticalAlign?: 'top' | 'middle';
  /** By default as many as the box has room for. */
  readonly maxLines?: number;
  readonly lineHeight?: number;
}

/** Ovals are cut down to this many pixels each way from the bitmap's corner, which bounds their cost. */
const OVAL_REACH = rectAt(-8192, -8192, 16384, 16384);

/** Where a line of the given width starts. */
export function alignedLeft(box: Rect, width: number, align: TextAlignment): number {
  if (align === 'left') return box.left;
  return align === 'right' ? box.right - width : box.left + Math.trunc(widthOf(box) / 2) - (width >> 1);
}

export class Painter {
  readonly raster: Raster;
  /** Where the painter's (0, 0) is on the bitmap. */
  origin: Point = ORIGIN;
  pen: Pen = { style: 'solid', color: BLACK, size: { width: 1, height: 1 }, phase: 0 };
  brush: Brush = { style: 'none', color: WHITE, origin: ORIGIN };

  constructor(target: Bitmap) {
    this.raster = new Raster(target);
  }

  /** Runs `draw` with the clip narrowed to `rect`. */
  clippedTo(rect: Rect, draw: () => void): void {
    const { clip } = this.raster;
    this.raster.clip = clip.intersect(this.placeRect(rect));
    try {
      draw();
    } finally {
      this.raster.clip = clip;
    }
  }

  /** Fills with a colour, blending if it is translucent. Uses neither pen nor brush. */
  fillRect(rect: Rect, color: Color): void {
    this.raster.fill(this.placeRect(rect), color);
  }

  /** Fills outlines with smooth edges, for our own artwork. */
  fillPath(contours: readonly Contour[], color: Color): void {
    this.raster.fillCoverage(coverageOf(contours), this.origin.x, this.origin.y, color);
  }

  /** Fills with the brush alone. */
  brushRect(rect: Rect): void {
    this.brushPlaced(this.placeRect(rect));
  }

  plot(point: Point): void {
    stamp(this.raster, this.pen, [this.place(point)]);
  }

  /** Leaves out the end point. */
  drawLine(from: Point, to: Point): void {
    strokeLine(this.raster, this.pen, this.place(from), this.place(to));
  }

  drawPolygon(points: readonly Point[], rule: FillRule = 'alternate'): void {
    const placed = points.map((point) => this.place(point));
    const { top, bottom } = this.raster.clip.bounds;
    if (this.brush.style !== 'none') this.brushSpans(polygonInside(placed, rule, top, bottom));
    for (const [index, from] of placed.entries()) {
      const to = placed[(index + 1) % placed.length];
      strokeLine(this.raster, this.pen, from, to, from.y >= to.y);
    }
  }

  drawRect(rect: Rect): void {
    if (isEmpty(rect)) return;
    if (!isVisible(this.pen)) return this.brushRect(rect);
    if (isWide(this.pen)) return this.drawWideRect(this.placeRect(rect));
    const { left, top } = rect;
    const [right, bottom] = [rect.right - 1, rect.bottom - 1];
    this.pen.phase = 0;
    this.drawLine({ x: left, y: top }, { x: right + 1, y: top });
    if (bottom > top) {
      if (right > left) this.drawLine({ x: right, y: top + 1 }, { x: right, y: bottom });
      this.drawLine({ x: right, y: bottom }, { x: left - 1, y: bottom });
      this.drawLine({ x: left, y: bottom - 1 }, { x: left, y: top });
    }
    this.brushRect(shrunk(rect, 1));
  }

  drawEllipse(rect: Rect): void {
    this.drawOval(rect, { width: Infinity, height: Infinity });
  }

  /** `corner` is the size of one corner: half that of the ellipse that it is cut from. */
  drawRoundRect(rect: Rect, corner: Size): void {
    if (corner.width < 2 || corner.height < 2) this.drawRect(rect);
    else this.drawOval(rect, { width: 2 * corner.width, height: 2 * corner.height });
  }

  /** Anticlockwise from the radius through `start` to that through `end`. A pie is closed and filled as well. */
  drawArc(rect: Rect, start: Point, end: Point, isPie = false): void {
    const area = intersection(this.placeRect(rect), OVAL_REACH);
    if (isEmpty(area)) return;
    const sector = new Sector(area, this.place(start), this.place(end));
    const { outline, inside } = oval(area);
    if (isPie && this.brush.style !== 'none') this.brushSpans(inside.flatMap((span) => sector.cut(span)));
    const dots = outline.filter((point) => sector.contains(point) && isDown(this.pen, point.step));
    stamp(this.raster, this.pen, dots);
    if (!isPie || sector.isWhole) return;
    const [first, second] = sector.corners(outline);
    strokeLine(this.raster, this.pen, first, sector.center);
    strokeLine(this.raster, this.pen, sector.center, second);
  }

  /** Replaces each pixel of one of the map's colours with the colour that it maps to. */
  mapColors(rect: Rect, map: ReadonlyMap<Color, Color>): void {
    const { target } = this.raster;
    this.raster.clipped(this.placeRect(rect), (part) => {
      for (let y = part.top; y < part.bottom; y++) {
        for (let x = part.left; x < part.right; x++) {
          const color = map.get(target.colorAt(x, y));
          if (color !== undefined) target.setColor(x, y, color);
        }
      }
    });
  }

  /** Draws at its own size, blending if the bitmap has alpha. */
  blit(source: Bitmap, at: Point, options: BlitOptions = {}): void {
    const wanted = options.from ?? source.bounds;
    const from = intersection(wanted, source.bounds);
    this.stretch(source, moved(from, at.x - wanted.left, at.y - wanted.top), { ...options, from });
  }

  stretch(source: Bitmap, to: Rect, options: BlitOptions = {}): void {
    blit(this.raster, source, this.placeRect(to), options);
  }

  /** Moves pixels within the bitmap. */
  copyRect(rect: Rect, offset: Point): void {
    const { target, mode } = this.raster;
    const from = intersection(this.placeRect(rect), target.bounds);
    this.raster.mode = DrawMode.WriteAlpha;
    blit(this.raster, target, moved(from, offset.x, offset.y), { from });
    this.raster.mode = mode;
  }

  /** `start` is on the baseline. Returns the width. */
  drawText(text: string, start: Point, style: TextStyle): number {
    return drawTextLine(this.raster, text, this.place(start), style);
  }

  /** Wraps text into a box, with an ellipsis if it overflows. It is still found as the one string that it was. */
  drawParagraph(text: string, box: Rect, style: ParagraphStyle): void {
    const { font, align = 'left', verticalAlign = 'middle', lineHeight = font.height } = style;
    const lines = wrapText(text, font, widthOf(box), style.maxLines ?? Math.floor(heightOf(box) / lineHeight));
    const paragraph = { text, lineCount: lines.filter((line) => line.trim() !== '').length };
    const slack = verticalAlign === 'top' ? 0 : (heightOf(box) - lines.length * lineHeight) >> 1;
    const firstBaseline = box.top + slack + ((lineHeight - font.height) >> 1) + font.ascent;
    for (const [index, line] of lines.entries()) {
      const start = { x: alignedLeft(box, font.width(line), align), y: firstBaseline + index * lineHeight };
      this.drawText(line, start, { ...style, paragraph });
    }
  }

  /** From the painter's coordinates to the bitmap's. */
  place({ x, y }: Point): Point {
    return { x: x + this.origin.x, y: y + this.origin.y };
  }

  placeRect(rect: Rect): Rect {
    return moved(rect, this.origin.x, this.origin.y);
  }

  private brushSpans(spans: readonly Span[]): void {
    for (const { y, left, right } of spans) this.brushPlaced({ left, top: y, right: right + 1, bottom: y + 1 });
  }

  private brushPlaced(rect: Rect): void {
    fillWithBrush(this.raster, rect, { ...this.brush, origin: this.place(this.brush.origin) }, this.pen.color);
  }

  /** A wide pen gives a rectangle square corners and a solid edge, centred on its outermost pixels. */
  private drawWideRect(rect: Rect): void {
    const { width, height } = this.pen.size;
    const [left, top] = [rect.left - ((width - 1) >> 1), rect.top - ((height - 1) >> 1)];
    const outer = { left, top, right: rect.right + (width >> 1), bottom: rect.bottom + (height >> 1) };
    const inner = shrunk(outer, width, height);
    const isHollow = widthOf(inner) > 1 && heightOf(inner) > 1;
    const { mode } = this.raster;
    if (mode !== DrawMode.WriteAlpha) this.raster.mode = DrawMode.Pen;
    for (const band of isHollow ? rectWithout(outer, inner) : [outer]) this.raster.fill(band, this.pen.color);
    this.raster.mode = mode;
    if (isHollow) this.brushPlaced(inner);
  }

  private drawOval(rect: Rect, corners: Size): void {
    const area = intersection(this.placeRect(rect), OVAL_REACH);
    const shapeIn = (box: Rect): ReturnType<typeof oval> =>
      oval(box, { width: Math.min(corners.width, widthOf(box)), height: Math.min(corners.height, heightOf(box)) });
    const { outline, inside } = shapeIn(area);
    // A pen of no size gives its pixels to the brush; a null pen leaves them undrawn.
    const hasNib = this.pen.size.width > 0 && this.pen.size.height > 0;
    this.brushSpans(hasNib ? inside : shapeIn(shrunk(area, -1)).inside);
    const dots = outline.filter(({ step }) => isDown(this.pen, step));
    stamp(this.raster, this.pen, dots);
  }
}
