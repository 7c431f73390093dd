// RAgendaServ: a session with the agenda server, the file that it has open, and hearing of others' changes.
import { type CallBack, declareExports, type Guest, Handle, HostState, type Task } from '../../abi/index.js';
import type { Timer } from '../../kernel/clock.js';
import { KErrNone } from '../../kernel/errors.js';
import { KernelObject } from '../../kernel/handles.js';
import type { Agenda } from '../../services/calendar/agenda/agenda.js';
import { openAgenda } from '../../services/calendar/agenda/files.js';
import { fileSystemOf } from '../../services/files/instance.js';
import { showAlarmAlerts } from '../../ui/alarm-alert.js';
import { EventQueue } from '../cntmodel/event-queue.js';
import { agendaPanic } from './panics.js';

export class AgendaSession extends KernelObject {
  readonly kind = 'agenda server session';
  opened?: Agenda;
  /** Whether anyone else has changed the file since the client last asked. */
  hasNews = false;
  onNews?: () => void;
  /** The ids that the entry iterator has yet to leave, its own first. */
  unvisited: number[] = [];

  get agenda(): Agenda {
    if (!this.opened) throw agendaPanic('badModelState', 'no agenda file is open');
    return this.opened;
  }

  open(agenda: Agenda): void {
    this.closeFile();
    this.opened = agenda;
    agenda.calendar.users.add(this);
    agenda.listeners.add(this.hear);
  }

  closeFile(): void {
    this.opened?.calendar.users.delete(this);
    this.opened?.listeners.delete(this.hear);
    this.opened = undefined;
  }

  edit<Result>(change: (agenda: Agenda) => Result): Result {
    const { agenda } = this;
    return agenda.edit(this, () => change(agenda));
  }

  protected override destroy(): void {
    this.closeFile();
  }

  private readonly hear = (author?: object): void => {
    if (author === this) return;
    this.hasNews = true;
    this.onNews?.();
  };
}

export class AgendaServer extends Handle.extend('RAgendaServ') {
  get session(): AgendaSession {
    return this.object(AgendaSession);
  }

  get agenda(): Agenda {
    return this.session.agenda;
  }
}

const notifiers = new HostState<EventQueue<void>>('agenda notifier');

/** The client hears of changes only as often as it asked to. */
function* startNotifierL(server: AgendaServer, callBack: CallBack, period: number, guest: Guest): Task {
  const { session } = server;
  yield* notifiers.find(server)?.close() ?? [];
  notifiers.delete(server);
  let timer: Timer | undefined;
  const queue = new EventQueue<void>(guest, function* () {
    timer = undefined;
    yield* guest.callBack(callBack);
  });
  session.onNews = () => void (timer ??= guest.kernel.clock.after(period, () => queue.post()));
  queue.fedUntilClosed(() => {
    session.onNews = undefined;
    timer?.cancel();
  });
  notifiers.set(server, queue);
}

function position({ session }: AgendaServer): number {
  if (session.unvisited.length === 0) throw agendaPanic('iteratorOutOfRange', 'the entry iterator is at no entry');
  return session.unvisited[0];
}

const { method, func, inert, declarations } = declareExports({ RAgendaServ: AgendaServer });
export const serverExports = declarations;

func('RAgendaServ::NewL()', (guest) => guest.createL(AgendaServer));
method('RAgendaServ::~RAgendaServ()', (server) => notifiers.find(server)?.close());
method('RAgendaServ::Connect()', (server, { kernel }) => {
  showAlarmAlerts(kernel);
  server.open(new AgendaSession());
  return KErrNone;
});

method('RAgendaServ::OpenAgendaL(TDesC16&)', ({ session }, { text }, { kernel }) =>
  session.open(openAgenda(kernel, text)),
);
method('RAgendaServ::CloseAgenda()', ({ session }) => session.closeFile());
method('RAgendaServ::FileLoaded()', ({ session }) => session.opened !== undefined);
method('RAgendaServ::FileIsReadOnly()', () => false);
method(
  'RAgendaServ::FreeSpaceAvailable() const',
  ({ agenda }, { kernel }) => fileSystemOf(kernel).drive(agenda.calendar.name[0]).free,
);
// A file is loaded and indexed as it opens, and takes no room that compacting could win back.
inert('RAgendaServ::WaitUntilLoaded()');
inert('RAgendaServ::BuildIndex(int)');
inert('RAgendaServ::CompactFile()', 1);
inert('RAgendaServ::StartCompactionL()');
inert('RAgendaServ::StopCompactionL()');
inert('RAgendaServ::Log(TPtrC16&) const');

method('RAgendaServ::StartNotifierL(TCallBack, int)', startNotifierL);
method('RAgendaServ::StartNotifierL(int)', (server, period, guest) =>
  startNotifierL(server, { function: 0, argument: 0 }, period, guest),
);

method('RAgendaServ::CreateEntryIterator()', ({ session }) => {
  session.unvisited = session.agenda.entries.map(({ id }) => id);
  return session.unvisited.length > 0;
});
method('RAgendaServ::EntryIteratorNext()', ({ session }) => {
  const { agenda, unvisited } = session;
  do unvisited.shift();
  while (unvisited.length > 0 && !agenda.calendar.find(unvisited[0]));
  return unvisited.length > 0;
});
method('RAgendaServ::EntryIteratorPosition()', position);
// Each entry counts as a stream of its own.
method('RAgendaServ::EntryIteratorStreamCount()', ({ agenda }) => agenda.held.length);
method('RAgendaServ::EntryIteratorStreamCurrent()', (server) =>
  server.agenda.entries.findIndex(({ id }) => id === position(server)),
);
