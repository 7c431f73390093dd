// The dates and times of appointments, events, anniversaries and to-dos, and what else only one kind has.
import { declareExports } from '../../abi/index.js';
import { NULL_TIME, type SymbianTime } from '../../formats/symbian-time.js';
import { MINUTES_PER_DAY, NO_DATE } from '../../services/calendar/agenda/dates.js';
import { type AgendaFields, displayTimeOf } from '../../services/calendar/agenda/entry.js';
import { checkedDate, checkedDateTime, timeOf } from './dates.js';
import { type Entry, ENTRY_TYPES } from './entry-views.js';
import { agendaPanic, within } from './panics.js';

export const startOf = ({ first, startTime }: AgendaFields): SymbianTime => timeOf(first, startTime);
export const endOf = ({ last, endTime }: AgendaFields): SymbianTime => timeOf(last, endTime);

/** Without an end, it ends as it starts. */
function setSpan(entry: Entry, start: SymbianTime, end: SymbianTime): void {
  if (start === NULL_TIME) throw agendaPanic('nullDate', 'an entry was given the null time as its start');
  const [from, to] = [start, end === NULL_TIME ? start : end].map(checkedDateTime);
  entry.change({ first: from.date, startTime: from.time, last: to.date, endTime: to.time });
}

/** An appointment has no display time apart from its start and end. */
function setDisplayTime(entry: Entry, minute: number): void {
  entry.change({ displayTime: within(minute, MINUTES_PER_DAY, 'minute'), startTime: minute, endTime: minute });
  entry.mark('hasDefaultDisplayTime', false);
}

function crossOut(todo: Entry, crossedOut: number): void {
  todo.change({ crossedOut });
  todo.mark('isCrossedOut', crossedOut !== NO_DATE);
}

const { method, declarations } = declareExports(ENTRY_TYPES);
export const entryDateExports = declarations;

for (const kind of ['CAgnAppt', 'CAgnEvent', 'CAgnTodo'] as const) {
  method(`${kind}::InstanceStartDate() const -> TTime`, ({ instance }) => startOf(instance));
  method(`${kind}::InstanceEndDate() const -> TTime`, ({ instance }) => endOf(instance));
  method(`${kind}::DisplayTime() const`, ({ fields }) => displayTimeOf(fields));
}

method('CAgnAppt::StartDateTime() const -> TTime', ({ fields }) => startOf(fields));
method('CAgnAppt::EndDateTime() const -> TTime', ({ fields }) => endOf(fields));
method('CAgnAppt::SetStartAndEndDateTime(TTime const&, TTime const&)', setSpan);
method('CAgnAppt::SetDisplayTime(TTimeIntervalMinutes)', (entry, minute) => {
  setDisplayTime(entry, minute);
  entry.mark('isDayNote', true);
});

method('CAgnEvent::StartDate() const -> TTime', ({ fields }) => startOf(fields));
method('CAgnEvent::EndDate() const -> TTime', ({ fields }) => endOf(fields));
method('CAgnEvent::SetStartAndEndDate(TTime const&, TTime const&)', setSpan);
method('CAgnEvent::SetDisplayTime(TTimeIntervalMinutes)', setDisplayTime);

method('CAgnAnniv::SetBaseYear(TTimeIntervalYears)', (entry, baseYear) => entry.change({ baseYear, hasBaseYear: 1 }));
method('CAgnAnniv::SetDisplayAs(CAgnAnniv::TDisplayAs)', (entry, displayAs) => entry.change({ displayAs }));

method('CAgnTodo::SetTodoListId(TAgnTodoListId)', (todo, list) => todo.change({ list }));
method('CAgnTodo::SetPriority(unsigned int)', (todo, priority) => todo.change({ priority }));
method('CAgnTodo::SetDisplayDueDateAs(CAgnTodo::TDisplayDueDateAs)', (todo, displayAs) => todo.change({ displayAs }));
method('CAgnTodo::SetDisplayTime(TTimeIntervalMinutes)', setDisplayTime);
method('CAgnTodo::SetDuration(TTimeIntervalDays)', (todo, duration) => todo.change({ duration }));
method('CAgnTodo::DueDate() const -> TTime', ({ fields }) => endOf(fields));
method('CAgnTodo::SetDueDate(TTime const&)', (todo, due) => todo.change({ last: checkedDate(due) }));
method('CAgnTodo::IsDated() const', ({ fields }) => fields.last !== NO_DATE);
method('CAgnTodo::MakeUndated()', (todo) => {
  todo.change({ last: NO_DATE, duration: 0 });
  todo.mark('hasAlarm', false);
  todo.setRepeatL(undefined);
});
method('CAgnTodo::CrossedOutDate() const -> TTime', ({ fields }) => timeOf(fields.crossedOut));
method('CAgnTodo::CrossOut(TTime const&)', (todo, time) => crossOut(todo, checkedDate(time)));
method('CAgnTodo::UnCrossOut()', (todo) => crossOut(todo, NO_DATE));
method('CAgnTodo::SetAlarmFromDueDate()', (todo) => todo.change({ isAlarmFromStart: 0 }));
method('CAgnTodo::SetAlarmFromStartDate()', (todo) => todo.change({ isAlarmFromStart: 1 }));
