// An alarm as the alarm server keeps it. The numbers are those of Symbian's enumerations.
import type { SymbianTime } from '../../formats/symbian-time.js';

export const LONGEST_MESSAGE = 128;

export const AlarmCategory = { clock: 0x101f5030, calendar: 0x101f4a70 } as const;
export const AlarmState = { preparing: -1, queued: 0, snoozed: 1, ringing: 3, stopped: 4 } as const;
export const AlarmRepeat = { once: 0, within24Hours: 1, daily: 2, workdays: 3, weekly: 4 } as const;
export const AlarmTrait = { endsWithSession: 1, showsNoAlert: 2, isUniversal: 4, isDroppedIfSkipped: 8 } as const;
export const AlarmEvent = {
  state: 1,
  status: 2,
  traits: 3,
  deleted: 4,
  added: 5,
  due: 6,
  soundSetting: 10,
  clockChanged: 12,
  silence: 15,
  data: 16,
} as const;

export interface Alarm {
  readonly id: number;
  /** Universal time, even if the alarm keeps to the phone's clock, as it does without `isUniversal`. */
  due: SymbianTime;
  /** Before any snooze. Repeats count from this. */
  originallyDue: SymbianTime;
  state: number;
  isEnabled: boolean;
  repeat: number;
  traits: number;
  category: number;
  message: string;
  sound: string;
  isForWholeDay: boolean;
  /** What its owner keeps with it. */
  clientFlags: number;
  clientNumbers: readonly [number, number];
  data?: Uint8Array;
  /** The secure id of the app that set it. */
  owner: number;
  isDroppedOnceStopped?: boolean;
  /** Each is called once at most, and only one of the two. */
  onDue?: () => void;
  onDeleted?: () => void;
}

export interface RungAlarm {
  readonly message: string;
  /** As the phone's clock showed it. */
  readonly time: SymbianTime;
}

export function isRepeating({ repeat }: Alarm): boolean {
  return repeat >= AlarmRepeat.daily;
}
