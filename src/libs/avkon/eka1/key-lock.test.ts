import { expect, it } from 'vitest';
import { ON_EKA1, runGuest } from '../../test-guest.js';

it('lets an old program undo its own key lock', () =>
  runGuest(function* (guest, call) {
    const lock = guest.stackAlloc(16);
    yield* call('RAknKeyLock::EnableWithoutNote()', lock);
    expect(yield* call('RAknKeyLock::IsKeyLockEnabled()', lock)).toBe(1);
    yield* call('RAknKeyLock::DisableWithoutNote()', lock);
    expect(yield* call('RAknKeyLock::IsKeyLockEnabled()', lock)).toBe(0);
  }, ON_EKA1));
