// CAgnSymbolList: for a year view, the first two symbols of each day of a month that has any.
import {
  bool32,
  CBase,
  declareExports,
  int32,
  pointerTo,
  type Ref,
  type Task,
  TRgb,
  uint16,
  uint32,
  uint8,
  type ValueOf,
  valueStruct,
} from '../../abi/index.js';
import type { SymbianTime } from '../../formats/symbian-time.js';
import { listedBetween } from '../../services/calendar/agenda/day-lists.js';
import { has } from '../../services/calendar/agenda/entry.js';
import { constructedL, destroy } from '../cntmodel/ownership.js';
import { WordArray } from '../cntmodel/word-array.js';
import { FilterView, queryOf } from './filters.js';
import { daysOfMonth } from './instance-lists.js';
import { type Model, MODEL_TYPES } from './model.js';
import { fillL, valuesOf } from './objects.js';
import { present } from './panics.js';

const MOST_SYMBOLS = 2;
const Item = valueStruct({
  hasMore: bool32,
  first: uint32,
  second: uint32,
  day: uint8,
  count: uint8,
  filler: uint16,
  colour: TRgb,
});

class SymbolList extends CBase.extend('CAgnSymbolList', {
  items: ['iSymbols', pointerTo(() => WordArray)],
  year: ['iYear', int32],
  month: ['iMonth', int32],
  /** How many days the iterator has gone past. */
  cursor: ['iCurrentDay', uint32],
}) {
  at(index: number): ValueOf<typeof Item> {
    return this.guest.read(Item, this.items!.at(index));
  }

  /** False if there is no such item. */
  moveTo(index: number, day: Ref<number>): boolean {
    if (index < 0 || index >= this.items!.count) return false;
    day.value = this.at(index).day;
    this.cursor = index + 1;
    return true;
  }
}

function* populateL(model: Model, given: SymbolList | null, filter: FilterView, today: SymbianTime): Task {
  const list = present(given);
  const [[from, to], query] = [daysOfMonth(list), yield* queryOf(model, filter, today)];
  const items = Array.from({ length: to - from + 1 }, (_, day) => {
    const marked = listedBetween(model.agenda, from + day, from + day, query).filter((entry) =>
      has(entry, 'hasSymbol'),
    );
    const [first = 0, second = 0] = marked.map(({ symbol }) => symbol);
    const count = Math.min(marked.length, MOST_SYMBOLS);
    return { day, first, second, count, hasMore: marked.length > count, colour: marked[0]?.colour, filler: 0 };
  });
  fillL(
    list.items!,
    Item,
    items.filter(({ count }) => count > 0),
  );
  list.cursor = 0;
}

const { method, func, declarations } = declareExports({
  ...MODEL_TYPES,
  CAgnSymbolList: SymbolList,
  TAgnFilter: FilterView,
});
export const symbolListExports = declarations;

func('CAgnSymbolList::NewL(TTimeIntervalYears, TMonth)', (year, month, guest) =>
  constructedL(guest.createL(SymbolList), (list) =>
    Object.assign(list, { year, month, items: WordArray.newL(guest, Item.size) }),
  ),
);
method('CAgnSymbolList::~CAgnSymbolList()', ({ items }) => destroy(items));
method('CAgnSymbolList::SetYear(TTimeIntervalYears)', (list, year) => void (list.year = year));
method('CAgnSymbolList::SetMonth(TMonth)', (list, month) => void (list.month = month));
method(
  'CAgnSymbolList::SetYearAndMonth(TTimeIntervalYears, TMonth)',
  (list, year, month) => void Object.assign(list, { year, month }),
);

method('CAgnSymbolList::operator[](int) const', ({ items }, index) => items!.at(index));
method('CAgnSymbolList::DayNumber(int) const', (list, index) => list.at(index).day);
method('CAgnSymbolList::NumSymbols(int) const', (list, index) => list.at(index).count);
method('CAgnSymbolList::MoreSymbols(int) const', (list, index) => list.at(index).hasMore);
method('CAgnSymbolList::FirstSymbol(int) const', (list, index) => list.at(index).first);
method('CAgnSymbolList::SecondSymbol(int) const', (list, index) => list.at(index).second);
method('CAgnSymbolList::NumSymbolsForDay(unsigned int, int&)', (list, wanted, index) => {
  index.value = valuesOf(list.items!, Item).findIndex(({ day }) => day === wanted);
  return index.value < 0 ? 0 : list.at(index.value).count;
});

method('CAgnSymbolList::SetIteratorToStart()', (list) => void (list.cursor = 0));
method('CAgnSymbolList::NextDay(unsigned int&)', (list, day) => list.moveTo(list.cursor, day));
method('CAgnSymbolList::PreviousDay(unsigned int&)', (list, day) => list.moveTo(list.cursor - 2, day));

method('CAgnModel::PopulateSymbolInstanceListL(CAgnSymbolList*, TAgnFilter const&, TTime const&) const', populateL);
method(
  'RAgendaServ::PopulateSymbolInstanceListL(CAgnSymbolList*, TAgnFilter const&, TTime const&, CAgnEntryModel*) const',
  (_server, list, filter, today, model) => populateL(present(model), list, filter, today),
);
