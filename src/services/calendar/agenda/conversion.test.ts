import { expect, it } from 'vitest';
import { SeededRandom } from '../../../formats/seeded-random.js';
import { formatDate } from '../../../formats/symbian-time.js';
import { fixedZone } from '../../../formats/time-zone.js';
import { tableOf } from '../../tables/table.js';
import { Calendar } from '../calendar.js';
import { CALENDAR_COLUMNS } from '../columns.js';
import { entriesFromTable, entryCells } from '../rows.js';
import { Agenda } from './agenda.js';
import { dateOf, FIRST_TIME, timeAt } from './dates.js';
import { listedBetween } from './day-lists.js';
import { INCLUDES_ALL } from './filters.js';

const HOME = fixedZone(-330);
const REPEATS = [
  '',
  'every 3 days',
  'every 2 weeks on Monday, Friday',
  'monthly on day 1, 31',
  'monthly on the last Friday',
  'yearly',
  'yearly on the second Sunday of May',
];

function agendaWith(rows) {
  const calendar = new Calendar('C:Calendar', 1, { now: () => timeAt(10_000), home: () => HOME });
  for (const entry of entriesFromTable(tableOf(rows), HOME)) calendar.store(entry);
  return new Agenda(calendar);
}

function randomRow(random) {
  const type = random.pick(['appointment', 'reminder', 'event', 'anniversary', 'to-do']);
  const day = formatDate(timeAt(random.below(15_000)));
  const time =
    type === 'appointment' || type === 'reminder' ? `${day} ${random.pick(['00:00', '09:30', '23:45'])}` : day;
  const repeat = random.pick(REPEATS);
  return {
    type,
    summary: random.pick(['Tax', 'Two\nlines', '']),
    [type === 'to-do' ? 'due' : 'start']: time,
    repeat,
    count: repeat && random.pick(['', '3', '9']),
    alarm: random.pick(['', 'on time', '2 days before', '9 hours after']),
    description: random.pick(['', 'Unseen']),
    status: random.pick(['', 'tentative', 'confirmed', 'completed']),
    privacy: random.pick(['', 'private', 'confidential']),
    categories: random.pick(['', 'Business, Engines']),
    organizer: random.pick(['', 'ada@example.org']),
    attendees: random.pick(['', 'a@x, b@x']),
  };
}

it('shows steps the same entry after an app has fetched it and stored it again', () => {
  const random = new SeededRandom(61);
  const columns = CALENDAR_COLUMNS.filter((name) => name !== 'completed');
  for (let trial = 0; trial < 300; trial++) {
    const agenda = agendaWith([randomRow(random)]);
    const [before, [entry]] = [entryCells(agenda.calendar.all(), columns, HOME), agenda.entries];
    agenda.update(entry);
    expect(entryCells(agenda.calendar.all(), columns, HOME)).toEqual(before);
    expect({ ...agenda.entries[0], attendees: [] }).toEqual({ ...entry, attendees: [] });
  }
});

it('passes over what ended before 1980', () => {
  const agenda = agendaWith([
    { summary: 'Gone', start: '1979-12-31 23:00' },
    { summary: 'Over', start: '1979-12-01 09:00', repeat: 'daily', count: 5 },
    { summary: 'Lasts', start: '1979-12-30 09:00', repeat: 'daily', count: 5 },
  ]);
  expect(agenda.entries.map(({ text, repeat }) => [text, repeat.first, repeat.last])).toEqual([
    ['Lasts', dateOf(FIRST_TIME), 2],
  ]);
});

it.each([
  [{ start: '1980-01-03 23:00', end: '1980-01-05 00:00' }, [2, 3]],
  [{ start: '1980-01-03 09:00', 'also on': '1980-01-08' }, [2, 7]],
  [{ type: 'to-do', start: '1980-01-07', due: '1980-01-09' }, [6]],
  [{ type: 'to-do', due: '1980-01-02', repeat: 'every 2 days', count: 4 }, [4, 5, 7]],
  [{ type: 'to-do', due: '1980-01-09', completed: '1980-01-02' }, [1]],
])('lists %j on days %j, when today is day 4', (row, days) => {
  const agenda = agendaWith([row]);
  const query = {
    filter: { includes: INCLUDES_ALL },
    today: 4,
    defaultTimes: { event: 0, anniversary: 0, dayNote: 0 },
  };
  const counts = Array.from({ length: 10 }, (_, day) => listedBetween(agenda, day, day, query).map(() => day));
  expect(counts.flat()).toEqual(days);
});

it('follows the phone to another time zone', () => {
  const agenda = agendaWith([{ start: '2007-06-15 09:30' }]);
  expect(agenda.entries[0].startTime).toBe(9 * 60 + 30);
  agenda.calendar.surroundings.home = () => fixedZone(0);
  expect(agenda.entries[0].startTime).toBe(15 * 60);
});
