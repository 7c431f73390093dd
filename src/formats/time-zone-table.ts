// The time zones that a phone knows, with the rules that held from 2001 to 2010.
import { type Changeover, LAST_WEEK, type Summer, type TimeZone } from './time-zone.js';

const SUNDAY = 6;
const [MARCH, APRIL, SEPTEMBER, OCTOBER, NOVEMBER] = [3, 4, 9, 10, 11];

function sunday(week: number, month: number, hour: number): Changeover {
  return { week, weekday: SUNDAY, month, minutes: hour * 60 };
}

function european(hour: number): Summer[] {
  return [{ fromYear: 0, start: sunday(LAST_WEEK, MARCH, hour), end: sunday(LAST_WEEK, OCTOBER, hour) }];
}

const AMERICAN: Summer[] = [
  { fromYear: 2007, start: sunday(2, MARCH, 2), end: sunday(1, NOVEMBER, 1) },
  { fromYear: 0, start: sunday(1, APRIL, 2), end: sunday(LAST_WEEK, OCTOBER, 1) },
];

const AUSTRALIAN: Summer[] = [
  { fromYear: 2008, start: sunday(1, OCTOBER, 2), end: sunday(1, APRIL, 2) },
  { fromYear: 2007, start: sunday(LAST_WEEK, OCTOBER, 2), end: sunday(LAST_WEEK, MARCH, 2) },
  { fromYear: 2006, start: sunday(LAST_WEEK, OCTOBER, 2), end: sunday(1, APRIL, 2) },
  { fromYear: 0, start: sunday(LAST_WEEK, OCTOBER, 2), end: sunday(LAST_WEEK, MARCH, 2) },
];

const NEW_ZEALAND: Summer[] = [
  { fromYear: 2008, start: sunday(LAST_WEEK, SEPTEMBER, 2), end: sunday(1, APRIL, 2) },
  { fromYear: 2007, start: sunday(LAST_WEEK, SEPTEMBER, 2), end: sunday(3, MARCH, 2) },
  { fromYear: 0, start: sunday(1, OCTOBER, 2), end: sunday(3, MARCH, 2) },
];

function zones(hours: number, summers: readonly Summer[], region: string, cities: string): TimeZone[] {
  return cities.split(' ').map((city) => ({ name: `${region}/${city}`, offsetMinutes: hours * 60, summers }));
}

/** Guests know a zone by its place here, so add only at the end. */
export const TIME_ZONES: readonly TimeZone[] = [
  ...zones(0, [], 'Etc', 'UTC'),
  ...zones(0, european(1), 'Europe', 'London Dublin Lisbon'),
  ...zones(1, european(2), 'Europe', 'Amsterdam Berlin Brussels Budapest Copenhagen Madrid Oslo Paris Prague Rome'),
  ...zones(1, european(2), 'Europe', 'Stockholm Vienna Warsaw Zurich'),
  ...zones(2, european(3), 'Europe', 'Athens Bucharest Helsinki Kiev'),
  ...zones(3, european(2), 'Europe', 'Moscow'),
  ...zones(1, [], 'Africa', 'Lagos'),
  ...zones(2, [], 'Africa', 'Johannesburg'),
  ...zones(3, [], 'Africa', 'Nairobi'),
  ...zones(4, [], 'Asia', 'Dubai'),
  ...zones(5.5, [], 'Asia', 'Kolkata Calcutta'),
  ...zones(7, [], 'Asia', 'Bangkok Jakarta'),
  ...zones(8, [], 'Asia', 'Hong_Kong Manila Shanghai Singapore Taipei'),
  ...zones(9, [], 'Asia', 'Seoul Tokyo'),
  ...zones(9.5, AUSTRALIAN, 'Australia', 'Adelaide'),
  ...zones(10, [], 'Australia', 'Brisbane'),
  ...zones(10, AUSTRALIAN, 'Australia', 'Melbourne Sydney'),
  ...zones(12, NEW_ZEALAND, 'Pacific', 'Auckland'),
  ...zones(-10, [], 'Pacific', 'Honolulu'),
  ...zones(-9, AMERICAN, 'America', 'Anchorage'),
  ...zones(-8, AMERICAN, 'America', 'Los_Angeles Vancouver'),
  ...zones(-7, AMERICAN, 'America', 'Denver'),
  ...zones(-7, [], 'America', 'Phoenix'),
  ...zones(-6, AMERICAN, 'America', 'Chicago'),
  ...zones(-5, AMERICAN, 'America', 'New_York Toronto'),
  ...zones(-5, [], 'America', 'Bogota Lima'),
  ...zones(-4, AMERICAN, 'America', 'Halifax'),
];

/** By `America/New_York` or `New York`, in any case. */
export function findTimeZone(name: string): TimeZone | undefined {
  const wanted = `/${name.trim().toLowerCase().replaceAll(' ', '_')}`;
  return TIME_ZONES.find((zone) => `/${zone.name.toLowerCase()}`.endsWith(wanted));
}
