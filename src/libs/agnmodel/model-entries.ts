// CAgnEntryModel: adding, fetching, changing and deleting whole entries and to-do lists.
import { declareExports, inherited } from '../../abi/index.js';
import { KErrNotFound } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import type { Agenda } from '../../services/calendar/agenda/agenda.js';
import { NO_DATE } from '../../services/calendar/agenda/dates.js';
import { type AgendaEntry, isTodo } from '../../services/calendar/agenda/entry.js';
import { datesOf } from '../../services/calendar/agenda/repeats.js';
import { constructedL } from '../cntmodel/ownership.js';
import { WordArray } from '../cntmodel/word-array.js';
import type { Entry } from './entry-views.js';
import { type Model, MODEL_TYPES } from './model.js';
import { agendaPanic, present, within } from './panics.js';
import { ListNames, TodoListView } from './todo-lists.js';

function hasInstance({ repeat }: AgendaEntry): boolean {
  if (!repeat || repeat.first === NO_DATE) return true;
  for (const date of datesOf(repeat)) if (!repeat.exceptions.includes(date)) return true;
  return false;
}

/** What the app's entry holds, which must be fit to store. */
export function storable(given: Entry | null): AgendaEntry {
  const { entry } = present(given, 'the entry');
  if (!isTodo(entry) && entry.first === NO_DATE)
    throw agendaPanic('nullDate', 'only a to-do can be stored without a date');
  if (!hasInstance(entry)) throw agendaPanic('hasNoInstances', "the entry's repeat leaves it no instance");
  return entry;
}

/** Gives the app's entry the ids and the date of change that storing it gave. */
export function noteStored({ agenda }: Model, entry: Entry, id: number): number {
  const { uniqueId, changedDate, changedTime, list } = agenda.existing(id).entry;
  entry.change({ id, uniqueId, changedDate, changedTime, list });
  return id;
}

function addL(model: Model, entry: Entry | null, next: number, uniqueId = 0): number {
  const added = { ...storable(entry), ...(uniqueId === 0 && { replicas: 0 }) };
  return noteStored(
    model,
    entry!,
    model.editL((agenda) => agenda.add(added, next, uniqueId)),
  );
}

function deleteL(model: Model, id: number): void {
  model.editL((agenda) => agenda.delete(id));
}

function cutL(model: Model, id: number): void {
  model.lastCut = model.agenda.existing(id).entry.uniqueId;
  deleteL(model, id);
}

function fetchL(model: Model, entry: AgendaEntry | undefined): Entry {
  if (!entry) throw new Leave(KErrNotFound);
  return model.newEntryL(entry);
}

function fetchListL({ agenda, guest }: Model, id: number): TodoListView {
  return TodoListView.newL(guest, { ...agenda.lists.existing(id), order: agenda.todosIn(id).map((todo) => todo.id) });
}

function editListsL<Result>(model: Model, change: (agenda: Agenda) => Result): Result {
  const result = model.editL(change);
  model.refreshListsL();
  return result;
}

const { method, declarations } = declareExports({
  ...MODEL_TYPES,
  CAgnTodoList: TodoListView,
  CAgnTodoListNames: ListNames,
});

for (const owner of ['CAgnEntryModel', 'CAgnModel'] as const)
  method(`${owner}::AddEntryL(CAgnEntry*, TAgnEntryId)`, (model, entry, next) => addL(model, entry, next));

method('CAgnEntryModel::UpdateEntryL(CAgnEntry*, TAgnEntryId)', (model, entry, next) => {
  noteStored(
    model,
    present(entry),
    model.editL((agenda) => agenda.update(storable(entry), next)),
  );
});

method('CAgnEntryModel::FetchEntryL(TAgnEntryId) const', (model, id) => fetchL(model, model.agenda.find(id)?.entry));
method('CAgnEntryModel::FetchEntryL(TAgnUniqueId) const', (model, id) => fetchL(model, model.agenda.withUniqueId(id)));
method('CAgnEntryModel::FetchEntryL(TBuf<32>) const', (model, { text }) =>
  fetchL(model, model.agenda.withGlobalId(text)),
);

method('CAgnEntryModel::DeleteEntryL(TAgnEntryId)', deleteL);
method('CAgnEntryModel::DeleteEntryL(CAgnEntry*)', (model, entry) => deleteL(model, present(entry).id));
method('CAgnEntryModel::DeleteEntryL(CAgnEntry*, CAgnEntryModel::TCommit)', (model, entry) =>
  deleteL(model, present(entry).id),
);
method('CAgnEntryModel::CutEntryL(TAgnEntryId)', cutL);
method('CAgnEntryModel::CutEntryL(CAgnEntry*)', (model, entry) => cutL(model, present(entry).id));
method('CAgnEntryModel::PasteEntryL(CAgnEntry*, TAgnEntryId)', (model, entry, next) => {
  addL(model, entry, next, present(entry).uniqueId === model.lastCut ? model.lastCut : 0);
  model.lastCut = 0;
});

method('CAgnEntryModel::TodoListCount() const', ({ agenda }) => agenda.lists.all.length);
method('CAgnEntryModel::PopulateTodoListNamesL(CAgnTodoListNames*) const', ({ agenda }, names) =>
  present(names).fillL(agenda.lists.all),
);
method('CAgnEntryModel::TodoListIdsL() const', ({ agenda }, guest) =>
  constructedL(WordArray.newL(guest), (ids) => ids.appendWordsL(agenda.lists.all.map(({ id }) => id))),
);
method('CAgnEntryModel::FetchTodoListL(TAgnTodoListId) const', fetchListL);
method('CAgnEntryModel::FetchTodoListL(TAgnUniqueId) const', fetchListL);

method('CAgnEntryModel::AddTodoListL(CAgnTodoList*, int)', (model, list, position) => {
  const id = editListsL(model, ({ lists }) => lists.add(present(list).list, Math.max(position, 0)));
  return Object.assign(list!, { id, uniqueId: id }).id;
});
method('CAgnEntryModel::UpdateTodoListL(CAgnTodoList*)', (model, list) =>
  editListsL(model, ({ lists }) => lists.update(present(list).list)),
);
method('CAgnEntryModel::DeleteTodoListL(TAgnTodoListId)', (model, id) =>
  editListsL(model, (agenda) => agenda.deleteList(id)),
);
method('CAgnEntryModel::DeleteTodoListL(CAgnTodoList*)', (model, list) =>
  editListsL(model, (agenda) => agenda.deleteList(present(list).id)),
);
method('CAgnEntryModel::ChangeTodoListOrderL(int, int)', (model, from, to) =>
  editListsL(model, ({ lists }) =>
    lists.move(within(from, lists.all.length, 'position'), within(to, lists.all.length, 'position')),
  ),
);

method('CAgnEntryModel::ChangeTodoOrderL(TAgnTodoListId, TAgnEntryId, TAgnEntryId)', (model, list, id, next) =>
  model.editL((agenda) => agenda.placeTodo(list, id, next)),
);
method('CAgnEntryModel::ChangeTodoOrderL(CAgnTodoList*, TAgnEntryId, TAgnEntryId)', (model, given, id, next) => {
  const view = present(given);
  model.editL((agenda) => agenda.placeTodo(view.id, id, next));
  view.writeL({ ...view.list, order: model.agenda.lists.existing(view.id).order });
});

export const modelEntryExports = [
  ...declarations,
  ...inherited('CAgnModel', 'AddTodoListL(CAgnTodoList*, int)', 'UpdateTodoListL(CAgnTodoList*)'),
  ...inherited('CAgnModel', 'DeleteTodoListL(CAgnTodoList*)', 'DeleteTodoListL(TAgnTodoListId)'),
];
