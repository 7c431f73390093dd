// The top of the screen: signal, context icon, title, navigation pane and battery.
import { heightOf, type Rect, widthOf } from '../graphics/geometry.js';
import type { WidgetDescription } from '../services/display/widget-description.js';
import type { NavigationContent } from './navigation.js';
import type { Icon, Canvas } from './canvas.js';
import { COLORS } from './skin/colors.js';
import { wrapText } from '../graphics/fonts/wrap.js';
import { Widget } from './widget.js';

export const FULL_STRENGTH = 7;

const BAR_COLOR = 0xff123f86;

/** Given a rectangle only as high as the navigation band, it is the small status pane, with no title or icon. */
export class StatusPane extends Widget {
  title = '';
  /** It shows in place of the title, or if it is small, before it. */
  titlePicture: { readonly icon: Icon; readonly isSmall: boolean } | undefined;
  contextIcon: Icon | undefined = 'application';
  navigation: NavigationContent | undefined;
  /** Bars, from 0 to FULL_STRENGTH. */
  signal = FULL_STRENGTH;
  battery = FULL_STRENGTH;
  /** The first editions show it only when idle. */
  showsBattery = !this.look.isClassic;

  override rect = this.look.statusPane;

  paint(canvas: Canvas): void {
    const { band, side } = this;
    canvas.wallpaper(this.rect);
    canvas.picture(canvas.skin.navigationBand(widthOf(band), heightOf(band), !this.navigation), band);
    canvas.icon('antenna', { ...band, right: band.left + side });
    if (this.showsBattery) canvas.icon('battery', { ...band, left: band.right - side });
    this.navigation?.paint(canvas, this.navigationRect);
    if (this.hasTitleInBand) canvas.text(this.title, this.navigationRect, { color: COLORS.navigationText });
    if (this.isSmall) return;
    this.paintBars(canvas, this.signal, 'left');
    if (this.showsBattery) this.paintBars(canvas, this.battery, 'right');
    if (this.contextIcon) canvas.icon(this.contextIcon, this.contextRect);
    this.paintTitle(canvas);
  }

  describe(): WidgetDescription[] {
    if (this.hasTitleInBand) return [{ kind: 'title', rect: this.navigationRect, text: this.title }];
    const title: WidgetDescription[] = this.isSmall ? [] : [{ kind: 'title', rect: this.titleRect, text: this.title }];
    return [...title, ...(this.navigation?.describe(this.navigationRect) ?? [])];
  }

  get contextRect(): Rect {
    const { gap, isClassic } = this.look;
    if (isClassic) return { ...this.rect, left: this.side, right: this.side + heightOf(this.rect) };
    const left = this.rect.left + this.side + gap;
    const size = Math.min(heightOf(this.rect) - gap, Math.floor(widthOf(this.rect) / 4.6));
    const top = this.rect.top + ((heightOf(this.rect) - size) >> 1);
    return { left, top, right: left + size, bottom: top + size };
  }

  get titleRect(): Rect {
    const left = this.contextRect.right + (this.look.isClassic ? 1 : this.look.gap);
    return { left, top: this.rect.top, right: this.batteryLeft, bottom: this.band.top };
  }

  get navigationRect(): Rect {
    const left = this.isSmall ? this.band.left + this.side + this.look.gap : this.titleRect.left;
    return { ...this.band, left, right: this.batteryLeft };
  }

  /** The band is all the status pane that a communicator has. */
  private get hasTitleInBand(): boolean {
    return this.look.commandButtonsWidth !== undefined && !this.navigation;
  }

  private get isSmall(): boolean {
    return heightOf(this.rect) <= this.look.navigationHeight;
  }

  private get band(): Rect {
    return { ...this.rect, top: this.rect.bottom - this.look.navigationHeight };
  }

  /** The width of the signal and battery panes. */
  private get side(): number {
    return 4 * this.look.gap;
  }

  private get batteryLeft(): number {
    return this.rect.right - (this.showsBattery ? this.side : 0);
  }

  /** A title too long for one line takes two in a smaller font. */
  private paintTitle(canvas: Canvas): void {
    const { titleRect: whole, titlePicture: picture, title, look } = this;
    const left = !picture ? whole.left : picture.isSmall ? whole.left + look.lineHeight : whole.right;
    if (picture) canvas.icon(picture.icon, { ...whole, right: left });
    if (left === whole.right) return;
    const rect = { ...whole, left };
    const roomForTwo = heightOf(rect) >= 2 * look.fontSizes.small;
    if (!roomForTwo || look.font('title').width(title) <= widthOf(rect)) {
      canvas.text(title, { ...rect, top: rect.top + (look.gap >> 1) }, { font: 'title' });
      return;
    }
    const lines = wrapText(title, look.font('small'), widthOf(rect), 2);
    const lineHeight = look.fontSizes.small + (look.gap >> 1);
    const top = rect.top + ((heightOf(rect) - lines.length * lineHeight) >> 1);
    canvas.lines(lines, { ...rect, top }, lineHeight, { font: 'small', whole: title });
  }

  private paintBars(canvas: Canvas, strength: number, edge: 'left' | 'right'): void {
    const { gap } = this.look;
    const pitch = Math.floor((this.band.top - this.rect.top - 1) / FULL_STRENGTH);
    for (let bar = 0; bar < FULL_STRENGTH; bar++) {
      const width = gap + Math.round((bar * (this.side - 2.25 * gap)) / (FULL_STRENGTH - 1));
      const left = edge === 'left' ? this.rect.left + (gap >> 1) : this.rect.right - (gap >> 1) - width;
      const bottom = this.band.top - 1 - bar * pitch;
      const color = bar < strength ? BAR_COLOR : COLORS.separator;
      canvas.fill({ left, top: bottom - pitch + 1, right: left + width, bottom }, color);
    }
  }
}
