// Text to bytes and back: character encodings, and the UTF of the data streams.
import { decodeModifiedUtf8, encodeModifiedUtf8 } from '../../formats/java/modified-utf8.js';
import { awaitHost, JavaError, type JavaObject, type JavaTask, type JavaThread, natives } from '../api.js';
import { unsignedBytes } from '../conversions.js';
import { checkRange } from './checks.js';

interface Codec {
  encode(text: string): Uint8Array;
  decode(bytes: Buffer, isLast: boolean): string;
}

interface Encoding extends JavaObject {
  host: Codec;
}

const LATIN_1: Codec = {
  encode: (text) => Buffer.from(text.replace(/[\u0100-\u{10ffff}]/gu, '?'), 'latin1'),
  decode: (bytes) => bytes.toString('latin1'),
};

/** Java's names that the library does not know, in lower case and without punctuation. */
const OTHER_NAMES: ReadonlyMap<string, { write: string; read?: string; hasMark?: boolean }> = new Map([
  ['utf16', { write: 'utf16be', read: 'utf16', hasMark: true }],
  ['unicode', { write: 'utf16be', read: 'utf16', hasMark: true }],
  ['unicodebig', { write: 'utf16be', read: 'utf16', hasMark: true }],
  ['unicodelittle', { write: 'utf16le', read: 'utf16', hasMark: true }],
  ['unicodebigunmarked', { write: 'utf16be' }],
  ['unicodelittleunmarked', { write: 'utf16le' }],
]);
/** The library also takes these, which are no character encodings. */
const NOT_ENCODINGS = ['base64', 'hex', 'binary'];

function* findCodec(javaName: string): JavaTask<Codec | undefined> {
  const name = javaName
    .toLowerCase()
    .replace(/[^a-z\d]/g, '')
    .replace(/^8859/, 'iso8859');
  if (name === 'iso88591') return LATIN_1;
  const { default: iconv } = yield* awaitHost(import('iconv-lite'));
  const { write, read = write, hasMark = false } = OTHER_NAMES.get(name) ?? { write: name };
  if (!iconv.encodingExists(write) || NOT_ENCODINGS.includes(name)) return undefined;
  const encoder = iconv.getEncoder(write, { addBOM: hasMark });
  const decoder = iconv.getDecoder(read as typeof write, { stripBOM: hasMark, defaultEncoding: 'utf16be' });
  return {
    encode: (text) => encoder.write(text),
    decode: (bytes, isLast) => decoder.write(bytes) + ((isLast && decoder.end()) || ''),
  };
}

export const encodingNatives = natives('epocuke/Encoding', {
  *'open(String)'(encoding: JavaObject, name: string): JavaTask<boolean> {
    encoding.host = yield* findCodec(name);
    return encoding.host !== undefined;
  },
  'encode(String)': ({ host }: Encoding, text: string, thread: JavaThread) => {
    thread.charge(text.length);
    return new Int8Array(host.encode(text));
  },
  'decode(byte[], int, int, boolean)': (
    { host }: Encoding,
    bytes: Int8Array,
    offset: number,
    count: number,
    isLast: boolean,
    thread: JavaThread,
  ) => {
    checkRange(bytes.length, offset, count, 'String');
    thread.charge(count);
    return host.decode(Buffer.from(unsignedBytes(bytes).subarray(offset, offset + count)), isLast);
  },
});

export const dataInputNatives = natives('java/io/DataInputStream', {
  'decodeUTF(byte[])': (bytes: Int8Array) => {
    const text = decodeModifiedUtf8(unsignedBytes(bytes));
    if (text === undefined) throw new JavaError('java/io/UTFDataFormatException', 'malformed input');
    return text;
  },
});

export const dataOutputNatives = natives('java/io/DataOutputStream', { 'encodeUTF(String)': encodeModifiedUtf8 });
