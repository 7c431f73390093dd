// The labels of a communicator's four command buttons, down the right of its screen.
import { heightOf, type Rect, rectAt, shrunk, widthOf } from '../graphics/geometry.js';
import { EKeyDevice4, EKeyDevice5 } from '../services/display/keys.js';
import type { Canvas } from './canvas.js';
import { Key } from './keys.js';
import { COLORS } from './skin/colors.js';

/** From the top down. The outer two are the softkeys, so that the phone's own screens need not know of them. */
export const COMMAND_KEYS: readonly number[] = [Key.LeftSoftkey, EKeyDevice4, EKeyDevice5, Key.RightSoftkey];

const FACE = 0xffddeeff;
const RULE = 0xff88aadd;

export function commandButtonAt(column: Rect, y: number): number {
  return COMMAND_KEYS[Math.floor(((y - column.top) * COMMAND_KEYS.length) / heightOf(column))];
}

export function paintCommandButtons(
  canvas: Canvas,
  column: Rect,
  labels: readonly string[],
  dimmed: readonly number[],
): void {
  const { look, painter } = canvas;
  const height = Math.floor(heightOf(column) / COMMAND_KEYS.length);
  canvas.fill(column, FACE);
  canvas.fill({ ...column, right: column.left + 1 }, RULE);
  for (const [index, label] of labels.entries()) {
    const button = rectAt(column.left, column.top + index * height, widthOf(column), height);
    if (index > 0) canvas.fill({ ...button, bottom: button.top + 1 }, RULE);
    const color = dimmed.includes(index) ? COLORS.dimmedText : COLORS.text;
    const text = label.replace(/ *\n */g, '\n');
    painter.drawParagraph(text, shrunk(button, 2 * look.gap, 0), { font: look.font('softkey'), color, align: 'right' });
  }
}
