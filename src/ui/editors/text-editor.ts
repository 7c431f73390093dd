// An editor or viewer of text, on one line that scrolls sideways or on many that wrap.
import type { Font } from '../../graphics/fonts/font.js';
import { heightOf, type Point, type Rect, widthOf } from '../../graphics/geometry.js';
import type { WidgetDescription } from '../../services/display/widget-description.js';
import { Key, type KeyPress } from '../keys.js';
import type { TextAlignment } from '../../graphics/painter.js';
import type { Canvas } from '../canvas.js';
import { describeScroll, paintScrollBar, scrollBarWidth } from '../scroll-bar.js';
import { COLORS } from '../skin/colors.js';
import { EditBuffer } from './edit-buffer.js';
import { Editor } from './editor.js';
import { TextDocument } from './text-document.js';
import { type TextLine, Typesetter } from './text-lines.js';
import { TextInput } from './text-input.js';

/** Symbian ends a paragraph with this, not with a line feed. */
export const PARAGRAPH_END = '\u2029';

const CURSOR_WIDTH = 2;
const LEADING = 1;

interface Layout {
  /** What it was made from. */
  readonly inputs: readonly unknown[];
  readonly typesetter: Typesetter;
  readonly lineHeight: number;
  readonly linesByWidth: Map<number, TextLine[]>;
}

export class TextEditor extends Editor {
  readonly buffer = new EditBuffer();
  readonly input = new TextInput();
  font: Font = this.look.font(this.look.isClassic ? 'small' : 'primary');
  color: number = COLORS.text;
  align: TextAlignment = 'left';
  /** Shown faintly while there is no text. */
  hint = '';
  wraps = false;
  /** The most lines that it grows to when a pop-up or form asks for its height. */
  maxLines = 1;
  allowsParagraphs = false;
  readOnly = false;
  /** With no cursor, Up and Down scroll the text. */
  hasCursor = true;
  /** Whether painting it scrolls to the cursor. */
  followsCursor = true;
  hasScrollBar = false;
  secret = false;
  topLine = 0;
  private layout?: Layout;

  get indicator(): string {
    return this.input.indicator;
  }

  get displayText(): string {
    return this.secret ? '*'.repeat(this.buffer.text.length) : this.buffer.text;
  }

  get lines(): readonly TextLine[] {
    return this.linesAt(widthOf(this.textRect));
  }

  get lineHeight(): number {
    return this.currentLayout.lineHeight;
  }

  get linesInView(): number {
    return Math.max(1, Math.floor(heightOf(this.textRect) / this.lineHeight));
  }

  heightFor(width: number, room: number): number {
    const fitting = Math.max(1, Math.floor((room - 2 * this.padding) / this.lineHeight));
    const lines = Math.min(this.linesAt(width - 4 * this.padding).length, this.maxLines, fitting);
    return lines * this.lineHeight + 2 * this.padding;
  }

  handleKey(key: KeyPress): boolean {
    if (!this.readOnly && this.input.handleKey(key, this.buffer)) return true;
    if (this.input.commit(key.time) && key.code === Key.Right) return true;
    switch (key.code) {
      case Key.Left:
      case Key.Right:
        return this.moveByCharacter(key.code === Key.Left ? -1 : 1, key.shift);
      case Key.Up:
      case Key.Down:
        return this.moveByLines(key.code === Key.Up ? -1 : 1, key.shift);
      case Key.Backspace:
      case Key.Delete:
        if (!this.readOnly) this.buffer.erase(key.code === Key.Backspace ? -1 : 1);
        return !this.readOnly;
      case Key.Enter:
        if (this.readOnly || !this.allowsParagraphs) return false;
        this.buffer.insert(PARAGRAPH_END);
        return true;
      default:
        return false;
    }
  }

  /** Returns false at the first or last line, so that a form can move on to its next field. */
  moveByLines(distance: number, selecting = false): boolean {
    const { lines, buffer } = this;
    if (!this.hasCursor) return this.scrollTo(this.topLine + distance);
    const from = this.cursorLine;
    const to = Math.max(0, Math.min(from + distance, lines.length - 1));
    if (to === from) return false;
    const position = this.positionIn(lines[to], this.widthBetween(lines[from].start, buffer.cursor));
    buffer.select(position, selecting ? buffer.anchor : position);
    return true;
  }

  moveByCharacter(direction: -1 | 1, selecting = false): boolean {
    const { buffer } = this;
    if (!this.hasCursor) return false;
    const { start, end } = buffer.selection;
    if (selecting) buffer.select(buffer.cursor + direction, buffer.anchor);
    else if (start === end) buffer.select(start + direction);
    else buffer.select(direction < 0 ? start : end);
    return true;
  }

  /** Returns whether it moved. */
  scrollTo(line: number): boolean {
    const before = this.topLine;
    this.topLine = Math.max(0, Math.min(line, this.lines.length - this.linesInView));
    return this.topLine !== before;
  }

  /** The place in the text that a tap stands for. */
  positionAt({ x, y }: Point): number {
    const row = this.topLine + Math.floor((y - this.textRect.top) / this.lineHeight);
    const line = this.lines[Math.max(0, Math.min(row, this.lines.length - 1))];
    return this.positionIn(line, x - this.leftOf(line));
  }

  /** How far a position in a line is from the editor's left edge. */
  offsetOf(line: TextLine, position: number): number {
    return this.leftOf(line) - this.rect.left + this.widthBetween(line.start, Math.min(position, line.end));
  }

  get cursorLine(): number {
    return this.lines.findLastIndex((line) => line.start <= this.buffer.cursor);
  }

  paint(canvas: Canvas): void {
    const { lines, linesInView, textRect } = this;
    if (this.followsCursor) this.keepCursorInView();
    this.paintFrame(canvas);
    if (this.displayText === '') canvas.text(this.hint, textRect, { font: 'secondary', color: COLORS.dimmedText });
    const spare = this.wraps && linesInView > 1 ? 0 : (heightOf(textRect) - this.lineHeight) >> 1;
    canvas.clipped(textRect, () => {
      for (let row = 0; row < linesInView && this.topLine + row < lines.length; row++) {
        this.paintLine(canvas, this.topLine + row, textRect.top + spare + row * this.lineHeight);
      }
    });
    if (this.hasScrollBar)
      paintScrollBar(canvas, textRect, { total: lines.length, shown: linesInView, first: this.topLine });
  }

  describe(): WidgetDescription[] {
    const text = this.displayText.replaceAll(PARAGRAPH_END, '\n');
    const variant = this.secret ? 'secret' : this.input.kind;
    const scroll =
      this.hasScrollBar &&
      describeScroll(this.look, { total: this.lines.length, shown: this.linesInView, first: this.topLine });
    return [{ kind: 'editor', rect: this.rect, variant, text, focused: this.focused, ...scroll }];
  }

  keepCursorInView(): void {
    const { cursorLine, topLine } = this;
    const followed = Math.max(Math.min(topLine, cursorLine), cursorLine - this.linesInView + 1);
    this.scrollTo(this.hasCursor ? followed : topLine);
  }

  private get currentLayout(): Layout {
    const { document } = this.buffer;
    const inputs = [document, document.revision, this.font, this.secret];
    if (this.layout?.inputs.every((input, index) => input === inputs[index])) return this.layout;
    const shown = this.secret ? Object.assign(new TextDocument(), { text: this.displayText }) : document;
    const typesetter = new Typesetter(shown, this.font, this.look.fonts);
    return (this.layout = { inputs, typesetter, lineHeight: typesetter.tallest + LEADING, linesByWidth: new Map() });
  }

  private linesAt(available: number): readonly TextLine[] {
    if (!this.wraps) return [{ start: 0, end: this.buffer.text.length }];
    const { typesetter, linesByWidth } = this.currentLayout;
    const width = available - CURSOR_WIDTH - (this.hasScrollBar ? scrollBarWidth(this.look) : 0);
    if (!linesByWidth.has(width)) linesByWidth.set(width, typesetter.lines(width));
    return linesByWidth.get(width)!;
  }

  private widthBetween(start: number, end: number): number {
    return this.currentLayout.typesetter.widthBetween(start, end);
  }

  private positionIn({ start, end }: TextLine, x: number): number {
    return start + this.currentLayout.typesetter.fit(start, end, x);
  }

  /** Where a line starts: aligned if it fits, and otherwise slid left far enough to show the cursor. */
  private leftOf({ start, end }: TextLine): number {
    const { textRect } = this;
    const width = widthOf(textRect) - CURSOR_WIDTH;
    const spare = width - this.widthBetween(start, end);
    if (spare >= 0) return textRect.left + { left: 0, center: spare >> 1, right: spare }[this.align];
    return textRect.left + (this.focused ? Math.min(0, width - this.widthBetween(start, this.buffer.cursor)) : 0);
  }

  private paintLine(canvas: Canvas, index: number, top: number): void {
    const line = this.lines[index];
    const left = this.leftOf(line);
    const xOf = (position: number): number =>
      left + this.widthBetween(line.start, Math.max(line.start, Math.min(position, line.end)));
    const span = (from: number, to: number): Rect => ({ left: from, top, right: to, bottom: top + this.lineHeight });
    const { start, end } = this.buffer.selection;
    const active = this.focused && this.hasCursor;
    if (active) canvas.fill(span(xOf(start), xOf(end)), COLORS.selection);
    const { typesetter } = this.currentLayout;
    const baseline = top + ((this.lineHeight + this.font.capHeight) >> 1);
    for (const { start: from, end: to, style } of typesetter.document.runs(line.start, line.end)) {
      const textStyle = {
        font: typesetter.fontFor(style),
        color: style.color ?? this.color,
        underline: style.underline,
      };
      canvas.painter.drawText(typesetter.document.text.slice(from, to), { x: xOf(from), y: baseline }, textStyle);
    }
    if (!active || start !== end || index !== this.cursorLine) return;
    const cursor = span(xOf(start), xOf(start) + CURSOR_WIDTH);
    canvas.fill({ ...cursor, top: top + 2, bottom: cursor.bottom - 2 }, COLORS.accent);
  }
}
