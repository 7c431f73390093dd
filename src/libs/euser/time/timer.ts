// RTimer, and User's delays and counters.
import { declareExports, type Guest, Handle, RequestStatus, type Task } from '../../../abi/index.js';
import type { SymbianTime } from '../../../formats/symbian-time.js';
import { KErrNone } from '../../../kernel/errors.js';
import { Panic } from '../../../kernel/failures.js';
import { FAST_COUNTER_HERTZ, NANO_TICK_MICROSECONDS, TICK_MICROSECONDS } from '../../../services/hal.js';
import { utcOffset } from '../../../services/settings.js';
import { userActivityOf } from '../../../services/user-activity.js';
import { KernelTimer, TWELFTHS, untilTick } from './kernel-timer.js';

const EExecAfterTimeNegative = 86;
const ERTimerAfterTimeNegative = 87;
const SECOND = 1_000_000;

function checkInterval(interval: number, reason = ERTimerAfterTimeNegative): number {
  if (interval < 0) throw new Panic('USER', reason, `a delay of ${interval}`);
  return interval;
}

export class Timer extends Handle.extend('RTimer') {
  get timer(): KernelTimer {
    return this.object(KernelTimer);
  }

  create(): number {
    this.open(new KernelTimer(this.guest.kernel));
    return KErrNone;
  }

  after(status: RequestStatus, microseconds: number): void {
    this.timer.after(status, checkInterval(microseconds));
  }

  highResolution(status: RequestStatus, microseconds: number): void {
    this.timer.highResolution(status, checkInterval(microseconds));
  }

  atHomeTime(status: RequestStatus, time: SymbianTime): void {
    this.timer.at(status, time - utcOffset(this.guest.kernel));
  }

  inactivity(status: RequestStatus, seconds: number): void {
    this.timer.inactivity(status, checkInterval(seconds));
  }
}

function* delay(guest: Guest, microseconds: number, tick: number): Task {
  const { clock, scheduler } = guest.kernel;
  // No delay at all still gives other threads of the same priority a turn.
  if (checkInterval(microseconds, EExecAfterTimeNegative) === 0) scheduler.endTurn();
  else yield* guest.sleep(untilTick(clock, microseconds, tick));
}

const ticks = (guest: Guest, period: number): number =>
  Math.floor(guest.kernel.clock.microsecondsSinceBoot / period) | 0;

const { method, func, declarations } = declareExports({ RTimer: Timer });
export const timerExports = declarations;

method('RTimer::CreateLocal()', (timer: Timer) => timer.create());
method('RTimer::Cancel()', ({ timer }: Timer) => timer.cancel());
method(
  'RTimer::After(TRequestStatus&, TTimeIntervalMicroSeconds32)',
  (timer: Timer, status: RequestStatus, interval: number) => timer.after(status, interval),
);
method('RTimer::AfterTicks(TRequestStatus&, int)', (timer: Timer, status: RequestStatus, count: number) =>
  timer.after(status, Math.max(0, checkInterval(count) - 1) * TICK_MICROSECONDS),
);
method(
  'RTimer::HighRes(TRequestStatus&, TTimeIntervalMicroSeconds32)',
  (timer: Timer, status: RequestStatus, interval: number) => timer.highResolution(status, interval),
);
method('RTimer::At(TRequestStatus&, TTime const&)', (timer: Timer, status: RequestStatus, time: SymbianTime) =>
  timer.atHomeTime(status, time),
);
method('RTimer::AtUTC(TRequestStatus&, TTime const&)', ({ timer }: Timer, status: RequestStatus, time: SymbianTime) =>
  timer.at(status, time),
);
method('RTimer::Lock(TRequestStatus&, TTimerLockSpec)', ({ timer }: Timer, status: RequestStatus, twelfth: number) =>
  timer.lock(status, twelfth),
);
method(
  'RTimer::Inactivity(TRequestStatus&, TTimeIntervalSeconds)',
  (timer: Timer, status: RequestStatus, seconds: number) => timer.inactivity(status, seconds),
);

func('User::After(TTimeIntervalMicroSeconds32)', (interval: number, guest: Guest) =>
  delay(guest, interval, TICK_MICROSECONDS),
);
func('User::AfterHighRes(TTimeIntervalMicroSeconds32)', (interval: number, guest: Guest) =>
  delay(guest, interval, NANO_TICK_MICROSECONDS),
);

func('User::At(TTime const&)', function* (time: SymbianTime, guest: Guest) {
  const status = guest.temporaryObject(RequestStatus);
  new KernelTimer(guest.kernel).at(status, time - utcOffset(guest.kernel));
  yield* guest.waitForRequest(status);
  return status.value;
});

func('User::TickCount()', (guest: Guest) => ticks(guest, TICK_MICROSECONDS));
func('User::NTickCount()', (guest: Guest) => ticks(guest, NANO_TICK_MICROSECONDS));
func('User::FastCounter()', (guest: Guest) => ticks(guest, SECOND / FAST_COUNTER_HERTZ));
func('User::LockPeriod()', ({ kernel }: Guest) =>
  Math.floor((Number(kernel.clock.now % BigInt(SECOND)) * TWELFTHS) / SECOND),
);
func('User::InactivityTime()', ({ kernel }: Guest) => Math.floor(userActivityOf(kernel).idleMicroseconds / SECOND));
func('User::ResetInactivityTime()', ({ kernel }: Guest) => userActivityOf(kernel).reset());
