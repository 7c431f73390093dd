// A note or query: parts stacked on a card above the softkeys.
import { type Rect, shrunk } from '../../graphics/geometry.js';
import type { WidgetDescription } from '../../services/display/widget-description.js';
import type { Canvas } from '../canvas.js';
import type { Look } from '../look.js';
import { type PopupPart, Widget } from '../widget.js';
import { paintPopupFrame, popupMargin, popupRect, popupRoom } from './frame.js';
import { Prompt } from './parts.js';
import { Stack, type Stackable } from './stack.js';

export type PopupKind = 'note' | 'query' | 'dialog';
export type NoteKind = 'information' | 'confirmation' | 'warning' | 'error';

/** Where a pop-up and each of its parts go on the screen. */
export function stackParts(look: Look, parts: readonly Stackable[]): { rect: Rect; partRects: Rect[] } {
  const stack = new Stack(look, parts);
  const rect = popupRect(look, stack.heightFor(look.popupWidth - 2 * popupMargin(look), popupRoom(look)));
  return { rect, partRects: stack.rectsWithin(shrunk(rect, popupMargin(look))) };
}

/** The first heading and the first plain text among the parts become the pop-up's own. */
export function describePopup(kind: PopupKind, rect: Rect, parts: readonly WidgetDescription[]): WidgetDescription {
  const heading = parts.find((part) => part.variant === 'heading');
  const body = parts.find((part) => part.kind === 'label' && part !== heading);
  const children = parts.filter((part) => part !== heading && part !== body);
  const { variant, text, scroll } = body ?? {};
  return { kind, rect, variant, heading: heading?.text, text, focused: true, children, ...(scroll && { scroll }) };
}

/** Its rectangle is in screen coordinates. */
export class Popup extends Widget {
  constructor(
    look: Look,
    private readonly kind: PopupKind,
    private readonly parts: readonly PopupPart[],
  ) {
    super(look);
    this.layOut();
  }

  static note(look: Look, kind: NoteKind, text: string): Popup {
    return new Popup(look, 'note', [Object.assign(new Prompt(look), { text, icon: kind })]);
  }

  /** To be called when a part's contents change. */
  layOut(): void {
    const { rect, partRects } = stackParts(this.look, this.parts);
    this.rect = rect;
    this.parts.forEach((part, index) => part.place(partRects[index]));
  }

  paint(canvas: Canvas): void {
    paintPopupFrame(canvas, this.rect);
    for (const part of this.parts) part.paint(canvas);
  }

  describe(): WidgetDescription[] {
    const parts = this.parts.flatMap((part) => part.describe());
    return [describePopup(this.kind, this.rect, parts)];
  }
}
