// Turns touches into events for the window under them, or for one that has grabbed or captured the pointer.
import { contains, ORIGIN, topLeftOf } from '../../graphics/geometry.js';
import type { Point, Rect } from '../../graphics/geometry.js';
import type { Timer } from '../../kernel/clock.js';
import type { Display } from './display.js';
import { EventType, PointerAction } from './events.js';
import { PointerFilter, Window } from './window.js';

/** Points are in the screen's coordinates. */
export class Pointer {
  position: Point = ORIGIN;
  private isDown = false;
  private current: Window | undefined;
  private grabber: Window | undefined;
  private repeat: { readonly window: Window; readonly rect: Rect; readonly timer: Timer } | undefined;

  constructor(private readonly display: Display) {}

  down(point: Point): void {
    this.isDown = true;
    this.grabber = undefined;
    const window = this.moveTo(point);
    if (!window) return;
    if (window.grabsPointer) this.grabber = window;
    const { group } = window;
    if (group?.comesForwardOnTap && group.ordinalPosition !== 0) group.setOrdinalPosition(0);
    this.send(window, PointerAction.Down);
  }

  move(point: Point): void {
    const window = this.moveTo(point);
    if (this.repeat) {
      const { x, y } = this.positionIn(this.repeat.window);
      if (contains(this.repeat.rect, x, y)) return;
      this.cancelRepeat();
    }
    const [action, filter] = this.isDown
      ? [PointerAction.Drag, PointerFilter.Drag]
      : [PointerAction.Move, PointerFilter.Move];
    if (window && (window.onPointer || (window.pointerFilter & filter) === 0)) this.send(window, action);
  }

  up(point: Point): void {
    const window = this.moveTo(point);
    this.isDown = false;
    this.grabber = undefined;
    this.cancelRepeat();
    if (window) this.send(window, PointerAction.Up);
  }

  /** Gives the rest of the drag to another window. */
  claimGrab(window: Window, sendsUp: boolean): void {
    if (!this.isDown || this.grabber === window) return;
    if (sendsUp && this.grabber) this.send(this.grabber, PointerAction.Up);
    this.grabber = window;
  }

  /** Sends one repeat event if the pointer stays down inside `rect` of the window for that long. */
  requestRepeat(window: Window, microseconds: number, rect: Rect): void {
    this.cancelRepeat();
    if (!this.isDown) return;
    const timer = this.display.clock.after(microseconds, () => {
      this.repeat = undefined;
      this.send(window, PointerAction.Repeat);
    });
    this.repeat = { window, rect, timer };
  }

  cancelRepeat(): void {
    this.repeat?.timer.cancel();
    this.repeat = undefined;
  }

  private moveTo(point: Point): Window | undefined {
    this.position = point;
    const window = this.grabber && !this.grabber.isClosed ? this.grabber : this.windowAt(point);
    if (window !== this.current) {
      this.announce(this.current, EventType.PointerExit);
      this.announce(window, EventType.PointerEnter);
      this.current = window;
    }
    return window;
  }

  private announce(window: Window | undefined, type: number): void {
    if (window && !window.isClosed && (window.pointerFilter & PointerFilter.EnterExit) === 0) window.post({ type });
  }

  private windowAt({ x, y }: Point): Window | undefined {
    const windows = this.display.shownWindows;
    const index = windows.findIndex((window) => !window.ignoresPointer && window.visibleRegion.contains(x, y));
    const hit: Window | undefined = windows[index];
    const captor = windows
      .slice(0, index < 0 ? undefined : index)
      .find(
        ({ capturesPointer, group }) =>
          capturesPointer === 'all' || (capturesPointer === 'group' && group === hit?.group),
      );
    return captor ?? hit;
  }

  private positionIn(window: Window | undefined): Point {
    const { x, y } = window ? topLeftOf(window.screenRect) : ORIGIN;
    return { x: this.position.x - x, y: this.position.y - y };
  }

  private send(window: Window, action: number): void {
    if (this.display.keyboard.isLocked) return;
    if (window.isClosed) return;
    const pointer = {
      action,
      modifiers: this.display.keyboard.modifiers,
      position: this.positionIn(window),
      parentPosition: this.positionIn(window.parent instanceof Window ? window.parent : undefined),
    };
    if (window.onPointer) window.onPointer(pointer);
    else window.post({ type: EventType.Pointer, pointer });
  }
}
