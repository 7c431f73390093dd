// CMsvEntry's ways of creating, changing, moving, copying and deleting entries, at once or as operations.
import { declareExports } from '../../abi/index.js';
import { leaveIfError } from '../../kernel/failures.js';
import { EntryId } from '../../services/messages/entry.js';
import { shortMessagesOf } from '../../services/messages/sms.js';
import { errorOf } from '../efsrv/failures.js';
import { checkSendL } from './access.js';
import { EntryContext } from './context.js';
import { IndexEntry, Selection } from './entry-values.js';
import { localOperationL, LocalProgress, NO_PROGRESS, type Progress } from './operations.js';

const LocalOperation = { MoveL: 1, DeleteL: 2, CopyL: 3, CreateL: 4, ChangeL: 5 };

/** `act` gives the id to report. Every entry is tried, and the first error is kept. */
function each(type: number, ids: readonly number[], act: (id: number) => number): Progress {
  let id = 0;
  const errors = ids.map((one) => errorOf(() => void (id = act(one)))).filter((code) => code < 0);
  const counts = { total: ids.length, completed: ids.length - errors.length, failed: errors.length };
  return { ...NO_PROGRESS, ...counts, type, error: errors[0] ?? 0, id };
}

function create({ state }: EntryContext, { entry }: IndexEntry): Progress {
  return each(LocalOperation.CreateL, [0], () =>
    state.connection.editL([state.id], (store) => store.create(state.id, entry).id),
  );
}

function change(context: EntryContext, { entry }: IndexEntry): Progress {
  return each(LocalOperation.ChangeL, [context.state.id], (id) => {
    context.state.connection.editL([context.entry.parent], (store) => store.change({ ...entry, id }));
    return id;
  });
}

function remove({ state: { connection } }: EntryContext, ids: readonly number[]): Progress {
  return each(LocalOperation.DeleteL, ids, (id) => {
    connection.editL([connection.entryL(id).parent], (store) => store.delete(id));
    return id;
  });
}

/** To move or copy a message to the SMS service is to send it. */
function transfer(name: 'MoveL' | 'CopyL', context: EntryContext, ids: readonly number[], target: number): Progress {
  const { guest, state } = context;
  return each(LocalOperation[name], ids, (id) => {
    const { parent } = state.connection.entryL(id);
    if (target === EntryId.smsService) {
      checkSendL(guest);
      state.connection.editL([parent], () => shortMessagesOf(guest.kernel).send(id, { keepsCopy: name === 'CopyL' }));
    } else if (name === 'MoveL') {
      state.connection.editL([parent, target], (store) => store.move(id, target));
    } else {
      return state.connection.editL([target], (store) => store.copy(id, target).id);
    }
    return id;
  });
}

const { method, declarations } = declareExports({
  CMsvEntry: EntryContext,
  TMsvEntry: IndexEntry,
  CMsvEntrySelection: Selection,
  TMsvLocalOperationProgress: LocalProgress,
});
export const changeExports = declarations;

const SELECTION = 'CMsvEntrySelection const&';

method('CMsvEntry::CreateL(TMsvEntry&)', (context, view) => {
  const { error, id } = create(context, view);
  leaveIfError(error);
  view.update({ id, parent: context.state.id });
});
method('CMsvEntry::CreateL(TMsvEntry const&, TRequestStatus&)', (context, view, status) =>
  localOperationL(context.session!, status, create(context, view)),
);

method('CMsvEntry::ChangeL(TMsvEntry const&)', (context, view) => void leaveIfError(change(context, view).error));
method('CMsvEntry::ChangeL(TMsvEntry const&, TRequestStatus&)', (context, view, status) =>
  localOperationL(context.session!, status, change(context, view)),
);
method(`CMsvEntry::ChangeAttributesL(${SELECTION}, unsigned int, unsigned int)`, ({ state }, { words }, set, clear) =>
  state.connection.changeAttributesL(words, set, clear),
);

method('CMsvEntry::DeleteL(long)', (context, id) => void leaveIfError(remove(context, [id]).error));
method('CMsvEntry::DeleteL(long, TRequestStatus&)', (context, id, status) =>
  localOperationL(context.session!, status, remove(context, [id])),
);
method(`CMsvEntry::DeleteL(${SELECTION}, TRequestStatus&)`, (context, { words }, status) =>
  localOperationL(context.session!, status, remove(context, words)),
);
method(`CMsvEntry::DeleteL(${SELECTION}, TMsvLocalOperationProgress&)`, (context, { words }, progress) => {
  progress.value = remove(context, words);
});

for (const name of ['MoveL', 'CopyL'] as const) {
  method(`CMsvEntry::${name}(long, long)`, (context, id, target) => {
    leaveIfError(transfer(name, context, [id], target).error);
  });
  method(`CMsvEntry::${name}(long, long, TRequestStatus&)`, (context, id, target, status) =>
    localOperationL(context.session!, status, transfer(name, context, [id], target)),
  );
  method(`CMsvEntry::${name}(${SELECTION}, long, TRequestStatus&)`, (context, { words }, target, status) =>
    localOperationL(context.session!, status, transfer(name, context, words, target)),
  );
  method(`CMsvEntry::${name}(${SELECTION}, long, TMsvLocalOperationProgress&)`, (context, ids, target, progress) => {
    progress.value = transfer(name, context, ids.words, target);
  });
}
