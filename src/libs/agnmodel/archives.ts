// Saving an agenda's to-do lists and entries to a stream of the app's store, and merging them back. The format is ours.
import { declareExports, int32, type Task } from '../../abi/index.js';
import { KErrCorrupt } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import type { AgendaEntry } from '../../services/calendar/agenda/entry.js';
import { type Archive, merge } from '../../services/calendar/agenda/merging.js';
import type { TodoList } from '../../services/calendar/agenda/todo-lists.js';
import { readStreamL, writeStreamL } from '../estor/store-access.js';
import { Store } from '../estor/stores.js';
import type { ReadStream } from '../estor/streams.js';
import { readWordsL, writeWordsL } from '../estor/word-lists.js';
import { readEntryL, writeEntryL } from './entry-streams.js';
import { MODEL_TYPES } from './model.js';
import { readListL, writeListL } from './todo-lists.js';

const FORMAT_VERSION = 1;
const EMergeTodoListSettings = 0;

/** Gives the id of the new stream. */
export function saveArchiveL(store: Store, { lists, entries }: Archive): Task<number> {
  return writeStreamL(store, function* (stream) {
    yield* writeWordsL(stream, [FORMAT_VERSION, lists.length, entries.length]);
    for (const list of lists) yield* writeListL(stream, list);
    for (const entry of entries) yield* store.guest.scoped(writeEntryL(stream, entry));
  });
}

function* readArchiveL(stream: ReadStream): Task<Archive> {
  const [version, listCount, entryCount] = yield* readWordsL(stream);
  if (version !== FORMAT_VERSION) throw new Leave(KErrCorrupt);
  const lists: TodoList[] = [];
  while (lists.length < listCount) lists.push(yield* readListL(stream));
  const entries: AgendaEntry[] = [];
  while (entries.length < entryCount) entries.push(yield* stream.guest.scoped(readEntryL(stream)));
  return { lists, entries };
}

const { method, declarations } = declareExports({ ...MODEL_TYPES, CStreamStore: Store, TStreamId: int32 });
export const archiveExports = declarations;

method('CAgnEntryModel::SaveTodoListsL(CStreamStore&) const', ({ agenda }, store) =>
  saveArchiveL(store, { lists: agenda.lists.all, entries: [] }),
);

method(
  'CAgnEntryModel::SaveAsL(CStreamStore&, MAgnProgressCallBack*, CAgnEntryModel::TSaveAsCallBackFrequency) const',
  function* (model, store, observer) {
    const { lists, entries } = model.agenda;
    const id = yield* saveArchiveL(store, { lists: lists.all, entries });
    yield* model.reportingL(observer, false, () => {});
    return id;
  },
);

method(
  'CAgnIndexedModel::MergeL(CStreamStore&, TStreamId, MAgnProgressCallBack*, CAgnIndexedModel::TMergeTodoListSettings, CAgnIndexedModel::TMergeCallBackFrequency)',
  function* (model, store, id, observer, settings) {
    const archive = yield* readStreamL(store, id, readArchiveL);
    yield* model.reportingL(observer, false, () => {
      model.editL((agenda) => merge(agenda, archive, settings === EMergeTodoListSettings));
      model.refreshListsL();
    });
    return true;
  },
);
