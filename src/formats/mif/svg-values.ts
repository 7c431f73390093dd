// The values in binary SVG, each read as the text that SVG would have.
import { ByteReader } from '../byte-reader.js';
import { InputError } from '../input-error.js';

const FIXED_POINT_ONE = 0x1_0000;
const [NO_COLOR, CURRENT_COLOR] = [0x1ff_ffff, 0x2ff_ffff];
/** Each path segment's letter, and how many numbers it takes. */
const SEGMENTS = [
  ['M', 2],
  ['L', 2],
  ['Q', 4],
  ['C', 6],
  ['Z', 0],
] as const;

export interface SvgDialect {
  readonly isFixedPoint: boolean;
  /** Otherwise red is in the low byte. */
  readonly isRgb: boolean;
}

export class SvgValueReader extends ByteReader {
  constructor(
    bytes: Uint8Array,
    private readonly dialect: SvgDialect,
  ) {
    super(bytes, 'the binary SVG');
  }

  number(): number {
    if (this.dialect.isFixedPoint) return this.i32() / FIXED_POINT_ONE;
    return Buffer.from(this.bytes(4)).readFloatLE();
  }

  numbers(count: number): number[] {
    return this.repeat(count, () => this.number());
  }

  text(): string {
    return this.utf16(this.u8() >> 1);
  }

  color(): string {
    const stored = this.u32();
    if (stored === NO_COLOR || stored === CURRENT_COLOR) return stored === NO_COLOR ? 'none' : 'currentColor';
    const channels = [stored & 0xff, (stored >> 8) & 0xff, (stored >> 16) & 0xff];
    return `rgb(${(this.dialect.isRgb ? channels.reverse() : channels).join(',')})`;
  }

  paint(): string {
    return this.u8() === 0 ? this.color() : `url(#${this.text().replace(/^#/, '')})`;
  }

  /** It is stored row by row, and SVG lists it column by column. */
  matrix(): string {
    const [a, c, e, b, d, f] = this.numbers(6);
    return `matrix(${[a, b, c, d, e, f].join(' ')})`;
  }

  path(): string {
    const kinds = this.bytes(this.u16());
    const numbers = this.numbers(this.u16());
    let used = 0;
    return Array.from(kinds, (kind) => {
      if (kind >= SEGMENTS.length) throw new InputError('a path in the binary SVG is corrupt');
      const [letter, count] = SEGMENTS[kind];
      return letter + numbers.slice(used, (used += count)).join(' ');
    }).join('');
  }
}
