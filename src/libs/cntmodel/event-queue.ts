// Carries events from a service, whichever process caused them, to an observer in its own thread's active scheduler.
import { type Guest, type Task, trap } from '../../abi/index.js';
import { KErrCancel, KErrNone } from '../../kernel/errors.js';
import type { Request } from '../../kernel/request.js';
import { createActiveL, type HostActive } from '../euser/active/host-active.js';

export class EventQueue<Event> {
  isClosed = false;
  private readonly events: Event[] = [];
  private next = 0;
  private readonly active: HostActive;
  private request?: Request;
  private stopListening?: () => void;

  /** One event is delivered on each turn of the scheduler. An observer that leaves is ignored, as on a phone. */
  constructor(
    private readonly guest: Guest,
    private readonly deliver: (event: Event) => Task,
  ) {
    this.active = createActiveL(guest, 0, { run: () => this.run(), cancel: () => this.request?.complete(KErrCancel) });
    this.wait();
  }

  get isEmpty(): boolean {
    return this.next === this.events.length;
  }

  /** Takes the function that detaches whatever posts to it, to call when it closes or its process dies. */
  fedUntilClosed(stop: () => void): this {
    this.stopListening = whileAlive(this.guest, stop);
    return this;
  }

  post(event: Event): void {
    this.events.push(event);
    this.request?.complete(KErrNone);
  }

  /** It may be called from inside a delivery. */
  close(): Task {
    this.isClosed = true;
    this.stopListening?.();
    return this.guest.delete(this.active);
  }

  private wait(): void {
    this.request = this.active.status.begin();
    this.active.setActive();
    if (!this.isEmpty) this.request.complete(KErrNone);
  }

  private *run(): Task {
    const event = this.events[this.next++];
    if (this.isEmpty) this.next = this.events.length = 0;
    // An observer that shows a dialog runs the scheduler again, and must not be entered twice.
    yield* trap(this.guest, () => this.deliver(event));
    if (!this.isClosed) this.wait();
  }
}

/** Gives a function that runs `release`, which otherwise runs when the process dies. */
export function whileAlive({ process }: Guest, release: () => void): () => void {
  process.exitListeners.add(release);
  return () => {
    process.exitListeners.delete(release);
    release();
  };
}
