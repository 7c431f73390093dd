// Physical lengths, in twips of 1/1440 inch. Every screen is taken to have the 166 dots per inch of a Nokia N73.
import type { Size } from './geometry.js';

const TWIPS_PER_HUNDRED_PIXELS = 867;

export function pixelsToTwips(pixels: number): number {
  return Math.round((pixels * TWIPS_PER_HUNDRED_PIXELS) / 100);
}

export function twipsToPixels(twips: number): number {
  return Math.round((twips * 100) / TWIPS_PER_HUNDRED_PIXELS);
}

export function sizeInTwips({ width, height }: Size): Size {
  return { width: pixelsToTwips(width), height: pixelsToTwips(height) };
}

/** `length` times `to` over `from`, or 0 if `from` is: a bitmap of unknown physical size converts nothing. */
export function rescaled(length: number, from: number, to: number): number {
  return from === 0 ? 0 : Math.trunc((length * to + (from >> 1)) / from);
}
