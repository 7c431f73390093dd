import { describe, expect, it } from 'vitest';
import { refusedMutations } from '../../formats/mutations.test-support.js';
import { Bitmap } from '../bitmap.js';
import { difference, rgb } from '../color.js';
import { bitmapOf, RED, rowsOf } from '../pictures.test-support.js';
import { decodeImage } from './decode.js';
import { encodeImage } from './encode.js';
import { imageFormatOf } from './formats.js';
import { SvgPicture } from './svg.js';
import { fitted, reoriented, rotated, smoothlyScaled } from './transform.js';

const ROWS = ['rb#', '.rb'];

describe('codecs', () => {
  it.each(['png', 'gif', 'bmp', 'mbm'])('write and read %s without loss', (format) => {
    const file = encodeImage(bitmapOf(ROWS), format);
    expect([imageFormatOf(file), rowsOf(decodeImage(file)[0].bitmap)]).toEqual([format, ROWS]);
  });

  it('write and read JPEG nearly so', () => {
    const [{ bitmap }] = decodeImage(encodeImage(bitmapOf(['rrr', 'rrr']), 'jpeg'));
    expect([bitmap.width, bitmap.height]).toEqual([3, 2]);
    expect(difference(bitmap.colorAt(1, 1), RED)).toBeLessThan(6);
  });

  it('keep the alpha of a PNG', () => {
    const [frame] = decodeImage(
      encodeImage(Bitmap.fromRgba({ width: 1, height: 1, data: Uint8Array.of(1, 2, 3, 4) }), 'png'),
    );
    expect([frame.transparency, frame.bitmap.colorAt(0, 0)]).toEqual(['alpha', rgb(1, 2, 3, 4)]);
  });

  it.each(['png', 'gif', 'bmp', 'mbm', 'jpeg'])('refuse damaged %s files cleanly', (format) => {
    expect(refusedMutations(encodeImage(bitmapOf(ROWS), format), decodeImage, 60)).toBeGreaterThan(0);
  });
});

describe('transforms', () => {
  it.each([
    ['quarterTurn', ['.r', 'rb', 'b#']],
    ['halfTurn', ['br.', '#br']],
    ['threeQuarterTurn', ['#b', 'br', 'r.']],
    ['upsideDown', ['.rb', 'rb#']],
    ['mirrored', ['#br', 'br.']],
  ])('make a %s', (change, rows) => {
    expect(rowsOf(reoriented(bitmapOf(ROWS), change))).toEqual(rows);
  });

  it('rotate clockwise', () => {
    expect(rowsOf(rotated(bitmapOf(['rb', '#.']), 90))).toEqual(['#r', '.b']);
  });

  it('average what they shrink, without the colour of clear pixels', () => {
    const source = Bitmap.fromRgba({ width: 2, height: 1, data: Uint8Array.of(255, 0, 0, 255, 0, 255, 0, 0) });
    expect(smoothlyScaled(source, { width: 1, height: 1 }).colorAt(0, 0)).toBe(rgb(255, 0, 0, 128));
  });

  it('fit a shape inside a box, or over it', () => {
    const [wide, box] = [
      { width: 4, height: 2 },
      { width: 10, height: 10 },
    ];
    expect([fitted(wide, box), fitted(wide, box, Math.ceil, true)]).toEqual([
      { width: 10, height: 5 },
      { width: 20, height: 10 },
    ]);
  });
});

describe('SVG', () => {
  const picture = new SvgPicture(
    Buffer.from(`<?xml version="1.0"?><!-- <svg> --><svg width="100%" viewBox="0 0 2 1">
      <rect width="1" height="1" fill="red"/><rect x="1" width="1" height="1" fill="blue"/></svg>`),
  );

  it.each([
    ['meet', 0, ['????', 'rrbb', 'rrbb', '????']],
    ['stretch', 0, ['rrbb', 'rrbb', 'rrbb', 'rrbb']],
    ['stretch', 90, ['rrrr', 'rrrr', 'bbbb', 'bbbb']],
  ])('is drawn to %s, turned by %i', (scaling, rotation, rows) => {
    expect(rowsOf(picture.render({ width: 4, height: 4 }, { scaling, rotation }))).toEqual(rows);
  });

  it('has straight alpha', () => {
    const veil = new SvgPicture(
      Buffer.from('<svg width="4" height="4"><rect width="4" height="4" fill="red" opacity=".2"/></svg>'),
    );
    expect(veil.render(veil.size, { scaling: 'meet', rotation: 0 }).colorAt(0, 0)).toBe(rgb(255, 0, 0, 51));
  });

  it('is refused if it is malformed', () => {
    expect(() => new SvgPicture(Buffer.from('<html/>'))).toThrow('not an SVG picture');
    const broken = new SvgPicture(Buffer.from('<svg><g></svg>'));
    expect(() => broken.render(broken.size, { scaling: 'meet', rotation: 0 })).toThrow('the SVG cannot be read');
  });
});
