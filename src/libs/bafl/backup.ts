// CBaBackupSessionWrapper. The phone never starts a backup, but a program may announce one, or ask others to let go of files.
import {
  CBase,
  declareExports,
  type Descriptor,
  type Guest,
  GuestObject,
  HostState,
  int32,
  type RequestStatus,
  type Task,
  type ValueOf,
  valueStruct,
} from '../../abi/index.js';
import { KErrNone, KErrPermissionDenied } from '../../kernel/errors.js';
import type { Kernel } from '../../kernel/kernel.js';
import { lazyState } from '../../kernel/lazy-state.js';
import { permits } from '../../kernel/security.js';
import { foldName } from '../../services/files/paths.js';
import { createActiveL, type HostActive } from '../euser/active/host-active.js';

/** `MBackupObserver::ETakeLock`. */
const ETakeLock = 0;
/** `MBackupOperationObserver::EStart`. */
const EStart = 1;

class BackupSession extends CBase.extend('CBaBackupSessionWrapper') {}
class Observer extends GuestObject.extend('MBackupObserver') {}
class OperationObserver extends GuestObject.extend('MBackupOperationObserver') {}

const TBackupOperationAttributes = valueStruct({ flags: int32, operation: int32 });
type Attributes = ValueOf<typeof TBackupOperationAttributes>;

/** One session's interest in files and in backups. Its observers hear of them from their own active scheduler. */
class Client {
  readonly observers = new Map<string, { name: string; observer: Observer }>();
  readonly operationObservers = new Map<number, OperationObserver>();
  active: HostActive | undefined;
  private readonly news: (() => Task<unknown> | undefined)[] = [];
  private wake: (() => void) | undefined;

  listenL(guest: Guest): this {
    this.active ??= createActiveL(guest, 0, { run: () => this.deliver(), cancel: () => this.wake?.() });
    if (!this.active.status.isActive) this.listen(this.active);
    return this;
  }

  ask(name: string, flags: number): void {
    if (!this.observers.has(foldName(name))) return;
    this.news.push(() => this.observers.get(foldName(name))?.observer.callVirtual('ChangeFileLockL', name, flags));
    this.wake?.();
  }

  announce(attributes: Attributes): void {
    for (const [address, { guest }] of this.operationObservers) {
      this.news.push(() =>
        this.operationObservers
          .get(address)
          ?.callVirtual('HandleBackupOperationEventL', guest.temporary(TBackupOperationAttributes, attributes)),
      );
      this.wake?.();
    }
  }

  private listen(active: HostActive): void {
    const request = active.status.begin();
    active.status.isActive = true;
    this.wake = () => request.complete(0);
  }

  private *deliver(): Task {
    this.listen(this.active!);
    for (const tell of this.news.splice(0)) yield* tell() ?? [];
  }
}

const clientsOf = lazyState((_kernel: Kernel) => new Set<Client>());
/** The session that has said that a backup is running. */
const operatorOf = lazyState((_kernel: Kernel): { client?: Client } => ({}));
const clientOf = new HostState<Client>('CBaBackupSessionWrapper');

const { method, func, inert, declarations } = declareExports({
  CBaBackupSessionWrapper: BackupSession,
  MBackupObserver: Observer,
  MBackupOperationObserver: OperationObserver,
  TBackupOperationAttributes,
});
export const backupExports = declarations;

function askAll(session: BackupSession, { text }: Descriptor, flags: number): void {
  for (const client of clientsOf(session.guest.kernel)) client.ask(text, flags);
}

func('CBaBackupSessionWrapper::NewL()', (guest: Guest) => {
  const session = guest.createL(BackupSession);
  clientsOf(guest.kernel).add(clientOf.set(session, new Client()));
  return session;
});
method('CBaBackupSessionWrapper::~CBaBackupSessionWrapper()', (session: BackupSession, guest: Guest) => {
  clientsOf(guest.kernel).delete(clientOf.of(session));
  return guest.delete(clientOf.of(session).active);
});
method(
  'CBaBackupSessionWrapper::RegisterFileL(TDesC16 const&, MBackupObserver&)',
  (session: BackupSession, { text }: Descriptor, observer: Observer, guest: Guest) =>
    void clientOf.of(session).listenL(guest).observers.set(foldName(text), { name: text, observer }),
);
method('CBaBackupSessionWrapper::DeregisterFile(TDesC16 const&)', (session: BackupSession, { text }: Descriptor) => {
  clientOf.of(session).observers.delete(foldName(text));
});
method('CBaBackupSessionWrapper::CloseFileL(TDesC16 const&, MBackupObserver::TFileLockFlags)', askAll);
method('CBaBackupSessionWrapper::RestartFile(TDesC16 const&)', (session: BackupSession, name: Descriptor) =>
  askAll(session, name, ETakeLock),
);

/** On a phone, this closes applications too. */
function askForEveryFile({ kernel, process }: Guest, flags: number): number {
  if (!permits(process, 'WriteDeviceData', 'have every file released for a backup')) return KErrPermissionDenied;
  for (const client of clientsOf(kernel)) for (const { name } of client.observers.values()) client.ask(name, flags);
  return KErrNone;
}

method('CBaBackupSessionWrapper::RestartAll()', ({ guest }: BackupSession) => askForEveryFile(guest, ETakeLock));
method(
  'CBaBackupSessionWrapper::CloseAll(MBackupObserver::TFileLockFlags, TRequestStatus&)',
  ({ guest }: BackupSession, flags: number, status: RequestStatus) =>
    status.begin().complete(askForEveryFile(guest, flags)),
);

method(
  'CBaBackupSessionWrapper::NotifyBackupOperationL(TBackupOperationAttributes const&)',
  (session: BackupSession, attributes: Attributes, { kernel, process }: Guest) => {
    if (!permits(process, 'WriteDeviceData', 'announce a backup')) return;
    operatorOf(kernel).client = attributes.operation === EStart ? clientOf.of(session) : undefined;
    for (const client of clientsOf(kernel)) client.announce(attributes);
  },
);
method('CBaBackupSessionWrapper::IsBackupOperationRunning() const', ({ guest: { kernel } }: BackupSession) =>
  clientsOf(kernel).has(operatorOf(kernel).client!),
);
method(
  'CBaBackupSessionWrapper::RegisterBackupOperationObserverL(MBackupOperationObserver&)',
  (session: BackupSession, observer: OperationObserver, guest: Guest) =>
    void clientOf.of(session).listenL(guest).operationObservers.set(observer.address, observer),
);
method(
  'CBaBackupSessionWrapper::DeRegisterBackupOperationObserver(MBackupOperationObserver&)',
  (session: BackupSession, { address }: OperationObserver) =>
    void clientOf.of(session).operationObservers.delete(address),
);
inert('MBackupOperationObserver::Reserved1()');
