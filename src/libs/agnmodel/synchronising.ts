// What a synchronising app uses: unique ids, the count of copies, deleted entries, and CAgnSyncIter.
import { bool32, CBase, declareExports, int32, pointerTo, trap, uint32 } from '../../abi/index.js';
import { NULL_TIME, type SymbianTime } from '../../formats/symbian-time.js';
import { KErrNone, KErrNotFound } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import type { Agenda } from '../../services/calendar/agenda/agenda.js';
import { type AgendaEntry, BLANK_FIELDS } from '../../services/calendar/agenda/entry.js';
import { FixedArray } from '../euser/collections/array-views.js';
import { TAgnDateTime } from './dates.js';
import { Model } from './model.js';
import { present } from './panics.js';
import { AgendaServer } from './server.js';

class SyncIterator extends CBase.extend('CAgnSyncIter', {
  server: ['iServer', pointerTo(() => AgendaServer)],
  isAvailable: ['iAvailable', bool32],
  id: ['iEntryId', uint32],
  uniqueId: ['iUniqueId', uint32],
  isDeleted: ['iDeleted', bool32],
  type: ['iType', int32],
  changed: ['iDate', TAgnDateTime],
}) {
  /** To the entry, deleted or not, with the next unique id. */
  moveBeyond(previous: number): void {
    const { agenda } = present(this.server, "the iterator's server");
    const later = [...agenda.entries, ...agenda.deleted.values()].filter(({ uniqueId }) => uniqueId > previous);
    const [next] = later.sort((one, other) => one.uniqueId - other.uniqueId);
    this.isAvailable = next !== undefined;
    if (!next) return;
    const { id, uniqueId, type, changedDate: date, changedTime: time } = next;
    Object.assign(this, { id, uniqueId, type, isDeleted: agenda.deleted.has(uniqueId), changed: { date, time } });
  }
}

function known({ agenda }: AgendaServer, uniqueId: number): AgendaEntry | undefined {
  return agenda.withUniqueId(uniqueId) ?? agenda.deleted.get(uniqueId);
}

/** A deleted entry is forgotten with its last copy. */
function countCopiesL(server: AgendaServer, uniqueId: number, change: number): void {
  const entry = known(server, uniqueId);
  if (!entry) throw new Leave(KErrNotFound);
  const counted = { ...entry, replicas: Math.max(0, entry.replicas + change) };
  server.session.edit((agenda) => {
    if (!agenda.deleted.has(uniqueId)) agenda.update(counted);
    else if (counted.replicas > 0) agenda.deleted.set(uniqueId, counted);
    else agenda.deleted.delete(uniqueId);
  });
}

function checkedMachine({ synchronised }: Agenda, machine: number): number {
  if (!(machine in synchronised)) throw new Leave(KErrNotFound);
  return machine;
}

function lastSynchronisedL({ agenda }: Model, machine: number): SymbianTime {
  return agenda.synchronised[checkedMachine(agenda, machine)] ?? NULL_TIME;
}

function noteSynchronisedL({ agenda }: Model, machine: number, time: SymbianTime): void {
  agenda.synchronised[checkedMachine(agenda, machine)] = time;
}

const { method, func, declarations } = declareExports({
  RAgendaServ: AgendaServer,
  CAgnEntryModel: Model,
  CAgnSyncIter: SyncIterator,
  'CArrayFix<TAgnUniqueId>': FixedArray,
  TAgnDateTime,
});
export const synchronisingExports = declarations;

func('CAgnSyncIter::NewL()', (guest) => guest.createL(SyncIterator));
func('CAgnSyncIter::NewL(RAgendaServ*)', (server, guest) => Object.assign(guest.createL(SyncIterator), { server }));
method('CAgnSyncIter::First()', (iterator) => iterator.moveBeyond(0));
method('CAgnSyncIter::Next()', (iterator) => iterator.moveBeyond(iterator.uniqueId));

method('RAgendaServ::GetEntryId(TAgnUniqueId)', ({ agenda }, uniqueId) => agenda.withUniqueId(uniqueId)?.id);
method('RAgendaServ::GetUniqueId(TAgnEntryId)', ({ agenda }, id) => agenda.find(id)?.entry.uniqueId);
method('RAgendaServ::GetUniqueId(TAgnTodoListId)', ({ agenda }, id) => agenda.lists.find(id)?.id);
method(
  'RAgendaServ::TypeByUniqueId(TAgnUniqueId)',
  (server, uniqueId) => known(server, uniqueId)?.type ?? KErrNotFound,
);
method('RAgendaServ::HasUniqueIdBeenDeleted(TAgnUniqueId)', ({ agenda }, uniqueId) => agenda.deleted.has(uniqueId));
method('RAgendaServ::UniqueIdLastChangedDate(TAgnUniqueId) -> TAgnDateTime', (server, uniqueId) => {
  const { changedDate, changedTime } = known(server, uniqueId) ?? BLANK_FIELDS;
  return { date: changedDate, time: changedTime };
});

method('RAgendaServ::DeleteEntry(TAgnUniqueId)', (server, uniqueId) => {
  const entry = known(server, uniqueId);
  if (!entry) return KErrNotFound;
  server.session.edit((agenda) => {
    if (!agenda.deleted.has(uniqueId)) agenda.delete(entry.id);
    agenda.deleted.delete(uniqueId);
  });
  return KErrNone;
});
method('RAgendaServ::DeleteTodoList(TAgnUniqueId)', ({ session }, id, guest) =>
  trap(guest, () => session.edit((agenda) => agenda.deleteList(id))),
);

for (const [name, change] of [
  ['Inc', 1],
  ['Dec', -1],
] as const) {
  method(`RAgendaServ::${name}EntryRefCountL(TAgnUniqueId)`, (server, uniqueId) =>
    countCopiesL(server, uniqueId, change),
  );
  method(`RAgendaServ::${name}EntryRefCountsL(CArrayFix<TAgnUniqueId> const&)`, (server, { words }) =>
    words.forEach((uniqueId) => countCopiesL(server, uniqueId, change)),
  );
}

method(
  'CAgnEntryModel::GetFileIdL(TInt64&) const',
  ({ agenda }, id) => void (id.value = BigInt(agenda.calendar.fileId)),
);
method('CAgnEntryModel::GenerateSyncUidL()', ({ agenda }) => agenda.synchronised.push(undefined) - 1);
method('CAgnEntryModel::GetLastSyncDateL(int) const -> TTime', lastSynchronisedL);
method('CAgnEntryModel::SetLastSyncDateL(int, TTime const&)', noteSynchronisedL);
method('CAgnEntryModel::LastSynchronizedDateL() const -> TTime', (model) => lastSynchronisedL(model, 0));
method('CAgnEntryModel::SetLastSynchronizedDateL(TTime const&) const', (model, time) =>
  noteSynchronisedL(model, 0, time),
);
