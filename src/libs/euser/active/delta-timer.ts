// CDeltaTimer: many timed callbacks on one timer, to the nearest system tick.
import { declareExports, type Guest, GuestObject, HostState, type Task, TCallBack } from '../../../abi/index.js';
import { KErrNone, KErrOverflow } from '../../../kernel/errors.js';
import { TICK_MICROSECONDS } from '../../../services/hal.js';
import { Timer } from '../time/timer.js';
import { Active } from './active.js';

const MOST_TICKS = 0x7fff_ffff;

class Entry extends GuestObject.extend('TDeltaTimerEntry', { callBack: ['iCallBack', TCallBack] }) {}

interface Schedule {
  /** Soonest first. */
  entries: { readonly entry: Entry; readonly dueTick: number }[];
  isRunning: boolean;
}

const schedules = new HostState<Schedule>('CDeltaTimer');

class DeltaTimer extends Active.extend('CDeltaTimer', { handle: ['iTimer', Timer] }) {
  get tick(): number {
    return Math.floor(this.guest.kernel.clock.microsecondsSinceBoot / TICK_MICROSECONDS);
  }

  remove({ address }: Entry): void {
    const schedule = schedules.of(this);
    schedule.entries = schedule.entries.filter(({ entry }) => entry.address !== address);
  }

  *queue(microseconds: number, entry: Entry): Task<number> {
    const ticks = Math.ceil(microseconds / TICK_MICROSECONDS);
    if (ticks < 0 || ticks > MOST_TICKS) return KErrOverflow;
    this.remove(entry);
    const { entries } = schedules.of(this);
    const dueTick = this.tick + Math.max(1, ticks);
    const index = entries.findLastIndex((other) => other.dueTick <= dueTick) + 1;
    entries.splice(index, 0, { entry, dueTick });
    if (index === 0) yield* this.cancel();
    this.wait();
    return KErrNone;
  }

  wait(): void {
    const { entries, isRunning } = schedules.of(this);
    if (this.isActive || isRunning || entries.length === 0) return;
    const ticks = entries[0].dueTick - this.tick;
    if (ticks <= 0) return this.completeSelf();
    // A timer runs on to the end of the tick in which its interval ends.
    this.handle.timer.after(this.status, (ticks - 1) * TICK_MICROSECONDS);
    this.setActive();
  }
}

function newL(priority: number, guest: Guest): DeltaTimer {
  const timer = guest.createL(DeltaTimer);
  schedules.set(timer, { entries: [], isRunning: false });
  timer.priority = priority;
  timer.handle.create();
  timer.add();
  return timer;
}

const { method, func, declarations } = declareExports({ CDeltaTimer: DeltaTimer, TDeltaTimerEntry: Entry });
export const deltaTimerExports = declarations;

func('CDeltaTimer::NewL(int)', newL);
func('CDeltaTimer::NewL(int, TTimeIntervalMicroSeconds32)', (priority: number, _granularity: number, guest: Guest) =>
  newL(priority, guest),
);

method('CDeltaTimer::~CDeltaTimer()', function* (timer: DeltaTimer) {
  yield* timer.cancel();
  timer.handle.close();
});

method(
  'CDeltaTimer::Queue(TTimeIntervalMicroSeconds32, TDeltaTimerEntry&)',
  (timer: DeltaTimer, delay: number, entry: Entry) => timer.queue(delay >>> 0, entry),
);
method(
  'CDeltaTimer::QueueLong(TTimeIntervalMicroSeconds, TDeltaTimerEntry&)',
  (timer: DeltaTimer, delay: bigint, entry: Entry) => timer.queue(Number(delay), entry),
);
method('CDeltaTimer::Remove(TDeltaTimerEntry&)', (timer: DeltaTimer, entry: Entry) => timer.remove(entry));
method('CDeltaTimer::DoCancel()', ({ handle }: DeltaTimer) => handle.timer.cancel());

method('CDeltaTimer::RunL()', function* (timer: DeltaTimer, guest: Guest) {
  const schedule = schedules.of(timer);
  schedule.isRunning = true;
  try {
    while (schedule.entries.length > 0 && schedule.entries[0].dueTick <= timer.tick) {
      yield* guest.callBack(schedule.entries.shift()!.entry.callBack);
    }
  } finally {
    schedule.isRunning = false;
  }
  timer.wait();
});
