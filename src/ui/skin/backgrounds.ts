// The blue skin of the later phones, and the bars and buttons that every skin shares.
import type { Bitmap } from '../../graphics/bitmap.js';
import { WHITE } from '../../graphics/color.js';
import { DisplayMode } from '../../graphics/display-mode.js';
import type { Size } from '../../graphics/geometry.js';
import { Artwork, cachedArtwork, downwards, rightwards } from './artwork.js';
import { box, circle, overlap, rim, stroke, without } from './shapes.js';
import { background, type Skin } from './skin.js';

const CORNER = 3;
const EDGE = 0xff7fa6d4;

/** A pale sky with ribbons of light sweeping up from the bottom left. */
function wallpaper({ width, height }: Size): Bitmap {
  return cachedArtwork(`wallpaper ${width} ${height}`, () => {
    const art = new Artwork({ width, height });
    const sky = downwards(0, height, 0xfffbfdff, 0xffe6f3fe, 0xffcfe7fc, 0xffb5dafa);
    for (let y = 0; y < height; y++) art.bitmap.fill(sky(0, y), { left: 0, top: y, right: width, bottom: y + 1 });
    const reach = Math.max(width, height);
    const ribbon = (x: number, y: number, radius: number, spread: number, color: number): void => {
      const outer = circle(x * width, y * height, radius * reach);
      art.fill(
        without(
          outer,
          circle(x * width + spread * reach * 0.9, y * height - spread * reach * 0.2, (radius - spread * 0.5) * reach),
        ),
        color,
      );
    };
    ribbon(1.5, 1.2, 1.1, 0.1, 0x48ffffff);
    ribbon(1.35, 1.45, 1.0, 0.05, 0x40ffffff);
    ribbon(1.3, 1.5, 0.72, 0.14, 0x1c3c9cf0);
    return art.bitmap.converted(DisplayMode.Color16MU);
  });
}

const navigationBand = background('navigation', (art, width, height) => {
  art.fill(box(0, 0, width, height), rightwards(0, width, 0xff0b3f96, 0xff1473dc, 0xff0c4aa8));
  art.fill(box(0, 0, width, height), downwards(0, height, 0x38ffffff, 0x00ffffff, 0x00000820, 0x30000820));
});

const softkeyBand = background('softkeys', (art, width, height) => {
  art.fill(box(0, 0, width, height), downwards(0, height, 0x90ffffff, 0x4084c2f8, 0x9064b0f4));
  art.fill(box(0, 0, width, 1), 0x704a8fdc);
});

const tabShape = background('tab', (art, width, height, isActive: boolean) => {
  const tab = box(0, 0, width, height + 2 * CORNER, CORNER + 1);
  art.fill(tab, isActive ? downwards(0, height, WHITE, 0xffe6f3fe) : 0x38ffffff);
});

const highlightBar = background('highlight', (art, width, height) => {
  const bar = box(0, 0, width, height, CORNER);
  art.fill(bar, rightwards(0, width, 0xff6fadf2, 0xff92c3f7, 0xffc2defb));
  art.fill(bar, downwards(0, height, 0x58ffffff, 0x00ffffff, 0x00ffffff));
  art.fill(rim(bar, 1), rightwards(0, width, 0xff4a8fdc, 0xff92bdec));
});

const popupCard = background('popup', (art, width, height, margin: number) => {
  const card = box(margin, margin, width - margin, height - margin, margin + 1);
  art.shadow(rim(card, 2 * margin), 0x68102848, { x: margin / 4, y: margin / 3 }, margin * 1.3);
  art.fill(card, WHITE);
  art.fill(rim(card, 1), EDGE);
});

const headingBand = background('heading', (art, width, height) => {
  art.fill(box(0, 0, width, height + CORNER, CORNER), downwards(0, height, 0xfff0f7ff, 0xffcfe5fb));
  art.fill(box(0, height - 1, width, height), EDGE);
});

const inputFrame = background('input', (art, width, height, isFocused: boolean) => {
  const frame = box(0, 0, width, height, CORNER);
  art.fill(frame, downwards(0, 6, 0xffe4edf7, WHITE));
  art.fill(rim(frame, 1), isFocused ? 0xff2a6fd0 : 0xffa4bbd6);
});

export const BLUE_SKIN: Skin = {
  wallpaper,
  navigationBand,
  softkeyBand,
  tabShape,
  highlightBar,
  popupCard,
  headingBand,
  inputFrame,
};

export const scrollTrack = background('track', (art, width, height) => {
  art.fill(box(0, 0, width, height, width / 2), 0x384a7ab5);
});

export const scrollThumb = background('thumb', (art, width, height) => {
  const thumb = box(0, 0, width, height, width / 2);
  art.fill(thumb, rightwards(0, width, 0xff9ccbfa, 0xff3f8fe8));
  art.fill(rim(thumb, 1), 0xff2f74c8);
});

export const progressFill = background('progress', (art, width, height, isStriped: boolean) => {
  const bar = box(0, 0, width, height, CORNER - 1);
  art.fill(bar, downwards(0, height, 0xff7cc0ff, 0xff1668d4));
  for (let x = 0; isStriped && x < width + height; x += 2 * height) {
    art.fill(overlap(stroke(height * 0.7, [x + height, -height], [x - 2 * height, 2 * height]), bar), 0x90ffffff);
  }
});

export const buttonFace = background('button', (art, width, height, isLit: boolean) => {
  const face = box(1, 1, width - 1, height - 1, CORNER + 2);
  art.fill(face, isLit ? downwards(0, height, 0xff6fadf2, 0xffc2defb) : downwards(0, height, WHITE, 0xffcfe5fb));
  art.fill(rim(face, 1), EDGE);
});
