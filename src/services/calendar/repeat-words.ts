// Repeat rules in words, such as "every 2 weeks on Monday, Friday", both ways.
import { InputError } from '../../formats/input-error.js';
import type { SymbianTime } from '../../formats/symbian-time.js';
import { LAST_WEEK } from '../../formats/time-zone.js';
import { FREQUENCIES, LAST_DAY, type RepeatRule, withDays } from '../../formats/vcalendar/repeat-rule.js';
import { isPossible } from '../../formats/vcalendar/rule-text.js';

const UNITS = ['day', 'week', 'month', 'year'];
const WEEKDAYS = 'Monday Tuesday Wednesday Thursday Friday Saturday Sunday'.split(' ');
const MONTHS = 'January February March April May June July August September October November December'.split(' ');
const WEEKS = new Map([
  ['first', 1],
  ['second', 2],
  ['third', 3],
  ['fourth', 4],
  ['last', LAST_WEEK],
]);
const WORKING_DAYS = [0, 1, 2, 3, 4];
const EXAMPLES = [
  'daily',
  'every 2 weeks on Monday, Friday',
  'monthly on day 15',
  'monthly on the last Friday',
  'yearly on the second Sunday of May',
];

function indexAmong(names: readonly string[], word = ''): number {
  return names.findIndex((name) => word.length >= 3 && name.toLowerCase().startsWith(word));
}

export function parseRepeat(text: string): RepeatRule {
  const [period, days] = text
    .toLowerCase()
    .replace(/^(?:every )?weekdays?$/, 'weekly on weekdays')
    .split(/ on /);
  const [, interval = '1', unit] = /^every (?:(\d+) )?(day|week|month|year)s?$/.exec(period) ?? [];
  const frequency = FREQUENCIES.find((name, index) => name === period || UNITS[index] === unit);
  const plain = frequency && { frequency, interval: Number(interval) };
  const rule = plain && days !== undefined ? withNamedDays(plain, days) : plain;
  if (rule && isPossible(rule)) return rule;
  throw new InputError(`"${text}" is not a way to repeat. Write it like one of: ${EXAMPLES.join('; ')}.`);
}

function withNamedDays(rule: RepeatRule, text: string): RepeatRule | undefined {
  const [list, month] = text.split(/ (?:of|in) /);
  const items = list.split(/, *(?:and )?| and /).map((item) => item.replace(/^(?:the|days?) /, ''));
  if (rule.frequency === 'daily' || (month !== undefined && rule.frequency !== 'yearly')) return undefined;
  if (rule.frequency === 'weekly') {
    return { ...rule, weekdays: list === 'weekdays' ? WORKING_DAYS : items.map((item) => indexAmong(WEEKDAYS, item)) };
  }
  if (rule.frequency === 'monthly' && items.every((item) => /^(?:\d+(?:st|nd|rd|th)?|last day)$/.test(item))) {
    return { ...rule, monthDays: items.map((item) => (item === 'last day' ? LAST_DAY : parseInt(item))) };
  }
  const weekdaysOfMonth = items.map((item) => {
    const [week, weekday] = item.split(' ');
    return { week: WEEKS.get(week) ?? 0, weekday: indexAmong(WEEKDAYS, weekday) };
  });
  return { ...rule, weekdaysOfMonth, month: month === undefined ? undefined : indexAmong(MONTHS, month) + 1 };
}

/** Given the start, as the rule's clock shows it, days that follow from that are left out. */
export function describeRepeat(rule: RepeatRule, start?: SymbianTime): string {
  const { frequency, interval } = rule;
  const period = interval === 1 ? frequency : `every ${interval} ${UNITS[FREQUENCIES.indexOf(frequency)]}s`;
  const days = describeDays(rule);
  const usual = start === undefined ? '' : describeDays(withDays({ frequency, interval }, start));
  return days === '' || days === usual ? period : `${period} on ${days}`;
}

function describeDays(rule: RepeatRule): string {
  if (!rule.weekdays?.length && !rule.monthDays?.length && !rule.weekdaysOfMonth?.length) return '';
  const { weekdays, monthDays, weekdaysOfMonth } = withDays(rule, 0n);
  if (weekdays) return weekdays.map((weekday) => WEEKDAYS[weekday]).join(', ');
  if (!weekdaysOfMonth?.length) return `day ${monthDays?.join(', ')}`;
  const named = weekdaysOfMonth.map(
    ({ week, weekday }) => `the ${[...WEEKS.keys()].at(week < 0 ? week : week - 1)} ${WEEKDAYS[weekday]}`,
  );
  return named.join(', ') + (rule.month === undefined ? '' : ` of ${MONTHS[rule.month - 1]}`);
}
