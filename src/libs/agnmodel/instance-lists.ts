// The lists of instances for a day, a month or a to-do list, and the searches of CAgnModel that fill them.
import {
  CBase,
  declareExports,
  type Guest,
  int32,
  pointerTo,
  type Task,
  TTime,
  uint32,
  type ValueType,
  type ViewClass,
} from '../../abi/index.js';
import { daysInMonth, fromCalendar, type SymbianTime } from '../../formats/symbian-time.js';
import { dateOf, nearestDate, NO_DATE, NO_TIME, timeAt } from '../../services/calendar/agenda/dates.js';
import {
  firstListedDay,
  lastListedDay,
  listedBetween,
  listedInTodoList,
} from '../../services/calendar/agenda/day-lists.js';
import { type AgendaEntry, AgendaType, has } from '../../services/calendar/agenda/entry.js';
import { constructedL, destroy } from '../cntmodel/ownership.js';
import { WordArray } from '../cntmodel/word-array.js';
import { timeOf } from './dates.js';
import { FilterView, queryOf } from './filters.js';
import { instanceId, isSameInstance, TAgnInstanceDateTimeId, TAgnInstanceId } from './ids.js';
import { type Model, MODEL_TYPES } from './model.js';
import { fillL, valuesOf } from './objects.js';
import { present, within } from './panics.js';
import { answerSearch } from './todo-lists.js';

const MONTHS = 12;
const SEARCH =
  'CAgnDayList<TAgnInstanceId>*, TDesC16 const&, TTime const&, TTime const&, TAgnFilter const&, TTime const&';

class InstanceList extends CBase.extend('CAgnList<TAgnInstanceId>', {
  items: ['iInstances', pointerTo(() => WordArray)],
}) {
  fillL(instances: readonly AgendaEntry[]): void {
    fillL(this.items!, TAgnInstanceId, instances.map(instanceId));
  }
}

/** An app makes its own `CAgnDayList<TAgnInstanceId>`, which is laid out in the same way. */
class DayList extends InstanceList.extend('CAgnDayDateTimeInstanceList', { day: ['iDay', TTime] }) {}
class MonthList extends InstanceList.extend('CAgnMonthInstanceList', {
  year: ['iYear', int32],
  month: ['iMonth', int32],
}) {}
class TodoInstanceList extends InstanceList.extend('CAgnTodoInstanceList', {
  list: ['iTodoListId', uint32],
  sortOrder: ['iSortOrder', int32],
}) {}

function newListL<List extends InstanceList>(
  guest: Guest,
  view: ViewClass<List>,
  { size }: ValueType<unknown>,
  fields: Partial<List>,
): List {
  return constructedL(guest.createL(view), (list) =>
    Object.assign(list, fields, { items: WordArray.newL(guest, size) }),
  );
}

/** `month` counts from 0. */
export function daysOfMonth({ year, month }: { year: number; month: number }): [first: number, last: number] {
  const first = dateOf(fromCalendar({ year, month: within(month, MONTHS, 'month') + 1, day: 1 }));
  return [first, first + daysInMonth(year, month + 1) - 1];
}

function* listedOn(model: Model, { day }: DayList, filter: FilterView, today: SymbianTime): Task<AgendaEntry[]> {
  return listedBetween(model.agenda, dateOf(day), dateOf(day), yield* queryOf(model, filter, today));
}

const { method, func, declarations } = declareExports({
  ...MODEL_TYPES,
  'CAgnDayList<TAgnInstanceId>': DayList,
  CAgnDayDateTimeInstanceList: DayList,
  CAgnMonthInstanceList: MonthList,
  CAgnTodoInstanceList: TodoInstanceList,
  TAgnFilter: FilterView,
  TAgnInstanceId,
});
export const instanceListExports = declarations;

func('CAgnDayDateTimeInstanceList::NewL(TTime const&)', (day, guest) =>
  newListL(guest, DayList, TAgnInstanceDateTimeId, { day }),
);
func('CAgnMonthInstanceList::NewL(TTimeIntervalYears, TMonth)', (year, month, guest) =>
  newListL(guest, MonthList, TAgnInstanceId, { year, month }),
);
func('CAgnTodoInstanceList::NewL(TAgnTodoListId)', (list, guest) =>
  newListL(guest, TodoInstanceList, TAgnInstanceId, { list }),
);

for (const name of ['CAgnDayDateTimeInstanceList', 'CAgnMonthInstanceList', 'CAgnTodoInstanceList'] as const)
  method(`${name}::~${name}()`, ({ items }: InstanceList) => destroy(items));

method('CAgnTodoInstanceList::Find(TAgnInstanceId, int&)', ({ items }, wanted, position) =>
  answerSearch(
    valuesOf(items!, TAgnInstanceId).findIndex((each) => isSameInstance(each, wanted)),
    position,
  ),
);

method(
  'CAgnModel::PopulateDayInstanceListL(CAgnDayList<TAgnInstanceId>*, TAgnFilter const&, TTime const&) const',
  function* (model, list, filter, today) {
    present(list).fillL(yield* listedOn(model, present(list), filter, today));
  },
);

method(
  'CAgnModel::PopulateDayDateTimeInstanceListL(CAgnDayDateTimeInstanceList*, TAgnFilter const&, TTime const&) const',
  function* (model, list, filter, today) {
    const items = (yield* listedOn(model, present(list), filter, today)).map((entry) => {
      const isTimed = entry.type === AgendaType.appointment && !has(entry, 'isDayNote');
      return { ...entry, filler: 0, ...(!isTimed && { startTime: NO_TIME, endTime: NO_TIME }) };
    });
    fillL(list!.items!, TAgnInstanceDateTimeId, items);
  },
);

method(
  'CAgnModel::PopulateMonthInstanceListL(CAgnMonthInstanceList*, TAgnFilter const&, TTime const&) const',
  function* (model, list, filter, today) {
    present(list).fillL(
      listedBetween(model.agenda, ...daysOfMonth(present(list)), yield* queryOf(model, filter, today)),
    );
  },
);

method(
  'CAgnModel::PopulateTodoInstanceListL(CAgnTodoInstanceList*, TTime const&) const',
  ({ agenda }, given, today) => {
    const list = present(given);
    list.sortOrder = agenda.lists.existing(list.list).sortOrder;
    list.fillL(listedInTodoList(agenda, list.list, nearestDate(today)));
  },
);

for (const [name, step, nearest] of [
  ['Next', 1, firstListedDay],
  ['Previous', -1, lastListedDay],
] as const) {
  method(
    `CAgnModel::${name}DayWithInstance(TTime const&, TAgnFilter const&, TTime const&) const -> TTime`,
    function* (model, today, filter, start) {
      return timeOf(nearest(model.agenda, dateOf(start) + step, yield* queryOf(model, filter, today)) ?? NO_DATE);
    },
  );

  // The span's two ends may come in either order.
  method(
    `CAgnModel::Find${name}InstanceL(${SEARCH}) const`,
    function* (model, given, { text }, start, end, filter, today) {
      const [list, query] = [present(given), { ...(yield* queryOf(model, filter, today)), text }];
      const [from, to] = [start, end].map(nearestDate).sort((one, other) => (one - other) * step);
      const day = nearest(model.agenda, from, query);
      if (day === undefined || (day - to) * step > 0) return list.fillL([]);
      list.day = timeAt(day);
      list.fillL(listedBetween(model.agenda, day, day, query));
    },
  );
}
