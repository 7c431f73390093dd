import { describe, expect, test } from 'vitest';
import { ByteReader } from '../byte-reader.js';
import { ByteWriter } from '../byte-writer.js';
import { checkedUids } from '../checksums.js';
import { refusedMutations } from '../mutations.test-support.js';
import { SeededRandom } from '../seeded-random.js';
import { readResourceFile } from './read.js';
import { DICTIONARY_UID, findResource, resourceSignature } from './resource-file.js';
import { ResourceReader } from './resource-reader.js';
import { decodeScsu, encodeScsu } from './scsu.js';
import { writeResourceFile, type CompiledResource } from './write.js';

const decode = (bytes: Uint8Array) => decodeScsu(new ByteReader(bytes, 'it'));

describe('compressed Unicode', () => {
  test.each([
    ['d66c20666c6965df74', 'Öl fließt'],
    ['129cbec1bab2b0', 'Москва'],
    ['0f4e2d6587e041', '中文A'],
    ['0514 0e4e2d 18fb 81', '—中ͱ'],
    ['0b01ec 80', '😀'],
  ])('%s is %s', (hex, text) => {
    expect(decode(Buffer.from(hex.replaceAll(' ', ''), 'hex'))).toBe(text);
  });

  test('any text round-trips', () => {
    const random = new SeededRandom(3);
    const character = () => random.pick([0, 0x80, 0x400, 0x3000, 0x4e00, 0xd800, 0xe000, 0xff00]) + random.below(256);
    for (let round = 0; round < 300; round++) {
      const text = String.fromCharCode(...Array.from({ length: random.below(20) }, character));
      expect(decode(encodeScsu(text))).toBe(text);
    }
  });
});

/** A BYTE, an LTEXT that needs no padding, an LTEXT that does, and a WORD. */
function sampleResource(text: string): CompiledResource {
  const output = new ByteWriter().u8(7);
  const texts = [0, 1].map(() => ({
    start: output.u8(text.length).length,
    end: output.align(2, 0xab).utf16(text).length,
  }));
  return { bytes: output.u16(0xbeef).finish(), texts };
}

const RESOURCES = [
  { bytes: new ByteWriter().words([4, 0x12345001]).finish(), texts: [] },
  { bytes: new ByteWriter().utf16('Text first').finish(), texts: [{ start: 0, end: 20 }] },
  { bytes: new Uint8Array(), texts: [] },
  ...['é', 'Привет, мир', 'long '.repeat(40), '中文'].map(sampleResource),
];

describe.each(['compressed', 'plain'] as const)('the %s layout', (layout) => {
  const bytes = writeResourceFile(RESOURCES, { layout, uid2: 1, uid3: 2, uid3IsOffset: false });

  test('round-trips', () => {
    expect(readResourceFile(bytes).resources).toEqual(RESOURCES.map((resource) => resource.bytes));
  });

  test("finds resources by ids that carry the file's offset or none", () => {
    const file = readResourceFile(bytes);
    expect(resourceSignature(file)).toEqual({ signature: 4, offset: 0x12345000 });
    expect([0x12345002, 2, 0x54321002, 0, 99].map((id) => findResource(file, id)?.length)).toEqual([
      20,
      20,
      undefined,
      undefined,
      undefined,
    ]);
    const reader = new ResourceReader(findResource(file, 5)!);
    expect([reader.u8(), reader.ltext(), reader.ltext(), reader.u16()]).toEqual([
      7,
      'Привет, мир',
      'Привет, мир',
      0xbeef,
    ]);
  });

  test('gives an InputError, or nothing worse, when damaged', () => {
    expect(refusedMutations(bytes, readResourceFile)).toBeGreaterThan(500);
  });
});

describe('dictionary compression', () => {
  const bitsOf = (value: number, count: number) => Array.from({ length: count }, (_, bit) => (value >> bit) & 1);
  const token = (number: number) => [0, ...bitsOf(number, 5)];
  const literal = (text: string, longRunBase = 11) => {
    const { length } = text;
    const prefix =
      length < 3
        ? [...Array(length).fill(1), 0]
        : length < 11
          ? [1, 1, 1, 0, ...bitsOf(length - 3, 3)]
          : [1, 1, 1, 1, ...bitsOf(length - longRunBase, 8)];
    return [...prefix, ...[...Buffer.from(text, 'latin1')].flatMap((byte) => bitsOf(byte, 8))];
  };
  const pack = (streams: number[][]) => {
    const bits = streams.flat();
    const data = new Uint8Array(Math.ceil(bits.length / 8));
    bits.forEach((bit, index) => (data[index >> 3] |= bit << (index & 7)));
    const ends = new ByteWriter();
    streams.forEach((_, index) => ends.u16(streams.slice(0, index + 1).flat().length));
    return { data: [...data], ends: [...ends.finish()] };
  };
  const fileOf = (flags: number, bitmap: number[], entries: number[][], resources: number[][]) => {
    const [dictionary, body] = [pack(entries), pack(resources)];
    const middle = [...bitmap, ...dictionary.data, ...dictionary.ends];
    const header = new ByteWriter()
      .bytes(checkedUids([DICTIONARY_UID, 0, 0x12345]))
      .u8(flags | 2)
      .u16(100);
    return header
      .u16(21 + middle.length)
      .bytes([...middle, ...body.data, ...body.ends])
      .finish();
  };
  const ENTRIES = [literal('ab'), [...token(0), ...literal('c')]];
  const textsOf = (bytes: Uint8Array) =>
    readResourceFile(bytes).resources.map((resource) => Buffer.from(resource).toString('latin1'));
  const sample = fileOf(0, [0b10], ENTRIES, [
    [...token(1), ...literal('12345'), ...literal('a rather long run')],
    [...literal('\x03'), ...token(1)],
  ]);

  test('expands entries inside entries, and then compressed text', () => {
    expect(textsOf(sample)).toEqual(['abc12345a rather long run', 'a\0b\0c\0']);
  });

  test('makes the signature, and takes the bitmap from the first resource, when the flags say so', () => {
    const bytes = fileOf(0x60, [], ENTRIES, [literal('\x01'), [...literal('\x02'), ...token(0)]]);
    expect(resourceSignature(readResourceFile(bytes))).toEqual({ signature: 4, offset: 0x12345000 });
    expect(textsOf(bytes)[1]).toBe('a\0b\0');
  });

  test('has a layout of its own in Series 60 1st edition', () => {
    const [dictionary, body] = [pack(ENTRIES), pack([[...token(1), ...literal('a rather long run', 0)]])];
    const middle = [0, 0, ...dictionary.ends, ...dictionary.data];
    const header = new ByteWriter()
      .u16(4)
      .u16(1)
      .u8(0)
      .u8(30)
      .u16(11 + middle.length)
      .u16(100)
      .u8(5);
    expect(textsOf(header.bytes([...middle, 0, 0, ...body.ends, ...body.data]).finish())).toEqual([
      'abca rather long run',
    ]);
  });

  test('refuses an entry that holds itself', () => {
    expect(() => readResourceFile(fileOf(0, [0], [token(0)], [token(0)]))).toThrow('damaged');
  });

  test('gives an InputError, or nothing worse, when damaged', () => {
    expect(refusedMutations(sample, readResourceFile)).toBeGreaterThan(500);
  });
});
