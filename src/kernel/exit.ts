// How a thread or a process ended.
import type { Backtrace } from './backtrace.js';

export interface Exit {
  /** An ordinary return or `User::Exit` is a kill, as on a phone. */
  readonly type: 'kill' | 'terminate' | 'panic' | 'unimplemented';
  readonly reason: number;
  /** A panic's category. */
  readonly category?: string;
  /** A panic's cause in plain words, or the name of what is unimplemented. */
  readonly detail?: string;
  /** The class of the Java exception that nothing caught. It stands for the category and the reason. */
  readonly exception?: string;
  readonly backtrace?: Backtrace;
}

export function isFailure(exit: Exit): boolean {
  return exit.type === 'panic' || exit.type === 'unimplemented';
}
