// What a text view and its layout work on: an editor, or a text that a program shows without one.
import type { Task } from '../../abi/index.js';
import { type Color, WHITE } from '../../graphics/color.js';
import { heightOf, type Rect, rectAt } from '../../graphics/geometry.js';
import { Canvas } from '../../ui/canvas.js';
import { TextEditor } from '../../ui/editors/text-editor.js';
import type { Look } from '../../ui/look.js';
import { formatOf } from '../etext/formatted-text.js';
import type { LayerFormat } from '../etext/layers.js';
import type { PlainText } from '../etext/plain-text.js';
import { ALIGNMENTS } from '../gdi/context-text.js';
import { CYCLES_PER_PIXEL, type DrawTarget } from '../gdi/context.js';

export interface ShownText {
  readonly editor: TextEditor;
  readonly plainText: PlainText;
  readonly rect: Rect;
  readonly textHeight: number;
  redraw(): void;
  reportSizeL(): Task;
}

export function applyFormat(editor: TextEditor, { style = {}, alignment }: LayerFormat): void {
  const { size = editor.font.spec.size, bold, italic = editor.font.spec.italic, color = editor.color } = style;
  const weight = bold === undefined ? editor.font.spec.weight : bold ? 'bold' : 'regular';
  Object.assign(editor, { color, font: editor.look.fonts.get({ size, weight, italic }) });
  if (alignment !== undefined) editor.align = ALIGNMENTS[alignment] ?? 'left';
}

export class FreeText implements ShownText {
  rect: Rect = { left: 0, top: 0, right: 0, bottom: 0 };
  /** The height of `rect`, unless it was set since. */
  bandHeight = 0;
  /** For labels and the line cursor, to the left of the text. Neither is drawn. */
  margins = { labels: 0, lineCursor: 0 };
  background: Color = WHITE;
  showsCursor = false;
  showsSelection = true;
  /** A layout that has no view has nowhere to draw. */
  target?: () => DrawTarget;
  private readonly widget: TextEditor;
  private cursorWhenDrawn = 0;

  constructor(
    look: Look,
    public plainText: PlainText,
    public wrapWidth: number,
  ) {
    this.widget = Object.assign(new TextEditor(look), { wraps: true, maxLines: Infinity, followsCursor: false });
  }

  get editor(): TextEditor {
    const { widget, rect, margins } = this;
    widget.margins.left = margins.labels + margins.lineCursor;
    widget.rect = rectAt(rect.left, rect.top, widget.margins.left + this.wrapWidth, this.bandHeight);
    widget.buffer.document = this.plainText.document;
    applyFormat(widget, formatOf(this.plainText));
    return widget;
  }

  get textHeight(): number {
    const { lines, lineHeight } = this.editor;
    return lines.length * lineHeight;
  }

  setRect(rect: Rect): void {
    this.rect = rect;
    this.bandHeight = heightOf(rect);
  }

  /** It scrolls to a cursor that has moved, and otherwise stays where it was scrolled to. */
  redraw(): void {
    const { editor } = this;
    if (editor.buffer.cursor !== this.cursorWhenDrawn) editor.keepCursorInView();
    this.cursorWhenDrawn = editor.buffer.cursor;
    this.draw(this.rect);
  }

  draw(area: Rect, target: DrawTarget | undefined = this.target?.()): void {
    const { editor, rect } = this;
    editor.focused = editor.buffer.selectedText === '' ? this.showsCursor : this.showsSelection;
    editor.scrollTo(editor.topLine);
    target?.draw((painter) => {
      const canvas = new Canvas(painter, editor.look);
      canvas.clipped(area, () => {
        canvas.fill(rect, this.background);
        canvas.clipped(rect, () => editor.paint(canvas));
      });
      this.plainText.guest.charge(painter.raster.work * CYCLES_PER_PIXEL);
    });
  }

  /** Only an editor has a size observer. */
  *reportSizeL(): Task {}
}
