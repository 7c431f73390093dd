// The body of a note: its text and icon, and room below them for a progress bar.
import type { Rect } from '../../graphics/geometry.js';
import type { WidgetDescription } from '../../services/display/widget-description.js';
import type { Canvas } from '../canvas.js';
import { PopupPart } from '../widget.js';
import { NOTE_LINES, Prompt } from './parts.js';

/** The bar paints and describes itself. */
export class NoteBody extends PopupPart {
  readonly prompt = new Prompt(this.look);
  hasBar = false;

  get barRect(): Rect {
    return { ...this.rect, top: this.rect.bottom - this.barHeight };
  }

  heightFor(width: number, room: number): number {
    this.prompt.minLines = this.hasBar ? NOTE_LINES - 1 : NOTE_LINES;
    return this.prompt.heightFor(width, room - this.barHeight) + this.barHeight;
  }

  override place(rect: Rect): void {
    super.place(rect);
    this.prompt.place({ ...rect, bottom: this.barRect.top });
  }

  paint(canvas: Canvas): void {
    this.prompt.paint(canvas);
  }

  describe(): WidgetDescription[] {
    return this.prompt.describe();
  }

  private get barHeight(): number {
    return this.hasBar ? this.look.lineHeight : 0;
  }
}
