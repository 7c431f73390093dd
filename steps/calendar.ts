// Steps that fill the calendar and look at it and at the alarms.
import { check, given, stepGroup, type Table, when } from './definition.js';

const DENTIST = `
  | summary | start            |
  | Dentist | 2007-06-15 09:30 |`;
const NEW_PLACE = '\n| location |\n| Room 2   |';
const ALARM = `
  | message | time             |
  | Dentist | 2007-06-15 09:15 |`;
const INSTANCES = {
  on: 'the instance on that day',
  from: 'the instance on that day and all later ones',
  until: 'the instance on that day and all earlier ones',
};

export const calendarSteps = stepGroup('The calendar', [
  given(
    'the time zone is {string}',
    {
      summary:
        'Moves the clock to the same moment in that zone, and keeps it to summer time. [Calendar and alarms](calendar.md) says which there are.',
      examples: ['the time zone is "Europe/Helsinki"'],
    },
    ({ phone }, name: string) => phone.setTimeZone(name),
  ),
  given(
    'this/these calendar entry:/entries:',
    {
      summary: 'Adds an entry for each row. [Calendar and alarms](calendar.md) lists the columns.',
      examples: [
        `these calendar entries:
          | summary | start            | repeat | except     | alarm             |
          | Standup | 2007-06-04 09:30 | weekly | 2007-06-11 | 15 minutes before |`,
      ],
    },
    ({ phone }, table: Table) => phone.calendar.add(table.raw()),
  ),
  given(
    'the calendar entries in {phonePath}',
    {
      summary: 'The same, from a vCalendar or iCalendar file.',
      examples: ['the calendar entries in "fixtures/work.ics"'],
    },
    ({ phone }, path: string) => phone.calendar.import(path),
  ),
  when(
    'the calendar entry {string} is changed to:',
    {
      summary: 'Sets these columns of the entry with that summary, as another app would.',
      examples: [`the calendar entry "Standup" is changed to:${NEW_PLACE}`],
    },
    ({ phone }, summary: string, table: Table) => phone.calendar.change(summary, table.raw()),
  ),
  when(
    'the calendar entry {string} is deleted',
    { summary: 'Deletes it, as another app would.', examples: ['the calendar entry "Standup" is deleted'] },
    ({ phone }, summary: string) => phone.calendar.delete(summary),
  ),
  ...Object.entries(INSTANCES).flatMap(([word, meaning]) => {
    const which = (day: string): { on: string } => ({ [word]: day }) as { on: string };
    return [
      when(
        `the calendar entry {string} ${word} {string} is changed to:`,
        {
          summary: `Changes ${meaning}.`,
          examples: [`the calendar entry "Standup" ${word} "2007-06-18" is changed to:${NEW_PLACE}`],
        },
        ({ phone }, summary: string, day: string, table: Table) =>
          phone.calendar.change(summary, table.raw(), which(day)),
      ),
      when(
        `the calendar entry {string} ${word} {string} is deleted`,
        { summary: `Deletes ${meaning}.`, examples: [`the calendar entry "Standup" ${word} "2007-06-18" is deleted`] },
        ({ phone }, summary: string, day: string) => phone.calendar.delete(summary, which(day)),
      ),
    ];
  }),
  check(
    'the calendar entry/entries is:/are:',
    {
      summary: 'Waits for exactly these rows, in any order. Only the columns given are compared.',
      examples: [`the calendar entries are:${DENTIST}`],
    },
    ({ phone }, table: Table) => phone.calendar.expectExactly(table.raw()),
  ),
  check(
    'the calendar includes:',
    { summary: 'The same, and there may be others.', examples: [`the calendar includes:${DENTIST}`] },
    ({ phone }, table: Table) => phone.calendar.expectToInclude(table.raw()),
  ),
  check(
    'the calendar from {string} to {string} shows:',
    {
      summary: 'Waits for exactly these instances on those days: a repeating entry has a row for each.',
      examples: [`the calendar from "2007-06-01" to "2007-06-30" shows:${DENTIST}`],
    },
    ({ phone }, first: string, last: string, table: Table) => phone.calendar.expectInstances(first, last, table.raw()),
  ),
  check(
    'the calendar on {string} shows:',
    { summary: 'The same, for one day.', examples: [`the calendar on "2007-06-15" shows:${DENTIST}`] },
    ({ phone }, day: string, table: Table) => phone.calendar.expectInstances(day, day, table.raw()),
  ),
  check(
    'the calendar on {string} is empty',
    { summary: 'Waits for no instances on that day.', examples: ['the calendar on "2007-06-11" is empty'] },
    ({ phone }, day: string) => phone.calendar.expectInstances(day, day, []),
  ),
  check(
    'there is/are {int} calendar entry/entries',
    { summary: 'Waits for that many. A repeating entry counts once.', examples: ['there are 3 calendar entries'] },
    ({ phone }, count: number) => phone.calendar.expectCount(count),
  ),
  check(
    'the calendar is empty',
    { summary: 'Waits for no entries.', examples: ['the calendar is empty'] },
    ({ phone }) => phone.calendar.expectCount(0),
  ),
  check(
    'the calendar matches {string}',
    {
      summary:
        'Compares the whole calendar, as text, with the golden `snapshots/<device>/<name>.txt`. It does not wait.',
      examples: ['the calendar matches "after-import"'],
    },
    (scenario, name: string) => scenario.matchText(name, scenario.phone.calendar.snapshot()),
  ),
]);

export const alarmSteps = stepGroup('Alarms', [
  check(
    'the alarm {string} is ringing',
    {
      summary: 'Waits for its alert, which stays until the "Stop" or "Snooze" softkey is pressed.',
      examples: ['the alarm "Dentist" is ringing'],
    },
    ({ phone }, message: string) => phone.alarms.expectRinging(message),
  ),
  check('no alarm is ringing', { summary: 'It does not wait.', examples: ['no alarm is ringing'] }, ({ phone }) =>
    phone.alarms.expectNoneRinging(),
  ),
  check(
    'this/these alarm(s) has/have gone off:',
    { summary: 'Waits for exactly these, oldest first.', examples: [`these alarms have gone off:${ALARM}`] },
    ({ phone }, table: Table) => phone.alarms.expectRung(table.raw()),
  ),
  check('no alarm has gone off', { summary: 'None so far.', examples: ['no alarm has gone off'] }, ({ phone }) =>
    phone.alarms.expectRung([]),
  ),
  check(
    'this/these alarm(s) is/are set:',
    {
      summary: 'Waits for exactly these, soonest first. A repeating one has only its next time.',
      examples: [`these alarms are set:${ALARM}`],
    },
    ({ phone }, table: Table) => phone.alarms.expectPending(table.raw()),
  ),
  check('no alarm is set', { summary: 'Waits for none to be set.', examples: ['no alarm is set'] }, ({ phone }) =>
    phone.alarms.expectPending([]),
  ),
]);
