// Calendar entries as items: the properties of vCalendar 1.0, with its times as dates.
import { InputError } from '../../formats/input-error.js';
import { MICROSECONDS_PER_MINUTE, type SymbianTime } from '../../formats/symbian-time.js';
import { minutes, type TimeZone, toLocal, toUniversal } from '../../formats/time-zone.js';
import { formatStamp, parseStamp } from '../../formats/vcalendar/components.js';
import {
  anchorOf,
  BLANK_ENTRY,
  type CalendarEntry,
  categoryNamed,
  PRIVACIES,
  STATUSES,
} from '../../formats/vcalendar/entry.js';
import { EARLIEST_TIME, LATEST_TIME } from '../../formats/vcalendar/repeat-rule.js';
import { formatRule, parseRule } from '../../formats/vcalendar/rule-text.js';
import type { Kernel } from '../../kernel/kernel.js';
import { calendarStoreOf } from '../../services/calendar/calendar-store.js';
import { ruleZoneOf, universalOf } from '../../services/calendar/instances.js';
import { findInstances, Include } from '../../services/calendar/searching.js';
import { dateField, type Field, type Item, type ItemStore, simpleField, timeOfMilliseconds } from './items.js';

const [EVENT, TO_DO] = ['VEVENT', 'VTODO'];
const LOWEST_PRIORITY = 0xff;

function itemOf(entry: CalendarEntry, home: TimeZone): Item {
  const { type, rule, alarm, isFloating } = entry;
  const anchor = anchorOf(entry);
  const text = (name: string, value = ''): Field[] => (value === '' ? [] : [simpleField(name, 'string', value)]);
  const universal = (name: string, time?: SymbianTime): Field[] => (time === undefined ? [] : [dateField(name, time)]);
  const own = (name: string, time?: SymbianTime): Field[] => universal(name, time && universalOf(entry, time, home));
  const stamp = (time: SymbianTime): string => formatStamp(time, !isFloating);
  const fields = [
    ...text('UID', entry.uid),
    ...text('SUMMARY', entry.summary),
    ...text('DESCRIPTION', entry.description),
    ...text('LOCATION', entry.location),
    ...own('DTSTART', entry.start),
    ...own(type === 'to-do' ? 'DUE' : 'DTEND', entry.end),
    ...(rule && anchor ? text('RRULE', formatRule(rule, toLocal(ruleZoneOf(entry), anchor), stamp)) : []),
    ...entry.extraTimes.flatMap((time) => own('RDATE', time)),
    ...entry.exceptions.flatMap((time) => own('EXDATE', time)),
    ...(alarm && anchor ? own('AALARM', anchor - minutes(alarm.minutesBefore)) : []),
    ...(entry.priority > 0 ? [simpleField('PRIORITY', 'int', String(entry.priority))] : []),
    ...text('STATUS', entry.status.replace('needs-action', 'needs action').toUpperCase()),
    ...text('CLASS', entry.privacy.toUpperCase()),
    ...text('CATEGORIES', entry.categories.join(';')),
    ...universal('COMPLETED', entry.completed),
    ...universal('LAST-MODIFIED', entry.modified),
  ];
  return { kind: type === 'to-do' ? TO_DO : EVENT, fields };
}

/** Makes an entry of an item. What an item cannot say, such as the attendees, comes from `base`. */
class EntryMaker {
  constructor(
    private readonly item: Item,
    private readonly base: CalendarEntry,
    private readonly home: TimeZone,
  ) {}

  entry(): CalendarEntry {
    const isTodo = this.base.type === 'to-do';
    const status = this.text('STATUS').toLowerCase();
    const timed: CalendarEntry = {
      ...this.base,
      ...this.span(isTodo),
      summary: this.text('SUMMARY'),
      description: this.text('DESCRIPTION'),
      location: this.text('LOCATION'),
      extraTimes: this.times('RDATE'),
      exceptions: this.times('EXDATE'),
      priority: Math.min(Math.max(0, parseInt(this.text('PRIORITY')) || 0), LOWEST_PRIORITY),
      status: STATUSES.find((known) => known === (isTodo ? status.replace(' ', '-') : status)) ?? '',
      privacy: PRIVACIES.find((known) => known === this.text('CLASS').toLowerCase()) ?? 'public',
      categories: (this.text('CATEGORIES').match(/[^;,]+/g) ?? []).map((name) => categoryNamed(name.trim())),
      completed: isTodo ? this.times('COMPLETED', false)[0] : undefined,
    };
    return { ...timed, ...this.ruleAndAlarm(anchorOf(timed)) };
  }

  private span(isTodo: boolean): Pick<CalendarEntry, 'start' | 'end'> {
    const [[start], [end]] = [this.times('DTSTART'), this.times(isTodo ? 'DUE' : 'DTEND')];
    if (start > end) throw new InputError('the entry ends before it starts');
    if (isTodo) return { start: end && (start ?? end), end };
    if (start === undefined) throw new InputError('an entry needs a DTSTART');
    return { start, end: end ?? start };
  }

  private ruleAndAlarm(anchor: SymbianTime | undefined): Pick<CalendarEntry, 'rule' | 'alarm'> {
    if (anchor === undefined) return { rule: undefined, alarm: undefined };
    const { isFloating, zone = this.home, alarm } = this.base;
    const [ruleText, [alarmTime]] = [this.text('RRULE'), this.times('AALARM')];
    const start = isFloating ? anchor : toLocal(zone, anchor);
    const minutesBefore = Number((anchor - (alarmTime ?? anchor)) / MICROSECONDS_PER_MINUTE);
    return {
      rule: ruleText === '' ? undefined : parseRule(ruleText, start, (until) => this.kept(this.parsed(until))),
      alarm: alarmTime === undefined ? undefined : { sound: '', ...alarm, minutesBefore },
    };
  }

  private text(name: string): string {
    return this.item.fields.find((field) => field.name === name)?.values.join(';') ?? '';
  }

  /** Each is a date, or text such as 20070615T093000Z. */
  private times(name: string, isFloating = this.base.isFloating): SymbianTime[] {
    const fields = this.item.fields.filter((field) => field.name === name);
    return fields.map(({ type, values: [value = ''] }) => {
      const time = type === 'date' ? timeOfMilliseconds(value) : this.parsed(value);
      if (time < EARLIEST_TIME || time > LATEST_TIME) throw new InputError(`${name} is outside 1900 to 2100`);
      return this.kept(time, isFloating);
    });
  }

  private parsed(text: string): SymbianTime {
    const { time, isUniversal } = parseStamp(text);
    return isUniversal ? time : toUniversal(this.home, time);
  }

  private kept(universal: SymbianTime, isFloating = this.base.isFloating): SymbianTime {
    return isFloating ? toLocal(this.home, universal) : universal;
  }
}

export function calendarItems(kernel: Kernel): ItemStore {
  const calendar = calendarStoreOf(kernel).default;
  const home = calendar.surroundings.home();
  return {
    kinds: [EVENT, TO_DO],
    ids: () => calendar.all().map(({ id }) => id),
    has: (id) => calendar.find(id) !== undefined,
    read: (id) => itemOf(calendar.find(id)!, home),
    add(item): number {
      const base: CalendarEntry =
        item.kind === TO_DO ? { ...BLANK_ENTRY, type: 'to-do', isFloating: true } : BLANK_ENTRY;
      return calendar.store(new EntryMaker(item, base, home).entry()).id;
    },
    update: (id, item) => void calendar.update(new EntryMaker(item, calendar.find(id)!, home).entry()),
    delete: (id) => calendar.delete(id),
  };
}

/** In the order of their first instances in the span. */
export function entriesBetween(kernel: Kernel, from: SymbianTime, to: SymbianTime): number[] {
  const search = { from, to, filter: Include.all | Include.onlyFirstOfEach };
  return findInstances(calendarStoreOf(kernel).default, search).map(({ entry }) => entry.id);
}
