// A button: a text, a picture or both, on a face that can be pressed.
import type { Font } from '../graphics/fonts/font.js';
import { heightOf, type Rect, rectAt, shrunk, type Size, widthOf } from '../graphics/geometry.js';
import type { TextAlignment } from '../graphics/painter.js';
import type { WidgetDescription } from '../services/display/widget-description.js';
import type { Canvas, Icon } from './canvas.js';
import { buttonFace } from './skin/backgrounds.js';
import { COLORS } from './skin/colors.js';
import { PopupPart } from './widget.js';

/** Where the picture goes when there is a text too. */
export type IconSide = 'left' | 'right' | 'bottom' | 'top' | 'behind';

export class Button extends PopupPart {
  text = '';
  icon: Icon | undefined;
  dimmed = false;
  font: Font = this.look.font('secondary');
  pressed = false;
  framed = true;
  underline = false;
  textAlign: TextAlignment = 'center';
  /** How much of the spare height goes above the text, and of the spare room before the picture: 0, 0.5 or 1. */
  textDrop = 0.5;
  iconAnchor = { x: 0.5, y: 0.5 };
  iconSide: IconSide = 'left';
  /** Without one, the picture is as large as fits. */
  iconSize: Size | undefined;
  margins = { left: 0, top: 0, right: 0, bottom: 0 };

  heightFor(): number {
    return this.look.rowHeight;
  }

  paint(canvas: Canvas): void {
    const { rect, text, icon, font, underline, textDrop } = this;
    const color = this.dimmed ? COLORS.dimmedText : COLORS.text;
    if (this.framed) canvas.picture(buttonFace(widthOf(rect), heightOf(rect), this.pressed || this.focused), rect);
    const [iconRoom, textRoom] = this.rooms;
    if (icon) canvas.icon(icon, this.iconWithin(iconRoom));
    // The text stands in the middle of what is left when the spare height is taken from one side.
    const spare = Math.max(0, heightOf(textRoom) - font.height) * (2 * textDrop - 1);
    const line = { ...textRoom, top: textRoom.top + Math.max(0, spare), bottom: textRoom.bottom + Math.min(0, spare) };
    canvas.text(text, line, { font, color, underline, align: this.textAlign });
  }

  describe(): WidgetDescription[] {
    return [{ kind: 'button', rect: this.rect, text: this.text, variant: this.pressed ? 'pressed' : undefined }];
  }

  private get rooms(): [icon: Rect, text: Rect] {
    const { margins, iconSide, iconSize } = this;
    const face = shrunk(this.rect, this.framed ? this.look.gap : 0);
    const [left, top] = [face.left + margins.left, face.top + margins.top];
    const [right, bottom] = [face.right - margins.right, face.bottom - margins.bottom];
    const inside = { left, top, right, bottom };
    if (!this.icon || !this.text || iconSide === 'behind') return [inside, inside];
    const width = iconSize?.width ?? heightOf(inside);
    const height = iconSize?.height ?? Math.max(0, heightOf(inside) - this.font.height);
    const edge = { left: left + width, right: right - width, top: top + height, bottom: bottom - height }[iconSide];
    const opposite = { left: 'right', right: 'left', top: 'bottom', bottom: 'top' }[iconSide];
    return [
      { ...inside, [opposite]: edge },
      { ...inside, [iconSide]: edge },
    ];
  }

  private iconWithin(room: Rect): Rect {
    const { iconAnchor, iconSize } = this;
    if (!iconSize && iconAnchor.x === 0.5 && iconAnchor.y === 0.5) return room;
    const side = Math.min(widthOf(room), heightOf(room));
    const { width, height } = iconSize ?? { width: side, height: side };
    const x = room.left + Math.floor((widthOf(room) - width) * iconAnchor.x);
    return rectAt(x, room.top + Math.floor((heightOf(room) - height) * iconAnchor.y), width, height);
  }
}
