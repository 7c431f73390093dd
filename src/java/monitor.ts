// The lock and the wait set that every Java object has.
import type { JavaThread } from './java-thread.js';
import { JavaError, type JavaObject } from './objects.js';
import type { JavaTask } from './task.js';

interface Entrant {
  readonly thread: JavaThread;
  /** It has been woken once, only to find the lock taken again. */
  hasLost: boolean;
}

function remove<T>(list: T[], item: T): void {
  if (list.includes(item)) list.splice(list.indexOf(item), 1);
}

export class Monitor {
  owner: JavaThread | undefined = undefined;
  private count = 0;
  private entrants: Entrant[] | undefined = undefined;
  private waiting: JavaThread[] | undefined = undefined;

  constructor(private readonly className: string) {}

  tryEnter(thread: JavaThread): boolean {
    if (this.owner !== undefined && this.owner !== thread) return false;
    this.owner = thread;
    this.count++;
    return true;
  }

  *enter(thread: JavaThread): JavaTask {
    const entrant = { thread, hasLost: false };
    (this.entrants ??= []).push(entrant);
    for (; !this.tryEnter(thread); entrant.hasLost = true) {
      yield* thread.park(`the lock of a ${this.describe()}, which "${this.owner!.kernelThread.name}" holds`);
    }
    remove(this.entrants, entrant);
  }

  exit(thread: JavaThread): void {
    this.checkOwner(thread);
    if (--this.count > 0) return;
    // Handing the lock over every time would make two busy threads take turns at each call. Never doing so starves.
    const next = this.entrants?.[0];
    this.owner = next?.hasLost ? next.thread : undefined;
    next?.thread.wake();
  }

  *wait(thread: JavaThread, timeoutMs?: number): JavaTask {
    this.checkOwner(thread);
    thread.throwIfInterrupted();
    const { count } = this;
    const waiting = (this.waiting ??= []);
    waiting.push(thread);
    this.count = 1;
    this.exit(thread);
    const isOver = (): boolean => !waiting.includes(thread) || thread.isDisturbed;
    yield* thread.waitUntil(`a notify() of a ${this.describe()}`, isOver, timeoutMs);
    const wasNotified = !waiting.includes(thread);
    remove(waiting, thread);
    yield* this.enter(thread);
    this.count = count;
    thread.throwIfStopped();
    if (!wasNotified) thread.throwIfInterrupted();
  }

  notify(thread: JavaThread, count: number): void {
    this.checkOwner(thread);
    for (const other of this.waiting?.splice(0, count) ?? []) other.wake();
  }

  private describe(): string {
    return this.className.replaceAll('/', '.');
  }

  private checkOwner(thread: JavaThread): void {
    if (this.owner !== thread) {
      throw new JavaError('java/lang/IllegalMonitorStateException', 'current thread is not owner');
    }
  }
}

export function monitorOf(object: JavaObject): Monitor {
  return (object.monitor ??= new Monitor(object.javaClass.name));
}
