// Dictionary compression of resources: streams of bits that mix literal bytes with references to shared entries.
import type { ByteReader } from '../byte-reader.js';
import { ByteWriter } from '../byte-writer.js';
import { InputError } from '../input-error.js';

/** Streams laid end to end, and the bit at which each one ends. */
export interface BitStreams {
  data: Uint8Array;
  ends: number[];
}

export interface Dictionary {
  entries: BitStreams;
  tokenBits: number;
  /** What is added to the 8-bit length of the longest kind of literal run. */
  longRunBase: number;
  largestResource: number;
}

export function damagedResources(): InputError {
  return new InputError('the resource file is damaged');
}

/** Reads streams whose index of ends comes after them and stops at `end`. */
export function readIndexedStreams(file: ByteReader, end: number): BitStreams {
  const start = file.position;
  if (end === start) return { data: new Uint8Array(), ends: [] };
  const totalBits = file.seek(end - 2).u16();
  const data = file.seek(start).bytes(Math.ceil(totalBits / 8));
  return { data, ends: file.repeat((end - file.position) >> 1, () => file.u16()) };
}

/** Expands entries at most once each, so that a file cannot make us do exponential work. */
export class DictionaryExpander {
  private readonly expanded = new Map<number, Uint8Array | 'in progress'>();

  constructor(private readonly dictionary: Dictionary) {}

  expand(streams: BitStreams, index: number): Uint8Array {
    const end = streams.ends[index];
    if (!(end <= streams.data.length * 8)) throw damagedResources();
    let position = streams.ends[index - 1] ?? 0;
    const bits = (count: number): number => {
      let value = 0;
      for (let bit = 0; bit < count; bit++, position++)
        value |= ((streams.data[position >> 3] >> (position & 7)) & 1) << bit;
      return value;
    };
    const output = new ByteWriter();
    while (position < end) {
      let ones = 0;
      while (ones < 4 && bits(1)) ones++;
      if (ones === 0) {
        output.bytes(this.entry(bits(this.dictionary.tokenBits)));
      } else {
        const length = ones < 3 ? ones : ones === 3 ? 3 + bits(3) : this.dictionary.longRunBase + bits(8);
        for (let count = 0; count < length; count++) output.u8(bits(8));
      }
      if (position > end || output.length > this.dictionary.largestResource) throw damagedResources();
    }
    return output.finish();
  }

  private entry(token: number): Uint8Array {
    const known = this.expanded.get(token);
    if (known === 'in progress') throw damagedResources();
    if (known) return known;
    this.expanded.set(token, 'in progress');
    const entry = this.expand(this.dictionary.entries, token);
    this.expanded.set(token, entry);
    return entry;
  }
}
