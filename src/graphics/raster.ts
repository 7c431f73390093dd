// The one place where pixels are put on a bitmap: clipping, draw modes, blending and fading. Coordinates are the
// bitmap's own.
import type { Bitmap } from './bitmap.js';
import { alphaOf, blend, faded, OPAQUE, scaled, withAlpha } from './color.js';
import type { Color, Fade } from './color.js';
import type { Coverage } from './coverage.js';
import { DisplayMode } from './display-mode.js';
import { boundingRect, EMPTY_RECT, intersection, isEmpty, rectAt, widthOf } from './geometry.js';
import type { Point, Rect } from './geometry.js';
import { Region } from './region.js';

/** The bits of CGraphicsContext::TDrawMode. The logical ones work on stored values, not on colours. */
export const DrawMode = { InvertScreen: 1, Xor: 2, Or: 4, And: 8, InvertPen: 16, Pen: 32, WriteAlpha: 64 } as const;

/** From this alpha up, what is drawn hides the text below it. */
export const HIDING_ALPHA = 0xc0;

const NO_COLORS: Uint32Array = new Uint32Array();

export class Raster {
  mode: number = DrawMode.Pen;
  fade: Fade | undefined;
  /** Pixels visited so far, which is what drawing costs in cycles. */
  work = 0;
  /** A box around all that has been drawn. */
  touched: Rect = EMPTY_RECT;
  private clipRegion: Region;
  private below = NO_COLORS;

  constructor(readonly target: Bitmap) {
    this.clipRegion = Region.ofDisjoint([target.bounds]);
  }

  get clip(): Region {
    return this.clipRegion;
  }

  set clip(region: Region) {
    this.clipRegion = region.intersect(this.target.bounds);
  }

  /** Whether drawing lays colour over the bitmap, and does not combine bits with it. */
  get paints(): boolean {
    return (this.mode & (DrawMode.Pen | DrawMode.WriteAlpha)) !== 0;
  }

  /** Calls `draw` for each part of `rect` that the clip lets through. */
  clipped(rect: Rect, draw: (part: Rect) => void): void {
    for (const clip of this.clipRegion.rects) {
      const part = intersection(rect, clip);
      if (isEmpty(part)) continue;
      this.work += widthOf(part) * (part.bottom - part.top);
      this.touch(part);
      draw(part);
    }
  }

  fill(rect: Rect, color: Color): void {
    const replaces = this.mode === DrawMode.WriteAlpha || (this.mode === DrawMode.Pen && alphaOf(color) === OPAQUE);
    this.clipped(rect, (part) => {
      if (replaces) return this.target.fill(this.fade ? faded(color, this.fade) : color, part);
      const row = new Uint32Array(widthOf(part));
      for (let y = part.top; y < part.bottom; y++) this.putRow(part.left, y, row.fill(color));
      if (this.paints && alphaOf(color) >= HIDING_ALPHA) this.target.text.erase(part);
    });
  }

  /** Draws `color` through an anti-aliased shape whose own origin is put at (x, y). */
  fillCoverage(shape: Coverage, x: number, y: number, wanted: Color): void {
    const color = this.fade ? faded(wanted, this.fade) : wanted;
    const area = rectAt(x + shape.left, y + shape.top, shape.width, shape.height);
    const alpha = alphaOf(color);
    const plain = this.paints && (this.mode & DrawMode.InvertPen) === 0;
    this.clipped(area, (part) => {
      for (let row = part.top; row < part.bottom; row++) {
        const start = (row - area.top) * shape.width - area.left;
        for (let column = part.left; column < part.right; column++) {
          const amount = shape.alpha[start + column];
          if (amount === 0) continue;
          if (plain) this.blendPixel(column, row, color, scaled(amount, alpha));
          else if (this.paints) this.putPixel(column, row, withAlpha(color, scaled(amount, alpha)));
          else if (amount > OPAQUE / 2) this.putPixel(column, row, color);
        }
      }
    });
  }

  /** Draws single pixels, none of them twice. Text stays legible under them. */
  plot(points: readonly Point[], wanted: Color): void {
    const color = this.fade ? faded(wanted, this.fade) : wanted;
    let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
    for (const { x, y } of points) {
      if (!this.clipRegion.contains(x, y)) continue;
      this.putPixel(x, y, color);
      this.work++;
      left = Math.min(left, x);
      top = Math.min(top, y);
      right = Math.max(right, x + 1);
      bottom = Math.max(bottom, y + 1);
    }
    if (left < right) this.touch({ left, top, right, bottom });
  }

  /** Draws a row that the caller has already clipped, and may overwrite `colors`. */
  putRow(x: number, y: number, colors: Uint32Array, isOpaque = false): void {
    const { target, mode, fade } = this;
    if (fade) for (let index = 0; index < colors.length; index++) colors[index] = faded(colors[index], fade);
    if (mode === DrawMode.WriteAlpha || (mode === DrawMode.Pen && isOpaque)) target.writeRow(x, y, colors);
    else if (mode !== DrawMode.Pen || target.mode === DisplayMode.Color16MAP) {
      for (let index = 0; index < colors.length; index++) this.putPixel(x + index, y, colors[index]);
    } else {
      if (this.below.length !== colors.length) this.below = new Uint32Array(colors.length);
      const { below } = this;
      target.readRow(x, y, below);
      for (let index = 0; index < colors.length; index++) {
        const alpha = colors[index] >>> 24;
        if (alpha === OPAQUE) below[index] = colors[index];
        else if (alpha !== 0) below[index] = blend(below[index], colors[index], alpha);
      }
      target.writeRow(x, y, below);
    }
  }

  private touch(rect: Rect): void {
    this.touched = isEmpty(this.touched) ? rect : boundingRect(this.touched, rect);
  }

  private blendPixel(x: number, y: number, color: Color, alpha: number): void {
    const { target } = this;
    if (alpha === OPAQUE) target.setColor(x, y, withAlpha(color));
    else if (alpha !== 0) target.setColor(x, y, blend(target.colorAt(x, y), color, alpha));
  }

  private putPixel(x: number, y: number, wanted: Color): void {
    const { target, mode } = this;
    const color = mode & DrawMode.InvertPen ? (wanted ^ 0xffffff) >>> 0 : wanted;
    if (mode & DrawMode.WriteAlpha) return target.setColor(x, y, color);
    if (mode & DrawMode.Pen) return this.blendPixel(x, y, color, alphaOf(color));
    const stored = target.valueAt(x, y);
    const colorBits = target.mode === DisplayMode.Color4K ? 0xfff : 0xffffff;
    const penValue = target.format.encode(color);
    let value = mode & DrawMode.InvertScreen ? ~stored : stored;
    if (mode & DrawMode.Xor) value ^= penValue;
    else if (mode & DrawMode.And) value &= penValue;
    else if (mode & DrawMode.Or) value |= penValue;
    target.setValue(x, y, (value & colorBits) | (stored & ~colorBits));
  }
}
