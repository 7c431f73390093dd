// What text editors and editors of numeric fields have in common.
import { heightOf, shrunk, type Rect, widthOf } from '../../graphics/geometry.js';
import type { KeyPress } from '../keys.js';
import type { Canvas } from '../canvas.js';
import { PopupPart } from '../widget.js';

export abstract class Editor extends PopupPart {
  /** Whether it paints a box around itself, as in a query. */
  framed = false;
  /** Round its text, inside any box. */
  margins = { left: 0, top: 0, right: 0, bottom: 0 };

  /** The input mode, as the phone shows it beside the editor: "Abc" or "123". */
  abstract readonly indicator: string;
  /** What it shows. */
  abstract readonly displayText: string;

  /** Returns whether it used the key. */
  abstract handleKey(key: KeyPress): boolean;

  /** The frame's width above and below the text; it is twice that at the sides. */
  protected get padding(): number {
    return this.framed ? this.look.gap : 0;
  }

  protected get textRect(): Rect {
    const [{ left, top, right, bottom }, { margins }] = [shrunk(this.rect, 2 * this.padding, this.padding), this];
    return {
      left: left + margins.left,
      top: top + margins.top,
      right: right - margins.right,
      bottom: bottom - margins.bottom,
    };
  }

  protected paintFrame(canvas: Canvas): void {
    if (this.framed)
      canvas.picture(canvas.skin.inputFrame(widthOf(this.rect), heightOf(this.rect), this.focused), this.rect);
  }
}
