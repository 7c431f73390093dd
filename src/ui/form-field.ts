// One field of a form or dialog: a caption beside or above the place of its editor.
import type { Font } from '../graphics/fonts/font.js';
import { heightOf, type Rect, shrunk, widthOf } from '../graphics/geometry.js';
import type { WidgetDescription } from '../services/display/widget-description.js';
import type { Canvas, Icon } from './canvas.js';
import { COLORS } from './skin/colors.js';
import { PopupPart } from './widget.js';

const CAPTION_SHARE = 0.38;

export class FormField extends PopupPart {
  caption = '';
  icon: Icon | undefined;
  captionAbove = false;
  dimmed = false;
  /** A field in a form has margins, and shows when it is the current one. Elsewhere it is only its contents. */
  inForm = false;
  state: 'plain' | 'highlighted' | 'editing' = 'plain';
  content: Pick<PopupPart, 'heightFor'> = { heightFor: () => 0 };

  heightFor(width: number, room: number): number {
    const inner = this.contentWithin({ left: 0, top: 0, right: width, bottom: 0 });
    const trim = -heightOf(inner);
    const least = this.inForm || this.caption ? this.look.lineHeight : 0;
    return trim + Math.max(least, this.content.heightFor(widthOf(inner), room - trim));
  }

  get contentRect(): Rect {
    return this.contentWithin(this.rect);
  }

  paint(canvas: Canvas): void {
    const { rect, look, contentRect } = this;
    if (this.state === 'highlighted') canvas.highlight(rect);
    if (this.state === 'editing') canvas.picture(canvas.skin.inputFrame(widthOf(rect), heightOf(rect), true), rect);
    const inside = this.inside(rect);
    const line = { ...inside, bottom: inside.top + look.lineHeight };
    if (this.icon) canvas.icon(this.icon, { ...line, left: line.left - this.iconWidth, right: line.left - look.gap });
    const color = this.dimmed ? COLORS.dimmedText : COLORS.secondaryText;
    const right = this.captionAbove ? line.right : contentRect.left - look.gap;
    canvas.text(this.caption, { ...line, right }, { font: 'secondary', color });
  }

  describe(): WidgetDescription[] {
    return this.caption && !this.inForm
      ? [{ kind: 'label', variant: 'caption', rect: this.rect, text: this.caption }]
      : [];
  }

  private get iconWidth(): number {
    return this.icon ? this.look.lineHeight : 0;
  }

  private inside(rect: Rect): Rect {
    const { gap } = this.look;
    const inside = this.inForm || this.caption ? shrunk(rect, 2 * gap, gap >> 1) : rect;
    return { ...inside, left: inside.left + this.iconWidth };
  }

  private contentWithin(rect: Rect): Rect {
    const inside = this.inside(rect);
    if (!this.caption) return inside;
    if (this.captionAbove) return { ...inside, top: inside.top + this.look.lineHeight - (this.look.gap >> 1) };
    return { ...inside, left: inside.left + Math.round(widthOf(inside) * CAPTION_SHARE) };
  }
}

/** Shows which of some texts is chosen, with an arrow while Left and Right lead to the others. */
export class ChoiceField extends PopupPart {
  texts: readonly string[] = [];
  index = 0;
  /** What it shows when there are no texts, and when `index` is not one of them. */
  emptyText = '';
  invalidText = '';
  /** What the user entered instead of choosing. */
  otherValue: string | undefined;
  font: Font | undefined;

  heightFor(): number {
    return this.look.lineHeight;
  }

  paint(canvas: Canvas): void {
    const { rect, look } = this;
    const hasArrow = this.focused && this.texts.length > 1;
    const right = hasArrow ? rect.right - 3 * look.gap : rect.right;
    if (hasArrow) canvas.icon('submenu', { ...rect, left: right });
    canvas.text(this.text, { ...rect, right }, { font: this.font });
  }

  describe(): WidgetDescription[] {
    return [{ kind: 'editor', variant: 'choice', rect: this.rect, text: this.text, focused: this.focused }];
  }

  private get text(): string {
    return this.texts[this.index] ?? this.otherValue ?? (this.texts.length === 0 ? this.emptyText : this.invalidText);
  }
}
