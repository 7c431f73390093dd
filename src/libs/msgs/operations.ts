// CMsvOperation, and the helpers that wait for one and read its progress.
import {
  declareExports,
  Des8,
  type Descriptor,
  type Guest,
  GuestObject,
  HostState,
  int32,
  newHeapDescriptorL,
  pointerTo,
  Ref,
  RequestStatus,
  type Task,
  uint32,
  type ValueOf,
  valueStruct,
} from '../../abi/index.js';
import { KErrCancel, KErrNone } from '../../kernel/errors.js';
import type { Request } from '../../kernel/request.js';
import { EntryId, Mtm } from '../../services/messages/entry.js';
import { Active } from '../euser/active/active.js';
import { SchedulerWait } from '../euser/active/scheduler-wait.js';
import { stopScheduler } from '../euser/active/scheduler.js';
import { MessageSession } from './session.js';

export const LocalProgress = valueStruct({
  type: int32,
  total: int32,
  completed: int32,
  failed: int32,
  remaining: int32,
  error: int32,
  id: int32,
});
export type Progress = ValueOf<typeof LocalProgress>;
export const NO_PROGRESS: Progress = { type: 0, total: 0, completed: 0, failed: 0, remaining: 0, error: 0, id: 0 };

export class Operation extends Active.extend('CMsvOperation', {
  service: ['iService', int32],
  mtm: ['iMtm', uint32],
  observerStatus: ['iObserverRequestStatus', pointerTo(() => RequestStatus)],
  session: ['iMsvSession', pointerTo(() => MessageSession)],
  id: ['iId', int32],
}) {
  construct(session: MessageSession, priority: number, observerStatus: RequestStatus): void {
    Object.assign(this, { session, priority, observerStatus, id: session.connection.nextOperationId++ });
  }
}

class FinishedOperation extends Operation.extendPrivately('msgs', 'CMsvFinishedOperation') {}

const outcomes = new HostState<{ progress: Descriptor; request: Request; code: number }>('CMsvOperation');

interface Outcome {
  readonly mtm: number;
  readonly service: number;
  readonly progress: Uint8Array;
  readonly code?: number;
}

/** For an operation whose work is done. It reports to `status` on the scheduler's next turn. */
export function finishL(operation: Operation, session: MessageSession, status: RequestStatus, outcome: Outcome): void {
  const { mtm, service, progress, code = KErrNone } = outcome;
  Object.assign(operation, { mtm, service }).construct(session, 0, status);
  const buffer = newHeapDescriptorL(operation.guest, Des8, Buffer.from(progress).toString('latin1'));
  outcomes.set(operation, { progress: buffer, request: status.begin(), code });
  operation.add();
  operation.completeSelf();
}

/** The work of such an operation's destructor. */
export function* discard(operation: Operation): Task {
  yield* operation.cancel();
  operation.guest.heap.free(outcomes.find(operation)?.progress.address ?? 0);
}

export function finishedOperationL(session: MessageSession, status: RequestStatus, outcome: Outcome): Operation {
  const operation = session.guest.cleanup.push(session.guest.createL(FinishedOperation));
  finishL(operation, session, status, outcome);
  return session.guest.cleanup.popped(operation);
}

export function localOperationL(session: MessageSession, status: RequestStatus, outcome: Progress): Operation {
  const progress = new Uint8Array(LocalProgress.size);
  LocalProgress.write(new DataView(progress.buffer), 0, outcome);
  return finishedOperationL(session, status, { mtm: Mtm.local, service: EntryId.localService, progress });
}

class OperationWait extends Active.extend('CMsvOperationActiveSchedulerWait') {}
class StoppingWait extends Active.extend('CMsvOperationWait') {}
const loops = new HostState<SchedulerWait>('CMsvOperationActiveSchedulerWait');

const { method, func, declarations } = declareExports({
  CMsvSession: MessageSession,
  CMsvOperation: Operation,
  CMsvFinishedOperation: FinishedOperation,
  CMsvOperationActiveSchedulerWait: OperationWait,
  CMsvOperationWait: StoppingWait,
  TMsvLocalOperationProgress: LocalProgress,
});
export const operationExports = declarations;

method('TMsvLocalOperationProgress::TMsvLocalOperationProgress()', ({ guest, address }: GuestObject) =>
  guest.memory.fill(address, LocalProgress.size, 0),
);

method('CMsvOperation::CMsvOperation(CMsvSession&, int, TRequestStatus&)', (operation, session, priority, status) =>
  operation.construct(session, priority, status),
);
method('CMsvOperation::~CMsvOperation()', () => {});
method('CMsvOperation::Mtm() const', ({ mtm }) => mtm);
method('CMsvOperation::FinalProgress()', (operation) => operation.callVirtual('ProgressL'));

method('CMsvFinishedOperation::ProgressL()', (operation) => outcomes.of(operation).progress);
method('CMsvFinishedOperation::DoCancel()', (operation) => outcomes.of(operation).request.complete(KErrCancel));
method('CMsvFinishedOperation::RunL()', (operation) => {
  const { request, code } = outcomes.of(operation);
  request.complete(code);
});
method('CMsvFinishedOperation::~CMsvFinishedOperation()', discard);

func(
  'CMsvCompletedOperation::NewL(CMsvSession&, TUid, TDesC8 const&, long, TRequestStatus&, int)',
  (session, mtm, { bytes }, service, status, code) =>
    finishedOperationL(session, status, { mtm, service, progress: bytes.slice(), code }),
);

function* progressOf(operation: Operation, guest: Guest): Task<Progress> {
  const buffer = new Des8(guest, yield* operation.callVirtual('ProgressL'));
  return buffer.length === LocalProgress.size ? new Ref(guest, buffer.pointer, LocalProgress).value : NO_PROGRESS;
}

func('McliUtils::GetLocalProgressL(CMsvOperation&) -> TMsvLocalOperationProgress', progressOf);
func('McliUtils::GetFinalLocalProgress(CMsvOperation&) -> TMsvLocalOperationProgress', progressOf);
func('McliUtils::GetProgressErrorL(CMsvOperation&)', function* (operation, guest) {
  return (yield* progressOf(operation, guest)).error;
});
func('McliUtils::GetProgressIdL(CMsvOperation&)', function* (operation, guest) {
  return (yield* progressOf(operation, guest)).id;
});

function addedLC<Wait extends Active>(wait: Wait, priority: number): Wait {
  wait.guest.cleanup.push(wait).priority = priority;
  wait.add();
  return wait;
}

func('CMsvOperationActiveSchedulerWait::NewLC(int)', (priority, guest) => {
  const wait = addedLC(guest.createL(OperationWait), priority);
  loops.set(wait, guest.createL(SchedulerWait));
  return wait;
});
method('CMsvOperationActiveSchedulerWait::Start()', (wait) => {
  wait.setActive();
  return loops.of(wait).start();
});
method('CMsvOperationActiveSchedulerWait::RunL()', (wait) => loops.of(wait).stop());
method('CMsvOperationActiveSchedulerWait::DoCancel()', (wait) => loops.of(wait).stop());
method('CMsvOperationActiveSchedulerWait::~CMsvOperationActiveSchedulerWait()', function* (wait, guest) {
  yield* wait.cancel();
  yield* guest.delete(loops.find(wait));
});

func('CMsvOperationWait::NewLC(int)', (priority, guest) => addedLC(guest.createL(StoppingWait), priority));
method('CMsvOperationWait::Start()', (wait) => wait.setActive());
method('CMsvOperationWait::RunL()', (_wait, guest) => stopScheduler(guest));
method(
  'CMsvOperationWait::DoCancel()',
  (wait) => void (wait.status.isPending && wait.status.begin().complete(KErrCancel)),
);
method('CMsvOperationWait::~CMsvOperationWait()', (wait) => wait.cancel());
