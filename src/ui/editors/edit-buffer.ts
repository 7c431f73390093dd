// The document of an editor, with its cursor, selection and length limit.
import { TextDocument } from './text-document.js';

export class EditBuffer {
  document = new TextDocument();
  /** 0 is no limit. */
  maxLength = 0;
  private cursorAt = 0;
  private anchorAt = 0;

  get text(): string {
    return this.document.text;
  }

  /** Keeps the cursor and selection where they are, as far as the new text reaches. */
  set text(text: string) {
    this.document.text = text;
    this.select(this.cursor, this.anchor);
  }

  get cursor(): number {
    return Math.min(this.cursorAt, this.text.length);
  }

  /** The end of the selection that stays put. It equals the cursor when nothing is selected. */
  get anchor(): number {
    return Math.min(this.anchorAt, this.text.length);
  }

  get selection(): { start: number; end: number } {
    return { start: Math.min(this.cursor, this.anchor), end: Math.max(this.cursor, this.anchor) };
  }

  get selectedText(): string {
    return this.text.slice(this.selection.start, this.selection.end);
  }

  select(cursor: number, anchor = cursor): void {
    this.cursorAt = Math.max(0, Math.min(cursor, this.text.length));
    this.anchorAt = Math.max(0, Math.min(anchor, this.text.length));
  }

  /** Replaces the selection with as much of the text as the limit allows. Returns whether any of it went in. */
  insert(text: string): boolean {
    const { start, end } = this.selection;
    const room = this.maxLength > 0 ? this.maxLength - this.text.length + (end - start) : Infinity;
    const accepted = text.slice(0, Math.max(0, room));
    if (accepted || end > start) this.document.replace(start, end, accepted);
    this.select(start + accepted.length);
    return accepted.length > 0;
  }

  /** Deletes the selection, or else the character before (-1) or after (1) the cursor. */
  erase(direction: -1 | 1): void {
    if (this.cursor === this.anchor) this.select(this.cursor + direction, this.cursor);
    this.insert('');
  }
}
