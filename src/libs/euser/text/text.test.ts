import { describe, expect, it } from 'vitest';
import { Des16, Des8, float64, GuestObject, int32, temporaryDescriptor } from '../../../abi/index.js';
import { runGuest } from '../../test-guest.js';
import { formatReal, realFormat } from './real-format.js';

function edited(text, signature, ...values) {
  return runGuest(function* (guest, call) {
    const target = temporaryDescriptor(guest, signature.startsWith('TDes8') ? Des8 : Des16, text, 40);
    const words = (value) => (typeof value === 'string' ? temporaryDescriptor(guest, Des16, value).address : value);
    yield* call(signature, target, ...values.map((value) => (Array.isArray(value) ? value.map(words) : value)));
    return target.text;
  });
}

describe('descriptors', () => {
  it.each([
    ['abcdef', 'TDes16::Delete(int, int)', [4, 99], 'abcd'],
    ['abcdef', 'TDes16::Replace(int, int, TDesC16 const&)', [1, 2, 'XYZ'], 'aXYZdef'],
    [' a \t b ', 'TDes16::TrimAll()', [], 'a b'],
    ['', 'TDes8::Copy(TDesC16 const&)', ['aé€'], 'aé\x01'],
    ['ÿé', 'TDes8::UpperCase()', [], 'ÿÉ'],
    ['', 'TDes16::Justify(TDesC16 const&, int, TAlign, TChar)', ['ab', 5, 1, 42], '*ab**'],
    ['x', 'TDes16::AppendNum(long long)', [-(2n ** 40n)], 'x-1099511627776'],
    ['', 'TDes16::NumFixedWidthUC(unsigned int, TRadix, int)', [0xbeef, 16, 6], '00BEEF'],
    ['12345', 'TDes16::Repeat(TDesC16 const&)', ['ab'], 'ababa'],
  ])('%j after %s', async (text, signature, values, expected) => {
    expect(await edited(text, signature, ...values)).toBe(expected);
  });

  it.each([
    ['TDes16::SetLength(int)', [41], 'USER 11'],
    ['TDes8::SetLength(int)', [-1], 'USER 23'],
    ['TDes16::Insert(int, TDesC16 const&)', [4, 'x'], 'USER 10'],
    ['TDesC16::AtC(int) const', [3], 'USER 9'],
    ['TDes16::Format(TRefByValue<TDesC16 const>, ...)', ['100%', []], 'USER 12'],
  ])('%s panics', async (signature, values, panic) => {
    await expect(edited('abc', signature, ...values)).rejects.toThrow(panic);
  });

  it('keeps an HBufC in step with the TPtr over it', async () => {
    const text = await runGuest(function* (guest, call) {
      const buffer = new Des16(guest, yield* call('HBufC16::NewL(int)', 5));
      const pointer = new Des16(guest, guest.stackAlloc(12));
      yield* call('HBufC16::Des()', pointer, buffer);
      yield* call('TDes16::Append(TDesC16 const&)', pointer, 'hello');
      return new Des16(guest, yield* call('HBufC16::ReAllocL(int)', buffer, 500)).text;
    });
    expect(text).toBe('hello');
  });
});

const doubleWords = (value) => [...new Int32Array(Float64Array.of(value).buffer)];

describe('Format', () => {
  it.each([
    ['%d|%5d|%- 5d|%05d', [-1, 2, 3, 4], '-1|    2|3    |00004'],
    ['%u %x %08X %b %o %c%%', [-1, 255, 0xabc, 5, 8, 65], '4294967295 ff 00000ABC 101 10 A%'],
    ['%S|%.2S|%=*7S|%2S', ['abc', 'abc', 46, 'abc', 'abc'], 'abc|ab|..abc..|ab'],
    ['%$2$d before %$1$S', ['one', 2], '2 before one'],
    ['%d %Ld', [1, 0, 0, 1], '1 4294967296'],
    ['%8.2f|%g', [...doubleWords(1234.565), ...doubleWords(0.5)], '1,234.57|0.5'],
  ])('%s', async (format, values, expected) => {
    expect(await edited('old', 'TDes16::Format(TRefByValue<TDesC16 const>, ...)', format, values)).toBe(expected);
  });

  it.each([
    [0, 1, 10, 2, '0.00'],
    [-0.001, 1, 10, 0, '0'],
    [999.995, 1, 10, 2, '1,000.00'],
    [1e9, 1, 5, 0, 'Inf'],
    [12345.678, 2, 12, 2, '1.23E+04'],
    [1 / 3, 3, 8, 0, '0.333333'],
    [1e-5, 3, 20, 0, '1E-05'],
    [123456789, 3, 8, 0, '1.23E+08'],
    [1234.5, 4, 20, 4, '1,235'],
    [0.000012, 5, 20, 4, '1.2E-05'],
    [NaN, 3, 20, 0, 'NaN'],
  ])('writes %d in style %i, width %i, places %i', (value, style, width, places, text) => {
    expect(formatReal(value, realFormat(style, width, places)).text).toBe(text);
  });
});

it.each([
  ['-12x', 'Val(long&)', [0, -12, 3]],
  ['2147483648', 'Val(long&)', [-9, 0, 0]],
  ['-2147483648', 'Val(long&)', [0, -2147483648, 11]],
  [' 1', 'Val(long&)', [-2, 0, 0]],
  ['-1.5e2;', 'Val(double&)', [0, -150, 6]],
  ['3e', 'Val(double&)', [0, 3, 1]],
])('TLex on %j', async (text, member, expected) => {
  const results = await runGuest(function* (guest, call) {
    const lex = new GuestObject(guest, guest.stackAlloc(16));
    const value = guest.temporary(member.includes('double') ? float64 : int32, 0);
    yield* call('TLex16::Assign(TDesC16 const&)', lex, text);
    return [yield* call(`TLex16::${member}`, lex, value), value.value, yield* call('TLex16::Offset() const', lex)];
  });
  expect(results).toEqual(expected);
});

it('copies a text onto itself without writing, and formats a TRealX', () =>
  runGuest(function* (guest, call) {
    const constant = guest.runtime.area.addWords([0x0062_0061]);
    const pointer = guest.temporaryObject(GuestObject.extend('TPtr16'));
    yield* call('TPtr16::TPtr16(unsigned short*, int, int)', pointer, constant, 2, 2);
    yield* call('TDes16::Copy(TDesC16 const&)', pointer, pointer);
    yield* call('TPtr16::__DbgTestInvariant() const', pointer);
    const text = temporaryDescriptor(guest, Des16, '', 40);
    const oneAndAHalf = [0, 0xc000_0000, 0x7fff_0000];
    yield* call('TDes16::Format(TRefByValue<TDesC16 const>, ...)', text, '%S %.2F', [pointer.address, ...oneAndAHalf]);
    expect(text.text).toBe('ab 1.50');
  }));

it.each([
  ['%d', 'ab'],
  ['xyz%d', 'abxy'],
])('formats %s as far as it fits, for TDes16IgnoreOverflow', (format, expected) =>
  runGuest(function* (guest, call) {
    const text = temporaryDescriptor(guest, Des16, 'ab', 4);
    const handler = guest.temporaryObject(GuestObject.extend('TDes16IgnoreOverflow'));
    guest.runtime.classes.installVtables('TDes16IgnoreOverflow', handler.address);
    yield* call(
      'TDes16::AppendFormat(TRefByValue<TDesC16 const>, TDes16Overflow*, ...)',
      text,
      format,
      handler,
      [12345],
    );
    expect(text.text).toBe(expected);
  }),
);
