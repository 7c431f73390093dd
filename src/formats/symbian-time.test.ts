import { describe, expect, it } from 'vitest';
import { SeededRandom } from './seeded-random.js';
import * as time from './symbian-time.js';

describe('Symbian time', () => {
  it('puts 1970 where Symbian does', () => {
    expect(time.fromCalendar({ year: 1970, month: 1, day: 1 })).toBe(62_168_256_000_000_000n);
    expect(time.UNIX_EPOCH).toBe(62_168_256_000_000_000n);
  });

  it('agrees with the Gregorian calendar from 1600', () => {
    const random = new SeededRandom(1);
    for (let round = 0; round < 2000; round++) {
      const date = new Date(Date.UTC(1600, 0, 1 + random.below(300_000), 0, 0, random.below(86_400)));
      const instant = time.UNIX_EPOCH + BigInt(date.getTime()) * 1000n;
      expect(time.formatDateTime(instant)).toBe(date.toISOString().slice(0, 19).replace('T', ' '));
      expect(time.dayOfWeek(instant)).toBe((date.getUTCDay() + 6) % 7);
    }
  });

  it('keeps every fourth year a leap year before 1600', () => {
    expect([1500, 1600, 1700, 2000, -4, -1].map(time.isLeapYear)).toEqual([true, true, false, true, true, false]);
    expect(time.isValidCalendarTime({ year: 1500, month: 2, day: 29 })).toBe(true);
    expect(time.isValidCalendarTime({ year: 1900, month: 2, day: 29 })).toBe(false);
    expect(time.isValidCalendarTime({ year: 1900, month: 2, day: 1, hour: 24 })).toBe(false);
  });

  it('converts both ways, before year 0 too', () => {
    expect(time.toCalendar(-1n)).toMatchObject({ year: -1, month: 12, day: 31, hour: 23, microsecond: 999_999 });
    const random = new SeededRandom(2);
    for (let round = 0; round < 2000; round++) {
      const instant = BigInt(random.next() | 0) * 50_000_017n;
      expect(time.isValidCalendarTime(time.toCalendar(instant))).toBe(true);
      expect(time.fromCalendar(time.toCalendar(instant))).toBe(instant);
    }
  });
});
