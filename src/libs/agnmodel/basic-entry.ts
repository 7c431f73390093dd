// CAgnBasicEntry: the attributes, alarm and exceptions that a full entry shares with one in the index.
import { declareExports } from '../../abi/index.js';
import { NULL_TIME } from '../../formats/symbian-time.js';
import { MINUTES_PER_DAY, NO_DATE, timeAt } from '../../services/calendar/agenda/dates.js';
import { type AgendaFields, alarmOrigin, anchorDate, has } from '../../services/calendar/agenda/entry.js';
import { destroy } from '../cntmodel/ownership.js';
import { type BasicEntry, ENTRY_TYPES } from './entry-views.js';
import { dateTimeNow, TAgnException } from './ids.js';
import { present } from './panics.js';
import type { RepeatDefinition } from './repeat-definition.js';

const SETTERS = {
  SetIsCrossedOut: 'isCrossedOut',
  SetIsRepeating: 'isRepeating',
  SetHasExceptions: 'hasExceptions',
  SetHasAlarm: 'hasAlarm',
  SetDisplayInYearView: 'isInYearView',
  SetHasEntrySymbol: 'hasSymbol',
  SetIsADayNote: 'isDayNote',
  SetHasDefaultDisplayTime: 'hasDefaultDisplayTime',
  SetIsTentative: 'isTentative',
  SetIsSketch: 'isSketch',
  SetHasExtended: 'hasExtended',
} as const;

/** In minutes from the midnight that begins the day of its origin. */
function alarmMinute({ startTime, alarmLead }: AgendaFields): number {
  return startTime - alarmLead;
}

function daysWarning(fields: AgendaFields): number {
  return -Math.floor(alarmMinute(fields) / MINUTES_PER_DAY);
}

function definitionOf({ definition }: BasicEntry): RepeatDefinition {
  return present(definition, 'the repeat of an entry that has none');
}

function keepExceptions(entry: BasicEntry, isKept: (date: number) => boolean): void {
  const { definition } = entry;
  for (const date of definition?.exceptions ?? []) if (!isKept(date)) definition!.removeException(date);
  entry.noteExceptions();
}

const { method, declarations } = declareExports({ ...ENTRY_TYPES, TAgnException });
export const basicEntryExports = declarations;

method('CAgnBasicEntry::~CAgnBasicEntry()', ({ definition }) => destroy(definition));

for (const setter of Object.keys(SETTERS) as (keyof typeof SETTERS)[])
  method(`CAgnBasicEntry::${setter}(int)`, (entry, isSet) => entry.mark(SETTERS[setter], isSet));

method('CAgnBasicEntry::SetEntrySymbol(TChar)', (entry, symbol) => {
  entry.symbol = symbol;
  entry.mark('hasSymbol', true);
});

for (const owner of ['CAgnBasicEntry', 'CAgnEntry'] as const) {
  method(`${owner}::SetLastChangedDate()`, (entry: BasicEntry) => {
    const { date, time } = dateTimeNow(entry.guest);
    entry.change({ changedDate: date, changedTime: time });
  });
}

method('CAgnBasicEntry::HasAlarm() const', (entry) => has(entry, 'hasAlarm'));
method('CAgnBasicEntry::SetAlarm(TTimeIntervalDays, TTimeIntervalMinutes)', (entry, days, minute) => {
  entry.alarmLead = days * MINUTES_PER_DAY + entry.fields.startTime - minute;
  entry.mark('hasAlarm', true);
});
method('CAgnBasicEntry::AlarmDaysWarning() const', ({ fields }) => daysWarning(fields));
method(
  'CAgnBasicEntry::AlarmTime() const',
  ({ fields }) => alarmMinute(fields) + daysWarning(fields) * MINUTES_PER_DAY,
);
method('CAgnBasicEntry::AlarmInstanceDateTime() const -> TTime', ({ instance }) =>
  has(instance, 'hasAlarm') && anchorDate(instance) !== NO_DATE
    ? timeAt(0, alarmOrigin(instance) - instance.alarmLead)
    : NULL_TIME,
);

method('CAgnBasicEntry::ClearRepeat()', (entry) => entry.setRepeatL(undefined));
method(
  'CAgnBasicEntry::SetRptStartDate(unsigned short)',
  (entry, date) => void (definitionOf(entry).rule.first = date),
);
method('CAgnBasicEntry::SetRptEndDate(unsigned short)', (entry, date) => void (definitionOf(entry).rule.last = date));

method('CAgnBasicEntry::Exceptions() const', ({ definition }) => definition?.list);
method('CAgnBasicEntry::FindException(TAgnException&) const', ({ definition }, { value }) =>
  definition?.exceptions.includes(value),
);
method('CAgnBasicEntry::AddExceptionL(TAgnException const&)', (entry, date) => {
  const definition = definitionOf(entry);
  definition.setExceptionsL([...definition.exceptions, date]);
  entry.noteExceptions();
});
method('CAgnBasicEntry::RemoveException(TAgnException const&)', (entry, date) => {
  const wasOne = definitionOf(entry).removeException(date);
  entry.noteExceptions();
  return wasOne;
});
method('CAgnBasicEntry::RemoveAllExceptions()', (entry) => keepExceptions(entry, () => false));
method('CAgnBasicEntry::PruneExceptions()', (entry) =>
  keepExceptions(entry, (date) => date >= definitionOf(entry).rule.first && date <= definitionOf(entry).rule.last),
);
