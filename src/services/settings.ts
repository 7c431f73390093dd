// The phone's general settings.
import { MICROSECONDS_PER_SECOND, type SymbianTime } from '../formats/symbian-time.js';
import type { Kernel } from '../kernel/kernel.js';
import { lazyState } from '../kernel/lazy-state.js';

const ELangEnglish = 1;

export interface Settings {
  /** A `TLanguage`. */
  language: number;
  utcOffsetSeconds: number;
}

export const settingsOf = lazyState((_kernel: Kernel): Settings => ({ language: ELangEnglish, utcOffsetSeconds: 0 }));

export function utcOffset(kernel: Kernel): bigint {
  return BigInt(settingsOf(kernel).utcOffsetSeconds) * MICROSECONDS_PER_SECOND;
}

/** What the phone's clock shows. `kernel.clock.now` is universal time. */
export function homeTime(kernel: Kernel): SymbianTime {
  return kernel.clock.now + utcOffset(kernel);
}
