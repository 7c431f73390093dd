// An entry of the event log, and the types and phrases that every phone's log starts with.
import type { SymbianTime } from '../../formats/symbian-time.js';

const NO_EVENT = -1;

export const EventType = {
  call: 0x1000550d,
  data: 0x10005566,
  fax: 0x10005567,
  sms: 0x10005568,
  email: 0x10005569,
  task: 0x1000585e,
  'packet data': 0x10008f8e,
} as const;

export const DurationType = { unset: -1, none: 0, valid: 1, data: 2 } as const;
export const EventFlag = { read: 0x1, contactSearched: 0x2, all: 0xf } as const;

export interface LogEvent {
  readonly id: number;
  readonly type: number;
  readonly time: SymbianTime;
  readonly durationType: number;
  /** In seconds. */
  readonly duration: number;
  readonly contactId: number;
  readonly link: number;
  readonly flags: number;
  readonly remoteParty: string;
  /** One of the phrases below, or whatever an app wrote. */
  readonly direction: string;
  readonly status: string;
  readonly subject: string;
  readonly number: string;
  readonly data: Uint8Array;
}

export const BLANK_EVENT: LogEvent = {
  id: NO_EVENT,
  type: 0,
  time: 0n,
  durationType: DurationType.unset,
  duration: 0,
  contactId: -1,
  link: 0,
  flags: 0,
  remoteParty: '',
  direction: '',
  status: '',
  subject: '',
  number: '',
  data: new Uint8Array(0),
};

export const LONGEST_TEXT = 64;
export const LONGEST_NUMBER = 100;

export interface EventTypeEntry {
  readonly description: string;
  readonly loggingEnabled: boolean;
}

export const STANDARD_TYPES: readonly (readonly [uid: number, description: string])[] = [
  [EventType.call, 'Voice call'],
  [EventType.data, 'Data call'],
  [EventType.fax, 'Fax'],
  [EventType.sms, 'Short message'],
  [EventType.email, 'Mail'],
  [EventType.task, 'Task scheduler'],
  [EventType['packet data'], 'Packet Data'],
];

export const Direction = {
  incoming: 'Incoming',
  outgoing: 'Outgoing',
  'incoming on line 2': 'Incoming on alternate line',
  'outgoing on line 2': 'Outgoing on alternate line',
  fetched: 'Fetched',
  missed: 'Missed call',
  'missed on line 2': 'Missed call on alternate line',
} as const;

const FIRST_PHRASE_ID = 6;

/** In the order of their resource ids, from `R_LOG_DIR_IN`. */
export const PHRASES: readonly string[] = [
  ...Object.values(Direction),
  'Pending',
  'Sent',
  'Failed',
  'No delivery',
  'Delivered',
  'Not sent',
  'Scheduled',
  'Unknown',
  'Multiple Parties',
  'No subject',
  'Data Message',
  'Connected',
  'Connecting',
  'Disconnecting',
  'Disconnected',
  'Suspended',
  'Notified',
  'Expired',
];

/** Before Symbian 9 they began one sooner, and a missed call was the same on either line. */
const OLD_PHRASES = PHRASES.filter((phrase) => phrase !== Direction['missed on line 2']);

export function phraseWithId(resourceId: number, isOldId: boolean = false): string | undefined {
  return isOldId ? OLD_PHRASES[resourceId - FIRST_PHRASE_ID + 1] : PHRASES[resourceId - FIRST_PHRASE_ID];
}
