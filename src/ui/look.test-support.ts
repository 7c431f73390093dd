// Helpers for the widgets' specs.
import { Bitmap } from '../graphics/bitmap.js';
import { FontStore } from '../graphics/fonts/font.js';
import type { Size } from '../graphics/geometry.js';
import { Painter } from '../graphics/painter.js';
import { Canvas } from './canvas.js';
import type { KeyPress } from './keys.js';
import { type Look, lookFor } from './look.js';
import type { Widget } from './widget.js';

const fonts = new FontStore();

export const SCREENS: readonly Size[] = [
  { width: 240, height: 320 },
  { width: 320, height: 240 },
  { width: 360, height: 640 },
  { width: 640, height: 360 },
  { width: 176, height: 208 },
];

export function testLook(screen: Size = SCREENS[0]): Look {
  return lookFor(screen, fonts);
}

export function painted(widget: Widget): Bitmap {
  const bitmap = new Bitmap(widget.look.screen);
  widget.paint(new Canvas(new Painter(bitmap), widget.look));
  return bitmap;
}

export function textsPaintedBy(widget: Widget): string[] {
  return painted(widget).text.runs.map((run) => run.text);
}

export function keyPress(key: number | string, options: Partial<KeyPress> = {}): KeyPress {
  return {
    code: typeof key === 'string' ? key.charCodeAt(0) : key,
    fromKeypad: false,
    shift: false,
    time: 0,
    ...options,
  };
}
