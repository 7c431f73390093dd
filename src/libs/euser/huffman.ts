// Huffman, and the bit streams TBitInput and TBitOutput, whose buffers a derived class may refill and empty.
import { declareExports, type Guest, GuestObject, int32, type Task, uint32 } from '../../abi/index.js';
import { CodeLengthReader, TABLE_CODE, tableSymbolsFor } from '../../formats/e32/code-lengths.js';
import { codeLengthsFor, HuffmanCode, MAX_CODE_LENGTH } from '../../formats/e32/huffman.js';
import { KErrCorrupt, KErrOverflow, KErrUnderflow } from '../../kernel/errors.js';
import { Leave, Panic } from '../../kernel/failures.js';

const EHuffmanTooManyCodes = 181;
const EHuffmanInvalidCoding = 182;
const KMaxCodes = 0x8000;
/** Each half of a word of a decoding tree is a symbol above this bit, or else the distance in bytes to another word. */
const LEAF = 1;

class BitInput extends GuestObject.extend('TBitInput', {
  bitOffset: ['iCount', int32],
  remaining: ['iRemain', int32],
  pointer: ['iPtr', uint32],
}) {
  set(pointer: number, length: number, offset: number): void {
    Object.assign(this, { pointer, remaining: length, bitOffset: offset });
  }

  *readL(count: number): Task<number> {
    let value = 0;
    for (let index = 0; index < count; index++) {
      while (this.remaining <= 0) yield* this.callVirtual('UnderflowL');
      const offset = this.bitOffset++;
      this.remaining--;
      value = (value << 1) | ((this.guest.memory.readU8(this.pointer + (offset >> 3)) >> (~offset & 7)) & 1);
    }
    return value;
  }

  *symbolL(wordAt: (offset: number) => number): Task<number> {
    for (let offset = 0; ;) {
      const half = (wordAt(offset) >>> ((yield* this.readL(1)) * 16)) & 0xffff;
      if (half & LEAF) return half >> 1;
      offset += half;
    }
  }
}

/** Inline code adds 8 to `iBits` for the number of bits that are not yet written. */
class BitOutput extends GuestObject.extend('TBitOutput', {
  pending: ['iCode', uint32],
  shortfall: ['iBits', int32],
  pointer: ['iPtr', uint32],
  end: ['iEnd', uint32],
}) {
  construct(pointer: number, size: number): void {
    Object.assign(this, { pending: 0, shortfall: -8, pointer, end: pointer + size });
  }

  *writeL(value: number, count: number): Task {
    for (let index = count - 1; index >= 0; index--) {
      this.pending = (this.pending << 1) | ((value >>> index) & 1);
      if (++this.shortfall < 0) continue;
      this.shortfall = -8;
      if (this.pointer === this.end) yield* this.callVirtual('OverflowL');
      this.guest.memory.write8(this.pointer++, this.pending);
    }
  }
}

const readWords = ({ memory }: Guest, address: number, count: number): number[] =>
  Array.from({ length: count }, (_, index) => memory.readU32(address + index * 4));

const writeWords = ({ memory }: Guest, address: number, words: readonly number[]): void =>
  words.forEach((word, index) => memory.write32(address + index * 4, word));

/** The codes must use up every sequence of bits, unless there is at most one code, of one bit. */
function isValid(lengths: readonly number[]): boolean {
  const used = lengths.filter((length) => length > 0);
  if (used.some((length) => length > MAX_CODE_LENGTH)) return false;
  const covered = used.reduce((sum, length) => sum + (1 << (MAX_CODE_LENGTH - length)), 0);
  return covered === 1 << MAX_CODE_LENGTH || used.reduce((sum, length) => sum + length, 0) <= 1;
}

function codeAt(guest: Guest, address: number, count: number): HuffmanCode {
  const lengths = readWords(guest, address, count);
  if (!isValid(lengths)) throw new Panic('Huffman', EHuffmanInvalidCoding, 'those lengths are not a Huffman code');
  return new HuffmanCode(lengths);
}

function decodingTree({ symbols, codes, lengths }: HuffmanCode, symbolBase = 0): number[] {
  const words: number[] = [];
  const addNode = (below: readonly number[], depth: number): void => {
    const at = words.push(0) - 1;
    for (const bit of [0, 1]) {
      const side = below.filter((symbol) => ((codes[symbol] >> (lengths[symbol] - depth)) & 1) === bit);
      const half = side.length > 1 ? (words.length - at) * 4 : (((side[0] ?? below[0]) + symbolBase) << 1) | LEAF;
      words[at] |= half << (bit * 16);
      if (side.length > 1) addNode(side, depth + 1);
    }
  };
  if (symbols.length > 0) addNode(symbols, 1);
  return words;
}

const { method, func, declarations } = declareExports({ TBitInput: BitInput, TBitOutput: BitOutput });
export const huffmanExports = declarations;

method('TBitInput::TBitInput()', (input: BitInput) => input.set(0, 0, 0));
for (const name of ['TBitInput', 'Set'] as const) {
  method(
    `TBitInput::${name}(unsigned char const*, int, int)`,
    (input: BitInput, pointer: number, length: number, offset: number) => input.set(pointer, length, offset),
  );
}
method('TBitInput::ReadL()', (input: BitInput) => input.readL(1));
method('TBitInput::ReadL(int)', (input: BitInput, count: number) => input.readL(count));
method('TBitInput::HuffmanL(unsigned long const*)', (input: BitInput, tree: number, { memory }: Guest) =>
  input.symbolL((offset) => memory.readU32(tree + offset)),
);
method('TBitInput::UnderflowL()', () => {
  throw new Leave(KErrUnderflow);
});

method('TBitOutput::TBitOutput()', (output: BitOutput) => output.construct(0, 0));
method('TBitOutput::TBitOutput(unsigned char*, int)', (output: BitOutput, pointer: number, size: number) =>
  output.construct(pointer, size),
);
method('TBitOutput::WriteL(unsigned int, int)', (output: BitOutput, value: number, count: number) =>
  output.writeL(value, count),
);
method('TBitOutput::PadL(unsigned int)', (output: BitOutput, bit: number) =>
  output.writeL(bit ? -1 : 0, -output.shortfall % 8),
);
method('TBitOutput::HuffmanL(unsigned int)', (output: BitOutput, code: number) => {
  const length = code >>> MAX_CODE_LENGTH;
  return output.writeL(code >>> (MAX_CODE_LENGTH - length), length);
});
method('TBitOutput::OverflowL()', () => {
  throw new Leave(KErrOverflow);
});

func('Huffman::IsValid(unsigned long const*, int)', (lengths: number, count: number, guest: Guest) =>
  isValid(readWords(guest, lengths, count)),
);

func(
  'Huffman::HuffmanL(unsigned long const*, int, unsigned long*)',
  (frequencies: number, count: number, lengths: number, guest: Guest) => {
    if (count >>> 0 > KMaxCodes) throw new Panic('Huffman', EHuffmanTooManyCodes, `a code of ${count} symbols`);
    writeWords(guest, lengths, codeLengthsFor(readWords(guest, frequencies, count)));
  },
);

/** Each word has a code's length in its top five bits, and the code right below them. */
func(
  'Huffman::Encoding(unsigned long const*, int, unsigned long*)',
  (address: number, count: number, table: number, guest: Guest) => {
    const { lengths, codes } = codeAt(guest, address, count);
    writeWords(
      guest,
      table,
      lengths.map(
        (length, symbol) => length && (length << MAX_CODE_LENGTH) | (codes[symbol] << (MAX_CODE_LENGTH - length)),
      ),
    );
  },
);

func(
  'Huffman::Decoding(unsigned long const*, int, unsigned long*, int)',
  (address: number, count: number, tree: number, symbolBase: number, guest: Guest) =>
    writeWords(guest, tree, decodingTree(codeAt(guest, address, count), symbolBase)),
);

func(
  'Huffman::ExternalizeL(TBitOutput&, unsigned long const*, int)',
  function* (output: BitOutput, lengths: number, count: number, guest: Guest) {
    for (const symbol of tableSymbolsFor(readWords(guest, lengths, count)))
      yield* output.writeL(TABLE_CODE.codes[symbol], TABLE_CODE.lengths[symbol]);
  },
);

func(
  'Huffman::InternalizeL(TBitInput&, unsigned long*, int)',
  function* (input: BitInput, lengths: number, count: number, guest: Guest) {
    const [reader, tree] = [new CodeLengthReader(), decodingTree(TABLE_CODE)];
    while (reader.count < count) reader.take(yield* input.symbolL((offset) => tree[offset / 4]));
    if (reader.count > count) throw new Leave(KErrCorrupt);
    writeWords(guest, lengths, reader.finish());
  },
);
