// CAgnModel: fetching, changing and deleting an entry by one of its instances.
import { declareExports } from '../../abi/index.js';
import { formatDate, type SymbianTime } from '../../formats/symbian-time.js';
import { type Range, RANGES } from '../../formats/vcalendar/entry.js';
import type { Held } from '../../services/calendar/agenda/agenda.js';
import { nearestDate, NO_DATE, timeAt } from '../../services/calendar/agenda/dates.js';
import { instancesFrom, listedTodoDay } from '../../services/calendar/agenda/day-lists.js';
import { deleteInstances, instanceTimeOn, updateInstances } from '../../services/calendar/agenda/editing.js';
import { anchorDate, isTodo, movedToDate } from '../../services/calendar/agenda/entry.js';
import { repeats } from '../../services/calendar/instances.js';
import { pushed } from '../cntmodel/ownership.js';
import type { Entry } from './entry-views.js';
import { type InstanceId, instanceId, TAgnInstanceId } from './ids.js';
import { noteStored, storable } from './model-entries.js';
import { type Model, MODEL_TYPES } from './model.js';
import { agendaPanic, present, within } from './panics.js';

function rangeOf(which: number): Range {
  return RANGES[within(which, RANGES.length, 'TAgnWhichInstances')];
}

/** When the instance of a repeating entry is. It does not matter for one that does not repeat, or for all of them. */
function timeOfInstance(held: Held, date: number, range: Range): SymbianTime {
  const time = range === 'all' || !repeats(held.local) ? timeAt(0) : instanceTimeOn(held, date);
  if (time !== undefined) return time;
  throw agendaPanic(
    'invalidInstance',
    `the entry has no instance on ${date === NO_DATE ? 'the null date' : formatDate(timeAt(date))}`,
  );
}

function fetchL(model: Model, { id, instanceDate }: InstanceId): Entry {
  const held = model.agenda.existing(id);
  if (!repeats(held.local) || instanceDate === NO_DATE) return model.newEntryL({ ...held.entry, instanceDate });
  timeOfInstance(held, instanceDate, 'this');
  return model.newEntryL({ ...movedToDate(held.entry, instanceDate), instanceDate });
}

function deleteL(model: Model, { id, instanceDate }: Omit<InstanceId, 'filler'>, which: number): number {
  const [held, range] = [model.agenda.existing(id), rangeOf(which)];
  return model.editL((agenda) => deleteInstances(agenda, held, timeOfInstance(held, instanceDate, range), range));
}

/** If the whole entry goes, pasting it gives it its unique id back. */
function cutL(model: Model, instance: Omit<InstanceId, 'filler'>, which: number): number {
  const { uniqueId } = model.agenda.existing(instance.id).entry;
  const rest = deleteL(model, instance, which);
  model.lastCut = rest === 0 ? uniqueId : 0;
  return rest;
}

const { method, func, declarations } = declareExports({ ...MODEL_TYPES, TAgnInstanceId });
export const instanceExports = declarations;

method('CAgnModel::FetchInstanceL(TAgnInstanceId const&) const', fetchL);
method('CAgnModel::FetchInstanceLC(TAgnInstanceId const&) const', (model, id) => pushed(fetchL(model, id)));

method('CAgnModel::UpdateInstanceL(CAgnEntry*, TAgnWhichInstances, TAgnEntryId)', (model, entry, which, next) => {
  const [instance, range] = [storable(entry), rangeOf(which)];
  const time = timeOfInstance(model.agenda.existing(instance.id), instance.instanceDate, range);
  const id = model.editL((agenda) => updateInstances(agenda, instance, time, range, next));
  if (range !== 'all') entry!.setRepeatL(model.agenda.existing(id).entry.repeat);
  return noteStored(model, entry!, id);
});

for (const [name, removeL] of [
  ['Delete', deleteL],
  ['Cut', cutL],
] as const) {
  method(`CAgnModel::${name}InstanceL(TAgnInstanceId const&, TAgnWhichInstances)`, removeL);
  method(`CAgnModel::${name}InstanceL(CAgnEntry*, TAgnWhichInstances)`, (model, entry, which) =>
    removeL(model, present(entry), which),
  );
}

// The first instance from today on, or else the last, and the day on which it is listed.
func(
  'AgnModel::CurrentInstanceIdL(CAgnModel*, CAgnEntry const*, TTime&, TTime const&) -> TAgnInstanceId',
  (model, entry, listedOn, now) => {
    const [held, today] = [present(model).agenda.existing(present(entry).id), nearestDate(now)];
    const [next] = instancesFrom(held, today, today);
    const instance = next ?? [...instancesFrom(held, 0, today)].at(-1) ?? held.entry;
    listedOn.value = timeAt(isTodo(instance) ? listedTodoDay(instance, today) : anchorDate(instance));
    return instanceId(instance);
  },
);
