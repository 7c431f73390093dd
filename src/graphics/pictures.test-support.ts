// For specs: small bitmaps as rows of characters.
import { Bitmap } from './bitmap.js';
import { BLACK, type Color, WHITE } from './color.js';
import { DisplayMode } from './display-mode.js';
import { Painter } from './painter.js';

export const RED: Color = 0xffff0000;
export const BLUE: Color = 0xff0000ff;

const COLORS: Record<string, Color> = { '.': WHITE, '#': BLACK, r: RED, b: BLUE };

/** A colour that has no character is `?`. */
export function rowsOf(bitmap: Bitmap): string[] {
  const characterAt = (x: number, y: number): string =>
    Object.keys(COLORS).find((character) => COLORS[character] === bitmap.colorAt(x, y)) ?? '?';
  return Array.from({ length: bitmap.height }, (_, y) =>
    Array.from({ length: bitmap.width }, (_column, x) => characterAt(x, y)).join(''),
  );
}

export function bitmapOf(rows: string[], mode: DisplayMode = DisplayMode.Color16MU): Bitmap {
  const bitmap = new Bitmap({ width: rows[0].length, height: rows.length }, mode);
  rows.forEach((row, y) => [...row].forEach((character, x) => bitmap.setColor(x, y, COLORS[character])));
  return bitmap;
}

export function whitePainter(width: number, height: number, mode: DisplayMode = DisplayMode.Color16MU): Painter {
  const bitmap = new Bitmap({ width, height }, mode);
  bitmap.fill(WHITE);
  return new Painter(bitmap);
}
