// A glyph's picture where a program can read it, in the forms that Symbian's font server hands out.
import type { Guest } from '../../abi/index.js';
import type { Font } from '../../graphics/fonts/font.js';
import type { Glyph } from '../../graphics/fonts/glyph.js';
import type { Kernel } from '../../kernel/kernel.js';
import { lazyState } from '../../kernel/lazy-state.js';

const MOST_ROWS_IN_GROUP = 15;

const addressesOf = lazyState((_kernel: Kernel) => new Map<Glyph, number>());

/** Groups of rows, each after a set bit ("not repeated") and a four-bit count; bits fill a byte from the bottom. */
function monochromeImage({ width, height, alpha }: Glyph): Uint8Array {
  const bits: boolean[] = [];
  for (let row = 0; row < height; row += MOST_ROWS_IN_GROUP) {
    const rows = Math.min(MOST_ROWS_IN_GROUP, height - row);
    bits.push(true, ...[1, 2, 4, 8].map((bit) => (rows & bit) !== 0));
    for (const amount of alpha.subarray(row * width, (row + rows) * width)) bits.push(amount !== 0);
  }
  const bytes = new Uint8Array(Math.ceil(bits.length / 8));
  bits.forEach((bit, index) => (bytes[index >> 3] |= Number(bit) << (index & 7)));
  return bytes;
}

/** An anti-aliased glyph is a byte a pixel. */
export function glyphImageAddress({ kernel, runtime }: Guest, font: Font, codePoint: number): number {
  const glyph = font.glyph(codePoint);
  const addresses = addressesOf(kernel);
  if (!addresses.has(glyph)) {
    addresses.set(glyph, runtime.area.addConstant(font.spec.antialiased ? glyph.alpha : monochromeImage(glyph)));
  }
  return addresses.get(glyph)!;
}
