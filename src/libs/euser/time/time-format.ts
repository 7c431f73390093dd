// The directives of TTime::FormatL.
import { dayOfWeek, type SymbianTime, toCalendar } from '../../../formats/symbian-time.js';
import { KErrGeneral } from '../../../kernel/errors.js';
import { Leave } from '../../../kernel/failures.js';
import { dayOfYear, weekOfYear } from './calendar.js';
import {
  abbreviated,
  AM_PM,
  DATE_SUFFIXES,
  DAY_NAMES,
  ELocaleAfter,
  ELocaleBefore,
  ETime12,
  type Locale,
  MONTH_NAMES,
} from './locale.js';

/** `*` abbreviates. A separator, and an abbreviated `%C`, take a digit. */
const DIRECTIVE = /%(\*C[^]?|[-+*]?[:/][^]?|[-+*]?[^]?)/g;

/** By `TDateFormat`: what `%1` to `%5` stand for. The last two are a date without its year. */
const DATE_ORDERS = ['MDYMD', 'DMYDM', 'YMDMD'];

/** Leaves with `KErrGeneral` if the format is not valid. */
export function formatTime(time: SymbianTime, format: string, locale: Locale): string {
  const date = toCalendar(time);
  // Until `%F`, the letters for day, month and year print nothing; they say how `%1` to `%5` will.
  const style = { isFixed: false, hasSuffix: false, hasMonthName: false, shortParts: new Set<string>() };

  const padded = (value: number, width: number, isShort: boolean): string =>
    String(value).padStart(isShort ? 0 : width, '0');

  const datePart = (part: string): string => {
    const isShort = style.shortParts.has(part);
    if (part === 'D') return padded(date.day, 2, isShort) + (style.hasSuffix ? DATE_SUFFIXES[date.day - 1] : '');
    if (part === 'Y') return isShort ? padded(date.year % 100, 2, false) : padded(date.year, 4, false);
    const name = MONTH_NAMES[date.month - 1];
    return style.hasMonthName ? (isShort ? abbreviated(name) : name) : padded(date.month, 2, isShort);
  };

  const amPm = (modifier: string): string => {
    const isBefore = locale.amPmPosition === ELocaleBefore;
    if ((modifier === '-' && !isBefore) || (modifier === '+' && locale.amPmPosition !== ELocaleAfter)) return '';
    const space = locale.amPmHasSpace && modifier !== '*' ? ' ' : '';
    const name = AM_PM[Number(date.hour >= 12)];
    return isBefore ? name + space : space + name;
  };

  const separator = (separators: readonly string[], digit: string): string => {
    if (!/^[0-3]$/.test(digit)) throw new Leave(KErrGeneral);
    return separators[Number(digit)];
  };

  return format.replace(DIRECTIVE, (_whole, directive: string) => {
    const [, modifier, letter, digit] = /^([-+*]?)([^]?)([^]?)$/.exec(directive)!;
    const isShort = modifier === '*';
    const hour12 = String(date.hour % 12 || 12);
    if (/[-+]/.test(modifier) && !/[AB]/.test(letter)) throw new Leave(KErrGeneral);
    if (/[1-5]/.test(letter)) return datePart((DATE_ORDERS[locale.dateFormat] ?? DATE_ORDERS[1])[Number(letter) - 1]);
    if (/[DMNY]/.test(letter)) {
      const part = letter === 'N' ? 'M' : letter;
      style.hasMonthName ||= letter === 'N';
      if (isShort) style.shortParts.add(part);
      return style.isFixed ? datePart(part) : '';
    }
    switch (letter) {
      case ':':
        return separator(locale.timeSeparators, digit);
      case '/':
        return separator(locale.dateSeparators, digit);
      case '.':
        return locale.decimalSeparator;
      case 'A':
        return amPm(modifier);
      case 'B':
        return locale.timeFormat === ETime12 ? amPm(modifier) : '';
      case 'C':
        return padded(date.microsecond, 6, false).slice(0, /[0-6]/.test(digit) ? Number(digit) : 6);
      case 'E':
        return isShort ? abbreviated(DAY_NAMES[dayOfWeek(time)]) : DAY_NAMES[dayOfWeek(time)];
      case 'F':
        style.isFixed = true;
        return '';
      case 'H':
        return padded(date.hour, 2, isShort);
      case 'I':
        return hour12;
      case 'J':
        return locale.timeFormat === ETime12 ? hour12 : padded(date.hour, 2, isShort);
      case 'S':
        return padded(date.second, 2, isShort);
      case 'T':
        return padded(date.minute, 2, isShort);
      case 'W':
        return padded(weekOfYear(time, locale.startOfWeek), 2, isShort);
      case 'X':
        style.hasSuffix ||= !style.isFixed;
        return style.isFixed ? DATE_SUFFIXES[date.day - 1] : '';
      case 'Z':
        return padded(dayOfYear(time), 3, isShort);
      default:
        return letter;
    }
  });
}
