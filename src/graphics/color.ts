// Colours as unsigned 0xAARRGGBB numbers, not premultiplied, as Symbian 9 keeps a TRgb.

export type Color = number;

export const OPAQUE = 0xff;
export const BLACK: Color = 0xff000000;
export const WHITE: Color = 0xffffffff;
export const TRANSPARENT: Color = 0;

export function rgb(red: number, green: number, blue: number, alpha: number = OPAQUE): Color {
  return ((alpha << 24) | (red << 16) | (green << 8) | blue) >>> 0;
}

export function alphaOf(color: Color): number {
  return color >>> 24;
}

export function redOf(color: Color): number {
  return (color >>> 16) & 0xff;
}

export function greenOf(color: Color): number {
  return (color >>> 8) & 0xff;
}

export function blueOf(color: Color): number {
  return color & 0xff;
}

/** Also turns 0xRRGGBB into a colour. */
export function withAlpha(color: number, alpha: number = OPAQUE): Color {
  return ((alpha << 24) | (color & 0xffffff)) >>> 0;
}

/** As in `#ff8000`, without the alpha. */
export function hexOf(color: Color): string {
  return `#${(color & 0xffffff).toString(16).padStart(6, '0')}`;
}

export function gray(level: number): Color {
  return withAlpha(level * 0x010101);
}

/** Symbian's brightness of a colour, from 0 to 255. */
export function grayOf(color: Color): number {
  return (2 * redOf(color) + 5 * greenOf(color) + blueOf(color)) >> 3;
}

/** `value * fraction / 255`, rounded. */
export function scaled(value: number, fraction: number): number {
  const product = value * fraction + 0x80;
  return (product + (product >> 8)) >> 8;
}

/** `from` at 0, `to` at 255, alpha included. */
export function mix(from: Color, to: Color, amount: number): Color {
  return (mixTwoChannels(from, to, amount) | (mixTwoChannels(from >>> 8, to >>> 8, amount) << 8)) >>> 0;
}

/** Mixes bytes 0 and 2 at once. */
function mixTwoChannels(from: number, to: number, amount: number): number {
  const sum = (Math.imul(from & 0xff00ff, OPAQUE - amount) + Math.imul(to & 0xff00ff, amount) + 0x800080) | 0;
  return ((sum + ((sum >>> 8) & 0xff00ff)) >>> 8) & 0xff00ff;
}

/** Lays `source` over `target`. `alpha` stands in for the source's own. */
export function blend(target: Color, source: Color, alpha: number = alphaOf(source)): Color {
  if (alpha === OPAQUE) return withAlpha(source);
  if (alpha === 0) return target;
  const targetAlpha = alphaOf(target);
  if (targetAlpha === OPAQUE) return mix(target, withAlpha(source), alpha);
  const total = alpha + scaled(targetAlpha, OPAQUE - alpha);
  return withAlpha(mix(target, source, Math.round((alpha * OPAQUE) / total)), total);
}

/** Fading squeezes each channel into the range from `black` to `white`. */
export interface Fade {
  readonly black: number;
  readonly white: number;
}

export const DEFAULT_FADE: Fade = { black: 128, white: 255 };

export function faded(color: Color, { black, white }: Fade): Color {
  const factor = white - black + 1;
  const red = ((redOf(color) * factor) >> 8) + black;
  const green = ((greenOf(color) * factor) >> 8) + black;
  return rgb(red, green, ((blueOf(color) * factor) >> 8) + black, alphaOf(color));
}

/** The sum of the differences in red, green and blue. */
export function difference(a: Color, b: Color): number {
  return Math.abs(redOf(a) - redOf(b)) + Math.abs(greenOf(a) - greenOf(b)) + Math.abs(blueOf(a) - blueOf(b));
}
