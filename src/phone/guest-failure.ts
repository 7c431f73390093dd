// A panic, an unimplemented call or a hang, in words.
import { indented } from '../formats/wording.js';
import type { Exit } from '../kernel/exit.js';
import type { Failure } from '../kernel/kernel.js';
import type { Thread } from '../kernel/thread.js';
import { CheckFailure } from './check-failure.js';
import type { SymbolTable } from './symbols/symbol-table.js';

/** The guest itself went wrong, whatever the test was looking for at the time. */
export class GuestFailure extends CheckFailure {
  override readonly name: string = 'GuestFailure';
}

/** As `USER 11`, or `java.lang.NullPointerException`. */
export function panicName({ category, reason, exception }: Exit): string {
  return exception ?? `${category} ${reason}`;
}

export function threadName(thread: Thread): string {
  const { process } = thread;
  return thread === process.mainThread ? process.name : `Thread "${thread.name}" of ${process.name}`;
}

export function withFrames(heading: string, frames: readonly string[]): string {
  return [heading, ...frames.map((frame) => indented(frame))].join('\n');
}

function whatHappened(exit: Exit): string {
  if (exit.type !== 'panic') return `needs something that epocuke does not implement: ${exit.detail}`;
  if (exit.exception) return `did not catch ${exit.detail}`;
  return `panicked with ${panicName(exit)}${exit.detail ? `: ${exit.detail}` : ''}`;
}

export function describeFailure({ thread, exit }: Failure, symbols: SymbolTable): string {
  return withFrames(`${threadName(thread)} ${whatHappened(exit)}`, symbols.format(exit.backtrace));
}
