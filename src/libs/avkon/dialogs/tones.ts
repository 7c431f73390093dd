// The tones that notes and queries sound as they appear.
import type { Guest } from '../../../abi/index.js';
import { recordSignal } from '../../../services/signals.js';

/** By Avkon's sound ids. An information note has the confirmation tone. */
const TONE_NAMES: Readonly<Record<number, string>> = {
  1003: 'confirmation tone',
  1004: 'warning tone',
  1005: 'error tone',
};
const TONE_MICROSECONDS = 300_000;

export function playTone({ kernel }: Guest, tone: number): void {
  if (tone in TONE_NAMES) recordSignal(kernel, 'sound', TONE_NAMES[tone], TONE_MICROSECONDS);
}
