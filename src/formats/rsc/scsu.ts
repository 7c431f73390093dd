// The Standard Compression Scheme for Unicode (Unicode Technical Standard 6), in which resources and streams keep text.
import { ByteReader } from '../byte-reader.js';
import { ByteWriter } from '../byte-writer.js';
import { InputError } from '../input-error.js';

const STATIC_WINDOWS = [0x0000, 0x0080, 0x0100, 0x0300, 0x2000, 0x2080, 0x2100, 0x3000];
const DYNAMIC_WINDOWS = [0x0080, 0x00c0, 0x0400, 0x0600, 0x0900, 0x3040, 0x30a0, 0xff00];
const SPECIAL_OFFSETS = [0x00c0, 0x0250, 0x0370, 0x0530, 0x3040, 0x30a0, 0xff60];
const FIRST_SPECIAL_OFFSET = 0xf9;
const WINDOW_SIZE = 0x80;
/** Below this, a window's number is its offset in units of its size. */
const FIRST_UNWINDOWED_CHARACTER = 0x3400;

/** Tags in single-byte mode. Those that end in 0 are the first of eight, one for each window. */
const Single = {
  Quote0: 0x01,
  DefineExtended: 0x0b,
  QuoteUnicode: 0x0e,
  ToUnicode: 0x0f,
  Select0: 0x10,
  Define0: 0x18,
};
/** Tags in Unicode mode. */
const Wide = { Select0: 0xe0, Define0: 0xe8, Quote: 0xf0, DefineExtended: 0xf1, Reserved: 0xf2 };

function damaged(): InputError {
  return new InputError('compressed text is damaged');
}

function passesThrough(code: number): boolean {
  return code >= 0x20 ? code < 0x80 : [0x00, 0x09, 0x0a, 0x0d].includes(code);
}

function windowOffset(number: number): number {
  if (number >= FIRST_SPECIAL_OFFSET) return SPECIAL_OFFSETS[number - FIRST_SPECIAL_OFFSET];
  if (number === 0 || number >= 0xa8) throw damaged();
  return number * WINDOW_SIZE + (number * WINDOW_SIZE < FIRST_UNWINDOWED_CHARACTER ? 0 : 0xac00);
}

/** Takes compressed bytes one at a time, for streams that state a text's length but not its compressed size. */
export class ScsuDecoder {
  text = '';
  private readonly windows = [...DYNAMIC_WINDOWS];
  private active = 0;
  private isWide = false;

  /** Reads one character or one change of state. */
  step(next: () => number): void {
    if (this.isWide) this.wideStep(next(), next);
    else this.singleStep(next(), next);
  }

  private singleStep(byte: number, next: () => number): void {
    if (passesThrough(byte)) this.emit(byte);
    else if (byte >= WINDOW_SIZE) this.emit(this.windows[this.active] + byte - WINDOW_SIZE);
    else if (byte >= Single.Define0) this.select(byte - Single.Define0, windowOffset(next()));
    else if (byte >= Single.Select0) this.select(byte - Single.Select0);
    else if (byte === Single.ToUnicode) this.isWide = true;
    else if (byte === Single.QuoteUnicode) this.emit((next() << 8) | next());
    else if (byte === Single.DefineExtended) this.defineExtended((next() << 8) | next());
    else if (byte < Single.Quote0 + 8) this.quote(byte - Single.Quote0, next());
    else throw damaged();
  }

  private wideStep(byte: number, next: () => number): void {
    if (byte < Wide.Select0 || byte > Wide.Reserved) this.emit((byte << 8) | next());
    else if (byte < Wide.Define0) this.select(byte - Wide.Select0);
    else if (byte < Wide.Quote) this.select(byte - Wide.Define0, windowOffset(next()));
    else if (byte === Wide.Quote) this.emit((next() << 8) | next());
    else if (byte === Wide.DefineExtended) this.defineExtended((next() << 8) | next());
    else throw damaged();
  }

  private quote(window: number, byte: number): void {
    this.emit(byte < WINDOW_SIZE ? STATIC_WINDOWS[window] + byte : this.windows[window] + byte - WINDOW_SIZE);
  }

  private defineExtended(argument: number): void {
    this.select(argument >> 13, 0x10000 + (argument & 0x1fff) * WINDOW_SIZE);
  }

  private select(window: number, offset: number = this.windows[window]): void {
    this.windows[window] = offset;
    this.active = window;
    this.isWide = false;
  }

  private emit(codePoint: number): void {
    this.text += String.fromCodePoint(codePoint);
  }
}

/** Decodes the rest of the input, or just `length` UTF-16 units of it. */
export function decodeScsu(input: ByteReader, length?: number): string {
  const decoder = new ScsuDecoder();
  while (length === undefined ? input.remaining > 0 : decoder.text.length < length) decoder.step(() => input.u8());
  return decoder.text;
}

/** Each call of the result goes on from the state that the last one left. */
export function scsuEncoder(): (text: string) => Uint8Array {
  const windows = [...DYNAMIC_WINDOWS];
  const SPARE_WINDOW = 7;
  let active = 0;
  let isWide = false;
  return (text) => {
    const output = new ByteWriter();
    for (let index = 0; index < text.length; index++) {
      const code = text.charCodeAt(index);
      const holds = (offset: number): boolean => code >= offset && code < offset + WINDOW_SIZE;
      if (code >= FIRST_UNWINDOWED_CHARACTER) {
        if (!isWide) output.u8(Single.ToUnicode);
        isWide = true;
        if (code >> 8 >= Wide.Select0 && code >> 8 <= Wide.Reserved) output.u8(Wide.Quote);
        output.u8(code >> 8).u8(code);
        continue;
      }
      if (isWide) output.u8(Wide.Select0 + active);
      isWide = false;
      if (code < WINDOW_SIZE) {
        output.bytes(passesThrough(code) ? [code] : [Single.Quote0, code]);
        continue;
      }
      if (!holds(windows[active])) {
        active = windows.findIndex(holds);
        if (active >= 0) {
          output.u8(Single.Select0 + active);
        } else {
          active = SPARE_WINDOW;
          windows[active] = code - (code % WINDOW_SIZE);
          output.u8(Single.Define0 + active).u8(windows[active] / WINDOW_SIZE);
        }
      }
      output.u8(code - windows[active] + WINDOW_SIZE);
    }
    return output.finish();
  };
}

/** Latin-1 comes out as itself, other alphabets at about a byte a letter, and ideographs at two. */
export function encodeScsu(text: string): Uint8Array {
  return scsuEncoder()(text);
}
