// Turns key presses into events for the group with the focus, or for one that has captured the key.
import type { Timer } from '../../kernel/clock.js';
import type { Display } from './display.js';
import { EventType } from './events.js';
import type { KeyEvent } from './events.js';
import { EStdKeyDevice0, EStdKeyNkpAsterisk } from './keys.js';
import type { WindowGroup } from './window-group.js';

const EModifierAutorepeatable = 1;
/** Series 60's settings, in microseconds. */
const REPEAT_RATE = { initialDelay: 300_000, interval: 166_666 };

export interface KeyStroke {
  readonly scanCode: number;
  /** 0 for a key that sends only down and up events. */
  readonly code: number;
  readonly modifiers?: number;
}

export interface KeyCapture {
  readonly group: WindowGroup;
  /** A `press` or `longPress` capture names a key code; an `upAndDown` capture, a scan code. */
  readonly kind: 'press' | 'upAndDown' | 'longPress';
  readonly key: number;
  readonly modifierMask: number;
  readonly modifiers: number;
  readonly priority: number;
  readonly longPress?: {
    readonly code: number;
    readonly delay: number;
    /** Whether the ordinary key event is held back until the key turns out not to be a long press. */
    readonly holdsShortPress: boolean;
    readonly repeats: boolean;
  };
}

export class Keyboard {
  readonly captures = new Set<KeyCapture>();
  repeatRate = REPEAT_RATE;
  /** Shift, lock and the like, as TEventModifier bits. They are added to those of each stroke. */
  modifiers = 0;
  /** While it is, only keys that a program has captured go anywhere. The left softkey and then * undo it. */
  isLocked = false;
  readonly lockListeners = new Set<() => void>();
  private lastScanCode = 0;
  private held: { readonly scanCode: number; timer: Timer; shortPress?: KeyEvent } | undefined;

  constructor(private readonly display: Display) {}

  lock(isLocked: boolean): void {
    this.isLocked = isLocked;
    for (const listener of this.lockListeners) listener();
  }

  /** The key repeats, as virtual time passes, until it or another key goes up or down. */
  down({ scanCode, code, modifiers: strokeModifiers = 0 }: KeyStroke): void {
    const modifiers = strokeModifiers | this.modifiers;
    this.stopRepeating();
    this.send(EventType.KeyDown, { code: 0, scanCode, modifiers, repeats: 0 });
    if (code === 0) return;
    const key = { code, scanCode, modifiers: modifiers | EModifierAutorepeatable, repeats: 0 };
    const capture = this.captureOf('longPress', code, modifiers);
    if (!capture?.longPress) {
      this.hold(scanCode, this.repeatRate.initialDelay, () => this.send(EventType.Key, { ...key, repeats: 1 }));
      return this.send(EventType.Key, key);
    }
    const { code: longCode, delay, holdsShortPress, repeats } = capture.longPress;
    if (!holdsShortPress) this.send(EventType.Key, key);
    const sendLong = (): void =>
      capture.group.post({ type: EventType.Key, key: { ...key, code: longCode, repeats: 1 } });
    const timer = this.display.clock.after(delay, () => {
      this.held = undefined;
      if (repeats) this.hold(scanCode, this.repeatRate.interval, sendLong);
      sendLong();
    });
    this.held = { scanCode, timer, shortPress: holdsShortPress ? key : undefined };
  }

  up({ scanCode, modifiers = 0 }: KeyStroke): void {
    if (this.held?.scanCode === scanCode) {
      const { shortPress } = this.held;
      this.stopRepeating();
      if (shortPress) this.send(EventType.Key, shortPress);
    }
    this.send(EventType.KeyUp, { code: 0, scanCode, modifiers: modifiers | this.modifiers, repeats: 0 });
  }

  /** Delivers one event, with no repeating. */
  send(type: number, key: KeyEvent): void {
    const capture =
      type === EventType.Key
        ? this.captureOf('press', key.code, key.modifiers)
        : this.captureOf('upAndDown', key.scanCode, key.modifiers);
    (capture?.group ?? (this.isLocked ? undefined : this.display.focusedGroup))?.post({ type, key });
    if (type !== EventType.KeyUp) return;
    if (this.lastScanCode === EStdKeyDevice0 && key.scanCode === EStdKeyNkpAsterisk) this.lock(false);
    this.lastScanCode = key.scanCode;
  }

  stopRepeating(): void {
    this.held?.timer.cancel();
    this.held = undefined;
  }

  private hold(scanCode: number, delay: number, repeat: () => void): void {
    const timer = this.display.clock.after(delay, () => {
      this.hold(scanCode, Math.max(1, this.repeatRate.interval), repeat);
      repeat();
    });
    this.held = { scanCode, timer };
  }

  /** The highest priority wins, and among equals the latest. */
  private captureOf(kind: KeyCapture['kind'], key: number, modifiers: number): KeyCapture | undefined {
    return [...this.captures]
      .filter((capture) => capture.kind === kind && capture.key === key && !capture.group.isClosed)
      .filter((capture) => (modifiers & capture.modifierMask) === capture.modifiers)
      .sort((a, b) => a.priority - b.priority)
      .at(-1);
  }
}
