// One connection to the window server: its windows, its queue of events and its windows that need redrawing.
import type { Rect } from '../../graphics/geometry.js';
import type { Display } from './display.js';
import { EventType, PointerAction } from './events.js';
import type { QueuedEvent, WindowEvent } from './events.js';
import type { WindowNode } from './window-node.js';
import type { Window } from './window.js';

export interface Redraw {
  readonly window: Window;
  /** In the window's coordinates. */
  readonly rect: Rect;
}

export class Client {
  /** Its live groups and windows. */
  readonly nodes = new Set<WindowNode>();
  private readonly events: QueuedEvent[] = [];
  private readonly targets = new WeakMap<QueuedEvent, WindowNode>();
  private eventWaiter: (() => void) | undefined;
  private redrawWaiter: (() => void) | undefined;

  /** `threadId` is the thread that connected; the phone's own windows have none. */
  constructor(
    readonly display: Display,
    public threadId = 0,
  ) {}

  get hasEvents(): boolean {
    return this.events.length > 0;
  }

  /** Calls `ready` once, as soon as there is an event, which may be at once. Without an argument it cancels that. */
  whenEvent(ready?: () => void): void {
    this.eventWaiter = ready;
    this.signal();
  }

  /** As `whenEvent`, for a window that needs redrawing. */
  whenRedraw(ready?: () => void): void {
    this.redrawWaiter = ready;
    this.signal();
  }

  /** A client that has fallen behind gets one event for a run of key repeats or of drags. */
  post(event: WindowEvent, target?: WindowNode): void {
    const last = this.events.at(-1);
    let { key } = event;
    if (last?.type === event.type && last.handle === event.handle) {
      if (key?.repeats && last.key?.repeats && last.key.code === key.code) {
        key = { ...key, repeats: key.repeats + last.key.repeats };
        this.events.pop();
      } else if (event.pointer?.action === PointerAction.Drag && last.pointer?.action === PointerAction.Drag) {
        this.events.pop();
      }
    }
    this.events.push({ ...event, key, time: this.display.clock.now });
    if (target) this.targets.set(this.events.at(-1)!, target);
    this.signal();
  }

  takeEvent(): QueuedEvent {
    return this.events.shift() ?? { type: EventType.Null, handle: 0, time: this.display.clock.now };
  }

  discardEvents(unwanted: (event: WindowEvent, target?: WindowNode) => boolean): void {
    this.events.splice(0, Infinity, ...this.events.filter((event) => !unwanted(event, this.targets.get(event))));
  }

  /** The frontmost window that needs redrawing. It is not offered again until more of it is invalid. */
  takeRedraw(): Redraw | undefined {
    const window = this.windowToRedraw();
    return window && { window, rect: window.takeRedrawRect() };
  }

  /** Wakes whoever waits, if there is now something for them. */
  signal(): void {
    const { eventWaiter, redrawWaiter } = this;
    if (eventWaiter && this.hasEvents) {
      this.eventWaiter = undefined;
      eventWaiter();
    }
    if (redrawWaiter && this.redrawWaiter === redrawWaiter && this.windowToRedraw()) {
      this.redrawWaiter = undefined;
      redrawWaiter();
    }
  }

  close(): void {
    this.eventWaiter = this.redrawWaiter = undefined;
    for (const node of this.nodes) node.close();
    this.display.clients.delete(this);
  }

  private windowToRedraw(): Window | undefined {
    return this.display.shownWindows.find((window) => window.client === this && window.needsRedraw);
  }
}
