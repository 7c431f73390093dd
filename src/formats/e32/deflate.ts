// Symbian's "deflate": LZ77 with one pair of Huffman codes for the whole stream. It is not zlib's format.
import { CodeLengthReader, TABLE_CODE, tableSymbolsFor } from './code-lengths.js';
import { BitReader, BitWriter, codeLengthsFor, damagedCompression, HuffmanCode } from './huffman.js';

const LITERALS = 256;
const END_OF_STREAM = LITERALS + 28;
const MAIN_SYMBOLS = END_OF_STREAM + 1;
const DISTANCE_SYMBOLS = 44;
export const SYMBOLS = MAIN_SYMBOLS + DISTANCE_SYMBOLS;
const MIN_MATCH = 3;
const MAX_MATCH = MIN_MATCH + 255;
const WINDOW = 4096;

function readCodeLengths(input: BitReader, count: number): number[] {
  const reader = new CodeLengthReader();
  while (reader.count < count) reader.take(TABLE_CODE.read(input));
  if (reader.count > count) throw damagedCompression();
  return reader.finish();
}

function writeCodeLengths(output: BitWriter, lengths: readonly number[]): void {
  for (const symbol of tableSymbolsFor(lengths)) TABLE_CODE.write(output, symbol);
}

// A length or distance is sent as a symbol for its magnitude and top three bits, then its remaining bits.
function readNumber(input: BitReader, symbol: number): number {
  const extraBits = Math.max(0, (symbol >> 2) - 1);
  return ((symbol - extraBits * 4) << extraBits) | input.bits(extraBits);
}

function extraBitsOf(value: number): number {
  return Math.max(0, 32 - Math.clz32(value) - 3);
}

function symbolOf(value: number): number {
  return extraBitsOf(value) * 4 + (value >> extraBitsOf(value));
}

export type Codes = readonly [main: HuffmanCode, distance: HuffmanCode];

export function codesOf(lengths: readonly number[]): Codes {
  return [new HuffmanCode(lengths.slice(0, MAIN_SYMBOLS)), new HuffmanCode(lengths.slice(MAIN_SYMBOLS))];
}

/** For data of unknown size whose codes are kept elsewhere. */
export function readTokens(input: BitReader, [mainCode, distanceCode]: Codes): Uint8Array {
  const output: number[] = [];
  for (let symbol; (symbol = mainCode.read(input)) !== END_OF_STREAM;) {
    if (symbol < LITERALS) {
      output.push(symbol);
      continue;
    }
    const length = MIN_MATCH + readNumber(input, symbol - LITERALS);
    const distance = 1 + readNumber(input, distanceCode.read(input));
    if (distance > output.length) throw damagedCompression();
    for (let left = length; left > 0; left--) output.push(output[output.length - distance]);
  }
  return Uint8Array.from(output);
}

export function inflate(packed: Uint8Array, size: number): Uint8Array {
  const input = new BitReader(packed);
  const [mainCode, distanceCode] = codesOf(readCodeLengths(input, SYMBOLS));
  const output = new Uint8Array(size);
  for (let position = 0; position < size;) {
    const symbol = mainCode.read(input);
    if (symbol < LITERALS) {
      output[position++] = symbol;
      continue;
    }
    if (symbol === END_OF_STREAM) throw damagedCompression();
    const end = position + MIN_MATCH + readNumber(input, symbol - LITERALS);
    const distance = 1 + readNumber(input, distanceCode.read(input));
    if (distance > position || end > size) throw damagedCompression();
    for (; position < end; position++) output[position] = output[position - distance];
  }
  return output;
}

interface Match {
  length: number;
  distance: number;
}

type Token = number | Match;

/** Splits the input into literal bytes and, greedily, the longest matches in the window. */
export function tokensOf(bytes: Uint8Array): Token[] {
  const latest = new Map<number, number>();
  const earlier = new Int32Array(bytes.length);
  for (let position = 0; position < bytes.length; position++) {
    const prefix = bytes[position] | (bytes[position + 1] << 8) | (bytes[position + 2] << 16);
    earlier[position] = latest.get(prefix) ?? -1;
    latest.set(prefix, position);
  }
  const tokens: Token[] = [];
  for (let position = 0; position < bytes.length;) {
    const longest = Math.min(MAX_MATCH, bytes.length - position);
    const oldest = Math.max(0, position - WINDOW);
    let best = { length: 0, distance: 0 };
    for (let from = earlier[position]; from >= oldest && best.length < longest; from = earlier[from]) {
      let length = 0;
      while (length < longest && bytes[from + length] === bytes[position + length]) length++;
      if (length > best.length) best = { length, distance: position - from };
    }
    tokens.push(best.length >= MIN_MATCH ? best : bytes[position]);
    position += best.length >= MIN_MATCH ? best.length : 1;
  }
  return [...tokens, END_OF_STREAM];
}

function mainSymbolOf(token: Token): number {
  return typeof token === 'number' ? token : LITERALS + symbolOf(token.length - MIN_MATCH);
}

/** The lengths of the best codes for these tokens. */
export function lengthsFor(tokens: readonly Token[], longest?: number): number[] {
  const mainCounts = Array.from({ length: MAIN_SYMBOLS }, () => 0);
  const distanceCounts = Array.from({ length: DISTANCE_SYMBOLS }, () => 0);
  for (const token of tokens) {
    mainCounts[mainSymbolOf(token)]++;
    if (typeof token !== 'number') distanceCounts[symbolOf(token.distance - 1)]++;
  }
  return [mainCounts, distanceCounts].flatMap((counts) => codeLengthsFor(counts, longest));
}

export function writeTokens(output: BitWriter, tokens: readonly Token[], [mainCode, distanceCode]: Codes): Uint8Array {
  for (const token of tokens) {
    mainCode.write(output, mainSymbolOf(token));
    if (typeof token === 'number') continue;
    output.bits(token.length - MIN_MATCH, extraBitsOf(token.length - MIN_MATCH));
    distanceCode.write(output, symbolOf(token.distance - 1));
    output.bits(token.distance - 1, extraBitsOf(token.distance - 1));
  }
  return output.finish();
}

export function deflate(bytes: Uint8Array): Uint8Array {
  const tokens = tokensOf(bytes);
  const lengths = lengthsFor(tokens);
  const output = new BitWriter();
  writeCodeLengths(output, lengths);
  return writeTokens(output, tokens, codesOf(lengths));
}
