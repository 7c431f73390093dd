// The hidden side of active schedulers: their queues, their nested loops, and which one a thread has installed.
import { type CallBack, cbasePanic, type Guest, type GuestObject, HostState } from '../../../abi/index.js';
import { lazyState } from '../../../kernel/lazy-state.js';
import type { Active } from './active.js';

const EReqManagerDoesNotExist = 44;

/** One call of `Start`. */
export interface Loop {
  isStopped: boolean;
  /** Started by a `CActiveSchedulerWait`, so `CActiveScheduler::Stop` passes it over. */
  readonly isOwned: boolean;
  whenStopped?: CallBack;
  /** Set by `Halt`: `Start` leaves with it. */
  exitCode?: number;
}

const queueHolding = new HostState<SchedulerState>('CActive');

export class SchedulerState {
  /** Highest priority first; equals in the order of adding. */
  readonly queue: Active[] = [];
  /** Innermost last. */
  readonly loops: Loop[] = [];

  constructor(public object: GuestObject) {}

  enqueue(active: Active): void {
    const { priority } = active;
    this.queue.splice(this.queue.findLastIndex((other) => other.priority >= priority) + 1, 0, active);
    queueHolding.set(active, this);
  }

  /** The first object whose request has completed. */
  findReady(): Active | undefined {
    return this.queue.find(({ status }) => status.isActive && !status.isPending);
  }
}

export function dequeue(active: Active): void {
  const queue = queueHolding.find(active)?.queue ?? [];
  const index = queue.findIndex(({ address }) => address === active.address);
  if (index >= 0) queue.splice(index, 1);
  queueHolding.delete(active);
}

export const installedSchedulerOf = lazyState((_guest: Guest): { state?: SchedulerState } => ({}));

export function currentScheduler(guest: Guest): SchedulerState {
  const { state } = installedSchedulerOf(guest);
  if (!state) throw cbasePanic(EReqManagerDoesNotExist, 'the thread has no active scheduler');
  return state;
}
