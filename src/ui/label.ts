// A text that stays as it is given, and a button.
import type { Color } from '../graphics/color.js';
import type { Font } from '../graphics/fonts/font.js';
import { heightOf, shrunk, type Size, widthOf } from '../graphics/geometry.js';
import type { TextAlignment } from '../graphics/painter.js';
import type { WidgetDescription } from '../services/display/widget-description.js';
import type { Canvas, Icon } from './canvas.js';
import { buttonFace } from './skin/backgrounds.js';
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
    canvas.clipped(rect, () => canvas.lines(text.split('\n'), { ...rect, top }, font.height + this.lineGap, style));
  }

  describe(): WidgetDescription[] {
    return this.text ? [{ kind: 'label', rect: this.rect, text: this.text }] : [];
  }
}

export class Button extends PopupPart {
  text = '';
  icon: Icon | undefined;
  dimmed = false;
  font: Font = this.look.font('secondary');
  pressed = false;
  framed = true;

  heightFor(): number {
    return this.look.rowHeight;
  }

  paint(canvas: Canvas): void {
    const { rect, text, icon, font } = this;
    const color = this.dimmed ? COLORS.dimmedText : COLORS.text;
    if (this.framed) canvas.picture(buttonFace(widthOf(rect), heightOf(rect), this.pressed || this.focused), rect);
    const inside = shrunk(rect, this.framed ? this.look.gap : 0);
    const iconRight = !icon ? inside.left : text ? inside.left + heightOf(inside) : inside.right;
    if (icon) canvas.icon(icon, { ...inside, right: iconRight });
    canvas.text(text, { ...inside, left: iconRight }, { font, color, align: 'center' });
  }

  describe(): WidgetDescription[] {
    return [{ kind: 'button', rect: this.rect, text: this.text, variant: this.pressed ? 'pressed' : undefined }];
  }
}
