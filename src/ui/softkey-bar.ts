// The labels of the softkeys, along the bottom of the screen, or of a communicator's command buttons, down its side.
import { heightOf, shrunk, type Point, type Rect, widthOf } from '../graphics/geometry.js';
import {
  commandButtonsOf,
  type SoftkeyLabels,
  type WidgetDescription,
} from '../services/display/widget-description.js';
import type { Canvas } from './canvas.js';
import { commandButtonAt, paintCommandButtons } from './command-buttons.js';
import { Key } from './keys.js';
import { Widget } from './widget.js';

export class SoftkeyBar extends Widget {
  labels: SoftkeyLabels = { left: '', right: '' };

  /** The command buttons that cannot be pressed, counted from 0 at the top. */
  dimmed: readonly number[] = [];

  override rect = this.look.softkeys;

  paint(canvas: Canvas): void {
    if (this.look.commandButtonsWidth) {
      return paintCommandButtons(canvas, this.rect, commandButtonsOf(this.labels), this.dimmed);
    }
    const { left, right, middle } = this.labels;
    canvas.wallpaper(this.rect);
    canvas.picture(canvas.skin.softkeyBand(widthOf(this.rect), heightOf(this.rect)), this.rect);
    const row = shrunk(this.rect, this.look.isClassic ? 1 : this.look.gap, 0);
    const share = Math.floor(widthOf(row) / (middle ? 3 : 2));
    const between: Rect = shrunk(row, share, 0);
    canvas.text(left, { ...row, right: between.left }, { font: 'softkey' });
    canvas.text(right, { ...row, left: between.right }, { font: 'softkey', align: 'right' });
    if (middle) canvas.text(middle, between, { font: 'small', align: 'center' });
  }

  describe(): WidgetDescription[] {
    return [{ kind: 'softkeys', rect: this.rect, softkeys: this.labels }];
  }

  /** The key that a tap on the bar stands for. */
  keyAt({ x, y }: Point): number {
    if (this.look.commandButtonsWidth) return commandButtonAt(this.rect, y);
    return 2 * x < this.rect.left + this.rect.right ? Key.LeftSoftkey : Key.RightSoftkey;
  }
}
