// A calendar entry as plain data. Each list of names is in the order of its C++ enumeration.
import type { SymbianTime } from '../symbian-time.js';
import type { TimeZone } from '../time-zone.js';
import type { RepeatRule } from './repeat-rule.js';

export const ENTRY_TYPES = ['appointment', 'to-do', 'event', 'reminder', 'anniversary'] as const;
export const RANGES = ['this', 'all', 'this and later', 'this and earlier'] as const;
export const PRIVACIES = ['public', 'private', 'confidential'] as const;
export const STATUSES = [
  'tentative',
  'confirmed',
  'cancelled',
  'needs-action',
  'completed',
  'in-process',
  '',
  'accepted',
  'needs action',
  'sent',
  'declined',
  'delegated',
] as const;
export const METHODS = ['', 'publish', 'request', 'reply', 'add', 'cancel', 'refresh', 'counter', 'declinecounter'];
export const ROLES = [
  'req-participant',
  'opt-participant',
  'non-participant',
  'chair',
  'attendee',
  'delegate',
  'owner',
];
export const ANSWERS = [
  'needs action',
  'accepted',
  'tentative',
  'confirmed',
  'declined',
  'completed',
  'delegated',
  'in-process',
  'sent',
  'x-received',
];
export const STANDARD_CATEGORIES = [
  'Appointment',
  'Business',
  'Education',
  'Holiday',
  'Meeting',
  'Miscellaneous',
  'Personal',
  'Phone call',
  'Sick day',
  'Special occasion',
  'Travel',
  'Vacation',
];

export type EntryType = (typeof ENTRY_TYPES)[number];
export type Range = (typeof RANGES)[number];

export interface Person {
  readonly address: string;
  readonly name: string;
  readonly sentBy: string;
  /** An index into `ROLES`. */
  readonly role: number;
  /** An index into `ANSWERS`. */
  readonly answer: number;
  readonly isAnswerWanted: boolean;
  readonly isPhoneOwner: boolean;
  /** A `CAgnAttendee::TAgnExpect`, if an app of Symbian 6 or 7 has stored the person. */
  readonly expectation?: number;
}

export interface EntryAlarm {
  /** Before the start, or before a to-do is due. */
  readonly minutesBefore: number;
  readonly sound: string;
  /** What to open when it goes off. */
  readonly action?: { readonly content: string; readonly mimeType: string; readonly disposition: number };
}

/**
 * The times of a floating entry are what the phone's clock shows, wherever the phone is. Those of any other are
 * universal. That goes for the rule's `until` too; `completed`, `modified` and `stamp` are always universal.
 */
export interface CalendarEntry {
  /** Within its calendar. 0 until it is stored. */
  readonly id: number;
  /** Shared with the entries that replace some of its instances. */
  readonly uid: string;
  readonly type: EntryType;
  readonly summary: string;
  readonly description: string;
  readonly location: string;
  readonly isFloating: boolean;
  /** Only a to-do may have no start, or no end: the time at which it is due. */
  readonly start?: SymbianTime;
  readonly end?: SymbianTime;
  readonly rule?: RepeatRule;
  /** The rule keeps to the clocks of this zone. */
  readonly zone?: TimeZone;
  readonly extraTimes: readonly SymbianTime[];
  readonly exceptions: readonly SymbianTime[];
  /** The instance of the original entry that this one replaces, and perhaps those on one side of it. */
  readonly replaces?: { readonly time: SymbianTime; readonly range: Range };
  readonly alarm?: EntryAlarm;
  readonly priority: number;
  readonly status: (typeof STATUSES)[number];
  readonly privacy: (typeof PRIVACIES)[number];
  /** An index into `METHODS`. */
  readonly method: number;
  readonly sequence: number;
  /** 0 if its time is taken up, 1 if that is still free. */
  readonly transparency: number;
  readonly completed?: SymbianTime;
  readonly modified?: SymbianTime;
  readonly stamp?: SymbianTime;
  readonly categories: readonly string[];
  readonly organizer?: Person;
  readonly attendees: readonly Person[];
  /** What only the agenda model of Symbian 6 and 7 keeps, such as a symbol or a to-do's list. */
  readonly agendaFields?: Readonly<Record<string, number>>;
}

export const BLANK_ENTRY: CalendarEntry = {
  id: 0,
  uid: '',
  type: 'appointment',
  summary: '',
  description: '',
  location: '',
  isFloating: false,
  extraTimes: [],
  exceptions: [],
  priority: 0,
  status: '',
  privacy: 'public',
  method: 0,
  sequence: 0,
  transparency: 0,
  categories: [],
  attendees: [],
};

export const BLANK_PERSON: Person = {
  address: '',
  name: '',
  sentBy: '',
  role: 0,
  answer: 0,
  isAnswerWanted: false,
  isPhoneOwner: false,
};

/** What its repeats and its alarm count from: the start, or when a to-do is due. */
export function anchorOf({ type, start, end }: CalendarEntry): SymbianTime | undefined {
  return type === 'to-do' ? end : start;
}

/** A standard category in its usual spelling, or any other as it is. */
export function categoryNamed(name: string): string {
  const key = (text: string): string => text.toLowerCase().replaceAll(' ', '');
  return STANDARD_CATEGORIES.find((standard) => key(standard) === key(name)) ?? name;
}
