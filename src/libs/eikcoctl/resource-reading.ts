// Lends a control a reader on one of the application's resources.
import { completed, type Task } from '../../abi/index.js';
import type { GuestResourceReader } from '../bafl/resource-reader.js';
import type { Control } from '../cone/control.js';
import type { CoeEnv } from '../cone/env.js';
import { openResourceLC } from '../cone/resource-exports.js';

export function* withResourceL<Result>(
  env: CoeEnv,
  id: number,
  read: (reader: GuestResourceReader) => Task<Result> | Result,
): Task<Result> {
  const result = yield* completed(read(openResourceLC(env, id)));
  yield* env.guest.cleanup.popAndDestroy();
  return result;
}

export function* constructFromResourceL(control: Control, id: number): Task {
  yield* withResourceL(control.coeEnv, id, (reader) => control.callVirtual('ConstructFromResourceL', reader));
}

/** An ARRAY of LBUF. */
export function readTexts({ resources }: CoeEnv, id: number): string[] {
  return resources.parse(id, (reader) => reader.array(() => reader.ltext()));
}
