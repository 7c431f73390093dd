// What widgets paint with: a painter that also knows the skin, the fonts and where it is on the screen.
import type { Bitmap } from '../graphics/bitmap.js';
import { type Color, WHITE } from '../graphics/color.js';
import type { Font } from '../graphics/fonts/font.js';
import { ellipsize } from '../graphics/fonts/wrap.js';
import { centered, heightOf, isEmpty, moved, ORIGIN, type Point, type Rect } from '../graphics/geometry.js';
import { topLeftOf, widthOf } from '../graphics/geometry.js';
import { alignedLeft, type Painter, type TextAlignment } from '../graphics/painter.js';
import type { Look } from './look.js';
import type { FontRole } from './metrics.js';
import { COLORS } from './skin/colors.js';
import { type IconName, skinIcon } from './skin/icons.js';
import type { Skin } from './skin/skin.js';

/** One of the skin's icons, or a function that paints some other picture within a rectangle. */
export type Icon = IconName | ((painter: Painter, rect: Rect) => void);

export interface TextStyle {
  readonly font?: FontRole | Font;
  readonly color?: Color;
  readonly align?: TextAlignment;
  readonly underline?: boolean;
  /** The text that the lines were wrapped from, so that steps find it as one string. */
  readonly whole?: string;
}

export class Canvas {
  constructor(
    readonly painter: Painter,
    readonly look: Look,
    /** Where the painter's (0, 0) is on the screen, so that the wallpaper runs on from pane to pane. */
    private readonly screenOrigin: Point = ORIGIN,
  ) {}

  get skin(): Skin {
    return this.look.skin;
  }

  fill(rect: Rect, color: Color): void {
    this.painter.fillRect(rect, color);
  }

  clipped(rect: Rect, paint: () => void): void {
    this.painter.clippedTo(rect, paint);
  }

  /** At its own size, from the top left of `rect`. */
  picture(bitmap: Bitmap, rect: Rect): void {
    this.painter.blit(bitmap, topLeftOf(rect));
  }

  wallpaper(rect: Rect): void {
    // A communicator's 4096 colours would turn the picture into stripes.
    if (this.look.commandButtonsWidth) return this.fill(rect, WHITE);
    const from = moved(rect, this.screenOrigin.x, this.screenOrigin.y);
    this.painter.blit(this.skin.wallpaper(this.look.screen), topLeftOf(rect), { from });
  }

  highlight(rect: Rect): void {
    this.picture(this.skin.highlightBar(widthOf(rect), heightOf(rect)), rect);
  }

  /** As large as fits, in the middle of `rect`. */
  icon(icon: Icon, rect: Rect): void {
    if (isEmpty(rect)) return;
    if (typeof icon === 'function') return icon(this.painter, rect);
    const bitmap = skinIcon(icon, Math.min(widthOf(rect), heightOf(rect)));
    this.picture(bitmap, centered(bitmap, rect));
  }

  /** One line, in the middle of the height of `rect`, and cut short with an ellipsis if it is too wide. */
  text(text: string, rect: Rect, style: TextStyle = {}): void {
    if (text === '') return;
    const shown = ellipsize(text, this.fontOf(style), widthOf(rect));
    this.lines([shown], rect, heightOf(rect), shown === text ? style : { ...style, whole: text });
  }

  /** Lines that are known to fit, from the top of `rect`. */
  lines(lines: readonly string[], rect: Rect, lineHeight: number, style: TextStyle = {}): void {
    const { color = COLORS.text, align = 'left', underline, whole } = style;
    const font = this.fontOf(style);
    const lineCount = lines.filter((line) => line.trim() !== '').length;
    const paragraph = whole === undefined ? undefined : { text: whole, lineCount };
    const baseline = rect.top + ((lineHeight + font.capHeight) >> 1);
    lines.forEach((line, index) => {
      const x = align === 'left' ? rect.left : alignedLeft(rect, font.width(line), align);
      this.painter.drawText(line, { x, y: baseline + index * lineHeight }, { font, color, underline, paragraph });
    });
  }

  private fontOf({ font = 'primary' }: TextStyle): Font {
    return typeof font === 'string' ? this.look.font(font) : font;
  }
}
