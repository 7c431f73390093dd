import { expect, it } from 'vitest';
import { Des16, Des8, int32, temporaryDescriptor } from '../../abi/index.js';
import { runGuest } from '../test-guest.js';

const SELF = 'CCnvCharacterSetConverter';
const START = `SCnvConversionData const&, ${SELF}::TEndianness`;
const DECODE = `${SELF}::DoConvertToUnicode(${START}, TDes16&, TDesC8 const&, int&, int&, unsigned int&, unsigned int)`;
const ENCODE = `${SELF}::DoConvertFromUnicode(${START}, TDesC8 const&, TDes8&, TDesC16 const&, ${SELF}::TArrayOfAscendingIndices&)`;
const [APPEND, ALLOW_TRUNCATED, STOP, TRUNCATED] = [0x1_0000, 0x2_0000, 0x4_0000, 0x100_0000];

/** Big-endian. Bytes up to 0x8f stand alone, and those up to 0x9f have a second. Each range has its own algorithm. */
function tables({ runtime: { area } }) {
  const words = (...values) => area.addWords(values);
  const pair = (low, high) => low | (high << 16);
  const range = (first, last, algorithm, size, one = 0, two = 0) => [first, last, algorithm | (size << 8), one, two];
  const toUnicode = [
    range(0, 0x7f, 0, 0),
    range(0x80, 0x81, 1, 0, 0x3b1 - 0x80),
    range(0x82, 0x83, 2, 0, words(pair(0x20ac, 0xa3))),
    range(0x84, 0x8f, 3, 0, 2, words(pair(0x84, 0xe9), pair(0x86, 0xfc))),
    range(0x9000, 0x90ff, 4, 0, 1, words(pair(0x9001, 0x9002), words(pair(0x4e00, 0x4e8c)))),
    range(0x9100, 0x91ff, 6, 0, 1, words(0x9101, 0x1f600)),
  ];
  const toForeign = [range(0, 0x7f, 0, 1), range(0x4e00, 0x1ffff, 6, 2, 2, words(0x4e00, 0x9001, 0x1f600, 0x9101))];
  return words(
    2,
    2,
    words(0x8f00, 0x019f90),
    toUnicode.length,
    words(...toUnicode.flat()),
    2,
    words(...toForeign.flat()),
    0,
    0,
  );
}

it.each([
  ['a\x81\x83\x86\x90\x02\x91\x01', 0, [0, 'aβ£ü二😀', 0, -1, 0]],
  ['a\x85b\x90\x03', APPEND, [0, '>a\ufffdb\ufffd', 2, 1, 0]],
  ['a\x85b', STOP, [1, 'a\ufffd', 1, 1, 0]],
  ['a\x90', 0, [1, 'a', 0, -1, TRUNCATED]],
  ['\x90', 0, [-20, '>', 0, -1, TRUNCATED]],
  ['\x90', ALLOW_TRUNCATED, [1, '', 0, -1, TRUNCATED]],
  ['a\xa0', 0, [-20, '>', 0, -1, 0]],
  ['abcdefg\x91\x01', 0, [2, 'abcdefg', 0, -1, 0]],
])('decodes %j with the flags %i', (bytes, flags, expected) =>
  runGuest(function* (guest, call) {
    const target = temporaryDescriptor(guest, Des16, '>', 8);
    const results = [0, 0, 0].map(() => guest.temporary(int32, 9));
    const left = yield* call(DECODE, tables(guest), 0, target, bytes, ...results, flags);
    expect([left, target.text, ...results.map(({ value }) => value)]).toEqual(expected);
  }),
);

it("encodes by a program's tables and by those for ASCII", () =>
  runGuest(function* (guest, call) {
    const [target, indices] = [temporaryDescriptor(guest, Des8, '', 8), temporaryDescriptor(guest, Des16, '', 25)];
    expect(yield* call(ENCODE, tables(guest), 0, '?', target, 'a一é😀', indices)).toBe(0);
    expect([target.text, indices.text]).toEqual(['a\x90\x01?\x91\x01', '\x02']);
    expect(
      yield* call(ENCODE, yield* call(`${SELF}::AsciiConversionData()`), 0, '_', target, 'né\ud83d', indices),
    ).toBe(1);
    expect(target.text).toBe('n_');
  }));
