// CAgnTodoList with its settings, and the two lists of such lists.
import { isDeepStrictEqual } from 'node:util';
import {
  bool32,
  CBase,
  declareExports,
  type Guest,
  int32,
  pointerTo,
  type Ref,
  type Task,
  textBuffer,
  TRgb,
  uint32,
  type ValueOf,
  valueStruct,
} from '../../abi/index.js';
import { BLANK_FIELDS } from '../../services/calendar/agenda/entry.js';
import { BLANK_LIST, Display, placedBefore, type TodoList } from '../../services/calendar/agenda/todo-lists.js';
import { constructedL, destroy } from '../cntmodel/ownership.js';
import { WordArray } from '../cntmodel/word-array.js';
import { ReadStream, WriteStream } from '../estor/streams.js';
import { readWordsL, writeWordsL } from '../estor/word-lists.js';
import { BLANK_REPLICATION, TAgnReplicationData } from './ids.js';
import { fillL, valuesOf, withBit } from './objects.js';
import { present } from './panics.js';
import { streamedValues } from './streaming.js';

const ListName = textBuffer(50);
const TAgnAlarmDefaults = valueStruct({ hasAlarm: bool32, daysWarning: int32, time: int32, sound: textBuffer(32) });
const TAgnTodoDefaults = valueStruct({
  isDated: bool32,
  daysWarning: int32,
  displayAs: int32,
  symbol: uint32,
  alarm: TAgnAlarmDefaults,
  privacy: int32,
  hasSymbol: bool32,
  colour: TRgb,
});
const NamedList = valueStruct({ name: ListName, id: uint32, sortOrder: int32 });
const ListSummary = valueStruct({ id: uint32, display: uint32, privacy: int32 });
const StreamedList = valueStruct({
  name: ListName,
  id: uint32,
  sortOrder: int32,
  showsCrossedOut: bool32,
  display: uint32,
  privacy: int32,
  defaults: TAgnTodoDefaults,
});

type Defaults = ValueOf<typeof TAgnTodoDefaults>;

const NO_ALARM = { hasAlarm: false, daysWarning: 0, time: 0, sound: '' };
const BLANK_DEFAULTS: Defaults = {
  isDated: false,
  daysWarning: 0,
  displayAs: 0,
  symbol: 0,
  alarm: NO_ALARM,
  privacy: 0,
  hasSymbol: false,
  colour: BLANK_FIELDS.colour,
};

export class TodoListView extends CBase.extend('CAgnTodoList', {
  todos: ['iTodos', pointerTo(() => WordArray)],
  id: ['iId', uint32],
  uniqueId: ['iUniqueId', uint32],
  name: ['iName', ListName],
  sortOrder: ['iSortOrder', int32],
  showsCrossedOut: ['iDisplayCrossedOutEntries', bool32],
  defaults: ['iTodoDefaults', TAgnTodoDefaults],
  display: ['iHowTodosAreDisplayedInViewsOtherThanTheTodoView', uint32],
  replication: ['iReplicationData', TAgnReplicationData],
}) {
  static newL(guest: Guest, list: TodoList): TodoListView {
    return constructedL(guest.createL(TodoListView), (made) =>
      Object.assign(made, { todos: WordArray.newL(guest) }).writeL(list),
    );
  }

  get list(): TodoList {
    const { id, name, sortOrder, showsCrossedOut, display, defaults, replication, todos } = this;
    return {
      id,
      name,
      sortOrder,
      showsCrossedOut,
      display,
      defaults,
      privacy: replication.privacy,
      order: todos!.words,
    };
  }

  writeL({ order, privacy, defaults = BLANK_DEFAULTS, ...rest }: TodoList): void {
    fillL(this.todos!, uint32, order);
    Object.assign(this, rest, { uniqueId: rest.id, defaults, replication: { ...BLANK_REPLICATION, privacy } });
  }
}

export class ListNames extends CBase.extend('CAgnTodoListNames', {
  items: ['iTodoNameList', pointerTo(() => WordArray)],
}) {
  fillL(lists: readonly TodoList[]): void {
    fillL(this.items!, NamedList, lists);
  }

  at(index: number): ValueOf<typeof NamedList> {
    return this.guest.read(NamedList, this.items!.at(index));
  }
}

export class ListOfLists extends CBase.extend('CAgnTodoListList', {
  items: ['iTodoLists', pointerTo(() => WordArray)],
}) {
  static newL(guest: Guest): ListOfLists {
    return constructedL(guest.createL(ListOfLists), (made) => (made.items = WordArray.newL(guest, ListSummary.size)));
  }

  fillL(lists: readonly TodoList[]): void {
    fillL(this.items!, ListSummary, lists);
  }

  at(index: number): ValueOf<typeof ListSummary> {
    return this.guest.read(ListSummary, this.items!.at(index));
  }
}

export function* writeListL(stream: WriteStream, list: TodoList): Task {
  yield* stream.writeValueL(StreamedList, { ...list, defaults: { ...BLANK_DEFAULTS, ...list.defaults } });
  yield* writeWordsL(stream, list.order);
}

export function* readListL(stream: ReadStream): Task<TodoList> {
  return { ...(yield* stream.readValueL(StreamedList)), order: yield* readWordsL(stream) };
}

/** As `CArrayFix::Find` answers: 0 if it is there. */
export function answerSearch(index: number, position: Ref<number>): number {
  if (index >= 0) position.value = index;
  return index < 0 ? 1 : 0;
}

const withTime = (display: number, minute: number): number => (display & ~Display.time) | (minute & Display.time);

const { method, func, declarations } = declareExports({
  CAgnTodoList: TodoListView,
  CAgnTodoListNames: ListNames,
  CAgnTodoListList: ListOfLists,
  TAgnTodoDisplaySettings: uint32,
  TAgnAlarmDefaults,
  TAgnTodoDefaults,
  RReadStream: ReadStream,
  RWriteStream: WriteStream,
});

method('TAgnAlarmDefaults::TAgnAlarmDefaults()', (defaults) => void (defaults.value = NO_ALARM));
method('TAgnAlarmDefaults::operator==(TAgnAlarmDefaults const&) const', (one, other) => isDeepStrictEqual(one, other));
method(
  'TAgnAlarmDefaults::SetAlarmDateTime(TTimeIntervalDays, TTimeIntervalMinutes)',
  (defaults, daysWarning, time) => {
    defaults.value = { ...defaults.value, daysWarning, time };
  },
);
method('TAgnTodoDefaults::TAgnTodoDefaults()', (defaults) => void (defaults.value = BLANK_DEFAULTS));
method('TAgnTodoDefaults::operator==(TAgnTodoDefaults const&) const', (one, other) => isDeepStrictEqual(one, other));

for (const [name, bit] of [
  ['Entries', Display.isShown],
  ['CrossedOutEntries', Display.showsCrossedOut],
] as const) {
  method(
    `TAgnTodoDisplaySettings::SetDisplay${name}(int)`,
    (display, isSet) => void (display.value = withBit(display.value, bit, isSet)),
  );
  method(
    `CAgnTodoList::SetDisplay${name}InOtherViews(int)`,
    (list, isSet) => void (list.display = withBit(list.display, bit, isSet)),
  );
}
method(
  'TAgnTodoDisplaySettings::SetDefaultDisplayTime(TTimeIntervalMinutes)',
  (display, minute) => void (display.value = withTime(display.value, minute)),
);
method(
  'CAgnTodoList::SetDefaultDisplayTimeInOtherViews(TTimeIntervalMinutes)',
  (list, minute) => void (list.display = withTime(list.display, minute)),
);

func('CAgnTodoList::NewL()', (guest) => TodoListView.newL(guest, BLANK_LIST));
method('CAgnTodoList::~CAgnTodoList()', ({ todos }) => destroy(todos));
method('CAgnTodoList::SetName(TDesC16 const&)', (list, { text }) => void (list.name = text));
method('CAgnTodoList::SetSortOrder(CAgnTodoList::TSortOrder)', (list, order) => void (list.sortOrder = order));
method('CAgnTodoList::SetDisplayCrossedOutEntries(int)', (list, shows) => void (list.showsCrossedOut = shows !== 0));
method('CAgnTodoList::SetTodoDefaults(TAgnTodoDefaults const&)', (list, defaults) => void (list.defaults = defaults));
method('CAgnTodoList::CopyBasicsFrom(CAgnTodoList const*)', (list, other) => {
  const { name, sortOrder, showsCrossedOut, display, defaults, replication } = present(other);
  Object.assign(list, { name, sortOrder, showsCrossedOut, display, defaults, replication });
});
method('CAgnTodoList::ChangeTodoOrderL(TAgnEntryId, TAgnEntryId)', ({ todos }, id, next) =>
  fillL(todos!, uint32, placedBefore(todos!.words, id, next)),
);
method('CAgnTodoList::ExternalizeL(RWriteStream&) const', ({ list }, stream) => writeListL(stream, list));
method('CAgnTodoList::InternalizeL(RReadStream&)', function* (list, stream) {
  list.writeL(yield* readListL(stream));
});

func('CAgnTodoListNames::NewL()', (guest) =>
  constructedL(guest.createL(ListNames), (made) => (made.items = WordArray.newL(guest, NamedList.size))),
);
method('CAgnTodoListNames::~CAgnTodoListNames()', ({ items }) => destroy(items));
method('CAgnTodoListNames::TodoListId(int) const', (names, index) => names.at(index).id);
method('CAgnTodoListNames::SortOrder(int) const', (names, index) => names.at(index).sortOrder);
// An item begins with its name.
method('CAgnTodoListNames::TodoListName(int) const', ({ items }, index) => items!.at(index));
method('CAgnTodoListNames::operator[](int) const', ({ items }, index) => items!.at(index));

func('CAgnTodoListList::NewL()', ListOfLists.newL);
method('CAgnTodoListList::~CAgnTodoListList()', ({ items }) => destroy(items));
method('CAgnTodoListList::TodoListId(int) const', (lists, index) => lists.at(index).id);
method('CAgnTodoListList::DisplayInfo(int) const', (lists, index) => lists.at(index).display);
method('CAgnTodoListList::ReplicationStatus(int) const', (lists, index) => lists.at(index).privacy);
method('CAgnTodoListList::Find(TAgnTodoListId, int&) const', ({ items }, wanted, position) =>
  answerSearch(valuesOf(items!, uint32).indexOf(wanted), position),
);

export const todoListExports = [...declarations, ...streamedValues({ TAgnAlarmDefaults, TAgnTodoDefaults })];
