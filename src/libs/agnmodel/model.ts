// CAgnEntryModel and the two models over it: making one, opening its file, and work that reports its progress.
import {
  bool32,
  CBase,
  declareExports,
  type Guest,
  GuestObject,
  HostState,
  int32,
  pointerTo,
  type Task,
  trap,
  uint32,
  type ViewClass,
} from '../../abi/index.js';
import { KErrCancel } from '../../kernel/errors.js';
import type { Agenda } from '../../services/calendar/agenda/agenda.js';
import { defaultTimeFor, type DefaultTimes, withDisplayTime } from '../../services/calendar/agenda/day-lists.js';
import type { AgendaEntry } from '../../services/calendar/agenda/entry.js';
import { createAgenda, openAgenda } from '../../services/calendar/agenda/files.js';
import { constructedL } from '../cntmodel/ownership.js';
import { CharLayer, createLayerL, ParaLayer } from '../etext/layers.js';
import { DelayedCall } from '../euser/active/delayed-call.js';
import { Entry, ENTRY_TYPES } from './entry-views.js';
import { agendaPanic, present } from './panics.js';
import { AgendaServer, type AgendaSession } from './server.js';
import { ListOfLists } from './todo-lists.js';

const State = { noFile: 0, blocked: 1, ok: 2 } as const;
const EClient = 1;
const TIMES = 'TTimeIntervalMinutes, TTimeIntervalMinutes, TTimeIntervalMinutes';
const REPORTING = 'MAgnProgressCallBack*, int, CAgnIndexedModel::TOpenCallBackFrequency';

class StateObserver extends GuestObject.extend('MAgnModelStateCallBack') {}
export class ProgressObserver extends GuestObject.extend('MAgnProgressCallBack') {}

const delayedCalls = new HostState<DelayedCall>('agenda model');
/** For each live `CAgnAlarm`, what queues the alarms that are waiting for one. */
export const alarmQueuers = new HostState<() => void>('CAgnAlarm');

export class Model extends CBase.extend('CAgnEntryModel', {
  state: ['iState', int32],
  stateObserver: ['iStateCallBack', pointerTo(() => StateObserver)],
  progressObserver: ['iProgressCallBack', pointerTo(() => ProgressObserver)],
  lists: ['iTodoListList', pointerTo(() => ListOfLists)],
  alarm: ['iRegisteredAlarm', pointerTo(() => CBase)],
  eventTime: ['iDefaultEventDisplayTime', int32],
  anniversaryTime: ['iDefaultAnnivDisplayTime', int32],
  dayNoteTime: ['iDefaultDayNoteDisplayTime', int32],
  paraLayer: ['iParaFormatLayer', pointerTo(() => ParaLayer)],
  charLayer: ['iCharFormatLayer', pointerTo(() => CharLayer)],
  lastCut: ['iUniqueIdOfLastCutEntry', uint32],
  server: ['iAgnServer', pointerTo(() => AgendaServer)],
  mode: ['iMode', int32],
  // No inline function reads the rest, so they hold what has no member of its own.
  allocator: ['iModelIndex', pointerTo(() => CBase)],
  buffersStoring: ['iThereAreEntriesToProcess', bool32],
  buffersDeleting: ['iNumStreamsProcessed', bool32],
}) {
  get session(): AgendaSession {
    if (!this.server) throw agendaPanic('badModelState', 'the model has not been given an RAgendaServ');
    return this.server.session;
  }

  get agenda(): Agenda {
    return this.session.agenda;
  }

  get defaultTimes(): DefaultTimes {
    return { event: this.eventTime, anniversary: this.anniversaryTime, dayNote: this.dayNoteTime };
  }

  /** For the app to own. */
  newEntryL(entry: AgendaEntry): Entry {
    return Entry.fromL(this.guest, withDisplayTime(this.agenda, entry, this.defaultTimes), this);
  }

  editL<Result>(change: (agenda: Agenda) => Result): Result {
    const result = this.session.edit(change);
    if (this.alarm) alarmQueuers.find(this.alarm)?.();
    return result;
  }

  /** For `PeekAtTodoListList`, which is inline. */
  refreshListsL(): void {
    this.lists!.fillL(this.agenda.lists.all);
  }

  /** The model is blocked until the work is done. That is in one go, and from the scheduler unless `isAtOnce`. */
  *reportingL(observer: ProgressObserver | null, isAtOnce: boolean, work: () => void): Task {
    const { guest } = this;
    const call = delayedCalls.find(this) ?? delayedCalls.set(this, new DelayedCall(guest));
    const finish = this.finish.bind(this);
    function* run(): Task {
      if (observer) yield* observer.callVirtual('Progress', 0);
      yield* finish(() => trap(guest, work));
    }
    this.progressObserver = observer;
    yield* this.enter(State.blocked);
    if (isAtOnce) yield* run();
    else call.after(0, run);
  }

  /** Nothing if the work has been cancelled. */
  *finish(work: () => Task<number>): Task {
    if (this.state !== State.blocked) return;
    const { progressObserver } = this;
    const error = yield* work();
    yield* this.enter(State.ok);
    if (progressObserver) yield* progressObserver.callVirtual('Completed', error);
  }

  private *enter(state: number): Task {
    this.state = state;
    if (this.stateObserver) yield* this.stateObserver.callVirtual('StateCallBack', state);
  }
}

export const MODEL_TYPES = {
  ...ENTRY_TYPES,
  CAgnEntryModel: Model,
  CAgnIndexedModel: Model,
  CAgnModel: Model,
  RAgendaServ: AgendaServer,
  MAgnProgressCallBack: ProgressObserver,
};

function newModelL(guest: Guest, view: ViewClass<Model>, stateObserver: StateObserver | null): Model {
  return constructedL(guest.createL(view), (model) => {
    model.stateObserver = stateObserver;
    model.paraLayer = createLayerL(guest, ParaLayer);
    model.charLayer = createLayerL(guest, CharLayer);
    model.lists = ListOfLists.newL(guest);
  });
}

function openL(
  model: Model,
  { text }: { text: string },
  eventTime: number,
  anniversaryTime: number,
  dayNoteTime: number,
): void {
  model.session.open(openAgenda(model.guest.kernel, text));
  Object.assign(model, { eventTime, anniversaryTime, dayNoteTime, state: State.ok }).refreshListsL();
}

function* buildIndexL(model: Model, observer: ProgressObserver | null, isAtOnce: number): Task<boolean> {
  yield* model.reportingL(observer, isAtOnce !== 0, () => model.refreshListsL());
  return true;
}

const { method, func, inert, declarations } = declareExports({ ...MODEL_TYPES, MAgnModelStateCallBack: StateObserver });
export const modelExports = declarations;

for (const name of ['CAgnEntryModel', 'CAgnIndexedModel', 'CAgnModel'] as const) {
  const view = Model.extend(name);
  func(`${name}::NewL(MAgnModelStateCallBack*)`, (observer, guest) => newModelL(guest, view, observer));
}

method('CAgnIndexedModel::~CAgnIndexedModel()', () => {});
method('CAgnEntryModel::~CAgnEntryModel()', function* (model, guest) {
  yield* delayedCalls.find(model)?.destroy() ?? [];
  for (const owned of [model.paraLayer, model.charLayer, model.lists, model.allocator]) yield* guest.delete(owned);
});

method(
  'CAgnEntryModel::SetServer(RAgendaServ*)',
  (model, server) => void Object.assign(model, { server, mode: EClient }),
);
method('CAgnEntryModel::Server() const', ({ server }) => server);
method('CAgnEntryModel::SetMode(CAgnEntryModel::TModelMode)', (model, mode) => void (model.mode = mode));
method('CAgnEntryModel::IsClient() const', ({ mode }) => mode === EClient);

method(`CAgnEntryModel::OpenL(TDesC16 const&, ${TIMES})`, openL);
method(`CAgnIndexedModel::OpenL(TDesC16 const&, ${TIMES})`, openL);
method(`CAgnIndexedModel::BuildIndexL(${REPORTING})`, buildIndexL);
method(
  `CAgnIndexedModel::OpenL(TDesC16 const&, ${TIMES}, ${REPORTING})`,
  (model, name, event, anniversary, dayNote, observer, isAtOnce) => {
    openL(model, name, event, anniversary, dayNote);
    return buildIndexL(model, observer, isAtOnce);
  },
);
method(
  'CAgnEntryModel::CreateL(RFs&, TBuf<256>, TDesC16 const&, CParaFormatLayer const*, CCharFormatLayer const*)',
  ({ guest }, _files, path, firstList) => createAgenda(guest.kernel, path.text, firstList.text),
);
method('CAgnEntryModel::Cancel()', (model) => {
  delayedCalls.find(model)?.clear();
  return model.finish(function* () {
    return KErrCancel;
  });
});

method('CAgnEntryModel::CheckNotifier()', (model) => {
  const { session } = model;
  const { hasNews } = session;
  session.hasNews = false;
  if (hasNews) model.refreshListsL();
  return hasNews;
});

method(
  'CAgnEntryModel::SetParaAndCharFormatLayersL(CParaFormatLayer const*, CCharFormatLayer const*)',
  (model, paragraphs, characters) => {
    model.paraLayer!.format = present(paragraphs).effective;
    model.charLayer!.format = present(characters).effective;
  },
);
method('CAgnEntryModel::DefaultDisplayTime(CAgnEntry::TType, TAgnTodoListId) const', (model, type, list) =>
  defaultTimeFor(model.agenda, type, list, model.defaultTimes),
);

// Every change is stored as it is made, and the model's default times are read whenever they are needed.
method('CAgnEntryModel::BufferedStoring() const', ({ buffersStoring }) => buffersStoring);
method('CAgnEntryModel::BufferedDeleting() const', ({ buffersDeleting }) => buffersDeleting);
method('CAgnEntryModel::SetBufferedStoring(int)', (model, buffers) => void (model.buffersStoring = buffers !== 0));
method('CAgnEntryModel::SetBufferedDeleting(int)', (model, buffers) => void (model.buffersDeleting = buffers !== 0));
inert('CAgnEntryModel::CommitL()');
inert('CAgnEntryModel::FlushAndCommitL()');
inert('CAgnEntryModel::UpdateDefaultEntryTimes()');
inert('CAgnEntryModel::SetEntryServer(CAgnEntry*)');
inert('CAgnEntryModel::ServerLog(TPtrC16&)');
