// A value in a range that Left and Right change: a thumb on a track, or a volume's rising bars.
import { heightOf, type Rect, shrunk, widthOf } from '../graphics/geometry.js';
import type { WidgetDescription } from '../services/display/widget-description.js';
import type { Canvas } from './canvas.js';
import { Key } from './keys.js';
import { buttonFace, inputFrame, progressFill } from './skin/backgrounds.js';
import { COLORS } from './skin/colors.js';
import { PopupPart } from './widget.js';

const VOLUME_BARS = 10;

export class Slider extends PopupPart {
  value = 0;
  range: readonly [number, number] = [0, 100];
  step = 1;
  endLabels: [string, string] = ['', ''];
  isVolume = false;
  format: (value: number) => string = String;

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
    if (this.isVolume) return this.paintBars(canvas);
    const { rect, look, track, endLabels } = this;
    canvas.text(this.format(this.value), { ...rect, bottom: rect.top + look.lineHeight }, { align: 'center' });
    const groove = shrunk(track, 0, (heightOf(track) >> 1) - look.gap);
    const x = track.left + Math.round(widthOf(track) * this.fraction);
    canvas.picture(inputFrame(widthOf(groove), heightOf(groove), false), groove);
    canvas.clipped({ ...groove, right: x }, () =>
      canvas.picture(progressFill(widthOf(groove), heightOf(groove), false), groove),
    );
    const thumb = { ...shrunk(track, 0, 1), left: x - 2 * look.gap, right: x + 2 * look.gap };
    canvas.picture(buttonFace(widthOf(thumb), heightOf(thumb), true), thumb);
    const labels = { ...shrunk(rect, 2 * look.gap, 0), top: track.bottom };
    canvas.text(endLabels[0], labels, { font: 'small', color: COLORS.secondaryText });
    canvas.text(endLabels[1], labels, { font: 'small', color: COLORS.secondaryText, align: 'right' });
  }

  describe(): WidgetDescription[] {
    const { rect, focused } = this;
    return [
      { kind: 'editor', variant: this.isVolume ? 'volume' : 'slider', rect, text: this.format(this.value), focused },
    ];
  }

  private get fraction(): number {
    const [minimum, maximum] = this.range;
    return (this.value - minimum) / Math.max(1, maximum - minimum);
  }

  private get track(): Rect {
    const { lineHeight, gap } = this.look;
    const top = this.rect.top + lineHeight;
    return { ...shrunk(this.rect, 4 * gap, 0), top, bottom: top + lineHeight };
  }

  private paintBars(canvas: Canvas): void {
    const { gap } = this.look;
    const area = shrunk(this.rect, 4 * gap, gap);
    const pitch = Math.floor(widthOf(area) / VOLUME_BARS);
    const lit = Math.ceil((VOLUME_BARS * this.value) / Math.max(1, this.range[1]));
    for (let bar = 0; bar < VOLUME_BARS; bar++) {
      const left = area.left + bar * pitch;
      const top = area.bottom - Math.round((heightOf(area) * (bar + 2)) / (VOLUME_BARS + 1));
      const rect = { left, top, right: left + pitch - gap, bottom: area.bottom };
      const size = [widthOf(rect), heightOf(rect)] as const;
      canvas.picture(bar < lit ? progressFill(...size, false) : inputFrame(...size, false), rect);
    }
  }
}
