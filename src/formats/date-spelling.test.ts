import { describe, expect, it } from 'vitest';
import { dateOrderOf, parseSpelledDate, parseSpelledTime } from './date-spelling.js';
import { formatDate, formatDateTime } from './symbian-time.js';

describe('date spellings', () => {
  it.each([
    '2007-06-15',
    '2007/6/15',
    '20070615',
    '15/06/2007',
    '6/15/2007',
    '15.06.2007',
    '15-Jun-2007',
    '15th of June 2007',
    'Friday, June 15, 2007',
    ' 2007年6月15日 ',
    '2007-06-15T23:00:00-05:00',
  ])('reads %j as a day', (spelling) => {
    expect(formatDate(parseSpelledDate(spelling))).toBe('2007-06-15');
  });

  it.each([
    ['2007-06-15 21:30', 'minute'],
    ['2007-06-15T21:30:00.000Z', 'second'],
    ['2007-06-15T23:30:00+02:00', 'second'],
    ['20070615T213000Z', 'second'],
    ['6/15/2007 9:30 PM', 'minute'],
    ['June 15, 2007 at 9:30\u202fp.m.', 'minute'],
    ['Fri, 15 Jun 2007 21:30:00 GMT', 'second'],
  ])('reads %j as a time', (spelling, precision) => {
    const read = parseSpelledTime(spelling);
    expect([formatDateTime(read.time), read.precision]).toEqual(['2007-06-15 21:30:00', precision]);
  });

  it('reads midnight on a twelve-hour clock', () => {
    expect(formatDateTime(parseSpelledTime('2007-06-15 12:05 am').time)).toBe('2007-06-15 00:05:00');
  });

  it.each([
    ['01/02/2007', 'it could be 1 February or 2 January'],
    ['15/06/07', 'no century'],
    ['2007-02-30', 'no such date'],
    ['2007-06-15 25:00', 'no such date'],
    ['00/05/2007', 'no such date'],
    ['39248', 'is not a date'],
    ['soon', 'is not a date'],
  ])('refuses %j', (spelling, cause) => {
    expect(() => parseSpelledTime(spelling)).toThrow(cause);
  });

  it('settles an ambiguous date by its neighbours, unless they disagree', () => {
    expect(formatDate(parseSpelledDate('01/02/2007', dateOrderOf(['25/12/2007 10:00'])))).toBe('2007-02-01');
    expect(formatDate(parseSpelledDate('01/02/2007', dateOrderOf(['12/25/2007', ''])))).toBe('2007-01-02');
    expect(dateOrderOf(['12/25/2007', '25/12/2007'])).toBeUndefined();
  });
});
