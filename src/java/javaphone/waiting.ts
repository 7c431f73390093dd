// How a Java thread waits on one of the phone's services, and how a program's hold on one ends with it.
import type { JavaTask, JavaThread } from '../api.js';

export type Listeners = Pick<Set<() => void>, 'add' | 'delete'>;

/** Asks again each time that the listeners are called. Gives false if the time ran out. */
export function* waitFor(
  thread: JavaThread,
  { what, listeners, timeoutMs }: { what: string; listeners: Listeners; timeoutMs?: number },
  isReady: () => boolean,
): JavaTask<boolean> {
  const wake = (): void => thread.wake();
  listeners.add(wake);
  const stopListening = untilExit(thread, () => listeners.delete(wake));
  yield* thread.waitUntil(what, () => isReady() || thread.pendingStop !== undefined, timeoutMs);
  stopListening();
  thread.throwIfStopped();
  return isReady();
}

/** `release` runs once: when the function that this gives is called, or else when the program ends. */
export function untilExit({ vm: { process } }: JavaThread, release: () => void): () => void {
  const once = (): void => void (process.exitListeners.delete(once) && release());
  process.exitListeners.add(once);
  return once;
}

export function announce(listeners: Iterable<() => void>): void {
  for (const listener of listeners) listener();
}
