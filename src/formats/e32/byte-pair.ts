// Byte-pair compression: in each 4 KiB page, byte values that the page can spare stand for common pairs.
import { ByteReader } from '../byte-reader.js';
import { ByteWriter } from '../byte-writer.js';
import { damagedCompression } from './huffman.js';
import { PAGE_SIZE } from './layout.js';

/** From this many tokens on, a page names them with a bitmap instead of a list. */
const TOKENS_FOR_BITMAP = 32;
const BITMAP_BYTES = 32;
const INDEX_HEADER_BYTES = 10;
const BYTE_VALUES = Array.from({ length: 256 }, (_, value) => value);

type Pairs = ([number, number] | undefined)[];

function readPairs(page: ByteReader, count: number): Pairs {
  const pairs: Pairs = [];
  if (count < TOKENS_FOR_BITMAP) {
    for (let index = 0; index < count; index++) pairs[page.u8()] = [page.u8(), page.u8()];
    return pairs;
  }
  const bitmap = page.bytes(BITMAP_BYTES);
  const tokens = BYTE_VALUES.filter((value) => bitmap[value >> 3] & (1 << (value & 7)));
  if (tokens.length !== count) throw damagedCompression();
  for (const token of tokens) pairs[token] = [page.u8(), page.u8()];
  return pairs;
}

function unpackPage(page: ByteReader, output: Uint8Array): void {
  const count = page.u8();
  const escape = count > 0 ? page.u8() : undefined;
  const pairs = readPairs(page, count);
  let position = 0;
  const expand = (value: number, depth: number): void => {
    const pair = pairs[value];
    // Only a token that is defined in terms of itself can nest deeper than there are tokens.
    if (depth > count || position >= output.length) throw damagedCompression();
    if (pair === undefined) {
      output[position++] = value;
      return;
    }
    expand(pair[0], depth + 1);
    expand(pair[1], depth + 1);
  };
  while (position < output.length) {
    const value = page.u8();
    if (value === escape) output[position++] = page.u8();
    else expand(value, 0);
  }
}

/** Unpacks the run of pages at the reader's position into the start of `output`, and returns its length. */
export function unpackBytePairs(input: ByteReader, output: Uint8Array): number {
  input.u32();
  const size = input.u32();
  const pageSizes = input.repeat(input.u16(), () => input.u16());
  if (size > output.length || pageSizes.length !== Math.ceil(size / PAGE_SIZE)) throw damagedCompression();
  pageSizes.forEach((pageSize, index) => {
    const start = index * PAGE_SIZE;
    unpackPage(input.section(pageSize), output.subarray(start, Math.min(start + PAGE_SIZE, size)));
  });
  return size;
}

function commonestPair(values: readonly number[]): { pair: [number, number]; count: number } {
  const counts = new Map<number, number>();
  let best = { pair: [0, 0] as [number, number], count: 0 };
  for (let index = 1; index < values.length; index++) {
    const [first, second] = [values[index - 1], values[index]];
    if (first < 0 || second < 0) continue;
    const count = (counts.get(first * 256 + second) ?? 0) + 1;
    counts.set(first * 256 + second, count);
    if (count > best.count) best = { pair: [first, second], count };
  }
  return best;
}

function packPage(page: Uint8Array): Uint8Array {
  const uses = BYTE_VALUES.map(() => 0);
  for (const value of page) uses[value]++;
  const [escape, ...spare] = BYTE_VALUES.toSorted((left, right) => uses[left] - uses[right]);
  // A byte that must be escaped is held as its complement, which keeps it out of every pair.
  let values = Array.from(page, (value) => (value === escape ? ~value : value));
  const pairs = new Map<number, [number, number]>();
  for (const token of spare) {
    if ([...pairs.values()].some((pair) => pair.includes(token))) continue;
    const escaped = values.map((value) => (value === token ? ~value : value));
    const { pair, count } = commonestPair(escaped);
    if (count <= uses[token] + 3) break;
    pairs.set(token, pair);
    values = [];
    for (let index = 0; index < escaped.length; index++) {
      const matches = escaped[index] === pair[0] && escaped[index + 1] === pair[1];
      values.push(matches ? token : escaped[index]);
      if (matches) index++;
    }
  }
  const output = new ByteWriter().u8(pairs.size).u8(escape);
  const sorted = [...pairs].sort(([left], [right]) => left - right);
  if (pairs.size < TOKENS_FOR_BITMAP) {
    output.bytes(sorted.flat(2));
  } else {
    const bitmap = new Uint8Array(BITMAP_BYTES);
    for (const token of pairs.keys()) bitmap[token >> 3] |= 1 << (token & 7);
    output.bytes(bitmap).bytes(sorted.flatMap(([, pair]) => pair));
  }
  output.bytes(values.flatMap((value) => (value < 0 ? [escape, ~value] : [value])));
  return pairs.size > 0 && output.length <= page.length ? output.finish() : Uint8Array.of(0, ...page);
}

export function packBytePairs(bytes: Uint8Array): Uint8Array {
  const pages = Array.from({ length: Math.ceil(bytes.length / PAGE_SIZE) }, (_, index) =>
    packPage(bytes.subarray(index * PAGE_SIZE, (index + 1) * PAGE_SIZE)),
  );
  const total = pages.reduce((sum, page) => sum + 2 + page.length, INDEX_HEADER_BYTES);
  const output = new ByteWriter().u32(total).u32(bytes.length).u16(pages.length);
  for (const page of pages) output.u16(page.length);
  for (const page of pages) output.bytes(page);
  return output.finish();
}
