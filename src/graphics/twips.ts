// Physical lengths, in twips of 1/1440 inch.
import type { Size } from './geometry.js';

const TWIPS_PER_INCH = 1440;

/** How fine a screen is. Its pixels are square. */
export interface Density {
  readonly dotsPerInch: number;
}

export function pixelsToTwips(pixels: number, { dotsPerInch }: Density): number {
  return Math.round((pixels * TWIPS_PER_INCH) / dotsPerInch);
}

export function twipsToPixels(twips: number, { dotsPerInch }: Density): number {
  return Math.round((twips * dotsPerInch) / TWIPS_PER_INCH);
}

export function sizeInTwips({ width, height }: Size, density: Density): Size {
  return { width: pixelsToTwips(width, density), height: pixelsToTwips(height, density) };
}

/** `length` times `to` over `from`, or 0 if `from` is: a bitmap of unknown physical size converts nothing. */
export function rescaled(length: number, from: number, to: number): number {
  return from === 0 ? 0 : Math.trunc((length * to + (from >> 1)) / from);
}
