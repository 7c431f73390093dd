// The Scrollbar component: an arrow at each end, and a thumb on the track between them.
import { centerOf, heightOf, type Point, type Rect, rectAt, shrunk, widthOf } from '../../../graphics/geometry.js';
import type { WidgetDescription } from '../../../services/display/widget-description.js';
import type { Canvas } from '../../../ui/canvas.js';
import { COLORS } from '../../../ui/skin/colors.js';
import { Control } from './control.js';

/** The types of java.awt.event.AdjustmentEvent. */
const Adjustment = { UnitIncrement: 1, UnitDecrement: 2, BlockDecrement: 3, BlockIncrement: 4, Track: 5 } as const;

const TRACK = 0xffccddee;
const THUMB = 0xff5599dd;
const ARROW_ROWS = 4;
const ARROW_ROOM = 12;
const SHORTEST_THUMB = 8;

export function paintArrow(canvas: Canvas, within: Rect, direction: 'up' | 'down' | 'left' | 'right'): void {
  const { x, y } = centerOf(within);
  for (let row = 0; row < ARROW_ROWS; row++) {
    const along = (direction === 'up' || direction === 'left' ? row : ARROW_ROWS - 1 - row) - ARROW_ROWS / 2;
    const length = 2 * (row + 1);
    const isVertical = direction === 'up' || direction === 'down';
    const line = isVertical ? rectAt(x - row - 1, y + along, length, 1) : rectAt(x + along, y - row - 1, 1, length);
    canvas.fill(line, COLORS.secondaryText);
  }
}

export class ScrollbarControl extends Control {
  isVertical = true;
  value = 0;
  visibleAmount = 1;
  minimum = 0;
  maximum = 1;

  partAt(point: Point): number {
    const at = this.along(point);
    if (at < ARROW_ROOM) return Adjustment.UnitDecrement;
    if (at >= this.length - ARROW_ROOM) return Adjustment.UnitIncrement;
    if (at < this.thumbStart) return Adjustment.BlockDecrement;
    return at < this.thumbStart + this.thumbLength ? Adjustment.Track : Adjustment.BlockIncrement;
  }

  valueAt(point: Point): number {
    return this.minimum + Math.round(((this.along(point) - ARROW_ROOM) * this.range) / Math.max(1, this.travel));
  }

  paint(canvas: Canvas): void {
    const { isVertical, length } = this;
    canvas.fill(this.rect, TRACK);
    paintArrow(canvas, this.stretch(0, ARROW_ROOM), isVertical ? 'up' : 'left');
    paintArrow(canvas, this.stretch(length - ARROW_ROOM, ARROW_ROOM), isVertical ? 'down' : 'right');
    const thumb = shrunk(this.stretch(this.thumbStart, this.thumbLength), isVertical ? 2 : 0, isVertical ? 0 : 2);
    canvas.fill(thumb, this.style.isEnabled ? THUMB : COLORS.dimmedText);
    this.paintFocus(canvas);
  }

  /** The value is an item with no place, since it does not show as text. */
  describe(): WidgetDescription[] {
    return [
      { kind: 'scrollbar', rect: this.rect, items: [{ text: `${this.value}` }], selected: 0, focused: this.focused },
    ];
  }

  private along({ x, y }: Point): number {
    return this.isVertical ? y : x;
  }

  private stretch(start: number, length: number): Rect {
    const { rect } = this;
    return this.isVertical ? rectAt(0, start, widthOf(rect), length) : rectAt(start, 0, length, heightOf(rect));
  }

  private get length(): number {
    return this.isVertical ? heightOf(this.rect) : widthOf(this.rect);
  }

  private get range(): number {
    return this.maximum - this.visibleAmount - this.minimum;
  }

  private get trackLength(): number {
    return Math.max(0, this.length - 2 * ARROW_ROOM);
  }

  private get thumbLength(): number {
    const inProportion = Math.round((this.trackLength * this.visibleAmount) / (this.maximum - this.minimum));
    return Math.min(this.trackLength, Math.max(SHORTEST_THUMB, inProportion));
  }

  private get travel(): number {
    return this.trackLength - this.thumbLength;
  }

  private get thumbStart(): number {
    return ARROW_ROOM + Math.round((this.travel * (this.value - this.minimum)) / Math.max(1, this.range));
  }
}
