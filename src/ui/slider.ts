// A value in a range that Left and Right change: a thumb on a track, or a volume's rising bars.
import { heightOf, type Rect, shrunk, widthOf } from '../graphics/geometry.js';
import type { WidgetDescription } from '../services/display/widget-description.js';
import type { Canvas, Icon } from './canvas.js';
import { Key } from './keys.js';
import type { NavigationContent } from './navigation.js';
import { buttonFace, progressFill } from './skin/backgrounds.js';
import { COLORS } from './skin/colors.js';
import { PopupPart } from './widget.js';

const VOLUME_BARS = 10;
const UNLIT_IN_NAVIGATION = 0x50ffffff;

/** The parts that an application can give pictures for. A cap ends the track. */
export type SliderElement = `${'empty' | 'filled'}${'LeftCap' | 'RightCap' | 'Line'}` | 'marker' | 'tick';

export class Slider extends PopupPart {
  value = 0;
  range: readonly [number, number] = [0, 100];
  step = 1;
  endLabels: [string, string] = ['', ''];
  isVolume = false;
  format: (value: number) => string = String;
  showsFilling = true;
  showsMarker = true;
  showsTicks = false;
  /** 0 for a tick at each step. */
  tickInterval = 0;
  pictures: Partial<Record<SliderElement, Icon>> = {};

  heightFor(): number {
    return (this.isVolume || this.endLabels.some(Boolean) ? 3 : 2) * this.look.lineHeight;
  }

  /** Returns whether the value changed. */
  moveTo(wanted: number): boolean {
    const { value, range } = this;
    this.value = Math.max(range[0], Math.min(wanted, range[1]));
    return this.value !== value;
  }

  /** Where a key would take it, or undefined if it is not one of its keys. */
  valueAfter(code: number): number | undefined {
    if (code !== Key.Left && code !== Key.Right) return undefined;
    return this.value + (code === Key.Left ? -this.step : this.step);
  }

  valueAt(x: number): number {
    const { range, step, track } = this;
    return range[0] + step * Math.round((((x - track.left) / widthOf(track)) * (range[1] - range[0])) / step);
  }

  paint(canvas: Canvas): void {
    const { rect, look, track, endLabels } = this;
    if (this.isVolume) return this.paintBars(canvas, shrunk(rect, 4 * look.gap, look.gap), look.gap);
    canvas.text(this.format(this.value), { ...rect, bottom: rect.top + look.lineHeight }, { align: 'center' });
    this.paintTrack(canvas, track);
    const labels = { ...shrunk(rect, 2 * look.gap, 0), top: track.bottom };
    canvas.text(endLabels[0], labels, { font: 'small', color: COLORS.secondaryText });
    canvas.text(endLabels[1], labels, { font: 'small', color: COLORS.secondaryText, align: 'right' });
  }

  /** With no texts, filling its rectangle: its picture in a setting list. */
  paintSmall(canvas: Canvas): void {
    const { gap } = this.look;
    if (this.isVolume) this.paintBars(canvas, this.rect, gap >> 1);
    else this.paintTrack(canvas, shrunk(this.rect, 2 * gap, 0));
  }

  /** A volume as the navigation pane shows it. */
  get asNavigation(): NavigationContent {
    const { gap } = this.look;
    return {
      paint: (canvas, pane) => {
        for (const { rect, isLit } of this.barsWithin(shrunk(pane, 4 * gap, gap >> 1), gap))
          canvas.fill(rect, isLit ? COLORS.navigationText : UNLIT_IN_NAVIGATION);
      },
      describe: (rect) => [{ kind: 'navigation', variant: 'volume', rect, text: String(this.value) }],
    };
  }

  describe(): WidgetDescription[] {
    const { rect, focused } = this;
    return [
      { kind: 'editor', variant: this.isVolume ? 'volume' : 'slider', rect, text: this.format(this.value), focused },
    ];
  }

  private xOf(value: number, track: Rect): number {
    const [minimum, maximum] = this.range;
    return track.left + Math.round(widthOf(track) * ((value - minimum) / Math.max(1, maximum - minimum)));
  }

  private get track(): Rect {
    const { lineHeight, gap } = this.look;
    const top = this.rect.top + lineHeight;
    return { ...shrunk(this.rect, 4 * gap, 0), top, bottom: top + lineHeight };
  }

  private paintTrack(canvas: Canvas, track: Rect): void {
    const { look, pictures, showsFilling, value, range } = this;
    const { gap } = look;
    const paint = (element: SliderElement, rect: Rect, usual?: () => void): void =>
      pictures[element] ? canvas.icon(pictures[element], rect) : usual?.();
    const groove = shrunk(track, 0, (heightOf(track) >> 1) - gap);
    const size = [widthOf(groove), heightOf(groove)] as const;
    const x = this.xOf(value, track);
    for (const tick of this.tickPositions(track)) {
      const rect = { ...shrunk(track, 0, gap >> 1), left: tick - gap, right: tick + gap };
      paint('tick', rect, () => canvas.fill({ ...rect, left: tick, right: tick + 1 }, COLORS.secondaryText));
    }
    paint('emptyLine', groove, () => canvas.picture(canvas.skin.inputFrame(...size, false), groove));
    if (showsFilling) {
      canvas.clipped({ ...groove, right: x }, () =>
        paint('filledLine', groove, () => canvas.picture(progressFill(...size, false), groove)),
      );
    }
    const state = (isReached: boolean): 'filled' | 'empty' => (showsFilling && isReached ? 'filled' : 'empty');
    paint(`${state(value > range[0])}LeftCap`, { ...groove, left: groove.left - 2 * gap, right: groove.left });
    paint(`${state(value === range[1])}RightCap`, { ...groove, left: groove.right, right: groove.right + 2 * gap });
    const thumb = { ...shrunk(track, 0, 1), left: x - 2 * gap, right: x + 2 * gap };
    if (this.showsMarker)
      paint('marker', thumb, () => canvas.picture(buttonFace(widthOf(thumb), heightOf(thumb), true), thumb));
  }

  /** None if they would run together. */
  private tickPositions(track: Rect): number[] {
    const [minimum, maximum] = this.range;
    const interval = this.tickInterval || this.step;
    const length = Math.floor((maximum - minimum) / interval) + 1;
    if (!this.showsTicks || 2 * length > widthOf(track)) return [];
    return Array.from({ length }, (_, index) => this.xOf(minimum + index * interval, track));
  }

  private paintBars(canvas: Canvas, area: Rect, gap: number): void {
    for (const { rect, isLit } of this.barsWithin(area, gap)) {
      const size = [widthOf(rect), heightOf(rect)] as const;
      canvas.picture(isLit ? progressFill(...size, false) : canvas.skin.inputFrame(...size, false), rect);
    }
  }

  private barsWithin(area: Rect, gap: number): { rect: Rect; isLit: boolean }[] {
    const pitch = Math.floor(widthOf(area) / VOLUME_BARS);
    const lit = Math.ceil((VOLUME_BARS * this.value) / Math.max(1, this.range[1]));
    return Array.from({ length: VOLUME_BARS }, (_, bar) => {
      const left = area.left + bar * pitch;
      const top = area.bottom - Math.round((heightOf(area) * (bar + 2)) / (VOLUME_BARS + 1));
      return { rect: { left, top, right: left + pitch - gap, bottom: area.bottom }, isLit: bar < lit };
    });
  }
}
