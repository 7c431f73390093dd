// CActiveScheduler: waits for any request of the thread, and runs the active object that owns it.
import {
  CBase,
  cbasePanic,
  declareExports,
  type Guest,
  HostState,
  type Ref,
  type Task,
  trap,
} from '../../../abi/index.js';
import { KErrNone } from '../../../kernel/errors.js';
import { Leave } from '../../../kernel/failures.js';
import { noExtension } from '../base.js';
import { Active } from './active.js';
import { currentScheduler, installedSchedulerOf, type Loop, SchedulerState } from './scheduler-state.js';

const EReqManagerAlreadyExists = 43;
const EReqTooManyStops = 45;
const EReqStrayEvent = 46;
const EReqActiveObjectLeave = 47;
const EReqNull = 48;
const EActiveSchedulerReplacingSelf = 89;

const states = new HostState<SchedulerState>('CActiveScheduler');

export class ActiveScheduler extends CBase.extend('CActiveScheduler') {
  get state(): SchedulerState {
    return states.find(this) ?? states.set(this, new SchedulerState(this));
  }

  install(): void {
    const installed = installedSchedulerOf(this.guest);
    if (installed.state) throw cbasePanic(EReqManagerAlreadyExists, 'the thread has an active scheduler already');
    installed.state = this.state;
  }
}

/** Returns the error that neither `RunL` nor `RunError` dealt with. */
function* dispatch(active: Active): Task<number> {
  active.status.isActive = false;
  const error = yield* trap(active.guest, () => active.callVirtual('RunL'));
  return error === KErrNone ? error : yield* active.callVirtual('RunError', error);
}

/**
 * As `dispatch`, for one object after another. They share one TRAP, as in a release build of Symbian, so an
 * application whose `RunL` forgets something on the cleanup stack goes on running.
 */
function* runUntilLeave(state: SchedulerState, loop: Loop): Task<number> {
  let active: Active | undefined;
  const error = yield* trap(state.object.guest, function* () {
    do {
      yield* state.object.callVirtual('WaitForAnyRequest');
      active = state.findReady();
      if (!active) throw cbasePanic(EReqStrayEvent, 'a request completed that no active object was waiting for');
      active.status.isActive = false;
      yield* active.callVirtual('RunL');
    } while (!loop.isStopped);
  });
  return error === KErrNone || !active ? error : yield* active.callVirtual('RunError', error);
}

/** Runs active objects until the loop is stopped. A leave from `RunError` or `Error` ends it and goes to the caller. */
export function* runLoop(guest: Guest, loop: Loop): Task {
  const state = currentScheduler(guest);
  state.loops.push(loop);
  const leaveCode = yield* trap(guest, function* () {
    do {
      const error = yield* runUntilLeave(state, loop);
      if (error !== KErrNone) yield* state.object.callVirtual('Error', error);
    } while (!loop.isStopped);
  });
  loop.isStopped = true;
  state.loops.pop();
  if (loop.whenStopped) yield* guest.callBack(loop.whenStopped);
  const exitCode = leaveCode || loop.exitCode;
  if (exitCode) throw new Leave(exitCode);
}

/** `CActiveScheduler::Start`. */
export function startScheduler(guest: Guest): Task {
  return runLoop(guest, { isStopped: false, isOwned: false });
}

/** `CActiveScheduler::Stop`. */
export function stopScheduler(guest: Guest): void {
  const loop = currentScheduler(guest).loops.findLast(({ isOwned, isStopped }) => !isOwned && !isStopped);
  if (!loop) throw cbasePanic(EReqTooManyStops, 'the active scheduler was stopped more often than it was started');
  loop.isStopped = true;
}

const { method, func, inert, declarations } = declareExports({ CActiveScheduler: ActiveScheduler, CActive: Active });
export const schedulerExports = declarations;

method(
  'CActiveScheduler::CActiveScheduler()',
  (scheduler: ActiveScheduler) => void states.set(scheduler, new SchedulerState(scheduler)),
);

method('CActiveScheduler::~CActiveScheduler()', function* ({ state }: ActiveScheduler, guest: Guest) {
  while (state.queue.length > 0) yield* state.queue[0].deque();
  const installed = installedSchedulerOf(guest);
  if (installed.state === state) installed.state = undefined;
});

func('CActiveScheduler::Install(CActiveScheduler*)', (scheduler: ActiveScheduler | null, guest: Guest) => {
  if (scheduler) scheduler.install();
  else installedSchedulerOf(guest).state = undefined;
});

func('CActiveScheduler::Replace(CActiveScheduler*)', (replacement: ActiveScheduler | null, guest: Guest) => {
  const state = currentScheduler(guest);
  const previous = state.object;
  if (!replacement || replacement.address === previous.address) {
    throw cbasePanic(EActiveSchedulerReplacingSelf, 'an active scheduler was replaced by itself or by nothing');
  }
  states.delete(previous);
  states.set(replacement, state).object = replacement;
  return previous;
});

func('CActiveScheduler::Add(CActive*)', (active: Active | null) => {
  if (!active) throw cbasePanic(EReqNull, 'a null active object was added');
  active.add();
});

func('CActiveScheduler::Current()', (guest: Guest) => installedSchedulerOf(guest).state?.object ?? null);
func('CActiveScheduler::Start()', startScheduler);
func('CActiveScheduler::Stop()', stopScheduler);

func('CActiveScheduler::RunIfReady(int&, int)', function* (error: Ref<number>, minimumPriority: number, guest: Guest) {
  error.value = KErrNone;
  const active = installedSchedulerOf(guest).state?.findReady();
  if (!active || active.priority < minimumPriority) return false;
  error.value = yield* dispatch(active);
  return true;
});

method('CActiveScheduler::WaitForAnyRequest()', (_scheduler: ActiveScheduler, guest: Guest) =>
  guest.waitForAnyRequest(),
);
method('CActiveScheduler::StackDepth() const', ({ state }: ActiveScheduler) => state.loops.length);

method('CActiveScheduler::Error(int) const', (_scheduler: ActiveScheduler, error: number) => {
  throw cbasePanic(EReqActiveObjectLeave, `RunL left with ${error} and nothing handled it`);
});

method('CActiveScheduler::Halt(int) const', ({ state }: ActiveScheduler, exitCode: number) => {
  const loop = state.loops.at(-1);
  if (!loop) throw cbasePanic(EReqTooManyStops, 'Halt on an active scheduler that is not running');
  loop.isStopped = true;
  loop.exitCode = exitCode;
});

method('CActiveScheduler::Extension_(unsigned int, void*&, void*)', noExtension);
// Symbian 9 keeps these slots and no longer calls them.
for (const name of ['OnStarting', 'OnStopping', 'Reserved_1', 'Reserved_2']) inert(`CActiveScheduler::${name}()`);
