// Decodes a text file as people's editors and spreadsheets save it: any Unicode form, or a Windows code page.
import { createRequire } from 'node:module';
import type Iconv from 'iconv-lite';
import { InputError } from './input-error.js';

const BYTE_ORDER_MARKS: readonly (readonly [encoding: string, mark: readonly number[]])[] = [
  ['utf-32le', [0xff, 0xfe, 0, 0]],
  ['utf-32be', [0, 0, 0xfe, 0xff]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
];
const BINARY_FORMATS: readonly (readonly [signature: string, name: string])[] = [
  ['PK\x03\x04', 'a zip archive or an .xlsx workbook'],
  ['\xd0\xcf\x11\xe0', 'an .xls workbook'],
  ['\x1f\x8b', 'a gzip archive'],
];
const SAMPLE_BYTES = 512;

/** What text in another code page looks like when it is read as Western: a run of accents, or a sign inside a word. */
const NOT_WESTERN =
  /[\u00c0-\u024f]{4}|(?:^|\P{L})[\u00c0-\u024f]{3}(?!\p{L})|\p{L}[£¥¼½¾±¶¯¤¦¬ƒ¿¡³¹]\p{L}|[£¥¼¾¯¤¦¬³¹]\p{Ll}{3}|\ufffd/u;

/**
 * The text of a file, with `\n` line ends, composed accents and no byte-order mark. Bytes that are not Unicode are read
 * in `codePage`; without one they are read as Windows-1252 if that gives plausible text, and refused if not.
 */
export function decodeUserText(bytes: Uint8Array, codePage?: string): string {
  const wide = wideEncodingOf(bytes);
  if (wide === undefined) refuseBinary(bytes);
  return tidy(wide === undefined ? decodeNarrowText(bytes, codePage) : decodeAs(bytes, wide));
}

/** As `decodeUserText`, for one run of 8-bit text, and with nothing tidied. */
export function decodeNarrowText(bytes: Uint8Array, codePage?: string): string {
  const text = asBuffer(bytes).toString('utf8');
  if (!text.includes('\ufffd') || asBuffer(bytes).equals(Buffer.from(text))) return text;
  if (codePage !== undefined) return decodeAs(bytes, codePage);
  // A file that was pasted together can be UTF-8 on some lines only.
  const lines = asBuffer(bytes).toString('latin1').split('\n');
  if (lines.length === 1) return decodeWestern(bytes, 'the text');
  return lines.map((line, index) => decodeLine(Buffer.from(line, 'latin1'), index + 1)).join('\n');
}

export function decodeAs(bytes: Uint8Array, encoding: string): string {
  return codecs(encoding).decode(asBuffer(bytes), encoding);
}

/** Characters that the encoding lacks become `?`. */
export function encodeAs(text: string, encoding: string): Uint8Array {
  return encoding.toLowerCase() === 'utf-8' ? Buffer.from(text) : codecs(encoding).encode(text, encoding);
}

/** The UTF-16 or UTF-32 form that a byte-order mark, or the place of the zero bytes, shows. */
export function wideEncodingOf(bytes: Uint8Array): string | undefined {
  const marked = BYTE_ORDER_MARKS.find(([, mark]) => mark.every((byte, index) => bytes[index] === byte));
  if (marked) return marked[0];
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const [even, odd] = [0, 1].map((parity) => sample.filter((byte, index) => index % 2 === parity && !byte).length);
  if (Math.max(even, odd) * 8 <= sample.length || Math.min(even, odd) * 8 > Math.max(even, odd)) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

export function asBuffer(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}

function decodeLine(bytes: Buffer, lineNumber: number): string {
  const text = bytes.toString('utf8');
  return text.includes('\ufffd') ? decodeWestern(bytes, `line ${lineNumber}`) : text;
}

function decodeWestern(bytes: Uint8Array, place: string): string {
  const text = decodeAs(bytes, 'windows-1252');
  if (!NOT_WESTERN.test(text)) return text;
  throw new InputError(
    `${place} is neither Unicode nor Western European text (it would read "${text.trim().slice(0, 40)}"), ` +
      'and its code page cannot be told from its bytes. Save the file as UTF-8.',
  );
}

function refuseBinary(bytes: Uint8Array): void {
  const start = asBuffer(bytes).toString('latin1', 0, SAMPLE_BYTES);
  const format = BINARY_FORMATS.find(([signature]) => start.startsWith(signature));
  if (format) throw new InputError(`this is ${format[1]}, not a text file`);
  if (start.replace(/\0+$/, '').includes('\0')) throw new InputError('this is not a text file');
}

function tidy(text: string): string {
  let end = text.length;
  // Old Windows tools end a file with Ctrl-Z, and some pad it with zeros.
  while (text[end - 1] === '\x1a' || text[end - 1] === '\0') end--;
  return text
    .slice(0, end)
    .replace(/\r*\n|\r/g, '\n')
    .replace(/^\ufeff+/gm, '')
    .normalize('NFC');
}

/** The library is loaded only for a file that needs it, which keeps start-up short. */
function codecs(encoding: string): typeof Iconv {
  const iconv: typeof Iconv = createRequire(import.meta.url)('iconv-lite');
  if (!iconv.encodingExists(encoding)) throw new InputError(`"${encoding}" is not a known character encoding`);
  return iconv;
}
