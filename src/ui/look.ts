// A screen's metrics together with its skin and fonts: all that a widget needs to lay itself out.
import type { Font, FontSpec, FontStore } from '../graphics/fonts/font.js';
import type { Size } from '../graphics/geometry.js';
import { lazyState } from '../kernel/lazy-state.js';
import type { Display } from '../services/display/display.js';
import { type FontRole, type Metrics, metricsFor } from './metrics.js';
import { BLUE_SKIN } from './skin/backgrounds.js';
import { CLASSIC_SKIN } from './skin/classic.js';
import type { Skin } from './skin/skin.js';

export interface Look extends Metrics {
  readonly skin: Skin;
  readonly fonts: FontStore;
  font(role: FontRole): Font;
}

const FACES: Record<FontRole, Omit<FontSpec, 'size'>> = {
  title: { weight: 'semibold' },
  primary: { weight: 'semibold' },
  secondary: {},
  softkey: { weight: 'semibold' },
  small: { weight: 'semibold' },
  console: { family: 'monospace' },
};

const knownMetrics = lazyState(metricsFor);

export function lookFor(screen: Size, fonts: FontStore): Look {
  const metrics = knownMetrics(screen);
  const known: Partial<Record<FontRole, Font>> = {};
  return {
    ...metrics,
    skin: metrics.isClassic ? CLASSIC_SKIN : BLUE_SKIN,
    fonts,
    font: (role) => (known[role] ??= fonts.get({ ...FACES[role], size: metrics.fontSizes[role] })),
  };
}

/** For the way that the screen is turned now. */
export function lookOf(display: Display): Look {
  return lookFor(display.size, display.fonts);
}
