// TTime::Parse: a date, a time of day or both, as a person types them.
import { declareExports, type Descriptor, type Guest, type Ref } from '../../../abi/index.js';
import { fromCalendar, isValidCalendarTime, toCalendar } from '../../../formats/symbian-time.js';
import type { CalendarDate, CalendarTime, SymbianTime } from '../../../formats/symbian-time.js';
import { KErrArgument, KErrGeneral } from '../../../kernel/errors.js';
import { Leave, Panic } from '../../../kernel/failures.js';
import type { Kernel } from '../../../kernel/kernel.js';
import { homeTime } from '../../../services/settings.js';
import { abbreviated, localeOf, MONTH_NAMES, type Locale } from './locale.js';

const EParseTimePresent = 1;
const EParseDatePresent = 2;
const EDateAmerican = 0;
const EDateJapanese = 2;
const ETTimeValueOutOfRange = 113;
const LAST_YEAR = 9999;

const MONTHS = MONTH_NAMES.map((name) => name.toLowerCase());
const DATE_FIELD = `\\d+|${[...MONTHS, ...MONTHS.map(abbreviated)].join('|')}`;

type Groups = Partial<Record<string, string>>;

function separator(characters: readonly string[]): string {
  const escaped = [...characters.join('')].map((each) => `\\u${each.charCodeAt(0).toString(16).padStart(4, '0')}`);
  return `\\s*[${escaped.join('')}]\\s*`;
}

/** The patterns for a date with or without a time after it, and for a time with or without a date after it. */
function patterns({ dateSeparators, timeSeparators, decimalSeparator }: Locale): RegExp[] {
  const inDate = ['/-, ', ...dateSeparators.slice(1, 3)];
  const inTime = [':.', ...timeSeparators.slice(1, 3)];
  const [dash, colon, point] = [inDate, inTime, [...inTime, decimalSeparator]].map(separator);
  const date = `(?<first>${DATE_FIELD})${dash}(?<second>${DATE_FIELD})(?:${dash}(?<third>\\d+))??`;
  const rest = `(?:${colon}(?<minute>\\d+)(?:${colon}(?<seconds>\\d+)(?:${point}(?<micro>\\d+))?)?|(?=\\s*[ap]))`;
  const time = `(?<hour>\\d+)${rest}(?:\\s*(?<half>[ap])m?)?`;
  const between = separator([...inDate, ...inTime]);
  return [`${date}(?:${between}${time})?`, `${time}(?:${between}${date})?`].map((each) => new RegExp(`^${each}$`));
}

function monthOf(field: string): number {
  return /^\d/.test(field) ? Number(field) : MONTHS.findIndex((name) => name.startsWith(field)) + 1;
}

/** A year of one or two digits is in the hundred years that start at `centuryOffset` and include this one. */
function yearOf(field: string | undefined, thisYear: number, centuryOffset: number): number {
  if (field === undefined || field.length > 2) return Number(field ?? 0);
  const start = Math.floor((thisYear - centuryOffset) / 100) * 100;
  return start + Number(field) + (Number(field) < centuryOffset ? 100 : 0);
}

function dateOf(groups: Groups, dateFormat: number, toYear: (field: string | undefined) => number): CalendarDate {
  const { first = '1', second = '1', third } = groups;
  const isName = (field: string): boolean => !/^\d/.test(field);
  const monthLeads = isName(first) || (!isName(second) && dateFormat === EDateAmerican) || dateFormat === EDateJapanese;
  const [year, month, day] =
    dateFormat === EDateJapanese && third !== undefined
      ? [first, second, third]
      : [third, ...(monthLeads ? [first, second] : [second, first])];
  return { year: toYear(year), month: monthOf(month), day: Number(day) };
}

function timeOf({ hour, minute, seconds, micro, half }: Groups): Omit<CalendarTime, keyof CalendarDate> {
  const [hours, minutes, second, microsecond] = [hour, minute, seconds, micro].map((field) => Number(field ?? 0));
  const shift = half === 'p' && hours < 12 ? 12 : half === 'a' && hours === 12 ? -12 : 0;
  return { hour: hours + shift, minute: minutes, second, microsecond };
}

/** `found` has a bit for a time and one for a date. What is missing is taken from the first moment of year 0. */
export function parseTimeL(kernel: Kernel, text: string, centuryOffset = 0): { time: SymbianTime; found: number } {
  const locale = localeOf(kernel);
  const groups: Groups | undefined = patterns(locale)
    .map((pattern) => pattern.exec(text.toLowerCase().trim().replace(/\s+/g, ' '))?.groups)
    .find(Boolean);
  if (!groups) throw new Leave(KErrArgument);
  const thisYear = toCalendar(homeTime(kernel)).year;
  const time = {
    ...dateOf(groups, locale.dateFormat, (field) => yearOf(field, thisYear, centuryOffset)),
    ...timeOf(groups),
  };
  if (!(time.year <= LAST_YEAR)) throw new Leave(KErrArgument);
  if (!isValidCalendarTime(time)) throw new Leave(KErrGeneral);
  const found = (groups.hour ? EParseTimePresent : 0) | (groups.first ? EParseDatePresent : 0);
  return { time: fromCalendar(time), found };
}

const { method, declarations } = declareExports({});
export const timeParseExports = declarations;

method(
  'TTime::Parse(TDesC16 const&, int)',
  (target: Ref<SymbianTime>, { text }: Descriptor, centuryOffset: number, { kernel }: Guest) => {
    if (centuryOffset < 0 || centuryOffset > 99) {
      throw new Panic('USER', ETTimeValueOutOfRange, `a century offset of ${centuryOffset}`);
    }
    try {
      const { time, found } = parseTimeL(kernel, text, centuryOffset);
      target.value = time;
      return found;
    } catch (thrown) {
      if (thrown instanceof Leave) return thrown.code;
      throw thrown;
    }
  },
);
