import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { parseSpelledTime } from '../date-spelling.js';
import { InputError } from '../input-error.js';
import { SeededRandom } from '../seeded-random.js';
import { findTimeZone } from '../time-zone-table.js';
import { offsetMinutesAt, UTC } from '../time-zone.js';
import { BLANK_ENTRY, BLANK_PERSON } from './entry.js';
import { readEntries } from './read-entries.js';
import { writeEntries } from './write-entries.js';

const at = (text) => parseSpelledTime(text).time;
const event = (...lines) =>
  Buffer.from(['BEGIN:VCALENDAR', 'VERSION:2.0', 'BEGIN:VEVENT', ...lines, 'END:VEVENT', 'END:VCALENDAR'].join('\n'));

it('reads what it writes', () => {
  const meeting = {
    ...BLANK_ENTRY,
    uid: 'a@b',
    summary: 'Café; 日本\nEND:VEVENT',
    description: 'word '.repeat(40).trim(),
    start: at('2007-06-04 22:30'),
    end: at('2007-06-04 23:00'),
    rule: { frequency: 'weekly', interval: 2, weekdays: [1, 4], until: at('2007-12-31 22:30') },
    exceptions: [at('2007-06-18 22:30')],
    extraTimes: [at('2007-06-20 08:00')],
    alarm: { minutesBefore: 90, sound: 'ring.aac' },
    categories: ['Phone call', 'Choir'],
    organizer: { ...BLANK_PERSON, address: 'grace@example.org', name: 'Hopper: Grace' },
    attendees: [
      { ...BLANK_PERSON, address: 'ada@example.org', role: 3, answer: 1, isAnswerWanted: true, isPhoneOwner: true },
    ],
    privacy: 'private',
    status: 'confirmed',
    method: 2,
    sequence: 3,
  };
  const todo = {
    ...BLANK_ENTRY,
    uid: 'c',
    type: 'to-do',
    summary: 'Tax',
    status: 'completed',
    completed: at('2007-06-01'),
  };
  const read = readEntries(writeEntries([{ ...meeting, zone: findTimeZone('Helsinki') }, todo]), UTC);
  expect(read).toMatchObject([meeting, todo]);
  expect(['2007-07-01', '2007-12-01'].map((day) => offsetMinutesAt(read[0].zone, at(day)))).toEqual([180, 120]);
});

it.each([
  [event('SUMMARY:x'), 'the entry that begins on line 3 has no DTSTART'],
  [event('DTSTART:20070231T000000'), 'line 4: "20070231T000000" is not a time such as 20070615T093000Z'],
  [event('DTSTART:20070602', 'DTEND:20070601'), 'ends before it starts'],
  [event('DTSTART:18990101'), 'runs from 1900 to 2100'],
  [event('DTSTART;TZID=Mars:20070601T090000'), 'line 4: the time zone "Mars" is unknown'],
  [event('DTSTART:20070601', 'RRULE:FREQ=HOURLY'), 'line 5: a phone cannot repeat'],
  [event('DTSTART:20070601').subarray(0, 58), 'The file may have been cut short'],
  [Buffer.from('BEGIN:VCARD\nEND:VCARD'), 'there is no BEGIN:VCALENDAR in it'],
])('refuses a faulty file: %#', (bytes, message) => expect(() => readEntries(bytes, UTC)).toThrow(message));

it.each(['work.ics', 'phone.vcs'])('reads or refuses a damaged %s, and never fails otherwise', (name) => {
  const random = new SeededRandom(3);
  const outcomes = new Set();
  for (let round = 0; round < 200; round++) {
    const bytes = readFileSync(`features/calendar/fixtures/${name}`);
    for (let count = 0; count < 3; count++)
      bytes[random.below(bytes.length)] = random.pick([...Buffer.from(';:=, \n09-Z#')]);
    try {
      writeEntries(readEntries(bytes, UTC));
      outcomes.add('read');
    } catch (error) {
      outcomes.add(error instanceof InputError ? 'refused' : error.stack);
    }
  }
  expect([...outcomes].sort()).toEqual(['read', 'refused']);
});
