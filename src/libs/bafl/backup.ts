// CBaBackupSessionWrapper. No backup ever runs on this phone, but one program may ask the others to let go of a file.
import {
  CBase,
  declareExports,
  GuestObject,
  HostState,
  type Descriptor,
  type Guest,
  type Task,
} from '../../abi/index.js';
import type { Kernel } from '../../kernel/kernel.js';
import { lazyState } from '../../kernel/lazy-state.js';
import { foldName } from '../../services/files/paths.js';
import { createActiveL, type HostActive } from '../euser/active/host-active.js';

/** `MBackupObserver::ETakeLock`. */
const ETakeLock = 0;

class BackupSession extends CBase.extend('CBaBackupSessionWrapper') {}
class Observer extends GuestObject.extend('MBackupObserver') {}

/** One session's interest in files. Its observers hear of a request from their own active scheduler. */
class Client {
  readonly observers = new Map<string, Observer>();
  active: HostActive | undefined;
  private readonly requests: { name: string; flags: number }[] = [];
  private wake: (() => void) | undefined;

  registerL(guest: Guest, name: string, observer: Observer): void {
    this.active ??= createActiveL(guest, 0, { run: () => this.deliver(), cancel: () => this.wake?.() });
    this.observers.set(foldName(name), observer);
    if (!this.active.status.isActive) this.listen(this.active);
  }

  ask(name: string, flags: number): void {
    if (!this.observers.has(foldName(name))) return;
    this.requests.push({ name, flags });
    this.wake?.();
  }

  private listen(active: HostActive): void {
    const request = active.status.begin();
    active.status.isActive = true;
    this.wake = () => request.complete(0);
  }

  private *deliver(): Task {
    this.listen(this.active!);
    for (const { name, flags } of this.requests.splice(0)) {
      const observer = this.observers.get(foldName(name));
      if (observer) yield* observer.callVirtual('ChangeFileLockL', name, flags);
    }
  }
}

const clientsOf = lazyState((_kernel: Kernel) => new Set<Client>());
const clientOf = new HostState<Client>('CBaBackupSessionWrapper');

const { method, func, inert, declarations } = declareExports({
  CBaBackupSessionWrapper: BackupSession,
  MBackupObserver: Observer,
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
    clientOf.of(session).registerL(guest, text, observer),
);
method('CBaBackupSessionWrapper::DeregisterFile(TDesC16 const&)', (session: BackupSession, { text }: Descriptor) => {
  clientOf.of(session).observers.delete(foldName(text));
});
method('CBaBackupSessionWrapper::CloseFileL(TDesC16 const&, MBackupObserver::TFileLockFlags)', askAll);
method('CBaBackupSessionWrapper::RestartFile(TDesC16 const&)', (session: BackupSession, name: Descriptor) =>
  askAll(session, name, ETakeLock),
);
method('CBaBackupSessionWrapper::IsBackupOperationRunning() const', () => false);
inert('CBaBackupSessionWrapper::RegisterBackupOperationObserverL(MBackupOperationObserver&)');
inert('CBaBackupSessionWrapper::DeRegisterBackupOperationObserver(MBackupOperationObserver&)');
