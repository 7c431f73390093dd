// CActive: an object that owns one request and handles its completion.
import { CBase, cbasePanic, declareExports, int32, RequestStatus, type Task, uint32 } from '../../../abi/index.js';
import { noExtension } from '../base.js';
import { currentScheduler, dequeue } from './scheduler-state.js';

const EReqStillActiveOnDestruct = 40;
const EReqAlreadyAdded = 41;
const EReqAlreadyActive = 42;
const EActiveNotAdded = 49;
const ESetPriorityActive = 50;

export class Active extends CBase.extend('CActive', {
  status: ['iStatus', RequestStatus],
  priority: ['iLink.iPriority', int32],
  /** Inline code reads `IsAdded` from this. The queue itself is on the host. */
  nextLink: ['iLink.iNext', uint32],
}) {
  get isActive(): boolean {
    return this.status.isActive;
  }

  get isAdded(): boolean {
    return this.nextLink !== 0;
  }

  /** `CActiveScheduler::Add`. */
  add(): void {
    const scheduler = currentScheduler(this.guest);
    if (this.isAdded) throw cbasePanic(EReqAlreadyAdded, 'an active object was added twice');
    scheduler.enqueue(this);
    this.nextLink = this.address;
  }

  setActive(): void {
    if (this.isActive) throw cbasePanic(EReqAlreadyActive, 'SetActive on an object that is already active');
    if (!this.isAdded) throw cbasePanic(EActiveNotAdded, 'SetActive on an object that is in no scheduler');
    this.status.isActive = true;
  }

  /** Makes `RunL` run on the scheduler's next turn. */
  completeSelf(code = 0): void {
    this.status.begin().complete(code);
    this.setActive();
  }

  *cancel(): Task {
    if (!this.isActive) return;
    yield* this.callVirtual('DoCancel');
    yield* this.guest.waitForRequest(this.status);
    this.status.isActive = false;
  }

  *deque(): Task {
    if (!this.isAdded) throw cbasePanic(EActiveNotAdded, 'Deque on an object that is in no scheduler');
    yield* this.cancel();
    this.unlink();
  }

  unlink(): void {
    dequeue(this);
    this.nextLink = 0;
  }
}

const { method, declarations } = declareExports({ CActive: Active });
export const activeExports = declarations;

method('CActive::CActive(int)', (active: Active, priority: number) => {
  active.priority = priority;
});

method('CActive::~CActive()', (active: Active) => {
  if (active.isActive)
    throw cbasePanic(EReqStillActiveOnDestruct, 'an active object was deleted with its request outstanding');
  active.unlink();
});

method('CActive::SetActive()', (active: Active) => active.setActive());
method('CActive::Cancel()', (active: Active) => active.cancel());
method('CActive::Deque()', (active: Active) => active.deque());
method('CActive::RunError(int)', (_active: Active, error: number) => error);
method('CActive::Extension_(unsigned int, void*&, void*)', noExtension);

method('CActive::SetPriority(int)', (active: Active, priority: number) => {
  if (active.isActive) throw cbasePanic(ESetPriorityActive, 'SetPriority on an object that is active');
  active.priority = priority;
  if (!active.isAdded) return;
  active.unlink();
  active.add();
});
