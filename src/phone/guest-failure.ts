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

/** As `USER 11`. */
export function panicName({ category, reason }: Exit): string {
  return `${category} ${reason}`;
}

export function threadName(thread: Thread): string {
  const { process } = thread;
  return thread === process.mainThread ? process.name : `Thread "${thread.name}" of ${process.name}`;
}

export function withFrames(heading: string, frames: readonly string[]): string {
  return [heading, ...frames.map((frame) => indented(frame))].join('\n');
}

export function describeFailure({ thread, exit }: Failure, symbols: SymbolTable): string {
  const what =
    exit.type === 'panic'
      ? `panicked with ${panicName(exit)}${exit.detail ? `: ${exit.detail}` : ''}`
      : `needs something that epocuke does not implement: ${exit.detail}`;
  return withFrames(`${threadName(thread)} ${what}`, symbols.format(exit.backtrace));
}
