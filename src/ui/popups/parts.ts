// The pieces that notes and queries are made of: a heading, a text with an icon, a message and a progress bar.
import type { Color } from '../../graphics/color.js';
import { heightOf, shrunk, type Rect, widthOf } from '../../graphics/geometry.js';
import type { WidgetDescription } from '../../services/display/widget-description.js';
import { Key } from '../keys.js';
import type { Icon, Canvas } from '../canvas.js';
import { describeScroll, paintScrollBar, scrollBarWidth } from '../scroll-bar.js';
import { progressFill } from '../skin/backgrounds.js';
import { COLORS } from '../skin/colors.js';
import { ellipsize, wrapText } from '../../graphics/fonts/wrap.js';
import { PopupPart } from '../widget.js';

export class Heading extends PopupPart {
  text = '';
  icon: Icon | undefined;

  heightFor(): number {
    return this.text || this.icon ? this.look.popupRowHeight + 2 * this.look.gap : 0;
  }

  paint(canvas: Canvas): void {
    if (heightOf(this.rect) === 0) return;
    const { gap } = this.look;
    const band = { ...this.rect, bottom: this.rect.bottom - gap };
    canvas.picture(canvas.skin.headingBand(widthOf(band), heightOf(band)), band);
    const inside = shrunk(band, 2 * gap, gap >> 1);
    const right = this.icon ? inside.right - heightOf(inside) : inside.right;
    if (this.icon) canvas.icon(this.icon, { ...inside, left: right });
    canvas.text(this.text, { ...inside, right });
  }

  describe(): WidgetDescription[] {
    return this.text ? [{ kind: 'label', variant: 'heading', rect: this.rect, text: this.text }] : [];
  }
}

/** A note is this many lines high however short its text. */
export const NOTE_LINES = 3;
const MAX_PROMPT_LINES = 5;

/** A few lines of text with an icon at the top right: the body of a note, or the question of a query. */
export class Prompt extends PopupPart {
  text = '';
  icon: Icon | undefined;
  minLines = NOTE_LINES;
  /** Otherwise a line ends only where the text says, and is cut short if it is too long. */
  wraps = true;

  heightFor(width: number, room: number): number {
    const { lineHeight, gap } = this.look;
    const lines = Math.max(this.minLines, this.linesFor(width, room).length);
    return lines === 0 ? 0 : lines * lineHeight + gap;
  }

  paint(canvas: Canvas): void {
    const { lineHeight, gap } = this.look;
    const inside = { ...shrunk(this.rect, gap, 0), top: this.rect.top + gap };
    canvas.lines(this.linesFor(widthOf(this.rect), heightOf(this.rect)), inside, lineHeight, { whole: this.text });
    const iconRect = { ...inside, left: inside.right - this.iconSize, bottom: inside.top + this.iconSize };
    if (this.icon) canvas.icon(this.icon, iconRect);
  }

  describe(): WidgetDescription[] {
    const variant = typeof this.icon === 'string' ? this.icon : undefined;
    return this.text ? [{ kind: 'label', variant, rect: this.rect, text: this.text }] : [];
  }

  private get iconSize(): number {
    return this.icon ? Math.round(1.75 * this.look.lineHeight) : 0;
  }

  private linesFor(width: number, room: number): string[] {
    const { lineHeight, gap } = this.look;
    const maxLines = Math.max(1, Math.min(MAX_PROMPT_LINES, Math.floor((room - gap) / lineHeight)));
    const textWidth = width - 2 * gap - (this.icon ? this.iconSize + gap : 0);
    const font = this.look.font('primary');
    if (!this.text) return [];
    if (this.wraps) return wrapText(this.text, font, textWidth, maxLines);
    return this.text.split('\n', maxLines).map((line) => ellipsize(line, font, textWidth));
  }
}

const MAX_MESSAGE_LINES = 7;

/** A longer text. Up and Down go through the links in view, and then scroll a page at a time. */
export class Message extends PopupPart {
  text = '';
  /** Parts of the text, in the order that they come in it. */
  links: readonly string[] = [];
  private wantedLink = 0;
  private topLine = 0;

  heightFor(width: number, room: number): number {
    const fitting = Math.floor(room / this.lineHeight);
    return Math.max(2, Math.min(this.linesFor(width).length, MAX_MESSAGE_LINES, fitting)) * this.lineHeight;
  }

  /** The link that Select would follow, if one is in view. */
  get currentLink(): number | undefined {
    const { linksInView, wantedLink } = this;
    return linksInView.includes(wantedLink) ? wantedLink : linksInView.at(0);
  }

  /** Returns whether it is a key that scrolls. */
  handleKey(code: number): boolean {
    if (code !== Key.Up && code !== Key.Down) return false;
    const { page, currentLink = -1 } = this;
    const next = currentLink + (code === Key.Up ? -1 : 1);
    if (currentLink >= 0 && this.linksInView.includes(next)) {
      this.wantedLink = next;
      return true;
    }
    const lastTop = this.linesFor(widthOf(this.rect)).length - page;
    this.topLine = Math.max(0, Math.min(this.topLine + (code === Key.Up ? -page : page), lastTop));
    return true;
  }

  paint(canvas: Canvas): void {
    const { rect, page, topLine } = this;
    const lines = this.linesFor(widthOf(rect));
    const inside = shrunk(rect, 2 * this.look.gap, 0);
    for (const { link, line, from, to } of this.linkPieces) {
      const [left, right] = [from, to].map(
        (end) => inside.left + this.look.font('secondary').width(lines[line].slice(0, end)),
      );
      const bottom = inside.top + (line - topLine + 1) * this.lineHeight;
      if (link === this.currentLink)
        canvas.highlight({ left: left - 2, right: right + 2, top: bottom - this.lineHeight, bottom });
      else canvas.fill({ left, right, top: bottom - 2, bottom: bottom - 1 }, COLORS.accent);
    }
    canvas.lines(lines.slice(topLine, topLine + page), inside, this.lineHeight, {
      font: 'secondary',
      whole: lines.length > page ? undefined : this.text,
    });
    paintScrollBar(canvas, rect, { total: lines.length, shown: page, first: topLine });
  }

  describe(): WidgetDescription[] {
    const { look, rect, text } = this;
    const scroll = describeScroll(look, {
      total: this.linesFor(widthOf(rect)).length,
      shown: this.page,
      first: this.topLine,
    });
    return [{ kind: 'label', variant: 'message', rect, text, ...scroll }];
  }

  private get linksInView(): number[] {
    return this.linkPieces.map(({ link }) => link);
  }

  /** The part of each line in view that each link takes. */
  private get linkPieces(): { link: number; line: number; from: number; to: number }[] {
    const { text, links, topLine, page } = this;
    if (links.length === 0) return [];
    const startsOf = (parts: readonly string[]): number[] => {
      let end = 0;
      return parts.map((part) => (end = text.indexOf(part, end) + part.length) - part.length);
    };
    const lines = this.linesFor(widthOf(this.rect));
    const lineStarts = startsOf(lines);
    return startsOf(links).flatMap((start, link) =>
      lineStarts.flatMap((lineStart, line) => {
        const [from, to] = [
          Math.max(0, start - lineStart),
          Math.min(lines[line].length, start + links[link].length - lineStart),
        ];
        return from < to && line >= topLine && line < topLine + page ? { link, line, from, to } : [];
      }),
    );
  }

  private get lineHeight(): number {
    return this.look.lineHeight - (this.look.gap >> 1);
  }

  private get page(): number {
    return Math.floor(heightOf(this.rect) / this.lineHeight);
  }

  private linesFor(width: number): string[] {
    const textWidth = width - 3 * this.look.gap - scrollBarWidth(this.look);
    return wrapText(this.text, this.look.font('secondary'), textWidth);
  }
}

export class ProgressBar extends PopupPart {
  value = 0;
  finalValue = 100;
  /** A wait note's bar is striped from end to end, since nobody knows how far there is to go. */
  endless = false;
  /** In place of the skin's pictures. */
  colors: { readonly fill: Color; readonly empty: Color } | undefined;

  heightFor(): number {
    return this.look.lineHeight;
  }

  paint(canvas: Canvas): void {
    const { gap } = this.look;
    const track = shrunk(this.rect, gap, Math.max(0, heightOf(this.rect) - 3.5 * gap) >> 1);
    canvas.picture(canvas.skin.inputFrame(widthOf(track), heightOf(track), false), track);
    const bar: Rect = shrunk(track, 2, 2);
    const done = { ...bar, right: bar.left + Math.floor(widthOf(bar) * this.fraction) };
    if (this.colors) {
      canvas.fill(bar, this.colors.empty);
      canvas.fill(done, this.colors.fill);
    } else canvas.clipped(done, () => canvas.picture(progressFill(widthOf(bar), heightOf(bar), this.endless), bar));
  }

  describe(): WidgetDescription[] {
    const text = this.endless ? undefined : `${Math.floor(100 * this.fraction)}%`;
    return [{ kind: 'progress', rect: this.rect, text }];
  }

  private get fraction(): number {
    return this.endless ? 1 : Math.max(0, Math.min(1, this.value / Math.max(1, this.finalValue)));
  }
}
