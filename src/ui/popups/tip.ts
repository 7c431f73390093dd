// A small card of text that floats over an application for a moment.
import { wrapText } from '../../graphics/fonts/wrap.js';
import { shrunk, type Size } from '../../graphics/geometry.js';
import type { WidgetDescription } from '../../services/display/widget-description.js';
import type { Canvas } from '../canvas.js';
import { Widget } from '../widget.js';
import { paintPopupFrame, popupMargin } from './frame.js';

const MAX_LINES = 5;

export class Tip extends Widget {
  text = '';

  get size(): Size {
    const { look, lines } = this;
    const width = Math.max(0, ...lines.map((line) => look.font('secondary').width(line)));
    return { width: width + 2 * this.margin, height: lines.length * look.lineHeight + 2 * popupMargin(look) };
  }

  paint(canvas: Canvas): void {
    const { rect, look, text } = this;
    paintPopupFrame(canvas, rect);
    canvas.lines(this.lines, shrunk(rect, this.margin, popupMargin(look)), look.lineHeight, {
      font: 'secondary',
      whole: text,
    });
  }

  describe(): WidgetDescription[] {
    return [{ kind: 'note', variant: 'tip', rect: this.rect, text: this.text }];
  }

  private get margin(): number {
    return popupMargin(this.look) + this.look.gap;
  }

  private get lines(): string[] {
    return wrapText(this.text, this.look.font('secondary'), this.look.popupWidth - 2 * this.margin, MAX_LINES);
  }
}
