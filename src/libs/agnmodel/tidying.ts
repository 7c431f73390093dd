// CAgnIndexedModel: deleting old entries in bulk, or copying them to a store, by their dates or by their to-do lists.
import { declareExports, int32, type Ref, type Task } from '../../abi/index.js';
import type { Agenda, Held } from '../../services/calendar/agenda/agenda.js';
import { nearestDate } from '../../services/calendar/agenda/dates.js';
import { hasInstancesToTidy, tidy } from '../../services/calendar/agenda/editing.js';
import { has, isTodo } from '../../services/calendar/agenda/entry.js';
import { passes } from '../../services/calendar/agenda/filters.js';
import { Store } from '../estor/stores.js';
import { FixedArray } from '../euser/collections/array-views.js';
import { saveArchiveL } from './archives.js';
import { filterOf, FilterView } from './filters.js';
import { type Model, MODEL_TYPES, type ProgressObserver } from './model.js';
import { present } from './panics.js';

const [EDelete, ECopy] = [0, 1];
const [EAll, ECrossedOut] = [0, 1];
const INDEXED = 'CAgnIndexedModel::';

interface Destination {
  readonly directive: number;
  readonly store: Store | null;
  readonly streamId: Ref<number>;
}

/** False if there is nothing to tidy, and the observer then hears nothing. A repeating entry is copied whole. */
function* tidyL(
  model: Model,
  observer: ProgressObserver | null,
  { directive, store, streamId }: Destination,
  isChosen: (held: Held) => boolean,
  remove: (agenda: Agenda, held: Held) => void,
): Task<boolean> {
  const chosen = (): Held[] => model.agenda.held.filter(isChosen);
  const entries = chosen().map(({ entry }) => entry);
  if (entries.length === 0) return false;
  if (directive !== EDelete)
    streamId.value = yield* saveArchiveL(present(store), { lists: model.agenda.lists.all, entries });
  yield* model.reportingL(observer, false, () => {
    // The last first, since an entry takes with it the later ones that a step has split off.
    for (const held of directive === ECopy ? [] : chosen().reverse()) model.editL((agenda) => remove(agenda, held));
  });
  return true;
}

const { method, declarations } = declareExports({
  ...MODEL_TYPES,
  TAgnFilter: FilterView,
  CStreamStore: Store,
  TStreamId: int32,
  'CArrayFixFlat<TAgnTodoListId>': FixedArray,
});
export const tidyingExports = declarations;

method(
  `${INDEXED}TidyByDateL(TAgnFilter const&, TTime const&, TTime const&, TTime const&, MAgnProgressCallBack*, ${INDEXED}TTidyDirective, CStreamStore*, TStreamId&, ${INDEXED}TTidyByDateCallBackFrequency)`,
  function* (model, view, _today, start, end, observer, directive, store, streamId) {
    const [filter, from, to] = [yield* filterOf(view), nearestDate(start), nearestDate(end)];
    const isChosen = (held: Held): boolean => passes(held.entry, filter) && hasInstancesToTidy(held, from, to);
    return yield* tidyL(model, observer, { directive, store, streamId }, isChosen, (agenda, held) =>
      tidy(agenda, held, from, to),
    );
  },
);

method(
  `${INDEXED}TidyByTodoListL(CArrayFixFlat<TAgnTodoListId> const*, MAgnProgressCallBack*, ${INDEXED}TTidyDirective, ${INDEXED}TTidyTodoListHow, CStreamStore*, TStreamId&, ${INDEXED}TTidyByTodoListCallBackFrequency)`,
  (model, lists, observer, directive, how, store, streamId) => {
    const { words } = present(lists);
    const isChosen = ({ entry }: Held): boolean =>
      isTodo(entry) &&
      words.includes(entry.list) &&
      (how === EAll || has(entry, 'isCrossedOut') === (how === ECrossedOut));
    return tidyL(model, observer, { directive, store, streamId }, isChosen, (agenda, { entry }) =>
      agenda.delete(entry.id),
    );
  },
);
