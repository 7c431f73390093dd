import { afterEach, beforeEach, expect, it } from 'vitest';
import { SeededRandom } from '../formats/seeded-random.js';
import { Phone } from './phone.js';

let phone;
beforeEach(() => void (phone = new Phone()));
afterEach(() => phone.close());

const STANDUP = { summary: 'Standup', start: '2007-06-04 09:30', repeat: 'weekly', alarm: '15 minutes before' };

it.each([
  [{ summary: 'x' }, 'row 1: only a to-do can do without a "start"'],
  [{ sumary: 'x' }, 'There is no calendar column "sumary"'],
  [{ ...STANDUP, repeat: 'weekly on Funday' }, 'row 1, column "repeat": "weekly on Funday" is not a way to repeat'],
  [{ ...STANDUP, end: '2007-06-03' }, 'the entry would end before it starts'],
  [{ ...STANDUP, alarm: 'soon' }, '"soon" is not like "15 minutes before"'],
  [{ start: '2007-06-04', until: '2007-07-01' }, 'that needs a "repeat" as well'],
  [{ start: '2200-01-01' }, 'runs from 1900 to 2100'],
])('refuses the row %o, and adds none of its table', async (row, message) => {
  await expect(phone.calendar.add([row, STANDUP])).rejects.toThrow(message);
  expect(phone.calendar.count).toBe(0);
});

it('says which entry or day it cannot find', async () => {
  await phone.calendar.add([STANDUP]);
  await expect(phone.calendar.delete('Standop')).rejects.toThrow(/no calendar entry "Standop"[^]*Standup/);
  await expect(phone.calendar.delete('Standup', { on: '2007-06-05' })).rejects.toThrow('"Standup" on 2007-06-05');
});

it('fails checks that are not true, and shows the difference', async () => {
  await phone.calendar.add([STANDUP]);
  await expect(phone.calendar.expectExactly([{ summary: 'Standup', repeat: 'weekly on Tuesday' }])).rejects.toThrow(
    '[weekly]',
  );
  await expect(phone.calendar.expectInstances('2007-06-11', '2007-06-11', [])).rejects.toThrow('2007-06-11 09:30');
  await expect(phone.calendar.expectCount(2)).rejects.toThrow('Expected 2 calendar entries, but the phone has 1');
  await expect(phone.alarms.expectRinging('Standup')).rejects.toThrow('The next is "Standup", at 2007-06-04 09:15');
  await expect(phone.camera.expectOn(true)).rejects.toThrow('The camera is still off');
});

it('deletes just the instances that it is told to, from any rule', async () => {
  const random = new SeededRandom(5);
  const starts = () => phone.calendar.instances('2007-01-01', '2030-01-01', ['start']).map(({ start }) => start);
  await phone.setTimeZone('Sydney');
  for (let round = 0; round < 40; round++) {
    const repeat = random.pick(['every 3 days', 'every 2 weeks on Mon, Sun', 'monthly on day 1, 31', 'yearly']);
    await phone.calendar.add([{ summary: 'x', start: '2007-01-31 08:00', repeat, count: 12, 'also on': '2007-03-03' }]);
    for (let left = starts(); left.length > 0; expect(starts(), repeat).toEqual(left)) {
      const [chosen, word] = [random.pick(left), random.pick(['on', 'on', 'from', 'until'])];
      await phone.calendar.delete('x', { [word]: chosen });
      left = left.filter((start) =>
        word === 'on' ? start !== chosen : word === 'from' ? start < chosen : start > chosen,
      );
    }
    expect(phone.calendar.count).toBe(0);
  }
}, 60_000);

it.each([
  ['2007-06-04 12:00', ['Standup']],
  ['2007-06-20 12:00', []],
])('rings a skipped alarm only if the clock was put less than a day past it: %s', async (time, messages) => {
  await phone.calendar.add([STANDUP]);
  await phone.setClock(time);
  await phone.wait('1 second');
  expect(phone.alarms.rung.map(({ message }) => message)).toEqual(messages);
  expect(phone.alarms.pending).toHaveLength(1);
});

it('moves a series with its exceptions and its end', async () => {
  await phone.calendar.add([{ ...STANDUP, until: '2007-06-18', except: '2007-06-11' }]);
  await phone.calendar.change('Standup', { start: '2007-06-05 11:00' });
  await phone.calendar.expectInstances('2007-06-01', '2007-07-31', [
    ['start'],
    ['2007-06-05 11:00'],
    ['2007-06-19 11:00'],
  ]);
});

it('shows alarms that ring together one after the other', async () => {
  await phone.calendar.add(['One', 'Two'].map((summary) => ({ summary, start: '2007-01-01 12:05', alarm: 'on time' })));
  await phone.wait('6 minutes');
  for (const message of ['Two', 'One']) {
    expect(phone.shows(message)).toBe(true);
    await phone.pressSoftkey('Stop');
  }
  expect(phone.alarms.ringing).toBeUndefined();
});

it('keeps all-day entries on their day and moves appointments when the zone changes', async () => {
  await phone.calendar.add([STANDUP, { type: 'event', start: '2007-06-04' }]);
  await phone.setTimeZone('America/Los_Angeles');
  expect(phone.calendar.rows(['start'])).toEqual([{ start: '2007-06-04 02:30' }, { start: '2007-06-04' }]);
  expect(phone.alarms.pending).toEqual([{ message: 'Standup', time: '2007-06-04 02:15' }]);
});
