// Draws one line of text on a raster and records it in the bitmap's text layer.
import { alphaOf } from './color.js';
import type { Color } from './color.js';
import type { Coverage } from './coverage.js';
import type { Font } from './fonts/font.js';
import { boundingRect, intersects, moved, rectAt } from './geometry.js';
import type { Point, Rect } from './geometry.js';
import type { Raster } from './raster.js';
import { clipRun, textRun } from './text-layer.js';
import type { Paragraph } from './text-layer.js';

export type TextDirection = 'right' | 'up' | 'down';

export interface TextStyle {
  readonly font: Font;
  readonly color: Color;
  readonly underline?: boolean;
  readonly strikethrough?: boolean;
  readonly direction?: TextDirection;
  /** Extra pixels after a character, for justified text. */
  readonly spacing?: (character: string) => number;
  /** What the line was wrapped or cut short from. */
  readonly paragraph?: Paragraph;
}

/** Turns a rectangle that is measured from the start of the baseline. */
function turned(rect: Rect, direction: TextDirection): Rect {
  if (direction === 'right') return rect;
  const { left, top, right, bottom } = rect;
  return direction === 'up'
    ? { left: top, top: -right, right: bottom, bottom: -left }
    : { left: -bottom, top: left, right: -top, bottom: right };
}

function turnedShape(shape: Coverage, direction: TextDirection): Coverage {
  if (direction === 'right') return shape;
  const { left, top } = turned(rectAt(shape.left, shape.top, shape.width, shape.height), direction);
  const [width, height] = [shape.height, shape.width];
  const alpha = shape.alpha.map((_, index) => {
    const [x, y] = [index % width, Math.floor(index / width)];
    return shape.alpha[direction === 'up' ? x * height + (height - 1 - y) : (width - 1 - x) * height + y];
  });
  return { left, top, width, height, alpha };
}

/** `start` is on the baseline, in the bitmap's coordinates. Returns the advance. */
export function drawTextLine(raster: Raster, text: string, start: Point, style: TextStyle): number {
  const { font, color, direction = 'right' } = style;
  const place = (rect: Rect): Rect => moved(turned(rect, direction), start.x, start.y);
  const cells: Rect[] = [];
  let pen = 0;
  for (const character of text) {
    const glyph = font.glyph(character.codePointAt(0)!);
    const at = place(rectAt(pen, 0, 0, 0));
    raster.fillCoverage(turnedShape(glyph, direction), at.left, at.top, color);
    const cell = place(rectAt(pen, -font.capHeight, glyph.advance, font.capHeight));
    for (let unit = 0; unit < character.length; unit++) cells.push(cell);
    pen += glyph.advance + (style.spacing?.(character) ?? 0);
  }

  const thickness = Math.max(1, Math.floor(font.height / 10));
  if (style.underline) raster.fill(place(rectAt(0, 1 + (thickness >> 1), pen, thickness)), color);
  if (style.strikethrough) raster.fill(place(rectAt(0, -Math.floor((font.ascent * 5) / 12), pen, thickness)), color);
  if (text.trim() !== '' && alphaOf(color) !== 0) record(raster, text, cells, style.paragraph);
  return pen;
}

/** Text that is printed over is no longer readable; this also leaves one copy of a string drawn with a shadow. */
function record(raster: Raster, text: string, cells: Rect[], paragraph: Paragraph | undefined): void {
  const layer = raster.target.text;
  const inClip = (x: number, y: number): boolean => raster.clip.contains(x, y);
  const run = clipRun(textRun(text, cells, paragraph), raster.clip);
  if (!run) return;
  if (layer.runs.some((other) => intersects(other.box, run.box))) {
    const inked = cells.slice(text.length - text.trimStart().length, text.trimEnd().length);
    layer.erase(inked.reduce(boundingRect), inClip);
  }
  layer.add(run);
}
