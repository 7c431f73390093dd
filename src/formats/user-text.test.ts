import { describe, expect, it } from 'vitest';
import { InputError } from './input-error.js';
import { SeededRandom } from './seeded-random.js';
import { decodeUserText, encodeAs } from './user-text.js';

const TEXT = 'Feature: Zoë’s café\n  Müller owes £5 – João 25°\n';

describe('decodeUserText', () => {
  it.each(['utf-8', 'utf-16le', 'utf-16be', 'utf-32le', 'utf-32be'])('reads %s with a byte-order mark', (encoding) => {
    expect(decodeUserText(encodeAs(`\ufeff${TEXT}`, encoding))).toBe(TEXT);
  });

  it.each(['utf-8', 'utf-16le', 'utf-16be', 'windows-1252'])('reads %s without one', (encoding) => {
    expect(decodeUserText(encodeAs(TEXT, encoding))).toBe(TEXT);
  });

  it.each(['\r\n', '\r', '\r\r\n'])('reads lines that end in %j', (end) => {
    expect(decodeUserText(Buffer.from(TEXT.replaceAll('\n', end)))).toBe(TEXT);
  });

  it('composes accents and drops a final Ctrl-Z', () => {
    expect(decodeUserText(Buffer.from(`${TEXT.normalize('NFD')}\x1a`))).toBe(TEXT);
  });

  it('reads a file whose lines are in different encodings', () => {
    expect(decodeUserText(Buffer.concat([Buffer.from(TEXT), encodeAs(TEXT, 'windows-1252')]))).toBe(TEXT + TEXT);
  });

  it.each([
    ['windows-1251', 'Иван'],
    ['windows-1250', 'Łukasz'],
    ['windows-1253', 'Νίκος'],
  ])('refuses to guess %s, and reads it when told', (codePage, name) => {
    const bytes = encodeAs(`name\n${name}`, codePage);
    expect(() => decodeUserText(bytes)).toThrow(/line 2 .* Save the file as UTF-8/);
    expect(decodeUserText(bytes, codePage)).toBe(`name\n${name}`);
  });

  it('names a workbook and an unknown encoding', () => {
    expect(() => decodeUserText(Buffer.from('PK\x03\x04rest'))).toThrow('.xlsx workbook');
    expect(() => decodeUserText(Uint8Array.of(0xe9), 'klingon')).toThrow('"klingon" is not a known');
  });

  it('gives text or an InputError for any bytes', () => {
    const random = new SeededRandom(1);
    for (let round = 0; round < 300; round++) {
      try {
        expect(decodeUserText(random.bytes(random.below(40)))).not.toContain('\r');
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
      }
    }
  });
});
