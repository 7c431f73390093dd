import { expect, it } from 'vitest';
import { Des16, temporaryDescriptor, uint32 } from '../../../abi/index.js';
import { runGuest } from '../../test-guest.js';

it.each([
  ['GetBdCategory', 'aא٣1 ', [0, 3, 11, 8, 17]],
  ['GetCombiningClass', 'a\u0301\u0327\u05b0', [0, 230, 202, 10]],
  ['GetCjkWidth', 'éｱＡa漢', [0, 1, 2, 3, 4]],
  ['GetNumericValue', 'a7½Ⅿ', [-1, 7, -2, 1000]],
  ['GetTitleCase', 'aǄǆ', [0x41, 0x1c5, 0x1c5]],
  ['IsPrint', '\ue000\uf700', [1, 0]],
])('answers TChar::%s', (name, text, expected) =>
  runGuest(function* (guest, call) {
    const answers = [];
    for (const character of text)
      answers.push(yield* call(`TChar::${name}() const`, guest.temporary(uint32, character.codePointAt(0))));
    expect(answers).toEqual(expected);
  }),
);

it('gives all that is known of a character at once', () =>
  runGuest(function* (guest, call) {
    const info = guest.stackAlloc(32);
    yield* call('TChar::GetInfo(TChar::TCharInfo&) const', guest.temporary(uint32, 0x1c6), info);
    const words = Array.from({ length: 8 }, (_, index) => guest.memory.readI32(info + index * 4));
    expect(words).toEqual([1, 0, 0, 0x1c6, 0x1c4, 0x1c5, 0, -1]);
  }));

it('takes a character apart and puts it together', () =>
  runGuest(function* (guest, call) {
    const [character, parts] = [guest.temporary(uint32, 0x1e1), new Des16(guest, guest.stackAlloc(8))];
    const decompose = () => call('TChar::Decompose(TPtrC16&) const', character, parts);
    const compose = (text) => call('TChar::Compose(unsigned int&, TDesC16 const&)', character, text);
    expect([yield* decompose(), parts.text]).toEqual([1, 'a\u0307\u0304']);
    expect([yield* compose('e\u0301'), character.value]).toEqual([1, 0xe9]);
    expect([yield* compose('ab'), character.value]).toEqual([0, 0xffff]);
    expect([yield* decompose(), parts.text]).toEqual([0, '']);
  }));

it.each([
  ['Normalized', 'E\u0301'],
  ['Folded', 'e\u0301'],
])('makes the %s decomposed form', (form, expected) =>
  runGuest(function* (guest, call) {
    const result = yield* call(`TDesC16::Get${form}DecomposedFormL() const`, temporaryDescriptor(guest, Des16, 'É'));
    expect(new Des16(guest, result).text).toBe(expected);
  }),
);

it.each([
  ['upper case first', 2, false, 'Oak', 'oak'],
  ['accents from the end', 4, false, 'côte', 'coté'],
  ['a table that puts "ch" after h', 0, true, 'hut', 'chata'],
  ['a table that puts "ch" before i', 0, true, 'chata', 'ice'],
  ['a table that puts q first', 0, true, 'quay', 'ant'],
])('collates with %s', (_name, flags, hasTable, first, second) =>
  runGuest(function* (guest, call) {
    const words = (...values) => guest.runtime.area.addWords(values);
    const [keys, ch] = [words(0x0780_0109, 0x06c0_0109), words(0x63_0002, 0x68)];
    const method = words(0, 0, hasTable ? words(keys, words(0x71_0001), 1, ch, words(0), 1) : 0, flags);
    const compare = (left, right) =>
      call(
        'TDesC16::CompareC(TDesC16 const&, int, TCollationMethod const*) const',
        temporaryDescriptor(guest, Des16, left),
        right,
        3,
        method,
      );
    expect([yield* compare(first, second), yield* compare(second, first), yield* compare(first, first)]).toEqual([
      -1, 1, 0,
    ]);
  }),
);

it.each([
  ['a café', '%CAF_', 0, 2],
  ['a café', '%CAF_', 2, -1],
  ['50%', '50!%', 3, 0],
  ['500', '50!%', 3, -1],
  ['ab', 'a*', 3, -1],
  ['a*', 'a*', 3, 0],
])('matches "%s" against "%s" with wildcards of its own', (text, pattern, level, expected) =>
  runGuest(function* (guest, call) {
    const signature = 'TDesC16::MatchC(TDesC16 const&, int, int, int, int, TCollationMethod const*) const';
    const wildcards = [...'_%!'].map((each) => each.charCodeAt(0));
    expect(yield* call(signature, temporaryDescriptor(guest, Des16, text), pattern, ...wildcards, level, null)).toBe(
      expected,
    );
  }),
);

it('counts both sigmas as one letter when case is folded', () =>
  runGuest(function* (guest, call) {
    const [sigma, method] = [temporaryDescriptor(guest, Des16, 'σ'), guest.runtime.area.addWords([0, 0, 0, 16])];
    expect(
      yield* call('TDesC16::CompareC(TDesC16 const&, int, TCollationMethod const*) const', sigma, 'ς', 2, method),
    ).toBe(0);
  }));
