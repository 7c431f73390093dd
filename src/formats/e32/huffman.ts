// Canonical Huffman codes over a stream of bits, most significant first.
import { ByteWriter } from '../byte-writer.js';
import { InputError } from '../input-error.js';

export const MAX_CODE_LENGTH = 27;

export function damagedCompression(): InputError {
  return new InputError('the compressed part of the executable is damaged or truncated');
}

export class BitReader {
  private position = 0;

  constructor(private readonly bytes: Uint8Array) {}

  /** What follows the last byte that has been read from. */
  get rest(): Uint8Array {
    return this.bytes.subarray((this.position + 7) >>> 3);
  }

  bit(): number {
    const index = this.position >>> 3;
    if (index >= this.bytes.length) throw damagedCompression();
    return (this.bytes[index] >> (~this.position++ & 7)) & 1;
  }

  bits(count: number): number {
    let value = 0;
    for (let index = 0; index < count; index++) value = (value << 1) | this.bit();
    return value;
  }
}

export class BitWriter {
  private readonly output = new ByteWriter();
  private pending = 0;
  private pendingCount = 0;

  bits(value: number, count: number): void {
    for (let index = count - 1; index >= 0; index--) {
      this.pending = (this.pending << 1) | ((value >>> index) & 1);
      if (++this.pendingCount % 8 === 0) this.output.u8(this.pending);
    }
  }

  finish(): Uint8Array {
    this.bits(0xff, -this.pendingCount & 7);
    return this.output.finish();
  }
}

export class HuffmanCode {
  /** Used symbols in the order of their codes: shortest first, then by value. */
  readonly symbols: number[];
  private readonly countOfLength = new Int32Array(MAX_CODE_LENGTH + 1);
  readonly codes: number[] = [];

  /** `lengths` gives each symbol's code length, or 0 for one that is unused. */
  constructor(readonly lengths: readonly number[]) {
    this.symbols = usedSymbols(lengths).sort((left, right) => lengths[left] - lengths[right]);
    let next = 0;
    let previousLength = 0;
    for (const symbol of this.symbols) {
      next <<= lengths[symbol] - previousLength;
      previousLength = lengths[symbol];
      if (next >= 1 << previousLength) throw damagedCompression();
      this.codes[symbol] = next++;
      this.countOfLength[previousLength]++;
    }
  }

  read(input: BitReader): number {
    let rank = 0;
    let shorterCodes = 0;
    for (let length = 1; length <= MAX_CODE_LENGTH; length++) {
      rank = (rank << 1) | input.bit();
      const count = this.countOfLength[length];
      if (rank < count) return this.symbols[shorterCodes + rank];
      rank -= count;
      shorterCodes += count;
    }
    throw damagedCompression();
  }

  write(output: BitWriter, symbol: number): void {
    output.bits(this.codes[symbol], this.lengths[symbol]);
  }
}

function usedSymbols(values: readonly number[]): number[] {
  return values.flatMap((value, symbol) => (value > 0 ? [symbol] : []));
}

/** The best code lengths for symbols that occur so many times each. */
export function codeLengthsFor(frequencies: readonly number[], longest: number = MAX_CODE_LENGTH): number[] {
  const lengths = frequencies.map(() => 0);
  const trees = usedSymbols(frequencies).map((symbol) => ({ weight: frequencies[symbol], leaves: [symbol] }));
  if (trees.length === 1) lengths[trees[0].leaves[0]] = 1;
  while (trees.length > 1) {
    const [first, second] = trees.sort((left, right) => left.weight - right.weight).splice(0, 2);
    const leaves = [...first.leaves, ...second.leaves];
    for (const symbol of leaves) lengths[symbol]++;
    trees.push({ weight: first.weight + second.weight, leaves });
  }
  const fits = Math.max(...lengths) <= longest;
  return fits
    ? lengths
    : codeLengthsFor(
        frequencies.map((frequency) => Math.ceil(frequency / 2)),
        longest,
      );
}
