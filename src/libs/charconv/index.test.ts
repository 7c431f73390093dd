import { expect, it } from 'vitest';
import { Des16, Des8, int32, temporaryDescriptor } from '../../abi/index.js';
import { runGuest } from '../test-guest.js';

it.each([
  ['CnvUtfConverter::ConvertFromUnicodeToUtf8(TDes8&, TDesC16 const&)', Des8, 'aé€', ['a\xc3\xa9', 1]],
  ['CnvUtfConverter::ConvertToUnicodeFromUtf8(TDes16&, TDesC8 const&)', Des16, 'a\xc3\xa9\xe2\x82', ['aé', 2]],
  ['CnvUtfConverter::ConvertToUnicodeFromUtf8(TDes16&, TDesC8 const&)', Des16, '\xe2\x82', ['', -20]],
])('converts whole characters only: %s', (signature, width, source, expected) =>
  runGuest(function* (guest, call) {
    const target = temporaryDescriptor(guest, width, '', 5);
    const unconverted = yield* call(signature, target, source);
    expect([target.text, unconverted]).toEqual(expected);
  }),
);

it('replaces and counts what a character set lacks', () =>
  runGuest(function* (guest, call) {
    const converter = yield* call('CCnvCharacterSetConverter::NewL()');
    const prepare = (id) =>
      call('CCnvCharacterSetConverter::PrepareToConvertToOrFromL(unsigned int, RFs&)', converter, id, null);
    const target = temporaryDescriptor(guest, Des8, '', 9);
    const [count, first] = [0, 0].map(() => guest.temporary(int32, 0));
    expect([yield* prepare(0x1234), yield* prepare(0x100059d7)]).toEqual([1, 0]);
    yield* call(
      'CCnvCharacterSetConverter::ConvertFromUnicode(TDes8&, TDesC16 const&, int&, int&) const',
      converter,
      target,
      'Дé',
      count,
      first,
    );
    expect([target.text, count.value, first.value]).toEqual(['\xc4\x1a', 1, 1]);
  }));

it('lists where the characters stood that a set lacks', () =>
  runGuest(function* (guest, call) {
    const converter = yield* call('CCnvCharacterSetConverter::NewL()');
    yield* call(
      'CCnvCharacterSetConverter::PrepareToConvertToOrFromL(unsigned int, RFs&)',
      converter,
      0x10004cc6,
      null,
    );
    const indices = temporaryDescriptor(guest, Des16, '', 25);
    yield* call(
      'CCnvCharacterSetConverter::ConvertFromUnicode(TDes8&, TDesC16 const&, CCnvCharacterSetConverter::TArrayOfAscendingIndices&) const',
      converter,
      temporaryDescriptor(guest, Des8, '', 9),
      'aébД',
      indices,
    );
    expect(indices.text).toBe('\x01\x03');
  }));

it.each([
  ['plain words', 0x10004cc6, 100],
  ['\xef\xbb\xbfcaf\xc3\xa9', 0x1000582d, 95],
  ['caf\xe9 \xa35', 0x10003b10, 80],
  ['\xff\xfeh\0i\0', 0x101f3fae, 100],
  ['\0h\0i', 0x101f4052, 100],
])('detects the character set of %j', (sample, id, confidence) =>
  runGuest(function* (guest, call) {
    const self = 'CCnvCharacterSetConverter';
    const sets = yield* call(`${self}::CreateArrayOfCharacterSetsAvailableL(RFs&)`, null);
    const results = [0, 0].map(() => guest.temporary(int32, 0));
    yield* call(
      `${self}::AutoDetectCharacterSetL(int&, unsigned int&, CArrayFix<${self}::SCharacterSet> const&, TDesC8 const&)`,
      ...results,
      sets,
      sample,
    );
    expect(results.map(({ value }) => value)).toEqual([confidence, id]);
  }),
);

it('panics for a conversion before a character set is chosen', () =>
  expect(
    runGuest(function* (guest, call) {
      const converter = yield* call('CCnvCharacterSetConverter::NewL()');
      const target = temporaryDescriptor(guest, Des8, '', 5);
      yield* call(
        'CCnvCharacterSetConverter::ConvertFromUnicode(TDes8&, TDesC16 const&) const',
        converter,
        target,
        'a',
      );
    }),
  ).rejects.toThrow('CHARCONV 63'));
