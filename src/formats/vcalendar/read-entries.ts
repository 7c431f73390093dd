// Reads the entries of vCalendar 1.0 and iCalendar files.
import { InputError } from '../input-error.js';
import { MICROSECONDS_PER_DAY, MICROSECONDS_PER_MINUTE, type SymbianTime } from '../symbian-time.js';
import { minutes, type TimeZone, toLocal, toUniversal, UTC } from '../time-zone.js';
import { type Component, parseMinutes, parseStamp, type Property, readCalendars } from './components.js';
import {
  anchorOf,
  ANSWERS,
  BLANK_ENTRY,
  type CalendarEntry,
  categoryNamed,
  ENTRY_TYPES,
  type EntryAlarm,
  type EntryType,
  METHODS,
  type Person,
  PRIVACIES,
  ROLES,
  STATUSES,
} from './entry.js';
import { EARLIEST_TIME, LATEST_TIME } from './repeat-rule.js';
import { parseRule } from './rule-text.js';
import { calendarZone, namedZone } from './zones.js';

/** `home` is the zone of times that are universal but repeat, and of local ones that must be made universal. */
export function readEntries(bytes: Uint8Array, home: TimeZone, codePage?: string): CalendarEntry[] {
  const calendars = readCalendars(bytes, codePage);
  if (calendars.length === 0) throw new InputError('there is no BEGIN:VCALENDAR in it');
  return calendars.flatMap((calendar) =>
    calendar.children
      .filter(({ name }) => name === 'VEVENT' || name === 'VTODO')
      .map((component) => new EntryReader(calendar, component, home).entry()),
  );
}

/** `NEEDS ACTION`, `needs-action` and `NeedsAction` are one word. */
function keywordIndex(names: readonly string[], text: string | undefined): number {
  const key = (name: string): string => name.toLowerCase().replace(/[^a-z]/g, '');
  return names.findIndex((name) => key(name) === key(text ?? ''));
}

function personIn(text: string, { parameters }: Property): Person {
  const [, name = '', address = text] = /^"?([^"<]*)"? *<(.*)>$/.exec(text) ?? [];
  return {
    address: address.replace(/^mailto:/i, ''),
    name: parameters['X-CN'] ?? parameters.CN ?? name.trim(),
    sentBy: (parameters['X-SENTBY'] ?? parameters['SENT-BY'] ?? '').replace(/^mailto:/i, ''),
    role: Math.max(0, keywordIndex(ROLES, parameters['X-ROLE'] ?? parameters.ROLE)),
    answer: Math.max(0, keywordIndex(ANSWERS, parameters['X-STATUS'] ?? parameters.STATUS ?? parameters.PARTSTAT)),
    isAnswerWanted: /^(?:yes|true)$/i.test(parameters.RSVP ?? ''),
    isPhoneOwner: 'X-PHONEOWNER' in parameters,
  };
}

class EntryReader {
  private readonly isFloating: boolean;
  private readonly isAllDay: boolean;
  private readonly isICalendar: boolean;
  /** Of the times that do not name one. */
  private readonly zone: TimeZone;

  constructor(
    private readonly calendar: Component,
    private readonly component: Component,
    home: TimeZone,
  ) {
    this.isICalendar = calendar.text('VERSION').startsWith('2');
    const first = component.read(['DTSTART', 'DUE', 'DTEND'], (text, { parameters: { TZID } }) => ({
      ...parseStamp(text),
      zone: TZID ? namedZone(calendar, TZID) : calendarZone(calendar),
    }));
    this.isAllDay = first?.isDate ?? false;
    this.isFloating = first !== undefined && (first.isDate || (!first.isUniversal && !first.zone));
    this.zone = first?.zone ?? (this.isICalendar && !this.isFloating ? UTC : home);
  }

  entry(): CalendarEntry {
    const { component } = this;
    const type = this.type();
    const number = (name: string): number => Math.max(0, parseInt(component.text(name)) || 0);
    const universal = (name: string): SymbianTime | undefined =>
      component.read(name, (text, property) => this.time(text, property, false));
    const status = component.text('X-SYMBIAN-STATUS', 'STATUS').toLowerCase();
    const timed: CalendarEntry = {
      ...BLANK_ENTRY,
      ...this.span(type),
      ...this.people(),
      type,
      uid: component.text('UID'),
      isFloating: this.isFloating,
      // A vCalendar from an old phone has its only text in the description.
      summary: this.isICalendar ? component.text('SUMMARY') : component.text('SUMMARY', 'DESCRIPTION'),
      description: this.isICalendar || component.text('SUMMARY') ? component.text('DESCRIPTION') : '',
      location: component.text('LOCATION'),
      priority: Math.min(number('PRIORITY'), 0xff),
      sequence: number('SEQUENCE'),
      transparency: /^transparent/i.test(component.text('TRANSP')) ? 1 : number('TRANSP'),
      status: STATUSES.find((known) => known === (type === 'to-do' ? status.replace(' ', '-') : status)) ?? '',
      privacy: PRIVACIES[keywordIndex(PRIVACIES, component.text('CLASS'))] ?? 'public',
      method: Math.max(0, keywordIndex(METHODS, component.text('X-METHOD') || this.calendar.text('METHOD'))),
      completed: type === 'to-do' ? universal('COMPLETED') : undefined,
      modified: universal('LAST-MODIFIED'),
      stamp: universal('DTSTAMP') ?? universal('X-SYMBIAN-DTSTAMP'),
      categories: component
        .readAll('CATEGORIES', (text) => text.split(this.isICalendar ? ',' : /[;,]/))
        .flatMap((names) => names.map((name) => categoryNamed(name.trim().replace(/^X-/i, '')))),
      replaces: component.read(['RECURRENCE-ID', 'X-RECURRENCE-ID'], (text, property) => ({
        time: this.time(text, property),
        range:
          (['this and later', 'this and earlier'] as const)[
            keywordIndex(['THISANDFUTURE', 'THISANDPRIOR'], property.parameters.RANGE)
          ] ?? 'this',
      })),
    };
    const anchor = anchorOf(timed);
    return anchor === undefined ? timed : { ...timed, ...this.repeats(anchor), alarm: this.alarm(timed, anchor) };
  }

  private type(): EntryType {
    if (this.component.name === 'VTODO') return 'to-do';
    const named = ENTRY_TYPES[keywordIndex(ENTRY_TYPES, this.component.text('X-EPOCAGENDAENTRYTYPE'))];
    return named ?? (this.isAllDay ? 'event' : 'appointment');
  }

  /** As the entry keeps its times. A bare date takes the time of day of `sameTimeAs`, a local time. */
  private time(text: string, { parameters }: Property, isFloating = this.isFloating, sameTimeAs = 0n): SymbianTime {
    const stamp = parseStamp(text);
    const time = stamp.time + (stamp.isDate ? sameTimeAs % MICROSECONDS_PER_DAY : 0n);
    const zone = stamp.isUniversal ? UTC : parameters.TZID ? namedZone(this.calendar, parameters.TZID) : undefined;
    if (!isFloating) return toUniversal(zone ?? this.zone, time);
    return zone ? toLocal(this.zone, toUniversal(zone, time)) : time;
  }

  private span(type: EntryType): Pick<CalendarEntry, 'start' | 'end'> {
    const { component } = this;
    const [start, statedEnd] = [['DTSTART'], ['DUE', 'DTEND']].map((names) =>
      component.read(names, (text, property) => this.time(text, property)),
    );
    const length = component.read('DURATION', parseMinutes);
    const end = statedEnd ?? (start !== undefined && length !== undefined ? start + minutes(length) : undefined);
    const refuse = (cause: string): never => {
      throw new InputError(`the entry that begins on line ${component.line} ${cause}`);
    };
    if ([start, end].some((time) => time !== undefined && (time < EARLIEST_TIME || time > LATEST_TIME)))
      refuse("is outside a phone's calendar, which runs from 1900 to 2100");
    if (start !== undefined && end !== undefined && end < start) refuse('ends before it starts');
    if (type === 'to-do') return { start: end && (start ?? end), end };
    const first = start ?? end ?? refuse('has no DTSTART');
    const usualEnd = first + (this.isAllDay ? MICROSECONDS_PER_DAY : 0n);
    return { start: first, end: type === 'reminder' ? first : (end ?? usualEnd) };
  }

  private repeats(anchor: SymbianTime): Partial<CalendarEntry> {
    const { component, isFloating, zone } = this;
    const local = isFloating ? anchor : toLocal(zone, anchor);
    const times = (name: string): SymbianTime[] =>
      component
        .readAll(name, (text, property) =>
          (text.match(/[^;,\s]+/g) ?? []).map((each) => this.time(each.split('/')[0], property, isFloating, local)),
        )
        .flat();
    const rule = component.read('RRULE', (text, property) =>
      parseRule(text, local, (until) => this.time(until, property, isFloating, local)),
    );
    return { rule, zone: isFloating ? undefined : zone, extraTimes: times('RDATE'), exceptions: times('EXDATE') };
  }

  private alarm({ start, end }: CalendarEntry, anchor: SymbianTime): EntryAlarm | undefined {
    const before = (time: SymbianTime): number => Number((anchor - time) / MICROSECONDS_PER_MINUTE);
    const old = this.component.read(['AALARM', 'DALARM'], (text, property) => {
      const [time, , , content = ''] = text.split(';');
      const sound = property.name === 'AALARM' ? content : '';
      return time === '' ? undefined : { minutesBefore: before(this.time(time, property)), sound };
    });
    const block = this.component.children.find(({ name }) => name === 'VALARM');
    const time = block?.read('TRIGGER', (text, property) => {
      if (!/^[+-]?P/i.test(text)) return this.time(text, property);
      return ((property.parameters.RELATED === 'END' ? end : start) ?? anchor) + minutes(parseMinutes(text));
    });
    return time === undefined ? old : { minutesBefore: before(time), sound: '' };
  }

  private people(): Pick<CalendarEntry, 'organizer' | 'attendees'> {
    const listed = this.component.readAll('ATTENDEE', (text, property) => ({
      person: personIn(text, property),
      organizes: property.parameters.ROLE?.toUpperCase() === 'ORGANIZER',
    }));
    return {
      organizer: this.component.read('ORGANIZER', personIn) ?? listed.find(({ organizes }) => organizes)?.person,
      attendees: listed.filter(({ organizes }) => !organizes).map(({ person }) => person),
    };
  }
}
