// How a Huffman code's lengths are stored: moved to the front of a list as they are used, with runs counted.
import { HuffmanCode, MAX_CODE_LENGTH } from './huffman.js';

/** The fixed code in which the two tables are sent. Symbols 0 and 1 spell a repeat count; n + 1 picks rank n. */
export const TABLE_CODE = new HuffmanCode([
  2, 3, 2, 3, 4, 4, 5, 6, 6, 6, 7, 7, 7, 7, 8, 8, 8, 9, 10, 11, 12, 14, 15, 15, 15, 15, 15, 16, 16,
]);

/** Code lengths by how recently they were used. */
class RecentLengths {
  readonly ranking = Array.from({ length: MAX_CODE_LENGTH + 1 }, (_, length) => length);

  promote(rank: number): number {
    this.ranking.unshift(...this.ranking.splice(rank, 1));
    return this.ranking[0];
  }
}

/** Turns symbols of `TABLE_CODE` back into lengths. */
export class CodeLengthReader {
  private readonly recent = new RecentLengths();
  private readonly lengths: number[] = [];
  private repeats = 0;

  get count(): number {
    return this.lengths.length + this.repeats;
  }

  take(symbol: number): void {
    if (symbol < 2) this.repeats = this.repeats * 2 + symbol + 1;
    else this.finish().push(this.recent.promote(symbol - 1));
  }

  finish(): number[] {
    for (; this.repeats > 0; this.repeats--) this.lengths.push(this.recent.ranking[0]);
    return this.lengths;
  }
}

export function tableSymbolsFor(lengths: readonly number[]): number[] {
  const runOf = (count: number): number[] => (count === 0 ? [] : [...runOf((count - 1) >> 1), (count - 1) & 1]);
  const recent = new RecentLengths();
  const symbols: number[] = [];
  let repeats = 0;
  for (const length of lengths) {
    const rank = recent.ranking.indexOf(length);
    if (rank === 0) {
      repeats++;
      continue;
    }
    symbols.push(...runOf(repeats), rank + 1);
    repeats = 0;
    recent.promote(rank);
  }
  return [...symbols, ...runOf(repeats)];
}
