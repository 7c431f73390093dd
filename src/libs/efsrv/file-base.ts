// CFileBase: what CFileMan shares with a file operation that a program derives for itself.
import {
  CBase,
  declareExports,
  type Guest,
  GuestObject,
  Handle,
  int32,
  pointerTo,
  RequestStatus,
  type Task,
  trap,
  uint32,
} from '../../abi/index.js';
import { KErrCancel, KErrNoMemory, KErrNone } from '../../kernel/errors.js';
import { Leave, leaveIfError } from '../../kernel/failures.js';
import { Semaphore } from '../../kernel/synchronisation.js';
import { EPriorityMuchLess } from '../../kernel/priorities.js';
import { EOwnerProcess, Thread } from '../../kernel/thread.js';
import { createTrapCleanup } from '../euser/cleanup.js';
import { currentAllocator } from '../euser/kernel/heap-holding.js';
import { createThread } from '../euser/kernel/thread.js';
import { Dir } from './dir.js';
import { clientPanic } from './failures.js';
import { Trouble } from './file-jobs.js';
import { joinName } from './file-name.js';
import { ESortByName } from './listing.js';
import { Parse } from './parse.js';
import { DirScan } from './scan.js';
import { Fs } from './session.js';

/** `MFileManObserver::TControl`. */
export const [EContinue, ERetry, EAbort, ECancel] = [0, 1, 2, 3];

const [KRecurseFlag, KScanDownFlag, KFManBusyFlag] = [0x4000_0000, 0x2000_0000, 0x1000_0000];

export const WORKER_STACK_SIZE = 0x2000;

export class Observer extends GuestObject.extend('MFileManObserver') {}

export class FileBase extends CBase.extend('CFileBase', {
  fs: ['iFs', Fs],
  thread: ['iFManThread', Handle],
  synchronizer: ['iSynchronizer', Handle],
  /** `CFileMan` has none. */
  scanner: ['iScanner', pointerTo(() => DirScan)],
  listing: ['iDirList', pointerTo(() => Dir)],
  entryIndex: ['iCurrentEntry', int32],
  mask: ['iMatchEntry', uint32],
  switches: ['iSwitches', uint32],
  source: ['iSrcFile', Parse],
  observer: ['iObserver', pointerTo(() => Observer)],
  lastError: ['iLastError', int32],
  trouble: ['iErrorInfo', int32],
  status: ['iStatus', pointerTo(() => RequestStatus)],
  processedCount: ['iNumberOfFilesProcessed', int32],
}) {
  *ask(member: string, allowed: readonly number[]): Task<number> {
    const { observer } = this;
    const answer = observer ? yield* observer.callVirtual(member) : EContinue;
    if (!allowed.includes(answer)) throw clientPanic('badObserverAnswer');
    return answer;
  }

  /** Works on one entry for as long as the observer wants. */
  *attemptL(work: () => Task<unknown> | void): Task {
    let answer;
    do {
      [this.lastError, this.trouble] = [KErrNone, Trouble.None];
      answer = yield* this.ask('NotifyFileManStarted', [EContinue, EAbort, ECancel]);
      if (answer === ECancel) this.lastError = KErrCancel;
      if (answer !== EContinue) break;
      this.lastError = (yield* trap(this.guest, work)) || this.lastError;
      answer = yield* this.ask('NotifyFileManEnded', [EContinue, ERetry, EAbort, ECancel]);
    } while (answer === ERetry);
    if (answer === EAbort) throw new Leave(KErrCancel);
  }

  *dropListing(): Task {
    yield* this.guest.delete(this.listing);
    this.listing = null;
  }
}

function* operateOnAllL(base: FileBase): Task {
  const { scanner, switches, source, mask } = base;
  const recurses = (switches & KRecurseFlag) !== 0;
  const order = !recurses ? undefined : switches & KScanDownFlag ? 'down' : 'up';
  base.trouble = Trouble.Initialization;
  scanner!.startL(joinName(source.parts), { mask, order, sortKey: ESortByName });
  while ((base.listing = scanner!.nextL())) {
    base.trouble = Trouble.None;
    for (base.entryIndex = 0; base.entryIndex < base.listing.entries.length; base.entryIndex++) {
      base.processedCount++;
      yield* base.attemptL(() => base.callVirtual('DoOperationL'));
    }
    yield* base.dropListing();
  }
  yield* base.callVirtual('CompleteOperationL');
}

/** The status completes with the reason for which the thread ends. */
function handOver(base: FileBase): void {
  const worker = base.thread.object(Thread);
  const request = base.status?.begin();
  worker.exitListeners.add(({ reason }) => request?.complete(reason));
  worker.priority = EPriorityMuchLess;
  base.switches |= KFManBusyFlag;
  base.lastError = KErrNone;
  worker.resume();
}

/** It has a session of its own, and starts once the derived class has signalled the synchronizer. */
function* workInBackground(base: FileBase, sessionPath: string): Task<number> {
  const { guest } = base;
  const trapCleanup = createTrapCleanup(guest);
  if (base.synchronizer.object(Semaphore).wait(guest.thread)) yield 'scheduler';
  const callersSession = base.fs.handle;
  base.fs.connect();
  base.fs.session.path = sessionPath;
  const code = trapCleanup ? yield* trap(guest, () => operateOnAllL(base)) : KErrNoMemory;
  yield* base.dropListing();
  yield* guest.delete(trapCleanup);
  base.fs.close();
  base.fs.handle = callersSession;
  Object.assign(base, { switches: 0, status: null }).thread.close();
  return code || base.lastError;
}

const { method, declarations } = declareExports({ CFileBase: FileBase, MFileManObserver: Observer, RFs: Fs });
export const fileBaseExports = declarations;

method('CFileBase::CFileBase(RFs&)', (base: FileBase, fs: Fs) => {
  base.fs.handle = fs.handle;
  base.source.construct();
});

method('CFileBase::ConstructL()', (base: FileBase, guest: Guest) => {
  base.scanner = DirScan.createL(guest, base.fs);
  base.synchronizer.open(new Semaphore(0), EOwnerProcess);
});

method('CFileBase::RunL()', function* (base: FileBase, { runtime, process, thread: { heap } }: Guest) {
  yield* base.dropListing();
  if (!base.status || base.switches & KFManBusyFlag) return yield* operateOnAllL(base);
  const { path } = base.fs.session;
  const worker = runtime.createHostThread(process, 'CFileBase', WORKER_STACK_SIZE, (guest) => {
    guest.thread.heap = heap;
    return workInBackground(new FileBase(guest, base.address), path);
  });
  if (!worker) throw new Leave(KErrNoMemory);
  base.thread.open(worker, EOwnerProcess);
  handOver(base);
});

method('CFileBase::RunInSeparateThreadL(int (*)(void*))', (base: FileBase, entry: number, guest: Guest) => {
  const start = { function: entry, argument: base.address, heapSizeMin: 0, heapSizeMax: 0 };
  leaveIfError(createThread(base.thread, '', WORKER_STACK_SIZE, start, EOwnerProcess, currentAllocator(guest)));
  handOver(base);
});

method('CFileBase::CompleteOperationL()', () => {});
method('CFileBase::GetLastError()', (base: FileBase) => base.lastError);
method('CFileBase::GetMoreInfoAboutError()', (base: FileBase) => base.trouble);
method(
  'CFileBase::SetObserver(MFileManObserver*)',
  (base: FileBase, observer: Observer | null) => void (base.observer = observer),
);

method('MFileManObserver::NotifyFileManStarted()', () => EContinue);
method('MFileManObserver::NotifyFileManOperation()', () => EContinue);
method('MFileManObserver::NotifyFileManEnded()', () => EContinue);
