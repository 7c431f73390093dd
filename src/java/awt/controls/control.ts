// What AWT's standard components share: the colours and font that the program has given them.
import type { Color } from '../../../graphics/color.js';
import type { Font } from '../../../graphics/fonts/font.js';
import { heightOf, type Rect, shrunk, widthOf } from '../../../graphics/geometry.js';
import type { TextAlignment } from '../../../graphics/painter.js';
import { rectWithout } from '../../../graphics/region.js';
import type { Canvas } from '../../../ui/canvas.js';
import { COLORS } from '../../../ui/skin/colors.js';
import { Widget } from '../../../ui/widget.js';

export interface Style {
  readonly color: Color;
  /** Only if it was set on the component itself. A button or an editor does not take its container's. */
  readonly ownBackground?: Color;
  readonly font: Font;
  readonly isEnabled: boolean;
}

/** The width of the frame round an editor or a list. */
export const FRAME = 2;

export abstract class Control extends Widget {
  style: Style = { color: COLORS.text, font: this.look.font('secondary'), isEnabled: true };

  restyle(style: Style): void {
    this.style = style;
  }

  protected get textColor(): Color {
    return this.style.isEnabled ? this.style.color : COLORS.dimmedText;
  }

  protected paintText(canvas: Canvas, text: string, rect: Rect, align?: TextAlignment): void {
    canvas.text(text, rect, { font: this.style.font, color: this.textColor, align });
  }

  /** Over the skin's own face. */
  protected paintOwnBackground(canvas: Canvas, margin: number): void {
    const { ownBackground } = this.style;
    if (ownBackground !== undefined) canvas.fill(shrunk(this.rect, margin), ownBackground);
  }

  protected paintWell(canvas: Canvas): void {
    canvas.picture(canvas.skin.inputFrame(widthOf(this.rect), heightOf(this.rect), this.focused), this.rect);
    this.paintOwnBackground(canvas, 1);
  }

  protected paintFocus(canvas: Canvas, rect: Rect = this.rect): void {
    if (this.focused) for (const side of rectWithout(rect, shrunk(rect, 1))) canvas.fill(side, COLORS.accent);
  }
}
