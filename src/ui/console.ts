// The text console of programs that have no graphical interface: a grid of characters under a title.
import { heightOf, type Point, type Rect, type Size, widthOf } from '../graphics/geometry.js';
import type { WidgetDescription } from '../services/display/widget-description.js';
import type { Look } from './look.js';
import type { Canvas } from './canvas.js';
import { COLORS } from './skin/colors.js';
import { Widget } from './widget.js';

/** In ems. Asking the font would load it, which takes longer than most console programs run. */
const MONOSPACE_ADVANCE = 0.6;
const TAB_WIDTH = 8;
/** A program that prints for ever must not exhaust the host's memory. */
const MAX_SCROLLBACK_ROWS = 100_000;

interface Row {
  text: string;
  /** Whether the text ran off its end into the next row, rather than ending in a line feed. */
  continues: boolean;
}

export class TextConsole extends Widget {
  /** In characters. */
  readonly size: Size;
  cursorVisible = true;
  private readonly cell: Size;
  private readonly rows: Row[] = [];
  /** The index in `rows` of the top of the screen; those before it have scrolled off. */
  private firstRow = 0;
  private x = 0;
  private y = 0;

  constructor(
    look: Look,
    public title: string,
  ) {
    super(look);
    this.rect = { left: 0, top: 0, right: look.screen.width, bottom: look.screen.height };
    this.cell = { width: Math.round(look.fontSizes.console * MONOSPACE_ADVANCE), height: look.fontSizes.console + 2 };
    const { page, cell } = this;
    this.size = { width: Math.floor(widthOf(page) / cell.width), height: Math.floor(heightOf(page) / cell.height) };
  }

  /** All that has been printed, scrolled off or not, with lines as the program ended them. */
  get text(): string {
    return joined(this.rows);
  }

  get cursor(): Point {
    return { x: this.x, y: this.y };
  }

  set cursor({ x, y }: Point) {
    this.x = Math.max(0, Math.min(x, this.size.width - 1));
    this.y = Math.max(0, Math.min(y, this.size.height - 1));
  }

  write(text: string): void {
    for (const character of text) {
      if (character === '\n') this.newLine();
      else if (character === '\r') this.x = 0;
      else if (character === '\b') this.x = Math.max(0, this.x - 1);
      else if (character === '\f') this.clear();
      else if (character === '\t') this.write(' '.repeat(TAB_WIDTH - (this.x % TAB_WIDTH)));
      else if (character >= ' ') this.put(character);
    }
  }

  /** Starts a fresh screen. What was on it stays in `text`. */
  clear(): void {
    this.firstRow = this.rows.length;
    this.cursor = { x: 0, y: 0 };
  }

  clearToEndOfLine(): void {
    const { row } = this;
    row.text = row.text.slice(0, this.x);
    row.continues = false;
  }

  paint(canvas: Canvas): void {
    const { page, cell, look } = this;
    const band = { ...this.rect, bottom: this.rect.top + look.navigationHeight };
    canvas.fill(this.rect, COLORS.consoleBackground);
    canvas.picture(canvas.skin.navigationBand(widthOf(band), heightOf(band), false), band);
    canvas.text(this.title, band, { font: 'small', color: COLORS.navigationText, align: 'center' });
    const lines = this.rows.slice(this.firstRow).map((row) => row.text);
    canvas.lines(lines, page, cell.height, { font: 'console', color: COLORS.consoleText });
    if (!this.cursorVisible) return;
    const left = page.left + Math.min(this.x, this.size.width - 1) * cell.width;
    const bottom = page.top + (this.y + 1) * cell.height;
    canvas.fill({ left, top: bottom - 2, right: left + cell.width, bottom }, COLORS.accent);
  }

  describe(): WidgetDescription[] {
    const text = joined(this.rows.slice(this.firstRow));
    return [{ kind: 'console', rect: this.rect, heading: this.title, text, focused: true }];
  }

  private get page(): Rect {
    const { left, top, right, bottom } = this.rect;
    const margin = this.look.gap >> 1;
    return { left: left + margin, top: top + this.look.navigationHeight + margin, right: right - margin, bottom };
  }

  private growToCursor(): void {
    while (this.rows.length <= this.firstRow + this.y) this.rows.push({ text: '', continues: false });
  }

  private get row(): Row {
    this.growToCursor();
    return this.rows[this.firstRow + this.y];
  }

  private put(character: string): void {
    if (this.x >= this.size.width) {
      this.row.continues = true;
      this.newLine();
    }
    const { row, x } = this;
    row.text = row.text.slice(0, x).padEnd(x) + character + row.text.slice(x + character.length);
    this.x += character.length;
  }

  private newLine(): void {
    this.x = 0;
    if (this.y < this.size.height - 1) this.y++;
    else this.firstRow++;
    if (this.firstRow > 2 * MAX_SCROLLBACK_ROWS) {
      this.rows.splice(0, MAX_SCROLLBACK_ROWS);
      this.firstRow -= MAX_SCROLLBACK_ROWS;
    }
    this.growToCursor();
  }
}

function joined(rows: readonly Row[]): string {
  return rows
    .map(({ text, continues }, index) => (continues || index === rows.length - 1 ? text : `${text}\n`))
    .join('');
}
