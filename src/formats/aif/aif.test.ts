import { describe, expect, it } from 'vitest';
import { refusedMutations } from '../mutations.test-support.js';
import type { StoredBitmap } from '../mbm/bitmap.js';
import { readAif, writeAif, type AppInformation } from './aif.js';

const picture = (fill: number): StoredBitmap => ({
  width: 4,
  height: 4,
  twips: { width: 0, height: 0 },
  bitsPerPixel: 8,
  colorKind: 'gray',
  pixels: new Uint8Array(16).fill(fill),
});

const EXAMPLE: AppInformation = {
  uid: 0x01010101,
  captions: [
    { language: 1, caption: 'Example' },
    { language: 16, caption: 'Пример' },
  ],
  bitmaps: [picture(0x40), picture(0xff)],
  hidden: true,
  embeddability: 1,
  supportsNewFile: true,
  launchesInBackground: false,
  groupName: 'Games',
  dataTypes: [{ priority: -10_000, mimeType: 'text/plain' }],
};

describe('an application information file', () => {
  it('reads back as it was written', () => {
    expect(readAif(writeAif(EXAMPLE))).toEqual(EXAMPLE);
  });

  it('is refused when it is something else', () => {
    expect(() => readAif(new Uint8Array(64))).toThrow('not an application information file');
  });

  it('gives data or a cause when it is damaged', () => {
    expect(refusedMutations(writeAif(EXAMPLE), readAif)).toBeGreaterThan(0);
  });
});
