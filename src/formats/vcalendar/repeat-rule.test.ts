import { createRequire } from 'node:module';
import { describe, expect, it } from 'vitest';
import { parseSpelledTime } from '../date-spelling.js';
import { SeededRandom } from '../seeded-random.js';
import { formatDate, fromCalendar, MICROSECONDS_PER_DAY, toCalendar, UNIX_EPOCH } from '../symbian-time.js';
import { formatStamp, parseStamp } from './components.js';
import { timesOf } from './repeat-rule.js';
import { formatRule, parseRule } from './rule-text.js';

// Its ES module build does not load in Node.
const rrule = createRequire(import.meta.url)('rrule');

const RULES = 1000;
const TIMES_EACH = 20;
const DAYS = ['MO', 'TU', 'WE', 'TH', 'FR', 'SA', 'SU'];
const END_OF_CALENDAR = new Date('2100-12-31T00:00:00Z');

const dateOf = (time) => new Date(Number((time - UNIX_EPOCH) / 1000n));
const parse = (text, start) => parseRule(text, start, (until) => parseStamp(until).time);

function first(count, times) {
  const taken = [];
  for (const time of times) if (taken.push(time) === count) break;
  return taken;
}

/** As iCalendar text. A phone differs from iCalendar on days that a month lacks, so `standard` spells those out. */
function randomRule(random) {
  const some = (make) => [...new Set(Array.from({ length: 1 + random.below(3) }, make))].join(',');
  const nth = () => random.pick([1, 2, 3, 4, -1]) + random.pick(DAYS);
  const day = { year: 1995 + random.below(30), month: 1, day: 1, hour: random.below(24), minute: random.below(60) };
  const start = fromCalendar(day) + BigInt(random.below(366)) * MICROSECONDS_PER_DAY;
  const orLast = (wanted) =>
    wanted < 29
      ? `BYMONTHDAY=${wanted}`
      : `BYMONTHDAY=${[28, 29, 30, 31].filter((each) => each <= wanted)};BYSETPOS=-1`;
  const [lateDay, own] = [29 + random.below(3), toCalendar(start)];
  const [text, standard = text] = random.pick([
    ['FREQ=DAILY'],
    ['FREQ=WEEKLY'],
    [`FREQ=WEEKLY;BYDAY=${some(() => random.pick(DAYS))};WKST=${random.pick(DAYS)}`],
    ['FREQ=MONTHLY', `FREQ=MONTHLY;${orLast(own.day)}`],
    [`FREQ=MONTHLY;BYMONTHDAY=${some(() => random.pick([-1, 1 + random.below(28), 1 + random.below(28)]))}`],
    [`FREQ=MONTHLY;BYMONTHDAY=${lateDay}`, `FREQ=MONTHLY;${orLast(lateDay)}`],
    [`FREQ=MONTHLY;BYDAY=${some(nth)}`],
    ['FREQ=YEARLY', `FREQ=YEARLY;BYMONTH=${own.month};${orLast(own.day)}`],
    [`FREQ=YEARLY;BYMONTH=${1 + random.below(12)};BYDAY=${nth()}`],
  ]);
  const until = formatStamp(start + BigInt(random.below(2000)) * MICROSECONDS_PER_DAY, true);
  const rest = `;INTERVAL=${random.pick([1, 1, 2, 3, 5, 13])}${random.pick(['', `;COUNT=${1 + random.below(30)}`, `;UNTIL=${until}`])}`;
  return { start, text: text + rest, standard: standard + rest };
}

describe('random repeat rules', () => {
  const random = new SeededRandom(8);
  const rules = Array.from({ length: RULES }, () => randomRule(random));

  it('give the times that the rrule library gives', { timeout: 60_000 }, () => {
    let compared = 0;
    for (const { start, text, standard } of rules) {
      const theirs = rrule
        .rrulestr(`DTSTART:${formatStamp(start, true)}\nRRULE:${standard}`)
        .all((date, index) => index < TIMES_EACH && date <= END_OF_CALENDAR);
      const ours = first(TIMES_EACH, timesOf(parse(text, start), start)).map(dateOf);
      expect(ours, `${text} from ${formatDate(start)}`).toEqual(theirs);
      compared += ours.length;
    }
    expect(compared).toBeGreaterThan(RULES * 10);
  });

  it('give the same times when asked to begin part of the way through', () => {
    for (const { start, text } of rules) {
      const rule = parse(text, start);
      const all = first(TIMES_EACH, timesOf(rule, start));
      const later = all.slice(random.below(TIMES_EACH));
      if (later.length > 0) expect(first(later.length, timesOf(rule, start, later[0])), text).toEqual(later);
    }
  });

  it('survive the short grammar, but for the start of the week, which it lacks', () => {
    for (const { start, text } of rules) {
      const rule = { ...parse(text, start), weekStart: 0 };
      const times = first(TIMES_EACH, timesOf(rule, start));
      if (times.length === 0) continue;
      const short = formatRule(rule, times[0], (until) => formatStamp(until, true));
      expect(first(TIMES_EACH, timesOf(parse(short, times[0]), times[0])), `${text} as ${short}`).toEqual(times);
    }
  });
});

it.each([
  ['D2', '2007-06-15', ['2007-06-15', '2007-06-17']],
  ['MP1 1+ 3+ MO #3', '2007-06-01', ['2007-06-04', '2007-06-18', '2007-07-02']],
  ['MP1 #2', '2007-06-15', ['2007-06-15', '2007-07-20']],
  ['MD1 LD #2', '2008-01-31', ['2008-01-31', '2008-02-29']],
  ['YM1 2 #2', '2008-02-29', ['2008-02-29', '2009-02-28']],
  ['FREQ=MONTHLY;BYDAY=FR;BYSETPOS=-1;COUNT=2', '2007-06-01', ['2007-06-29', '2007-07-27']],
  ['FREQ=DAILY;BYDAY=MO,FR;COUNT=2', '2007-06-15', ['2007-06-15', '2007-06-18']],
])('reads %s', (text, day, days) => {
  const start = parseSpelledTime(day).time;
  expect([...timesOf(parse(text, start), start)].map(formatDate)).toEqual(days);
});

it.each([
  'FREQ=HOURLY',
  'FREQ=MONTHLY;BYDAY=MO',
  'FREQ=YEARLY;BYWEEKNO=3',
  'FREQ=DAILY;INTERVAL=0',
  'W1 XX',
  'MP1 2- FR',
  'soon',
])('refuses %s', (text) =>
  expect(() => parse(text, UNIX_EPOCH)).toThrow(`a phone cannot repeat an entry by the rule "${text}"`),
);
