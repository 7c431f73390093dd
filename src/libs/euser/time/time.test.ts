import { expect, it } from 'vitest';
import { Des16, temporaryDescriptor, TTime } from '../../../abi/index.js';
import { fromCalendar, toCalendar } from '../../../formats/symbian-time.js';
import { runGuest } from '../../test-guest.js';
import { addMonths, monthsBetween, weekOfYear } from './calendar.js';

const day = (year, month, date) => fromCalendar({ year, month, day: date });

function formatted(format) {
  return runGuest(function* (guest, call) {
    const time = guest.temporary(TTime, 0n);
    const text = temporaryDescriptor(guest, Des16, '', 40);
    yield* call('TTime::Set(TDesC16 const&)', time, '19970001:235909.999000');
    yield* call('TTime::FormatL(TDes16&, TDesC16 const&) const', time, text, format);
    return text.text;
  });
}

it.each([
  ['%D%M%Y%/0%1%/1%2%/2%3%/3', '02/01/1997'],
  ['%E%D%X%N%Y %1 %2 %3', 'Thursday 02nd January 1997'],
  ['%F%*E %*D%X %*N %*Y', 'Thu 2nd Jan 97'],
  ['%-B%:0%J%:1%T%:2%S%.%*C2%:3%+B', '11:59:09.99 pm'],
  ['%H%% %W %Z', '23% 01 002'],
])('formats %s', async (format, text) => {
  expect(await formatted(format)).toBe(text);
});

it('leaves on a bad directive and on overflow', async () => {
  await expect(formatted('%/9')).rejects.toThrow('Leave -2');
  await expect(formatted('%E'.repeat(6))).rejects.toThrow('Leave -9');
});

it('adds and counts months across short ones', () => {
  expect(toCalendar(addMonths(day(2008, 1, 31), 1))).toMatchObject({ month: 2, day: 29 });
  expect(
    [day(2008, 2, 29), day(2008, 2, 28), day(2007, 12, 31)].map((end) => monthsBetween(end, day(2008, 1, 31))),
  ).toEqual([1, 0, -1]);
});

it('numbers weeks as ISO 8601 does', () => {
  expect(
    [day(2005, 1, 1), day(2007, 12, 31), day(2009, 12, 31), day(2007, 6, 15)].map((time) => weekOfYear(time, 0)),
  ).toEqual([53, 1, 53, 24]);
});
