// The text of an editor, with its cursor, selection and length limit.

export class EditBuffer {
  /** 0 is no limit. */
  maxLength = 0;
  private contents = '';
  private cursorAt = 0;
  private anchorAt = 0;

  get text(): string {
    return this.contents;
  }

  /** Keeps the cursor and selection where they are, as far as the new text reaches. */
  set text(text: string) {
    this.contents = text;
    this.select(this.cursorAt, this.anchorAt);
  }

  get cursor(): number {
    return this.cursorAt;
  }

  /** The end of the selection that stays put. It equals the cursor when nothing is selected. */
  get anchor(): number {
    return this.anchorAt;
  }

  get selection(): { start: number; end: number } {
    return { start: Math.min(this.cursorAt, this.anchorAt), end: Math.max(this.cursorAt, this.anchorAt) };
  }

  get selectedText(): string {
    return this.contents.slice(this.selection.start, this.selection.end);
  }

  select(cursor: number, anchor = cursor): void {
    this.cursorAt = Math.max(0, Math.min(cursor, this.contents.length));
    this.anchorAt = Math.max(0, Math.min(anchor, this.contents.length));
  }

  /** Replaces the selection with as much of the text as the limit allows. Returns whether any of it went in. */
  insert(text: string): boolean {
    const { start, end } = this.selection;
    const room = this.maxLength > 0 ? this.maxLength - this.contents.length + (end - start) : Infinity;
    const accepted = text.slice(0, Math.max(0, room));
    this.contents = this.contents.slice(0, start) + accepted + this.contents.slice(end);
    this.select(start + accepted.length);
    return accepted.length > 0;
  }

  /** Deletes the selection, or else the character before (-1) or after (1) the cursor. */
  erase(direction: -1 | 1): void {
    if (this.cursorAt === this.anchorAt) this.select(this.cursorAt + direction, this.cursorAt);
    this.insert('');
  }
}
