// The kernel object behind RTimer: one request at a time, completed by the virtual clock.
import type { RequestStatus } from '../../../abi/index.js';
import type { SymbianTime } from '../../../formats/symbian-time.js';
import type { Clock } from '../../../kernel/clock.js';
import { KErrAbort, KErrCancel, KErrGeneral, KErrNone, KErrUnderflow } from '../../../kernel/errors.js';
import { Panic } from '../../../kernel/failures.js';
import { KernelObject } from '../../../kernel/handles.js';
import type { Kernel } from '../../../kernel/kernel.js';
import type { Request } from '../../../kernel/request.js';
import { NANO_TICK_MICROSECONDS, TICK_MICROSECONDS } from '../../../services/hal.js';
import { userActivityOf } from '../../../services/user-activity.js';

const ETimerAlreadyPending = 15;
const SECOND = 1_000_000;
export const TWELFTHS = 12;

/** An ordinary timer fires on the first system tick after its interval, 64 of which make a second. */
export function untilTick(clock: Clock, microseconds: number, tick = TICK_MICROSECONDS): number {
  const now = clock.microsecondsSinceBoot;
  return (Math.floor((now + microseconds) / tick) + 1) * tick - now;
}

export class KernelTimer extends KernelObject {
  readonly kind = 'timer';
  private pending?: { readonly request: Request; readonly stops: (() => void)[] };
  /** When the last lock was due. */
  private lastLock?: SymbianTime;

  constructor(private readonly kernel: Kernel) {
    super();
  }

  after(status: RequestStatus, microseconds: number): void {
    this.begin(status);
    this.finishAfter(untilTick(this.kernel.clock, microseconds));
  }

  highResolution(status: RequestStatus, microseconds: number): void {
    this.begin(status);
    this.finishAfter(untilTick(this.kernel.clock, microseconds, NANO_TICK_MICROSECONDS));
  }

  /** A change of the phone's clock aborts it. */
  at(status: RequestStatus, universalTime: SymbianTime, code = KErrNone): void {
    const { clock } = this.kernel;
    this.begin(status);
    if (universalTime <= clock.now) return this.finish(KErrUnderflow);
    this.finishAfter(Number(universalTime - clock.now), code);
    this.pending!.stops.push(clock.onTimeChange(() => this.finish(KErrAbort)));
  }

  /** Completes on that twelfth of a second. `KErrGeneral` says that a beat was missed, or that this is the first. */
  lock(status: RequestStatus, twelfth: number): void {
    const { now } = this.kernel.clock;
    const second = BigInt(SECOND);
    const inThisSecond = now - (now % second) + BigInt(Math.floor(((twelfth + 1) * SECOND) / TWELFTHS) % SECOND);
    const due = inThisSecond > now ? inThisSecond : inThisSecond + second;
    this.at(status, due, this.lastLock !== undefined && due - this.lastLock <= second ? KErrNone : KErrGeneral);
    this.lastLock = due;
  }

  /** If the phone has been idle for longer already, it waits for the next such spell. */
  inactivity(status: RequestStatus, seconds: number): void {
    const activity = userActivityOf(this.kernel);
    const wait = seconds * SECOND - activity.idleMicroseconds;
    this.begin(status);
    let cancel = wait > 0 ? this.finishAfter(wait) : undefined;
    const restart = (): void => {
      cancel?.();
      cancel = this.finishAfter(seconds * SECOND);
    };
    activity.listeners.add(restart);
    this.pending!.stops.push(() => activity.listeners.delete(restart));
  }

  cancel(): void {
    if (this.pending) this.lastLock = undefined;
    this.finish(KErrCancel);
  }

  protected override destroy(): void {
    this.cancel();
  }

  private begin(status: RequestStatus): void {
    if (this.pending)
      throw new Panic('KERN-EXEC', ETimerAlreadyPending, 'a timer was set while it was already running');
    this.pending = { request: status.begin(), stops: [] };
  }

  private finishAfter(microseconds: number, code = KErrNone): () => void {
    const { cancel } = this.kernel.clock.after(microseconds, () => this.finish(code));
    this.pending!.stops.push(cancel);
    return cancel;
  }

  private finish(code: number): void {
    const { pending } = this;
    this.pending = undefined;
    for (const stop of pending?.stops ?? []) stop();
    pending?.request.complete(code);
  }
}
