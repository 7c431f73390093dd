// Which way the screen is turned: as the application in front wishes, and otherwise as the phone is held.
import type { Kernel } from '../../kernel/kernel.js';
import { lazyState } from '../../kernel/lazy-state.js';
import type { Display } from './display.js';
import { displayOf } from './instance.js';
import type { WindowGroup } from './window-group.js';

export type Orientation = 'portrait' | 'landscape';

export class ScreenOrientation {
  private readonly wishes = new WeakMap<WindowGroup, Orientation>();
  readonly holdListeners = new Set<() => void>();
  /** How the user holds the phone. */
  held: Orientation;
  /** A program may also turn the screen itself, which lasts until this changes. */
  private applied: Orientation;

  constructor(private readonly display: Display) {
    this.held = this.applied = this.current;
    display.layoutListeners.add(() => this.apply());
  }

  get current(): Orientation {
    const { width, height } = this.display.size;
    return width > height ? 'landscape' : 'portrait';
  }

  hold(orientation: Orientation): void {
    this.held = orientation;
    this.apply();
    for (const listener of this.holdListeners) listener();
  }

  wishOf(group: WindowGroup): Orientation | undefined {
    return this.wishes.get(group);
  }

  wish(group: WindowGroup, orientation: Orientation | undefined): void {
    if (orientation) this.wishes.set(group, orientation);
    else this.wishes.delete(group);
    this.apply();
  }

  private apply(): void {
    const { display } = this;
    // The phone's own notes have a higher priority, and appear over the application as it is.
    const front = display.groups.find((group) => group.acceptsFocus && (group.priority <= 0 || this.wishes.has(group)));
    const wanted = (front && this.wishes.get(front)) ?? this.held;
    if (wanted === this.applied) return;
    this.applied = wanted;
    if (wanted !== this.current) display.resize({ width: display.size.height, height: display.size.width });
  }
}

export const orientationOf = lazyState((kernel: Kernel) => new ScreenOrientation(displayOf(kernel)));
