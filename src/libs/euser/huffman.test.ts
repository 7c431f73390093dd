import { expect, it } from 'vitest';
import { runGuest } from '../test-guest.js';

const WORDS = 'unsigned long const*, int, unsigned long*';
const wordsAt = ({ memory }, address, count) =>
  Array.from({ length: count }, (_, index) => memory.readU32(address + index * 4));

it('builds, stores and reads back a code, and text in it', () =>
  runGuest(function* (guest, call) {
    const [frequencies, lengths, table, stored, tree, buffer, output, input] = Array.from({ length: 8 }, () =>
      guest.stackAlloc(32),
    );
    [5, 0, 2, 1, 1].forEach((count, symbol) => guest.memory.write32(frequencies + symbol * 4, count));
    yield* call(`Huffman::HuffmanL(${WORDS})`, frequencies, 5, lengths);
    expect(wordsAt(guest, lengths, 5)).toEqual([1, 0, 2, 3, 3]);
    yield* call(`Huffman::Encoding(${WORDS})`, lengths, 5, table);
    const codes = wordsAt(guest, table, 5);
    expect(codes).toEqual([0x0800_0000, 0, 0x1400_0000, 0x1e00_0000, 0x1f00_0000]);

    yield* call('TBitOutput::TBitOutput(unsigned char*, int)', output, buffer, 32);
    yield* call('Huffman::ExternalizeL(TBitOutput&, unsigned long const*, int)', output, lengths, 5);
    for (const symbol of [4, 0, 2, 3]) yield* call('TBitOutput::HuffmanL(unsigned int)', output, codes[symbol]);
    yield* call('TBitOutput::WriteL(unsigned int, int)', output, 0x1234_5678, 32);
    yield* call('TBitOutput::PadL(unsigned int)', output, 1);

    yield* call('TBitInput::TBitInput(unsigned char const*, int, int)', input, buffer, 256, 0);
    yield* call('Huffman::InternalizeL(TBitInput&, unsigned long*, int)', input, stored, 5);
    yield* call(`Huffman::Decoding(${WORDS}, int)`, stored, 5, tree, 100);
    for (const symbol of [104, 100, 102, 103])
      expect(yield* call('TBitInput::HuffmanL(unsigned long const*)', input, tree)).toBe(symbol);
    expect(yield* call('TBitInput::ReadL(int)', input, 32)).toBe(0x1234_5678);
  }));

it.each([
  ['TBitInput', 'ReadL(int)', [1], 'Leave -10'],
  ['TBitOutput', 'WriteL(unsigned int, int)', [1, 8], 'Leave -9'],
])('leaves when a %s has no more buffer', (name, member, values, failure) =>
  expect(
    runGuest(function* (guest, call) {
      const stream = guest.stackAlloc(20);
      yield* call(`${name}::${name}()`, stream);
      yield* call(`${name}::${member}`, stream, ...values);
    }),
  ).rejects.toThrow(failure),
);
