// The state of a graphics context, whether it draws on a window or on a bitmap.
import { CBase, HostState } from '../../abi/index.js';
import type { Brush } from '../../graphics/brush.js';
import { BLACK, DEFAULT_FADE, WHITE } from '../../graphics/color.js';
import type { Fade } from '../../graphics/color.js';
import { ORIGIN } from '../../graphics/geometry.js';
import type { Point, Rect } from '../../graphics/geometry.js';
import type { Painter } from '../../graphics/painter.js';
import type { Pen } from '../../graphics/pen.js';
import { DrawMode } from '../../graphics/raster.js';
import type { Region } from '../../graphics/region.js';
import { Panic } from '../../kernel/failures.js';
import type { SharedBitmap } from '../fbscli/shared-bitmap.js';
import type { Device } from './device.js';
import type { MatchedFont } from './font-matching.js';

export const CYCLES_PER_PIXEL = 2;

export interface DrawTarget {
  /** Lends a new painter, whose origin and clip are the target's own. */
  draw<Result>(draw: (painter: Painter) => Result): Result;
}

/** What is drawn in shadow is a third darker. */
export const SHADOW: Fade = { black: 0, white: 0xaa };

/** Pixels to share out among the next `gaps` gaps. */
export interface Justification {
  excess: number;
  gaps: number;
}

export interface ContextSettings {
  pen: Pen;
  brush: Brush;
  pattern?: SharedBitmap;
  origin: Point;
  drawMode: number;
  isShadowed?: boolean;
  /** Both in the target's coordinates, whatever the origin. */
  clipRect?: Rect;
  clipRegion?: Region;
  font?: MatchedFont;
  underline: boolean;
  strikethrough: boolean;
  wordJustification: Justification;
  characterJustification: Justification;
  linePosition: Point;
  textPosition: Point;
  isFaded: boolean;
  fade: Fade;
}

/** The panics of misuse, which the window server and BITGDI number differently. */
export interface ContextPanics {
  readonly category: string;
  readonly inactive: number;
  readonly noFont: number;
  readonly badFont: number;
  readonly badBitmap: number;
  readonly noPattern: number;
}

export interface ContextState {
  readonly panics: ContextPanics;
  settings: ContextSettings;
  device?: Device;
  target?: DrawTarget;
}

const states = new HostState<ContextState>('graphics context');

function defaultSettings(): ContextSettings {
  return {
    pen: { style: 'solid', color: BLACK, size: { width: 1, height: 1 }, phase: 0 },
    brush: { style: 'none', color: WHITE, origin: ORIGIN },
    origin: ORIGIN,
    drawMode: DrawMode.Pen,
    underline: false,
    strikethrough: false,
    wordJustification: { excess: 0, gaps: 0 },
    characterJustification: { excess: 0, gaps: 0 },
    linePosition: ORIGIN,
    textPosition: ORIGIN,
    isFaded: false,
    fade: DEFAULT_FADE,
  };
}

export class Context extends CBase.extend('CBitmapContext') {
  get state(): ContextState {
    return states.of(this);
  }

  get settings(): ContextSettings {
    return this.state.settings;
  }

  initialize(panics: ContextPanics, device?: Device): void {
    states.set(this, { panics, device, settings: defaultSettings() });
  }

  reset(): void {
    this.state.settings = defaultSettings();
  }

  panic(cause: Exclude<keyof ContextPanics, 'category'>, detail: string): Panic {
    const { panics } = this.state;
    return new Panic(panics.category, panics[cause], detail);
  }

  /** Lends a painter that has the context's origin, clip, pen, brush and mode, and charges for what it draws. */
  draw<Result>(draw: (painter: Painter) => Result): Result {
    const { target, settings } = this.state;
    if (!target) throw this.panic('inactive', 'the graphics context has not been activated');
    return target.draw((painter) => {
      const { raster, origin } = painter;
      const { clipRect, clipRegion } = settings;
      if (clipRect) raster.clip = raster.clip.intersect(painter.placeRect(clipRect));
      if (clipRegion) raster.clip = raster.clip.intersect(clipRegion.moved(origin.x, origin.y));
      raster.mode = settings.drawMode;
      raster.fade = settings.isFaded ? settings.fade : settings.isShadowed ? SHADOW : undefined;
      painter.origin = painter.place(settings.origin);
      painter.pen = settings.pen;
      painter.brush = { ...settings.brush, pattern: settings.pattern?.bitmap };
      const result = draw(painter);
      this.guest.charge(raster.work * CYCLES_PER_PIXEL);
      return result;
    });
  }
}
