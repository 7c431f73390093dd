// epocuke.awt.EventCount: how many events a queue holds, and the threads that wait for one.
import { USER_INPUT } from '../../kernel/thread.js';
import { type JavaObject, type JavaTask, type JavaThread, natives } from '../api.js';

interface EventCount extends JavaObject {
  host: Set<JavaThread> | undefined;
  count: number;
}

export const eventCount = natives('epocuke/awt/EventCount', {
  'increase()'(self: EventCount) {
    self.count++;
    for (const waiter of self.host ?? []) waiter.wake();
    self.host?.clear();
  },

  *'awaitAndDecrease()'(self: EventCount, thread: JavaThread): JavaTask {
    while (self.count === 0) {
      thread.throwIfInterrupted();
      (self.host ??= new Set()).add(thread);
      yield* thread.block(USER_INPUT);
    }
    self.count--;
  },
});
