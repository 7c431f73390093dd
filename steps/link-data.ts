// How steps spell the data that passes over a link: as text with line ends, or as bytes.
import { InputError } from '../src/formats/input-error.js';

export function withLineEnds(text: string): string {
  return text.replace(/\\([rn\\])/g, (_, letter: string) => ({ r: '\r', n: '\n' })[letter] ?? letter);
}

export function bytesOf(digits: string): Uint8Array {
  if (!/^\s*([\da-f]{2}\s*)+$/i.test(digits)) throw new InputError(`"${digits}" is not bytes such as "01 ff 7e".`);
  return Buffer.from(digits.replace(/\s/g, ''), 'hex');
}
