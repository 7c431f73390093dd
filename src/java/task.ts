// Java code that may block or be pre-empted runs as a generator.

/**
 * Why a task gave up control: to let the scheduler decide, until the host has finished some work, or to have another
 * task run on a host stack of its own.
 */
export type Suspension = undefined | Promise<unknown> | JavaTask<unknown>;

export interface JavaTask<Result = void> extends Generator<Suspension, Result, unknown> {}

/** Awaits host work, such as a dynamic import. No virtual time passes and no other thread runs. */
export function* awaitHost<Result>(work: Promise<Result>): JavaTask<Result> {
  let result: Result;
  yield work.then((value) => (result = value));
  return result!;
}
