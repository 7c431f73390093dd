// Host code that blocks or calls the guest is a generator. Each guest thread has its own stack of them.

/**
 * Why a task gave up control: to let the `guest` function that it has set up run, to let the `scheduler` decide (its
 * thread may be blocked), or until the host has finished some work, with the whole phone frozen.
 */
export type Suspension = 'guest' | 'scheduler' | Promise<unknown>;

export type Task<Result = void> = Generator<Suspension, Result, void>;

export function isTask<Result>(value: Result | Task<Result>): value is Task<Result> {
  return typeof value === 'object' && value !== null && Symbol.iterator in value && 'throw' in value;
}

/** Lets a caller treat plain functions and generators alike. */
export function* completed<Result>(value: Result | Task<Result>): Task<Result> {
  return isTask(value) ? yield* value : value;
}

/** Goes on from a result that only seldom takes a task to get, and makes no task when it does not. */
export function andThen<Value, Result>(
  value: Value | Task<Value>,
  next: (value: Value) => Result,
): Result | Task<Result> {
  return isTask(value) ? afterwards(value, next) : next(value);
}

function* afterwards<Value, Result>(task: Task<Value>, next: (value: Value) => Result): Task<Result> {
  return next(yield* task);
}

/** Awaits host work, such as a dynamic import. No virtual time passes and no other thread runs. */
export function* waitForHost<Result>(work: Promise<Result>): Task<Result> {
  let result: Result;
  yield work.then((value) => (result = value));
  return result!;
}
