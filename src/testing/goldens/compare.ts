// How two screens, or two texts, differ.
import { structuredPatch } from 'diff';
import pixelmatch from 'pixelmatch';
import { InputError } from '../../formats/input-error.js';
import { Screenshot } from '../../phone/screenshot.js';

/** How many pixels may differ: a count, or text such as `20 pixels` or `0.5%`. */
export type Tolerance = number | string;

export interface ScreenDifference {
  readonly pixels: number;
  /** The expected screen, faded, with each differing pixel in red. */
  readonly diff: Screenshot;
}

export function compareScreens(expected: Screenshot, actual: Screenshot): ScreenDifference {
  const width = Math.max(expected.width, actual.width);
  const height = Math.max(expected.height, actual.height);
  const diff = new Uint8Array(width * height * 4);
  const pixels = pixelmatch(padded(expected, width, height), padded(actual, width, height), diff, width, height, {
    threshold: 0,
    includeAA: true,
    alpha: 0.25,
  });
  return { pixels, diff: new Screenshot(width, height, diff) };
}

/** The added pixels are transparent, so they differ from any that a screen can show. */
function padded(screen: Screenshot, width: number, height: number): Uint8Array {
  const data = new Uint8Array(width * height * 4);
  const rowSize = screen.width * 4;
  for (let y = 0; y < screen.height; y++) data.set(screen.data.subarray(y * rowSize, (y + 1) * rowSize), y * width * 4);
  return data;
}

export function allowedPixels(tolerance: Tolerance, screen: Screenshot): number {
  const [, amount, unit] = /^(\d*\.?\d+)\s*(%|px|pixels?)?$/i.exec(String(tolerance).trim()) ?? [];
  if (amount === undefined) throw new InputError(`"${tolerance}" is not a tolerance. Write it as 20 pixels or 0.5%.`);
  return Math.floor(unit === '%' ? (Number(amount) * screen.width * screen.height) / 100 : Number(amount));
}

/** Lines that start with `-` (only expected), `+` (only actual) or a space (both), with `...` where some are skipped. */
export function diffLines(expected: string, actual: string, context = 3): string[] {
  const { hunks } = structuredPatch('', '', expected, actual, '', '', { context });
  return hunks.flatMap((hunk, index) => (index === 0 ? hunk.lines : ['...', ...hunk.lines]));
}
