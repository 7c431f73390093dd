// The agenda model counts days from 1980, and minutes from midnight. Both are as the phone's clock shows them.
import {
  dayNumber,
  fromCalendar,
  MICROSECONDS_PER_DAY,
  MICROSECONDS_PER_MINUTE,
  type SymbianTime,
} from '../../../formats/symbian-time.js';
import { minutes } from '../../../formats/time-zone.js';

export const NO_DATE = 0xffff;
export const NO_TIME = 0xffff;
export const MINUTES_PER_DAY = 24 * 60;
export const FIRST_TIME = fromCalendar({ year: 1980, month: 1, day: 1 });
/** The last day of 2100. */
export const LAST_DATE = 44_194;

/** It may be out of range. */
export function dateOf(time: SymbianTime): number {
  return dayNumber(time - FIRST_TIME);
}

export function nearestDate(time: SymbianTime): number {
  return Math.min(Math.max(dateOf(time), 0), LAST_DATE);
}

export function minuteOf(time: SymbianTime): number {
  return Number((time % MICROSECONDS_PER_DAY) / MICROSECONDS_PER_MINUTE);
}

export function timeAt(date: number, minute: number = 0): SymbianTime {
  return FIRST_TIME + minutes(date * MINUTES_PER_DAY + minute);
}
