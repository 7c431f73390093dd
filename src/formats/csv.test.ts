import { describe, expect, it } from 'vitest';
import { readCsv } from './csv.js';

const read = (text) => readCsv(text, (name) => /^\W*(name|phone)\W*$/i.test(name));
const ROWS = [
  ['Ada, Countess', '+4420'],
  ['Alan', ''],
];

describe('readCsv', () => {
  it.each([
    ['commas', 'name,phone\n"Ada, Countess",+4420\nAlan,\n'],
    ['semicolons and a sep line', 'sep=;\nname;phone\nAda, Countess;+4420\nAlan'],
    ['tabs', 'name\tphone\nAda, Countess\t+4420\nAlan\t'],
    ['a title and empty rows', 'My "friends,\nName\n,\nname,phone\n\n"Ada, Countess",+4420\n,\nAlan,\n\n'],
    ['spaces and quotes', '"name", "phone"\n "Ada, Countess", +4420 \nAlan ,'],
    ['numbers guarded from a spreadsheet', 'name;phone\nAda, Countess;="+4420"\nAlan;'],
    ['a repeated header', "name|phone\nAda, Countess|'+4420\nname|phone\nAlan|"],
  ])('reads %s', (_, text) => {
    expect(read(text)).toMatchObject({ columns: ['name', 'phone'], rows: ROWS });
  });

  it('keeps line breaks inside quotes, and counts lines from the top of the file', () => {
    expect(read('Title\nname\n"a\nb"\nc')).toEqual({ columns: ['name'], rows: [['a\nb'], ['c']], lines: [4, 5] });
  });

  it.each([
    ['', 'the file is empty'],
    ['Ada,+4420', 'no header row names a known column'],
    ['name,phone\nAda, Countess,+4420', 'line 2 has 3 cells but the header has 2'],
    ['name,phone\nAlan,1\n"Ada,2\nBob,3', 'starts on line 3 is not closed'],
  ])('refuses %j', (text, cause) => {
    expect(() => read(text)).toThrow(cause);
  });
});
