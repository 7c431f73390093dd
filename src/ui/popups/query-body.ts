// The body of a data query: a prompt above an editor, with the input mode shown between them.
import { heightOf, type Rect, shrunk, widthOf } from '../../graphics/geometry.js';
import type { WidgetDescription } from '../../services/display/widget-description.js';
import type { Canvas } from '../canvas.js';
import type { Editor } from '../editors/editor.js';
import { COLORS } from '../skin/colors.js';
import { PopupPart } from '../widget.js';
import { NOTE_LINES, Prompt } from './parts.js';

/** With no editor it is the body of a confirmation query. The editor paints and describes itself. */
export class QueryBody extends PopupPart {
  readonly prompt = new Prompt(this.look);
  editor: Editor | undefined;

  heightFor(width: number, room: number): number {
    const { promptHeight, editorHeight } = this.split(width, room);
    return promptHeight + editorHeight + this.trimHeight;
  }

  override place(rect: Rect): void {
    super.place(rect);
    const { gap } = this.look;
    const { promptHeight, editorHeight } = this.split(widthOf(rect), heightOf(rect));
    this.prompt.place({ ...rect, bottom: rect.top + promptHeight });
    this.editor?.place({ ...shrunk(rect, gap), top: rect.bottom - gap - editorHeight });
  }

  paint(canvas: Canvas): void {
    const { editor, look } = this;
    this.prompt.paint(canvas);
    if (!editor?.focused) return;
    const { right, top: bottom } = editor.rect;
    const size = look.fontSizes.small;
    const label = { left: right - look.gap - look.font('small').width('ABC'), top: bottom - size, right, bottom };
    canvas.icon('pencil', { ...label, left: label.left - size - 1, right: label.left - 1 });
    canvas.text(editor.indicator, label, { font: 'small', color: COLORS.accent });
  }

  describe(): WidgetDescription[] {
    return this.prompt.describe();
  }

  /** The indicator above the editor and the margin below it. */
  private get trimHeight(): number {
    return this.editor ? this.look.fontSizes.small + this.look.gap : 0;
  }

  private split(width: number, room: number): { promptHeight: number; editorHeight: number } {
    const { editor, prompt, look } = this;
    const editorWidth = width - 2 * look.gap;
    prompt.minLines = editor ? 0 : NOTE_LINES;
    const promptHeight = prompt.heightFor(width, room - this.trimHeight - (editor?.heightFor(editorWidth, 0) ?? 0));
    return { promptHeight, editorHeight: editor?.heightFor(editorWidth, room - this.trimHeight - promptHeight) ?? 0 };
  }
}
