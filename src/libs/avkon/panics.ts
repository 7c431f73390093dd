// The panics of avkon.dll.
import { Panic } from '../../kernel/failures.js';

const REASONS = { outOfRange: 6, invalidValue: 58 } as const;

export function avkonPanic(reason: keyof typeof REASONS, detail: string): Panic {
  return new Panic('Avkon', REASONS[reason], detail);
}
