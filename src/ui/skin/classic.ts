// The skin of Series 60's first editions: white, with black lines, hard shadows and one flat colour scheme.
import { Bitmap } from '../../graphics/bitmap.js';
import { BLACK, type Color, rgb, WHITE } from '../../graphics/color.js';
import { DisplayMode } from '../../graphics/display-mode.js';
import { type Artwork, cachedArtwork } from './artwork.js';
import { box, polygon, rim, type Shape } from './shapes.js';
import { background, type Skin } from './skin.js';

/** Each is among the 4,096 colours of the first phones. */
export const SCHEME = { dark: 0xff001188, medium: 0xff5566ee, light: 0xffbbccff, shadow: 0xff8888aa } as const;

/** From the dark colour at 0 to white at 1, in steps that 4,096 colours show with no change of hue. */
function wipeColor(along: number): Color {
  const step = Math.max(0, Math.min(15, Math.floor(along * 16)));
  return rgb(0x11 * step, 0x11 * Math.max(1, step), 0x11 * (8 + (step >> 1)));
}

function outlined(art: Artwork, shape: Shape, line: number): void {
  art.fill(shape, WHITE);
  art.fill(rim(shape, 1), line);
}

export const CLASSIC_SKIN: Skin = {
  wallpaper: (screen) =>
    cachedArtwork(`classic wallpaper ${screen.width} ${screen.height}`, () => {
      const bitmap = new Bitmap(screen, DisplayMode.Color16MU);
      bitmap.fill(WHITE, bitmap.bounds);
      return bitmap;
    }),

  // With nothing in it, it fades out to the right.
  navigationBand: background('classic navigation', (art, width, height, isEmpty: boolean) => {
    art.fill(box(0, 0, width, height), isEmpty ? (x) => wipeColor((1.5 * x) / width - 0.5) : SCHEME.dark);
  }),

  softkeyBand: background('classic softkeys', (art, width, height) => art.fill(box(0, 0, width, height), WHITE)),

  tabShape: background('classic tab', (art, width, height, isActive: boolean) => {
    const slant = height / 3;
    const tab = polygon(0, [slant, 0], [width - slant, 0], [width + slant, 2 * height], [-slant, 2 * height]);
    art.fill(tab, isActive ? WHITE : SCHEME.medium);
  }),

  highlightBar: background('classic highlight', (art, width, height) => {
    art.fill(box(1, 1, width, height), SCHEME.shadow);
    art.fill(box(0, 0, width - 1, height - 1), SCHEME.light);
  }),

  popupCard: background('classic popup', (art, width, height, margin: number) => {
    art.fill(box(margin + 2, margin + 2, width - margin + 2, height - margin + 2), SCHEME.shadow);
    outlined(art, box(margin, margin, width - margin, height - margin), BLACK);
  }),

  headingBand: background('classic heading', (art, width, height) => {
    art.fill(box(0, height - 1, width, height), BLACK);
  }),

  inputFrame: background('classic input', (art, width, height, isFocused: boolean) =>
    outlined(art, box(0, 0, width, height), isFocused ? BLACK : SCHEME.shadow),
  ),
};
