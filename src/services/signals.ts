// What the phone does that is not on its screen: sounds, vibration and lights, as a record for steps to check.
import type { Kernel } from '../kernel/kernel.js';
import { lazyState } from '../kernel/lazy-state.js';

export interface Signal {
  readonly kind: 'sound' | 'vibration' | 'light';
  /** A sound's file, `tone 440 Hz`, `DTMF 123`, `clip` or `stream`; a light's `on`, `off` or `blinking`. */
  readonly name: string;
  /** Phone time since it was switched on. */
  readonly atMs: number;
  /** As long as was asked for, though the program may have stopped it sooner. None for "until further notice". */
  readonly durationMs?: number;
}

/** Oldest first. */
export const signalsOf = lazyState((_kernel: Kernel): Signal[] => []);

export function recordSignal(kernel: Kernel, kind: Signal['kind'], name: string, microseconds = Infinity): void {
  const atMs = Math.floor(kernel.clock.microsecondsSinceBoot / 1000);
  signalsOf(kernel).push({
    kind,
    name,
    atMs,
    ...(Number.isFinite(microseconds) && { durationMs: Math.round(microseconds / 1000) }),
  });
}
