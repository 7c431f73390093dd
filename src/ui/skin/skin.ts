// What a skin has to draw: backgrounds and frames, each drawn once for a size.
import type { Bitmap } from '../../graphics/bitmap.js';
import type { Size } from '../../graphics/geometry.js';
import { Artwork, cachedArtwork } from './artwork.js';

type Design<Options extends unknown[]> = (art: Artwork, width: number, height: number, ...options: Options) => void;
type Background<Options extends unknown[] = []> = (width: number, height: number, ...options: Options) => Bitmap;

export interface Skin {
  wallpaper(screen: Size): Bitmap;
  readonly navigationBand: Background<[isEmpty: boolean]>;
  readonly softkeyBand: Background;
  readonly tabShape: Background<[isActive: boolean]>;
  readonly highlightBar: Background;
  /** The card lies `margin` inside the picture, which leaves room for its shadow. */
  readonly popupCard: Background<[margin: number]>;
  readonly headingBand: Background;
  readonly inputFrame: Background<[isFocused: boolean]>;
}

/** No two designs may have the same `name`. */
export function background<Options extends unknown[]>(name: string, design: Design<Options>): Background<Options> {
  return (width, height, ...options) =>
    cachedArtwork([name, width, height, ...options].join(' '), () => {
      const art = new Artwork({ width, height });
      design(art, width, height, ...options);
      return art.bitmap;
    });
}
