// A compressed database: its schema, rows and long values are deflated as executables are, with codes that they share.
import {
  type Codes,
  codesOf,
  lengthsFor,
  readTokens,
  SYMBOLS,
  tokensOf,
  writeTokens,
} from '../../formats/e32/deflate.js';
import { BitReader, BitWriter, codeLengthsFor, HuffmanCode } from '../../formats/e32/huffman.js';
import { KErrWrite } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';

/** Each has its own codes, which are stored in this order. */
const KINDS = ['mixed', 'binary', 'text'] as const;
const LONGEST_CODE = 25;
/** The codes' lengths are themselves coded, and the lengths of that code are stored in four bits each. */
const [LENGTH_BITS, LONGEST_LENGTH_CODE] = [4, 15];

export type Kind = (typeof KINDS)[number];

/** A stream, of which only the body is compressed. */
export interface Piece {
  readonly id: number;
  readonly kind: Kind;
  readonly head: Uint8Array;
  readonly body: Uint8Array;
}

export class Compression {
  private readonly codes: Codes[];

  private constructor(private readonly lengths: readonly number[]) {
    this.codes = KINDS.map((_, index) => codesOf(lengths.slice(index * SYMBOLS, (index + 1) * SYMBOLS)));
  }

  static fittedTo(bodies: readonly Pick<Piece, 'kind' | 'body'>[]): Compression {
    return new Compression(
      KINDS.flatMap((kind) =>
        lengthsFor(
          bodies.flatMap((each) => (each.kind === kind ? tokensOf(each.body) : [])),
          LONGEST_CODE,
        ),
      ),
    );
  }

  static read(input: BitReader): Compression {
    const code = new HuffmanCode(Array.from({ length: LONGEST_CODE + 1 }, () => input.bits(LENGTH_BITS)).reverse());
    return new Compression(Array.from({ length: KINDS.length * SYMBOLS }, () => code.read(input)));
  }

  get bytes(): Uint8Array {
    const counts = Array.from({ length: LONGEST_CODE + 1 }, () => 0);
    for (const length of this.lengths) counts[length]++;
    const code = new HuffmanCode(codeLengthsFor(counts, LONGEST_LENGTH_CODE));
    const output = new BitWriter();
    for (const length of code.lengths.toReversed()) output.bits(length, LENGTH_BITS);
    for (const length of this.lengths) code.write(output, length);
    return output.finish();
  }

  pack(kind: Kind, body: Uint8Array): Uint8Array {
    return writeTokens(new BitWriter(), tokensOf(body), this.codes[KINDS.indexOf(kind)]);
  }

  unpack(kind: Kind, packed: Uint8Array): Uint8Array {
    return readTokens(new BitReader(packed), this.codes[KINDS.indexOf(kind)]);
  }
}

/** The codes fit only what was there, so a compressed database cannot be changed. */
export function refuseIfCompressed(compression: Compression | undefined): void {
  if (compression) throw new Leave(KErrWrite);
}
