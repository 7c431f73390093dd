// TextField and TextArea, over the phone's own editor.
import { type Point, type Rect, shrunk } from '../../../graphics/geometry.js';
import type { WidgetDescription } from '../../../services/display/widget-description.js';
import type { Canvas } from '../../../ui/canvas.js';
import { TextEditor } from '../../../ui/editors/text-editor.js';
import { VirtualKey } from '../keys.js';
import { Control, FRAME, type Style } from './control.js';

const READ_ONLY_SHADE = 0x20445566;

export class TextControl extends Control {
  readonly editor = new TextEditor(this.look);

  override place(rect: Rect): void {
    super.place(rect);
    this.editor.place(shrunk(rect, 2 * FRAME, FRAME));
  }

  override restyle(style: Style): void {
    super.restyle(style);
    Object.assign(this.editor, { font: style.font, color: this.textColor });
  }

  /** Returns false if the key leads out of the text. */
  move(key: number, isSelecting: boolean): boolean {
    const { editor } = this;
    const direction = key === VirtualKey.Left || key === VirtualKey.Up || key === VirtualKey.PageUp ? -1 : 1;
    editor.keepCursorInView();
    if (key === VirtualKey.Left || key === VirtualKey.Right) return editor.moveByCharacter(direction, isSelecting);
    if (key === VirtualKey.Home || key === VirtualKey.End) {
      const { start, end } = editor.lines[editor.cursorLine];
      this.moveTo(key === VirtualKey.Home ? start : end, isSelecting);
      return true;
    }
    const lines = key === VirtualKey.Up || key === VirtualKey.Down ? 1 : editor.linesInView;
    return editor.moveByLines(direction * lines, isSelecting);
  }

  moveToPoint(point: Point, isSelecting: boolean): void {
    this.editor.focused = this.focused;
    this.editor.keepCursorInView();
    this.moveTo(this.editor.positionAt(point), isSelecting);
  }

  /** It leaves the scrolling as it found it, so that looking at the screen changes nothing that follows. */
  paint(canvas: Canvas): void {
    const { editor } = this;
    const { topLine } = editor;
    this.paintWell(canvas);
    if (editor.readOnly && this.style.ownBackground === undefined) canvas.fill(shrunk(this.rect, 1), READ_ONLY_SHADE);
    editor.focused = this.focused;
    editor.paint(canvas);
    editor.topLine = topLine;
  }

  describe(): WidgetDescription[] {
    const { rect, editor, focused } = this;
    return [{ kind: 'editor', variant: editor.secret ? 'secret' : 'text', rect, text: editor.displayText, focused }];
  }

  private moveTo(position: number, isSelecting: boolean): void {
    const { buffer } = this.editor;
    buffer.select(position, isSelecting ? buffer.anchor : position);
  }
}
