// Writes entries as vCalendar 1.0, with the extensions that a Symbian phone adds.
import { type SymbianTime, toCalendar } from '../symbian-time.js';
import { minutes, toLocal, UTC } from '../time-zone.js';
import { propertyText } from '../vcard/write-vcard.js';
import { formatStamp } from './components.js';
import {
  anchorOf,
  ANSWERS,
  type CalendarEntry,
  METHODS,
  type Person,
  type Range,
  ROLES,
  STANDARD_CATEGORIES,
} from './entry.js';
import { formatRule } from './rule-text.js';
import { formatZone } from './zones.js';

type Parameters = Record<string, string | undefined>;

const RANGE_NAMES: Partial<Record<Range, string>> = {
  'this and later': 'THISANDFUTURE',
  'this and earlier': 'THISANDPRIOR',
};

/** No line for an empty value, nor an empty parameter. */
function line(name: string, value: string | number | undefined, given: Parameters = {}): string[] {
  if (value === undefined || value === '') return [];
  const parameters = Object.fromEntries(Object.entries(given).filter(([, text]) => text)) as Record<string, string>;
  return [propertyText({ name, types: [], parameters, value: [String(value)] }, 'UTF-8')];
}

/** Neighbours share a VCALENDAR unless they need different time zones. */
export function writeEntries(entries: readonly CalendarEntry[]): Uint8Array {
  const calendars: { zone: string[]; lines: string[] }[] = [];
  for (const entry of entries) {
    const zone = zoneLines(entry);
    if (calendars.at(-1)?.zone.join() !== zone.join()) calendars.push({ zone, lines: [] });
    calendars.at(-1)!.lines.push(...entryLines(entry));
  }
  const lines = calendars.flatMap((each) => [
    'BEGIN:VCALENDAR',
    'VERSION:1.0',
    ...each.zone,
    ...each.lines,
    'END:VCALENDAR',
  ]);
  return Buffer.from(lines.map((text) => `${text}\r\n`).join(''));
}

function zoneLines(entry: CalendarEntry): string[] {
  const anchor = anchorOf(entry);
  if (!entry.rule || entry.isFloating || anchor === undefined) return [];
  const { standard, daylight } = formatZone(entry.zone ?? UTC, toCalendar(anchor).year);
  return [...line('TZ', standard), ...line('DAYLIGHT', daylight)];
}

function entryLines(entry: CalendarEntry): string[] {
  const isTodo = entry.type === 'to-do';
  const stamp = (time: SymbianTime | undefined, isUniversal = !entry.isFloating): string =>
    time === undefined ? '' : formatStamp(time, isUniversal);
  const stamps = (times: readonly SymbianTime[]): string => times.map((time) => stamp(time)).join(';');
  const categories = entry.categories.map((name) =>
    STANDARD_CATEGORIES.includes(name) ? name.toUpperCase() : `X-${name}`,
  );
  const { rule, alarm, replaces, organizer } = entry;
  const anchor = anchorOf(entry);
  const localAnchor = anchor && toLocal((!entry.isFloating && entry.zone) || UTC, anchor);
  const alarmTime = alarm && anchor && stamp(anchor - minutes(alarm.minutesBefore));
  return [
    isTodo ? 'BEGIN:VTODO' : 'BEGIN:VEVENT',
    ...line('UID', entry.uid),
    ...line('SUMMARY', entry.summary),
    ...line('DESCRIPTION', entry.description),
    ...line('DTSTART', stamp(entry.start)),
    ...line(isTodo ? 'DUE' : 'DTEND', stamp(entry.end)),
    ...line('X-EPOCAGENDAENTRYTYPE', entry.type.replace('-', '').toUpperCase()),
    ...line('CLASS', entry.privacy.toUpperCase()),
    ...line('LOCATION', entry.location),
    ...line('X-SYMBIAN-DTSTAMP', stamp(entry.stamp, true)),
    ...line('X-RECURRENCE-ID', stamp(replaces?.time), { RANGE: replaces && RANGE_NAMES[replaces.range] }),
    ...line('SEQUENCE', entry.sequence),
    ...line('X-METHOD', (METHODS[entry.method] || 'none').toUpperCase()),
    ...line('RRULE', rule && localAnchor ? formatRule(rule, localAnchor, stamp) : ''),
    ...line('RDATE', stamps(entry.extraTimes)),
    ...line('EXDATE', stamps(entry.exceptions)),
    ...(organizer ? personLine(organizer, { ROLE: 'ORGANIZER' }) : []),
    ...entry.attendees.flatMap((person) => personLine(person, attendance(person))),
    ...line('CATEGORIES', categories.join(';')),
    ...line('AALARM', alarmTime ? `${alarmTime};;;${alarm.sound}` : '', { TYPE: 'X-EPOCSOUND' }),
    ...line('LAST-MODIFIED', stamp(entry.modified, true)),
    ...line('PRIORITY', entry.priority),
    ...line('STATUS', entry.status.replace('needs-action', 'needs action').toUpperCase()),
    ...line('COMPLETED', stamp(entry.completed, true)),
    ...line('TRANSP', entry.transparency || undefined),
    ...line('X-SYMBIAN-LUID', entry.id || undefined),
    isTodo ? 'END:VTODO' : 'END:VEVENT',
  ];
}

function attendance({ role, answer, isAnswerWanted }: Person): Parameters {
  return {
    'X-ROLE': ROLES[role]?.toUpperCase(),
    STATUS: ANSWERS[answer]?.toUpperCase(),
    RSVP: isAnswerWanted ? 'YES' : 'NO',
  };
}

function personLine({ address, name, sentBy, isPhoneOwner }: Person, parameters: Parameters): string[] {
  const owner = isPhoneOwner ? 'YES' : undefined;
  return line('ATTENDEE', address, { ...parameters, 'X-CN': name, 'X-SENTBY': sentBy, 'X-PHONEOWNER': owner });
}
