// Guessing the character set of some bytes. A confidence runs from 0 to 100.
import { type CharacterSet, toUnicode } from './character-sets.js';

/** For a set that has no rules here, if the sample is valid in it. It loses to any that has. */
const POSSIBLE = 50;
const LONGEST_SAMPLE = 2048;

const count = (sample: string, pattern: RegExp): number => sample.match(pattern)?.length ?? 0;

/** A currency sign before a digit, or a sign for times or divide between two. */
const arithmetic = (sample: string): number => 5 * count(sample, /[\xa2-\xa5]\d|\d[\xd7\xf7](?=\d)/g);

/** `highByte` is where in each unit the byte stands that is zero for Latin text. */
function utf16(sample: string, mark: string, highByte: number): number {
  const zeros = [...sample].filter((byte, index) => index % 2 === highByte && byte === '\0').length;
  const isLatin = sample.length >= 2 && zeros >= sample.length * 0.4;
  return isLatin ? 100 : (sample.startsWith(mark) ? 100 : 70) - 25 * count(sample, /\r\n/g);
}

const RULES: Readonly<Record<string, (sample: string) => number>> = {
  'US-ASCII': (sample) =>
    sample === '' ? 91 : 100 - Math.round((100 * count(sample, /[^ -~\t\r\n]/g)) / sample.length),
  'UTF-8': (sample) => (sample === '' ? 89 : Math.max(sample.length, sample.startsWith('\xef\xbb\xbf') ? 95 : 75)),
  'UTF-7': (sample) =>
    /[~\x80-\xff]/.test(sample) ? 0 : 70 + 5 * count(sample, /\+[-+/a-z]/gi) - 15 * count(sample, /\+[^-+/a-z]/gi),
  'ISO-8859-1': (sample) => (/[\x80-\x9f]/.test(sample) ? 0 : 75 + arithmetic(sample)),
  'windows-1252': (sample) => 60 + count(sample, /[\x80-\x9f]/g) + arithmetic(sample),
  'UTF-16LE': (sample) => utf16(sample, '\xff\xfe', 1),
  'UTF-16BE': (sample) => utf16(sample, '\xfe\xff', 0),
  'ISO-10646-UCS-2': () => 0,
};

export function confidenceIn({ name }: CharacterSet, bytes: Uint8Array): number {
  const sample = Buffer.from(bytes.subarray(0, LONGEST_SAMPLE));
  const confidence = RULES[name]?.(sample.toString('latin1')) ?? POSSIBLE;
  return confidence <= 0 || toUnicode(name, sample, Infinity).failures.length > 0 ? 0 : Math.min(confidence, 100);
}
