// The CNTMODEL panics that a release build of the library raises.
import { Panic } from '../../kernel/failures.js';

const REASONS = {
  fieldTypeIndex: 14,
  invalidStorageType: 15,
  invalidSpeedDialIndex: 26,
  viewNotReady: 30,
  noViewIndexMatchCriteria: 31,
} as const;

export function contactsPanic(reason: keyof typeof REASONS, detail: string): Panic {
  return new Panic('CNTMODEL', REASONS[reason], detail);
}
