// The panics of the control environment.
import { Panic } from '../../kernel/failures.js';

const REASONS = {
  EnvironmentAlreadyExists: 2,
  NoSuchControlInStack: 4,
  UnknownResourceFile: 13,
  NoResourceFileForId: 14,
  ResourceFileHasNullName: 15,
  ViewNotFound: 30,
  NullObjectUid: 31,
  DuplicateObjectUid: 32,
  ControlNotRemovedFromStack: 44,
} as const;

export function conePanic(reason: keyof typeof REASONS, detail: string): Panic {
  return new Panic('CONE', REASONS[reason], detail);
}

/** What following a null pointer inside a system library comes to on a phone. */
export function required<T>(value: T | null | undefined, detail: string): T {
  if (value === null || value === undefined) throw new Panic('KERN-EXEC', 3, detail);
  return value;
}
