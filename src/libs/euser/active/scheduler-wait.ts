// CActiveSchedulerWait: a nested scheduler loop that only its owner can stop. Modal dialogs run in one.
import { type CallBack, CBase, cbasePanic, declareExports, HostState, type Task, uint32 } from '../../../abi/index.js';
import { currentScheduler, type Loop } from './scheduler-state.js';
import { runLoop } from './scheduler.js';

const EActiveSchedulerWaitAlreadyStarted = 91;
const EActiveSchedulerWaitNotStarted = 92;

const loops = new HostState<Loop>('CActiveSchedulerWait');

export class SchedulerWait extends CBase.extend('CActiveSchedulerWait', {
  /** Inline code reads `IsStarted` from this. */
  loopMarker: ['iLoop', uint32],
}) {
  get isStarted(): boolean {
    return this.loopMarker !== 0;
  }

  get loop(): Loop {
    if (!this.isStarted)
      throw cbasePanic(EActiveSchedulerWaitNotStarted, 'the CActiveSchedulerWait has not been started');
    return loops.of(this);
  }

  *start(): Task {
    if (this.isStarted)
      throw cbasePanic(EActiveSchedulerWaitAlreadyStarted, 'the CActiveSchedulerWait is already started');
    const loop = loops.set(this, { isStopped: false, isOwned: true });
    this.loopMarker = this.address;
    try {
      yield* runLoop(this.guest, loop);
    } finally {
      // Only if the loop ended by a leave or a halt; once stopped, the object may have been deleted.
      if (loops.find(this) === loop) this.stop();
    }
  }

  stop(whenStopped?: CallBack): void {
    Object.assign(this.loop, { isStopped: true, whenStopped });
    loops.delete(this);
    this.loopMarker = 0;
  }
}

const { method, declarations } = declareExports({ CActiveSchedulerWait: SchedulerWait });
export const schedulerWaitExports = declarations;

method('CActiveSchedulerWait::CActiveSchedulerWait()', () => {});

method('CActiveSchedulerWait::~CActiveSchedulerWait()', (wait: SchedulerWait) => {
  if (wait.isStarted) wait.stop();
});

method('CActiveSchedulerWait::Start()', (wait: SchedulerWait) => wait.start());
method('CActiveSchedulerWait::AsyncStop()', (wait: SchedulerWait) => wait.stop());
method('CActiveSchedulerWait::AsyncStop(TCallBack const&)', (wait: SchedulerWait, whenStopped: CallBack) =>
  wait.stop(whenStopped),
);

method(
  'CActiveSchedulerWait::CanStopNow() const',
  ({ loop, guest }: SchedulerWait) => currentScheduler(guest).loops.findLast(({ isStopped }) => !isStopped) === loop,
);
