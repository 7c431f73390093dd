// An entry as the agenda model of Symbian 6 and 7 sees it. The numbers are those of its enumerations.
import { isDeepStrictEqual } from 'node:util';
import { MINUTES_PER_DAY, NO_DATE } from './dates.js';
import type { Repeat } from './repeats.js';

export const AgendaType = { appointment: 0, todo: 1, event: 2, anniversary: 3 } as const;

export const Attribute = {
  isCrossedOut: 0x1,
  isRepeating: 0x2,
  hasExceptions: 0x4,
  isStoredInline: 0x8,
  hasAlarm: 0x10,
  isInYearView: 0x20,
  hasSymbol: 0x80,
  isDayNote: 0x100,
  hasDefaultDisplayTime: 0x200,
  isTentative: 0x400,
  isSketch: 0x800,
  hasExtended: 0x1000,
} as const;

const WHITE = 0xffff_ffff;

export const BLANK_FIELDS = {
  type: 0,
  id: 0,
  /** It outlasts a cut and a paste. */
  uniqueId: 0,
  instanceDate: NO_DATE,
  attributes: 0,
  symbol: 0,
  colour: WHITE,
  /** Minutes before `alarmOrigin`. */
  alarmLead: 0,
  /** Both days are part of it. A to-do is due on the last. */
  first: NO_DATE,
  last: NO_DATE,
  /** Only an appointment has these two. The rest have a time by which lists place them. */
  startTime: 0,
  endTime: 0,
  displayTime: 0,
  /** How an anniversary shows its years, or a to-do its date. */
  displayAs: 0,
  baseYear: 0,
  hasBaseYear: 0,
  list: 0,
  /** Days from a to-do's first to its last. */
  duration: 0,
  crossedOut: NO_DATE,
  priority: 0,
  isAlarmFromStart: 0,
  privacy: 0,
  /** How many other machines have a copy. */
  replicas: 0,
  created: NO_DATE,
  changedDate: NO_DATE,
  changedTime: 0,
};

export type AgendaFields = Readonly<typeof BLANK_FIELDS>;
export const FIELD_NAMES = Object.keys(BLANK_FIELDS) as readonly (keyof AgendaFields)[];

export interface Attendee {
  readonly address: string;
  readonly role: number;
  readonly status: number;
  readonly expectation: number;
  readonly isAnswerWanted: boolean;
}

export interface AgendaEntry extends AgendaFields {
  readonly text: string;
  readonly sound: string;
  readonly location: string;
  readonly globalId: string;
  readonly attendees: readonly Attendee[];
  readonly categories: readonly string[];
  readonly repeat?: Repeat;
}

export function has({ attributes }: Pick<AgendaFields, 'attributes'>, attribute: keyof typeof Attribute): boolean {
  return (attributes & Attribute[attribute]) !== 0;
}

export function isTodo({ type }: AgendaFields): boolean {
  return type === AgendaType.todo;
}

/** The day that names an instance, and that repeats count from. */
export function anchorDate(fields: AgendaFields): number {
  return isTodo(fields) ? fields.last : fields.first;
}

/** As long as before, with its anchor on that day. */
export function movedToDate<Fields extends AgendaFields>(fields: Fields, date: number): Fields {
  const length = isTodo(fields) ? fields.duration : Math.max(0, fields.last - fields.first);
  const last = isTodo(fields) ? date : date + length;
  return { ...fields, first: Math.max(0, last - length), last };
}

/** In minutes since 1980. */
export function alarmOrigin(fields: AgendaFields): number {
  return (fields.isAlarmFromStart ? fields.first : anchorDate(fields)) * MINUTES_PER_DAY + fields.startTime;
}

/** The minute by which a day's list places it. */
export function displayTimeOf({ type, startTime, displayTime }: AgendaFields): number {
  return type === AgendaType.appointment ? startTime : displayTime;
}

/** What storing an entry changes does not count. */
export function isSameEntry(one: AgendaEntry, other: AgendaEntry, comparesIds: boolean): boolean {
  const ids = comparesIds ? {} : { id: 0, uniqueId: 0, instanceDate: 0, replicas: 0 };
  const [left, right] = [one, other].map((entry) => {
    const attributes = entry.attributes & ~(Attribute.isStoredInline | Attribute.hasExtended);
    return { ...entry, ...ids, attributes, changedDate: 0, changedTime: 0 };
  });
  return isDeepStrictEqual(left, right);
}
