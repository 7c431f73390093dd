// The page on which one setting is changed: its name at the top of the main pane, and a card for its editor.
import { heightOf, type Rect, shrunk, widthOf } from '../graphics/geometry.js';
import type { WidgetDescription } from '../services/display/widget-description.js';
import type { Canvas } from './canvas.js';
import { paintPopupFrame, popupMargin } from './popups/frame.js';
import { PopupPart } from './widget.js';

export class SettingFrame extends PopupPart {
  title = '';
  number: number | undefined;
  content: Pick<PopupPart, 'heightFor'> = { heightFor: () => 0 };

  heightFor(_width: number, room: number): number {
    return room;
  }

  get contentRect(): Rect {
    const { rect, look } = this;
    const room = shrunk({ ...rect, top: this.titleRect.bottom }, this.padding + look.gap, this.padding);
    return {
      ...room,
      bottom: room.top + Math.min(heightOf(room), this.content.heightFor(widthOf(room), heightOf(room))),
    };
  }

  paint(canvas: Canvas): void {
    const { rect, title, number } = this;
    canvas.wallpaper(rect);
    canvas.text(number === undefined ? title : `${number}  ${title}`, this.titleRect, { whole: title });
    paintPopupFrame(canvas, shrunk(this.contentRect, -this.padding));
  }

  describe(): WidgetDescription[] {
    return [{ kind: 'label', variant: 'heading', rect: this.titleRect, text: this.title }];
  }

  /** An editor has no margin of its own. */
  private get padding(): number {
    return popupMargin(this.look) + this.look.gap;
  }

  private get titleRect(): Rect {
    const { rect, look } = this;
    return { ...shrunk(rect, 3 * look.gap, 0), bottom: rect.top + look.rowHeight + look.gap };
  }
}
