import { expect, it } from 'vitest';
import { parseSpelledTime } from './date-spelling.js';
import { formatDateTime, fromCalendar, MICROSECONDS_PER_HOUR, UNIX_EPOCH } from './symbian-time.js';
import { findTimeZone, TIME_ZONES } from './time-zone-table.js';
import { nextChangeover, offsetMinutesAt, toUniversal } from './time-zone.js';

it("agrees with Node's time zone database, each side of every change from 2001 to 2010", () => {
  for (const zone of TIME_ZONES) {
    const format = new Intl.DateTimeFormat('en', { timeZone: zone.name, timeZoneName: 'longOffset' });
    for (let year = 2001; year <= 2010; year++) {
      const seasons = [1, 7].map((month) => fromCalendar({ year, month, day: 1 }));
      const changes = seasons.flatMap((time) => nextChangeover(zone, time) ?? []);
      for (const time of [...seasons, ...changes, ...changes.map((change) => change - MICROSECONDS_PER_HOUR / 60n)]) {
        const [, sign, hours = 0, minutes = 0] = /GMT(?:(.)(\d\d):(\d\d))?/.exec(
          format.format(Number((time - UNIX_EPOCH) / 1000n)),
        );
        const expected = (Number(hours) * 60 + Number(minutes)) * (sign === '-' ? -1 : 1);
        expect(offsetMinutesAt(zone, time), `${zone.name} ${formatDateTime(time)}`).toBe(expected);
      }
    }
  }
});

it.each([
  ['2007-03-25 03:30', '2007-03-25 01:30:00'],
  ['2007-10-28 03:30', '2007-10-28 00:30:00'],
])('takes %s, which the clocks of Helsinki skip or repeat, as %s', (local, universal) => {
  expect(formatDateTime(toUniversal(findTimeZone('helsinki'), parseSpelledTime(local).time))).toBe(universal);
});
