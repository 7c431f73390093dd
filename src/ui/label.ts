// A text that stays as it is given.
import type { Color } from '../graphics/color.js';
import type { Font } from '../graphics/fonts/font.js';
import { ellipsize } from '../graphics/fonts/wrap.js';
import { heightOf, type Size, widthOf } from '../graphics/geometry.js';
import type { TextAlignment } from '../graphics/painter.js';
import type { WidgetDescription } from '../services/display/widget-description.js';
import type { Canvas } from './canvas.js';
import { COLORS } from './skin/colors.js';
import { PopupPart } from './widget.js';

/** Its lines end where the text has a line feed; it does not wrap. */
export class Label extends PopupPart {
  text = '';
  font: Font = this.look.font('primary');
  color: Color = COLORS.text;
  align: TextAlignment = 'left';
  /** How much of the spare height goes above the text: 0, 0.5 or 1. */
  drop = 0;
  lineGap = 1;
  underline = false;
  /** A line that is too wide ends in an ellipsis. */
  crops?: boolean;

  sizeFor(text: string): Size {
    const lines = text.split('\n');
    const width = Math.max(...lines.map((line) => this.font.width(line)));
    return { width, height: lines.length * (this.font.height + this.lineGap) - this.lineGap };
  }

  heightFor(): number {
    return this.sizeFor(this.text).height;
  }

  paint(canvas: Canvas): void {
    const { rect, text, font, color, align, underline } = this;
    const top = rect.top + Math.floor(Math.max(0, heightOf(rect) - this.heightFor()) * this.drop);
    const style = { font, color, align, underline, whole: text };
    const lines = text.split('\n').map((line) => (this.crops ? ellipsize(line, font, widthOf(rect)) : line));
    canvas.clipped(rect, () => canvas.lines(lines, { ...rect, top }, font.height + this.lineGap, style));
  }

  describe(): WidgetDescription[] {
    return this.text ? [{ kind: 'label', rect: this.rect, text: this.text }] : [];
  }
}
