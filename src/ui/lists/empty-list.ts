// What a list shows in place of items.
import { wrapText } from '../../graphics/fonts/wrap.js';
import { heightOf, type Rect, shrunk, widthOf } from '../../graphics/geometry.js';
import type { Canvas } from '../canvas.js';
import { COLORS } from '../skin/colors.js';

/** Lines after the first are advice, in a smaller font. */
export function paintEmptyList(canvas: Canvas, rect: Rect, text: string, inPopup: boolean = false): void {
  const { look } = canvas;
  const area = shrunk(rect, 2 * look.gap, 0);
  const [first, ...rest] = text.split('\n');
  const main = wrapText(first, look.font('primary'), widthOf(area), 2);
  const advice = rest.length > 0 ? wrapText(rest.join('\n'), look.font('secondary'), widthOf(area), 3) : [];
  const spare = heightOf(area) - (main.length + advice.length) * look.lineHeight;
  const top = area.top + Math.round(spare * (inPopup ? 0.5 : 0.36));
  canvas.lines(main, { ...area, top }, look.lineHeight, { align: 'center', whole: first });
  const style = { font: 'secondary', color: COLORS.secondaryText, align: 'center', whole: rest.join('\n') } as const;
  canvas.lines(advice, { ...area, top: top + main.length * look.lineHeight }, look.lineHeight, style);
}
