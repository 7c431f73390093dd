// Building a CCoeEnv, running its event loop and taking it down again.
import { declareExports, Des16, type Descriptor, type Guest, type Task, trap } from '../../abi/index.js';
import { KErrNoMemory, KErrNone } from '../../kernel/errors.js';
import { leaveIfError } from '../../kernel/failures.js';
import { EventType, type KeyEvent, type WindowEvent } from '../../services/display/events.js';
import { BaScheduler } from '../bafl/scheduler.js';
import { createActiveL } from '../euser/active/host-active.js';
import { installedSchedulerOf } from '../euser/active/scheduler-state.js';
import { startScheduler } from '../euser/active/scheduler.js';
import { createTrapCleanup } from '../euser/cleanup.js';
import { guestFontFor } from '../fbscli/font.js';
import { WsEvent } from '../ws32/event.js';
import { createScreenDeviceL } from '../ws32/screen-device.js';
import { createWindowGcL } from '../ws32/window-gc.js';
import { doNothing, reservedSlots } from './defaults.js';
import { ActivePriority, DeferredCalls } from './deferred-calls.js';
import { handleRedraw } from './drawing.js';
import { CoeEnv, coeEnvOf, findCoeEnv } from './env.js';
import { environmentsOf } from './environments.js';
import { conePanic } from './panics.js';
import { currentLook } from './widget-control.js';

export const ERROR_TEXT_LENGTH = 80;
const BUFFER_HEADER_SIZE = 8;

class CoeScheduler extends BaScheduler.extendPrivately('cone', 'CCoeScheduler') {}

/** The work of `CCoeEnv::CCoeEnv`. It gives the thread a cleanup stack. */
export function beginEnv(env: CoeEnv): void {
  const { guest } = env;
  if (findCoeEnv(guest)) throw conePanic('EnvironmentAlreadyExists', 'the thread has a CCoeEnv already');
  environmentsOf(guest.process).set(guest.thread, env.as(CoeEnv));
  env.priority = ActivePriority.WindowEvents;
  env.session.construct();
  env.trapCleanup = createTrapCleanup(guest);
  env.state.constructorError = env.trapCleanup ? KErrNone : KErrNoMemory;
}

function newErrorTextL(guest: Guest): Descriptor {
  const text = new Des16(guest, guest.allocL(BUFFER_HEADER_SIZE + ERROR_TEXT_LENGTH * 2));
  text.constructBuffer(ERROR_TEXT_LENGTH);
  return text;
}

function awaitEvent(env: CoeEnv): void {
  env.session.request('event', env.status);
  env.setActive();
}

function startRedrawerL(env: CoeEnv): void {
  const { session, state } = env;
  const awaitRedraw = (): void => {
    session.request('redraw', redrawer.status);
    redrawer.setActive();
  };
  const redrawer = createActiveL(env.guest, ActivePriority.Redraw, {
    *run() {
      const redraw = session.client.takeRedraw();
      const control = redraw && state.controls.get(redraw.window.handle);
      try {
        if (control) yield* handleRedraw(control, redraw.rect);
      } finally {
        awaitRedraw();
      }
    },
    cancel: () => session.cancel('redraw'),
  });
  state.redrawer = env.own(redrawer);
  awaitRedraw();
}

export function* constructEnvL(env: CoeEnv, takesFocus: boolean = true): Task {
  const { guest, state, session, rootWindow } = env;
  leaveIfError(state.constructorError);
  env.errorText = newErrorTextL(guest);
  env.errorContext = newErrorTextL(guest);
  if (!installedSchedulerOf(guest).state) {
    const scheduler = guest.createL(CoeScheduler);
    scheduler.install();
    state.scheduler = scheduler;
  }
  env.add();
  env.fs.connect();
  leaveIfError(session.connect());
  const screen = (env.screen = createScreenDeviceL(session));
  rootWindow.attach(session);
  rootWindow.construct(env.address, takesFocus);
  yield* env.callVirtual('InitSystemFontsL');
  env.systemGc = createWindowGcL(screen);
  startRedrawerL(env);
  state.notifications = new DeferredCalls(guest, ActivePriority.High);
  awaitEvent(env);
}

/** Gives the application's UI an event, as if it had come from the window server. */
export function* dispatchEventL(env: CoeEnv, event: WindowEvent): Task {
  const { guest, appUi, state } = env;
  const queued = { time: guest.kernel.clock.now, ...event };
  const copy = guest.temporaryObject(WsEvent);
  copy.set(queued);
  env.lastEvent.set(queued);
  yield* state.observers.MessageMonitor.notify('MonitorWsMessage', copy);
  if (appUi) yield* appUi.callVirtual('HandleWsEventL', copy, state.controls.get(event.handle) ?? null);
}

export function simulateKeyL(env: CoeEnv, key: KeyEvent, type: number = EventType.Key): Task {
  return dispatchEventL(env, { type, handle: 0, key });
}

/** Runs until the application exits. */
export function* execute(env: CoeEnv): Task {
  yield* trap(env.guest, () => startScheduler(env.guest));
  yield* prepareToExit(env);
}

function* prepareToExit({ appUi }: CoeEnv): Task {
  if (appUi) yield* appUi.callVirtual('PrepareToExit');
}

/** Those with a negative priority outlive the application's UI. */
function* deleteStatics({ guest, state }: CoeEnv, lowestPriority: number): Task {
  while (state.statics.length > 0 && state.statics[0].priority >= lowestPriority) {
    yield* guest.delete(state.statics[0].object);
  }
}

/** All of `DestroyEnvironment` but deleting the environment. Any part of the construction may have failed. */
export function* destroyContents(env: CoeEnv, afterAppUi?: () => Task): Task {
  const { guest, state } = env;
  yield* deleteStatics(env, 0);
  yield* guest.delete(env.appUi);
  env.appUi = null;
  if (afterAppUi) yield* afterAppUi();
  yield* deleteStatics(env, -Infinity);
  if (state.notifications) yield* state.notifications.close();
  state.notifications = undefined;
  for (const object of state.owned.splice(0).reverse()) yield* guest.delete(object);
  yield* guest.delete(env.systemGc);
  yield* env.callVirtual('DestroyScreen');
  yield* env.cancel();
  env.rootWindow.close();
}

const { method, func, inert, declarations } = declareExports({ CCoeEnv: CoeEnv, CCoeScheduler: CoeScheduler });

func('CCoeEnv::Static()', (guest) => findCoeEnv(guest) ?? null);
method('CCoeEnv::CCoeEnv()', beginEnv);
method('CCoeEnv::CoeEnvConstructorError() const', ({ state }) => state.constructorError);
method('CCoeEnv::ConstructL()', (env) => constructEnvL(env));
method('CCoeEnv::ConstructL(int)', (env, takesFocus) => constructEnvL(env, takesFocus !== 0));
method('CCoeEnv::ConstructL(int, int)', (env, takesFocus) => constructEnvL(env, takesFocus !== 0));
method('CCoeEnv::ConstructL(int, int, int)', (env, takesFocus) => constructEnvL(env, takesFocus !== 0));
method('CCoeEnv::Execute()', execute);
method('CCoeEnv::PrepareToExit()', prepareToExit);

method('CCoeEnv::ExecuteD()', function* (env) {
  yield* execute(env);
  yield* env.callVirtual('DestroyEnvironment');
});

method('CCoeEnv::InitSystemFontsL()', (env, guest) => {
  env.normalFont = guestFontFor(guest, currentLook(guest).font('secondary'));
});

method('CCoeEnv::DestroyScreen()', function* (env, guest) {
  yield* guest.delete(env.screen);
  env.screen = null;
});

method('CCoeEnv::DestroyEnvironment()', function* (env, guest) {
  yield* destroyContents(env);
  yield* guest.delete(env);
});

method('CCoeEnv::~CCoeEnv()', function* (env, guest) {
  yield* env.cancel();
  env.unlink();
  env.session.close();
  env.fs.close();
  for (const text of [env.errorText, env.errorContext]) guest.heap.free(text?.address ?? 0);
  yield* guest.delete(env.state.scheduler);
  yield* guest.delete(env.trapCleanup);
  environmentsOf(guest.process).delete(guest.thread);
});

method('CCoeEnv::RunL()', function* (env) {
  if (env.status.value !== KErrNone) return;
  const event = env.session.client.takeEvent();
  awaitEvent(env);
  if (event.handle !== 0) yield* dispatchEventL(env, event);
});

method('CCoeEnv::DoCancel()', (env) => env.session.cancel('event'));
method('CCoeEnv::RunError(int)', (_env, error) => error);
method('CCoeEnv::SimulateKeyEventL(TKeyEvent const&, TEventCode)', (env, key, type) => simulateKeyL(env, key, type));
method('CCoeEnv::IsWservEventPending() const', (env) => !env.status.isPending);
method('CCoeEnv::IsRedrawEventPending() const', ({ state }) => state.redrawer?.status.isPending === false);
method('CCoeEnv::Flush(TTimeIntervalMicroSeconds32)', function* (_env, delay, guest) {
  if (delay > 0) yield* guest.sleep(delay);
});

method('CCoeScheduler::DisplayError(int) const', (_scheduler, error, guest) =>
  coeEnvOf(guest).callVirtual('HandleError', error),
);

// Drawing is not buffered, and leaks are checked by a step rather than at exit.
inert('CCoeEnv::SuppressNextFlush()');
inert('CCoeEnv::DisableExitChecks(int)');

export const envLifeExports = [
  ...declarations,
  ...doNothing('CCoeEnv', 'HandleError(int)'),
  ...reservedSlots('CCoeEnv::Reserved_', 1, 2),
];
