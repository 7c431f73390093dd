// An application's views, and the view server's part in switching between them and between applications.
import { GuestObject, type Task, uint32, type ValueOf, valueStruct } from '../../abi/index.js';
import { KErrNotFound } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import type { Kernel } from '../../kernel/kernel.js';
import { lazyState } from '../../kernel/lazy-state.js';
import { Command, startApplicationL } from '../apparc/launch.js';
import type { AppUi } from './app-ui.js';
import { ActivePriority, DeferredCalls } from './deferred-calls.js';
import { Observers } from './observers.js';

export const TVwsViewId = valueStruct({ app: uint32, view: uint32 });
export type ViewId = ValueOf<typeof TVwsViewId>;

export const NO_VIEW_ID: ViewId = { app: 0, view: 0 };

export interface ViewMessage {
  readonly uid: number;
  /** One character a byte. */
  readonly data: string;
}

export const NO_MESSAGE: ViewMessage = { uid: 0, data: '' };

interface Activation {
  readonly id: ViewId;
  readonly message: ViewMessage;
  /** Given only when another application asked. */
  readonly previous?: ViewId;
}

export class View extends GuestObject.extend('MCoeView') {
  id(): Task<ViewId> {
    return this.callVirtualFor(TVwsViewId, 'ViewId');
  }
}

const viewServerOf = lazyState((_kernel: Kernel) => ({
  managers: new Set<ViewManager>(),
  /** For applications that are still starting, by their UID. */
  waiting: new Map<number, Activation>(),
}));

export function sameView(one: ViewId | undefined, other: ViewId | undefined): boolean {
  return one?.app === other?.app && one?.view === other?.view;
}

export class ViewManager {
  readonly observers = { Activation: new Observers(), Deactivation: new Observers() };
  appUid = 0;
  active: ViewId | undefined;
  lastActive: ViewId | undefined;
  defaultView: ViewId | undefined;
  private readonly registered: { readonly view: View; readonly id: ViewId; isConstructed: boolean }[] = [];
  private readonly events: DeferredCalls;

  constructor(private readonly appUi: AppUi) {
    this.events = new DeferredCalls(appUi.guest, ActivePriority.Standard);
    viewServerOf(appUi.guest.kernel).managers.add(this);
  }

  /** The view that the application shows when it comes to the front. */
  get top(): ViewId | undefined {
    return this.lastActive ?? this.defaultView ?? this.registered[0]?.id;
  }

  *registerL(view: View): Task {
    const id = yield* view.id();
    this.appUid ||= id.app;
    this.registered.push({ view, id, isConstructed: false });
  }

  deregister(view: View): void {
    const index = this.registered.findIndex((entry) => entry.view.address === view.address);
    if (index < 0) return;
    const [{ id }] = this.registered.splice(index, 1);
    for (const role of ['active', 'lastActive', 'defaultView'] as const) {
      if (sameView(this[role], id)) this[role] = undefined;
    }
  }

  isConstructed(id: ViewId): boolean {
    return this.entryFor(id)?.isConstructed ?? false;
  }

  /** An application without views is its own view, under its UID. */
  initialize(appUid: number): void {
    this.appUid = appUid;
    this.defaultView ??= this.registered[0]?.id ?? { app: appUid, view: appUid };
  }

  /** Once the application has started: shows the view that another asked for, or failing that its first. */
  start(showsTop: boolean): void {
    const { waiting } = viewServerOf(this.appUi.guest.kernel);
    const asked = waiting.get(this.appUid);
    waiting.delete(this.appUid);
    if (asked) this.queue(asked);
    else if (showsTop) this.resume();
  }

  /** Shows the top view, unless a view is active or about to be. */
  resume(): void {
    const { top } = this;
    if (top && !this.active && this.events.isEmpty) this.queue({ id: top, message: NO_MESSAGE });
  }

  /** The switch itself happens on a later turn of the scheduler of the application that has the view. */
  *activateL(id: ViewId, message: ViewMessage = NO_MESSAGE): Task {
    const { guest } = this.appUi;
    const { managers, waiting } = viewServerOf(guest.kernel);
    const isOwn = this.has(id) || id.app === this.appUid;
    const owner = isOwn
      ? this
      : [...managers].find((other) => !other.appUi.guest.thread.exit && other.appUid === id.app);
    if (owner && !owner.has(id)) throw new Leave(KErrNotFound);
    const activation = { id, message, previous: isOwn ? undefined : (this.active ?? NO_VIEW_ID) };
    if (owner) owner.queue(activation);
    else {
      startApplicationL(guest, id.app, { command: Command.ViewActivate });
      waiting.set(id.app, activation);
    }
    if (!isOwn) yield* this.deactivate(id);
  }

  *deactivate(next: ViewId = NO_VIEW_ID): Task {
    const { active } = this;
    this.active = undefined;
    if (active) yield* this.reportDeactivation(active, next);
  }

  close(): Task {
    viewServerOf(this.appUi.guest.kernel).managers.delete(this);
    return this.events.close();
  }

  private entryFor(id: ViewId): ViewManager['registered'][number] | undefined {
    return this.registered.find((entry) => sameView(entry.id, id));
  }

  private has(id: ViewId): boolean {
    return this.entryFor(id) !== undefined || (id.app === this.appUid && id.view === id.app);
  }

  private queue(activation: Activation): void {
    this.events.post(() => this.switchToL(activation));
  }

  private *switchToL({ id, message, previous }: Activation): Task {
    if (!this.has(id)) return;
    const { appUi, active } = this;
    const { guest } = appUi;
    const from = guest.temporary(TVwsViewId, previous ?? active ?? NO_VIEW_ID);
    const entry = this.entryFor(id);
    if (entry) {
      if (!entry.isConstructed) yield* entry.view.callVirtual('ViewConstructL');
      entry.isConstructed = true;
      yield* entry.view.callVirtual('PrepareForViewActivation');
      yield* entry.view.callVirtual('ViewActivatedL', from, message.uid, message.data);
    }
    yield* this.observers.Activation.notify('HandleViewActivation', guest.temporary(TVwsViewId, id), from);
    if (previous) appUi.coeEnv.rootWindow.group.setOrdinalPosition(0);
    this.active = this.lastActive = id;
    yield* appUi.showControlsOfView(id.view);
    if (active && !sameView(active, id)) yield* this.reportDeactivation(active, id);
  }

  private *reportDeactivation(id: ViewId, next: ViewId): Task {
    const ids = [id, next].map((each) => this.appUi.guest.temporary(TVwsViewId, each));
    yield* this.observers.Deactivation.notify('HandleViewDeactivation', ...ids);
    const entry = this.entryFor(id);
    if (entry) yield* entry.view.callVirtual('ViewDeactivated');
  }
}
