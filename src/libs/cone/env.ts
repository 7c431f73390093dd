// CCoeEnv: a thread's connections to the window and file servers, and the active object that hands out its events.
import { Des16, type Guest, GuestObject, HostState, pointerTo, type Task } from '../../abi/index.js';
import type { Display } from '../../services/display/display.js';
import { displayOf } from '../../services/display/instance.js';
import { Fs } from '../efsrv/session.js';
import { Active } from '../euser/active/active.js';
import { GuestFont } from '../gdi/font.js';
import { WsEvent } from '../ws32/event.js';
import { ScreenDevice } from '../ws32/screen-device.js';
import { WsSession } from '../ws32/session.js';
import { WindowGc } from '../ws32/window-gc.js';
import { WsWindowGroup } from '../ws32/window-group.js';
import { AppUi } from './app-ui.js';
import type { Control } from './control.js';
import type { DeferredCalls } from './deferred-calls.js';
import { environmentsOf } from './environments.js';
import { Observers } from './observers.js';
import { required } from './panics.js';
import { Resources } from './resources.js';

export class EnvState {
  readonly resources: Resources;
  /** Every live control, by address. */
  readonly controls = new Map<number, Control>();
  readonly observers = {
    Focus: new Observers(),
    Foreground: new Observers(),
    Message: new Observers(),
    MessageMonitor: new Observers(),
    ResourceChange: new Observers(),
  };
  /** Each `CCoeStatic`, highest destruction priority first. */
  readonly statics: { readonly object: GuestObject; readonly uid: number; readonly priority: number }[] = [];
  /** What the environment made on the heap for itself, to be deleted last to first. */
  readonly owned: GuestObject[] = [];
  notifications?: DeferredCalls;
  redrawer?: Active;
  /** The scheduler, if the thread had none before. */
  scheduler?: GuestObject;
  constructorError = 0;

  constructor({ abi }: Guest) {
    this.resources = new Resources(abi);
  }
}

const states = new HostState<EnvState>('CCoeEnv');

export class CoeEnv extends Active.extend('CCoeEnv', {
  appUi: ['iAppUi', pointerTo(() => AppUi)],
  fs: ['iFsSession', Fs],
  session: ['iWsSession', WsSession],
  rootWindow: ['iRootWin', WsWindowGroup],
  systemGc: ['iSystemGc', pointerTo(() => WindowGc)],
  normalFont: ['iNormalFont', pointerTo(() => GuestFont)],
  screen: ['iScreen', pointerTo(() => ScreenDevice)],
  lastEvent: ['iLastEvent', WsEvent],
  errorText: ['iErrorText', pointerTo(() => Des16)],
  errorContext: ['iErrorContextText', pointerTo(() => Des16)],
  trapCleanup: ['iCleanup', pointerTo(() => GuestObject)],
}) {
  get state(): EnvState {
    return states.find(this) ?? states.set(this, new EnvState(this.guest));
  }

  get resources(): Resources {
    return this.state.resources;
  }

  get display(): Display {
    return displayOf(this.guest.kernel);
  }

  get gc(): WindowGc {
    return required(this.systemGc, 'the environment has not been constructed');
  }

  /** The application's UI, for work that cannot be done without one. */
  get ui(): AppUi {
    return required(this.appUi, 'there is no application UI yet: call BaseConstructL first');
  }

  get isForeground(): boolean {
    return this.display.focusedGroup === this.rootWindow.group;
  }

  /** Takes an object that the environment is to delete with itself. */
  own<Owned extends GuestObject>(object: Owned): Owned {
    this.state.owned.push(object);
    return object;
  }

  addResourceFileL(name: string): number {
    return this.resources.addL(this.fs.client.read(name), name);
  }

  /** Observers hear of several changes once, on the scheduler's next turn. */
  focusChanged(): void {
    const { notifications, observers } = this.state;
    if (observers.Focus.isEmpty || !notifications?.isEmpty) return;
    notifications.post(() => observers.Focus.notify('HandleChangeInFocus'));
  }

  *focusedItemDestroyed(): Task {
    yield* this.state.observers.Focus.notify('HandleDestructionOfFocusedItem');
    this.focusChanged();
  }
}

export function findCoeEnv({ process, thread }: Guest): CoeEnv | undefined {
  return environmentsOf(process).get(thread);
}

export function coeEnvOf(guest: Guest): CoeEnv {
  return required(findCoeEnv(guest), 'this thread has no CCoeEnv');
}
