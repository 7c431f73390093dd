// RRULE, in the short grammar of vCalendar 1.0 and in that of iCalendar.
import { InputError } from '../input-error.js';
import { type SymbianTime, toCalendar } from '../symbian-time.js';
import { LAST_WEEK, type WeekdayOfMonth, weekdayOfMonthAt } from '../time-zone.js';
import { FREQUENCIES, LAST_DAY, LONGEST_INTERVAL, type RepeatRule, withDays } from './repeat-rule.js';

const WEEKDAYS = ['MO', 'TU', 'WE', 'TH', 'FR', 'SA', 'SU'];
const KNOWN_PARTS = ['FREQ', 'INTERVAL', 'COUNT', 'UNTIL', 'WKST', 'BYDAY', 'BYMONTHDAY', 'BYMONTH', 'BYSETPOS'];
/** What vCalendar 1.0 means by a rule that does not say when it ends. */
const USUAL_COUNT = 2;

type ReadUntil = (text: string) => SymbianTime;

/** `start` is on the clock that the rule keeps to. */
export function parseRule(text: string, start: SymbianTime, readUntil: ReadUntil): RepeatRule {
  const spelling = text.trim().toUpperCase();
  const rule = (spelling.includes('FREQ=') ? parseLongRule : parseShortRule)(spelling, start, readUntil);
  if (!rule || !isPossible(rule)) throw new InputError(`a phone cannot repeat an entry by the rule "${text}"`);
  return rule;
}

export function isPossible(rule: RepeatRule): boolean {
  const { interval, count = 1, month = 1, weekStart = 0, weekdays = [], monthDays = [], weekdaysOfMonth = [] } = rule;
  const within = (first: number, last: number) => (value: number) =>
    Number.isInteger(value) && value >= first && value <= last;
  return (
    within(1, LONGEST_INTERVAL)(interval) &&
    within(1, Infinity)(count) &&
    within(1, 12)(month) &&
    [weekStart, ...weekdays, ...weekdaysOfMonth.map(({ weekday }) => weekday)].every(within(0, 6)) &&
    monthDays.every(within(1, LAST_DAY)) &&
    weekdaysOfMonth.every(({ week }) => week === LAST_WEEK || within(1, 4)(week)) &&
    (rule.frequency !== 'yearly' || weekdaysOfMonth.length <= 1)
  );
}

function parseLongRule(text: string, start: SymbianTime, readUntil: ReadUntil): RepeatRule | undefined {
  const parts = new Map(text.split(';').flatMap((part) => (part ? [part.split('=') as [string, string]] : [])));
  const list = (name: string): string[] => parts.get(name)?.split(',') ?? [];
  const frequency = FREQUENCIES.find((name) => name.toUpperCase() === parts.get('FREQ'));
  if (!frequency || [...parts].some(([name, value]) => !KNOWN_PARTS.includes(name) || !value)) return undefined;
  const rule: RepeatRule = {
    frequency,
    interval: Number(parts.get('INTERVAL') ?? 1),
    count: parts.has('COUNT') ? Number(parts.get('COUNT')) : undefined,
    until: parts.has('UNTIL') ? readUntil(parts.get('UNTIL')!) : undefined,
  };
  const [days, months, places] = [list('BYDAY'), list('BYMONTH').map(Number), list('BYSETPOS')];
  const monthDays = list('BYMONTHDAY').map((day) => (day === '-1' ? LAST_DAY : Number(day)));
  if (places.length > 0 && days.length !== 1) return undefined;
  if (months.length > (frequency === 'yearly' ? 1 : 0) || (days.length > 0 && monthDays.length > 0)) return undefined;

  if (frequency === 'daily' || frequency === 'weekly') {
    if (monthDays.length + places.length > 0) return undefined;
    if (frequency === 'daily' && days.length === 0) return rule;
    if (frequency === 'daily' && rule.interval !== 1) return undefined;
    const weekdays = days.map((day) => WEEKDAYS.indexOf(day));
    return { ...rule, frequency: 'weekly', weekdays, weekStart: WEEKDAYS.indexOf(parts.get('WKST') ?? 'MO') };
  }
  const weekdaysOfMonth = (places.length > 0 ? places.map((place) => place + days[0]) : days).map((day) => ({
    week: Number(day.slice(0, -2)),
    weekday: WEEKDAYS.indexOf(day.slice(-2)),
  }));
  if (frequency === 'monthly') return { ...rule, monthDays, weekdaysOfMonth };
  if (days.length > 0) return months.length > 0 ? { ...rule, weekdaysOfMonth, month: months[0] } : undefined;
  const first = toCalendar(start);
  return monthDays.every((day) => day === first.day) && months.every((each) => each === first.month) ? rule : undefined;
}

function parseShortRule(text: string, start: SymbianTime, readUntil: ReadUntil): RepeatRule | undefined {
  const [head, ...rest] = text.split(/\s+/);
  const [, kind, interval] = /^(D|W|MP|MD|YM|YD)(\d+)$/.exec(head) ?? [];
  const until = rest.find((word) => /^\d{8}/.test(word));
  const count = rest.find((word) => word.startsWith('#'));
  const words = rest.filter((word) => word !== until && word !== count);
  const rule = {
    interval: Number(interval),
    until: until === undefined ? undefined : readUntil(until),
    count: count === '#0' ? undefined : count ? Number(count.slice(1)) : until ? undefined : USUAL_COUNT,
  };
  switch (kind) {
    case 'D':
      return words.length === 0 ? { ...rule, frequency: 'daily' } : undefined;
    case 'W':
      return { ...rule, frequency: 'weekly', weekdays: words.map((word) => WEEKDAYS.indexOf(word)) };
    case 'MP':
      return { ...rule, frequency: 'monthly', weekdaysOfMonth: positionsIn(words, start) };
    case 'MD': {
      const monthDays = words.map((word) =>
        word === 'LD' || word === '1-' ? LAST_DAY : Number(word.replace('+', '')),
      );
      return { ...rule, frequency: 'monthly', monthDays };
    }
    case 'YM':
      return words.every((word) => Number(word) === toCalendar(start).month)
        ? { ...rule, frequency: 'yearly' }
        : undefined;
    case 'YD':
      return words.length <= 1 ? { ...rule, frequency: 'yearly' } : undefined;
    default:
      return undefined;
  }
}

/** `1+ 3+ MO 1- FR` is the first and third Mondays and the last Friday. */
function positionsIn(words: readonly string[], start: SymbianTime): WeekdayOfMonth[] {
  const usual = weekdayOfMonthAt(start);
  const spelling = words.map((word) => `${word} `).join('') || `${Math.ceil(toCalendar(start).day / 7)}+ `;
  return [...spelling.matchAll(/((?:\S+[+-] )*)((?:\S*[^\s+-] )*)/g)].flatMap(([, weeks, days]) => {
    const weekdays = days.match(/\S+/g)?.map((day) => WEEKDAYS.indexOf(day)) ?? [usual.weekday];
    return (weeks.match(/\S+/g) ?? (days ? ['0+'] : [])).flatMap((word) => {
      const week = word === '5+' ? LAST_WEEK : Number(word.slice(-1) + word.slice(0, -1));
      return weekdays.map((weekday) => ({ week, weekday }));
    });
  });
}

/** In the short grammar, which has no yearly rule by weekday: that becomes one for every twelfth month. */
export function formatRule(given: RepeatRule, start: SymbianTime, formatUntil: (time: SymbianTime) => string): string {
  const rule = withDays(given, start);
  const { frequency, interval, count, until } = rule;
  const end = until === undefined ? `#${count ?? 0}` : `${count ? `#${count} ` : ''}${formatUntil(until)}`;
  const positions = rule.weekdaysOfMonth?.map(
    ({ week, weekday }) => `${week === LAST_WEEK ? '1-' : `${week}+`} ${WEEKDAYS[weekday]}`,
  );
  if (positions?.length) return [`MP${interval * (frequency === 'yearly' ? 12 : 1)}`, ...positions, end].join(' ');
  const words = {
    daily: [`D${interval}`],
    weekly: [`W${interval}`, ...(rule.weekdays ?? []).map((weekday) => WEEKDAYS[weekday])],
    monthly: [`MD${interval}`, ...(rule.monthDays ?? [])],
    yearly: [`YM${interval}`, toCalendar(start).month],
  };
  return [...words[frequency], end].join(' ');
}
