import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { crc32, deflateSync } from 'node:zlib';
import { beforeEach, describe, expect, it } from 'vitest';
import { InputError } from '../../formats/input-error.js';
import { SeededRandom } from '../../formats/seeded-random.js';
import { DEFAULT_DEVICE } from '../../phone/devices.js';
import { writeHostFile } from '../../formats/host-files.js';
import { Screenshot } from '../../phone/screenshot.js';
import { temporaryFolder } from '../temporary-folder.test-support.js';
import { Goldens } from './goldens.js';

const rect = (left, top, right, bottom) => ({ left, top, right, bottom });
const grey = new Screenshot(8, 8, new Uint8Array(256)).painted([rect(0, 0, 8, 8)], [90, 90, 90]);
const dotted = grey.painted([rect(2, 2, 4, 3)], [200, 0, 0]);

let root, goldenFile, candidateFile;
beforeEach(() => {
  root = temporaryFolder();
  goldenFile = join(root, 'snapshots/nokia-n73/home.png');
  candidateFile = join(root, 'reports/candidates/nokia-n73/home.png');
});

const check = (screen, update = 'none', comparison = {}) =>
  new Goldens({ root, update }).checkScreen(DEFAULT_DEVICE, 'home', screen, 'A scenario', comparison);
const pixelsOf = (file) => Screenshot.fromPng(readFileSync(file)).hash;

describe('update modes', () => {
  it.each([
    ['none', 'new'],
    ['missing', 'written'],
    ['changed', 'written'],
    ['all', 'written'],
  ])('%s, with no golden', (mode, status) => {
    const { use, failure } = check(grey, mode);
    expect([use.status, Boolean(failure)]).toEqual([status, status === 'new']);
    expect([existsSync(goldenFile), existsSync(candidateFile)]).toEqual([status === 'written', status === 'new']);
  });

  it.each([
    ['none', 'changed'],
    ['missing', 'changed'],
    ['changed', 'written'],
    ['all', 'written'],
  ])('%s, with a golden that differs', (mode, status) => {
    writeHostFile(goldenFile, grey.toPng());
    expect(check(dotted, mode).use.status).toBe(status);
    expect(pixelsOf(goldenFile)).toBe((status === 'written' ? dotted : grey).hash);
  });

  it.each([
    ['changed', grey],
    ['all', dotted],
  ])('%s, with a golden that is within tolerance', (mode, kept) => {
    writeHostFile(goldenFile, grey.toPng());
    check(dotted, mode, { tolerance: 2 });
    expect(pixelsOf(goldenFile)).toBe(kept.hash);
    expect(readdirSync(join(root, 'snapshots/nokia-n73'))).toEqual(['home.png']);
  });
});

describe('comparison', () => {
  beforeEach(() => writeHostFile(goldenFile, grey.toPng()));

  it('sees the smallest change to any channel of any colour', () => {
    const random = new SeededRandom(1);
    for (let round = 0; round < 60; round++) {
      const colour = round < 6 ? Array(3).fill(round < 3 ? 0 : 255) : [...random.bytes(3)];
      writeHostFile(goldenFile, grey.painted([rect(0, 0, 1, 1)], colour).toPng());
      colour[round % 3] ^= 1;
      expect(check(grey.painted([rect(0, 0, 1, 1)], colour)).failure?.message).toContain('1 pixel differs');
    }
  });

  it('gives the expected, actual and diff images, and keeps the candidate until the golden matches', () => {
    expect(check(dotted).failure.evidence.map(({ name }) => name)).toEqual(['expected.png', 'actual.png', 'diff.png']);
    expect(pixelsOf(candidateFile)).toBe(dotted.hash);
    check(grey);
    expect(existsSync(candidateFile)).toBe(false);
  });

  it.each([
    [{ tolerance: '2 pixels' }, 'matched'],
    [{ tolerance: 1 }, 'changed'],
    [{ tolerance: '3.2%' }, 'matched'],
    [{ tolerance: '3%' }, 'changed'],
    [{ masks: [rect(2, 2, 4, 3)] }, 'matched'],
    [{ masks: [rect(3, 0, 99, 99)] }, 'changed'],
  ])('with %j', (comparison, status) => {
    expect(check(dotted, 'none', comparison).use.status).toBe(status);
  });

  it('never tolerates another size', () => {
    const { failure } = check(grey.cropped(rect(0, 0, 8, 7)), 'none', { tolerance: '100%' });
    expect(failure.message).toContain('that is 8x8, and this is 8x7');
  });

  it('refuses a second, different screen under one name, and leaves the first', () => {
    const goldens = new Goldens({ root, update: 'changed' });
    goldens.checkScreen(DEFAULT_DEVICE, 'home', grey, 'First');
    const { failure } = goldens.checkScreen(DEFAULT_DEVICE, 'home', dotted, 'Second');
    expect(failure.message).toContain('First gives the name snapshots/nokia-n73/home.png to something different');
    expect(pixelsOf(goldenFile)).toBe(grey.hash);
  });

  it('shows the lines of a text that differ, whatever its line ends', () => {
    writeHostFile(join(root, 'snapshots/nokia-n73/tree.txt'), '\ufeffone\r\ntwo');
    const checkText = (text) => new Goldens({ root }).checkText(DEFAULT_DEVICE, 'tree', text, 'A scenario');
    expect(checkText('one\ntwo\n').failure).toBeUndefined();
    expect(checkText('one\n2\n').failure.message).toContain('   one\n  -two\n  +2');
  });
});

describe('files as people save them', () => {
  function png({ depth, colourType, interlaced = 0 }, rows, palette) {
    const chunk = (type, data) => {
      const body = Buffer.concat([Buffer.from(type), Buffer.from(data)]);
      const word = (value) => Buffer.from(value.toString(16).padStart(8, '0'), 'hex');
      return Buffer.concat([word(data.length), body, word(crc32(body))]);
    };
    return Buffer.concat([
      Buffer.from('89504e470d0a1a0a', 'hex'),
      chunk('IHDR', [0, 0, 0, 8, 0, 0, 0, 8, depth, colourType, 0, 0, interlaced]),
      palette ? chunk('PLTE', palette) : Buffer.alloc(0),
      chunk('IDAT', deflateSync(Buffer.from(rows.flatMap((row) => [0, ...row])))),
      chunk('IEND', []),
    ]);
  }
  const rows = (widths, byte) => widths.map((width) => Array(width).fill(byte));
  const ADAM7_ROWS = [1, 1, 2, 2, 2, 4, 4, 4, 4, 4, 4, 8, 8, 8, 8];

  it.each([
    ['a 1-bit palette', png({ depth: 1, colourType: 3 }, rows(Array(8).fill(1), 0), [90, 90, 90])],
    ['interlaced grey', png({ depth: 8, colourType: 0, interlaced: 1 }, rows(ADAM7_ROWS, 90))],
    ['16-bit colour', png({ depth: 16, colourType: 2 }, rows(Array(8).fill(48), 90))],
  ])('matches a golden re-saved as %s', (_, bytes) => {
    writeHostFile(goldenFile, bytes);
    expect(check(grey).use.status).toBe('matched');
  });

  it.each([
    ['version https://git-lfs.github.com/spec/v1\noid sha256:00\nsize 1\n', 'Git LFS pointer'],
    ['', 'the file is empty'],
    [grey.toPng().subarray(0, 50), 'damaged'],
  ])('names what is wrong with an unreadable golden (%#)', (bytes, cause) => {
    writeHostFile(goldenFile, bytes);
    expect(() => check(grey, 'changed')).toThrow(new RegExp(`snapshots/nokia-n73/home.png: .*${cause}`));
    expect(check(grey, 'all').use.status).toBe('written');
  });

  it('reads or refuses any mutation of a PNG', () => {
    const random = new SeededRandom(2);
    for (let round = 0; round < 500; round++) {
      const bytes = dotted.toPng();
      bytes[random.below(bytes.length)] = random.next();
      try {
        expect(Screenshot.fromPng(bytes).width).toBe(8);
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
      }
    }
  });

  it.each(['../escape', '/etc/x', 'a/../../b', 'C:\\x', 'what?', ''])('refuses the name "%s"', (name) => {
    expect(() => new Goldens({ root }).checkScreen(DEFAULT_DEVICE, name, grey, '')).toThrow('cannot be the name');
  });
});
