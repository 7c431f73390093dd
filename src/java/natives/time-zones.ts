// java.util.TimeZone, over the zones that the phone can be set to.
import { UNIX_EPOCH } from '../../formats/symbian-time.js';
import { findTimeZone, TIME_ZONES } from '../../formats/time-zone-table.js';
import { isSummer } from '../../formats/time-zone.js';
import { homeZoneOf } from '../../services/home-zone.js';
import { type JavaThread, natives } from '../api.js';

const MINUTE_MS = 60_000;
/** The end of the year 9999. No zone has summer time before 1970 or after this. */
const LATEST_MS = 253_402_300_800_000n;

export const timeZoneNatives = natives('java/util/PhoneZone', {
  'homeName()': ({ kernel }: JavaThread) => homeZoneOf(kernel).zone.name,
  'names()': () => TIME_ZONES.map(({ name }) => name),
  'rawOffsetOf(String)': (name: string, { kernel }: JavaThread) =>
    (findTimeZone(name) ?? homeZoneOf(kernel).zone).offsetMinutes * MINUTE_MS,
  'hasSummer(String)': (name: string) => findTimeZone(name)!.summers.length > 0,
  'isSummer(String, long)': (name: string, time: bigint) =>
    time >= 0n && time < LATEST_MS && isSummer(findTimeZone(name)!, UNIX_EPOCH + time * 1000n),
});
