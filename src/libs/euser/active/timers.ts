// CTimer, CPeriodic and CHeartbeat: active objects over an RTimer.
import {
  type CallBack,
  cbasePanic,
  declareExports,
  type Guest,
  GuestObject,
  int32,
  leaveIfNull,
  pointerTo,
  TCallBack,
} from '../../../abi/index.js';
import type { SymbianTime } from '../../../formats/symbian-time.js';
import { KErrNone } from '../../../kernel/errors.js';
import { Timer } from '../time/timer.js';
import { Active } from './active.js';

const ETimNotAdded = 51;
const ETimIntervalNegativeOrZero = 52;
const ETimDelayNegative = 53;

export class ActiveTimer extends Active.extend('CTimer', { handle: ['iTimer', Timer] }) {
  /** Makes a request on the timer and becomes active. */
  start(request: (handle: Timer) => void): void {
    if (!this.isAdded) throw cbasePanic(ETimNotAdded, 'a CTimer was set before it was added to the scheduler');
    request(this.handle);
    this.setActive();
  }

  after(microseconds: number): void {
    this.start((handle) => handle.after(this.status, microseconds));
  }

  lock(twelfth: number): void {
    this.start(({ timer }) => timer.lock(this.status, twelfth));
  }
}

class Periodic extends ActiveTimer.extend('CPeriodic', {
  interval: ['iInterval', int32],
  callBack: ['iCallBack', TCallBack],
}) {}

class Beating extends GuestObject.extend('MBeating') {}

class Heartbeat extends ActiveTimer.extend('CHeartbeat', {
  twelfth: ['iLock', int32],
  beating: ['iBeating', pointerTo(() => Beating)],
}) {}

const { method, func, declarations } = declareExports({
  CTimer: ActiveTimer,
  CPeriodic: Periodic,
  CHeartbeat: Heartbeat,
  MBeating: Beating,
});
export const activeTimerExports = declarations;

for (const name of ['CTimer', 'CPeriodic', 'CHeartbeat'] as const) {
  method(`${name}::${name}(int)`, (timer: ActiveTimer, priority: number) => void (timer.priority = priority));
}

method('CTimer::~CTimer()', function* (timer: ActiveTimer) {
  yield* timer.cancel();
  timer.handle.close();
});

method('CTimer::ConstructL()', ({ handle }: ActiveTimer) => handle.create());
method('CTimer::DoCancel()', ({ handle }: ActiveTimer) => handle.timer.cancel());
method('CTimer::After(TTimeIntervalMicroSeconds32)', (timer: ActiveTimer, interval: number) => timer.after(interval));
method('CTimer::HighRes(TTimeIntervalMicroSeconds32)', (timer: ActiveTimer, interval: number) =>
  timer.start((handle) => handle.highResolution(timer.status, interval)),
);
method('CTimer::At(TTime const&)', (timer: ActiveTimer, time: SymbianTime) =>
  timer.start((handle) => handle.atHomeTime(timer.status, time)),
);
method('CTimer::AtUTC(TTime const&)', (timer: ActiveTimer, time: SymbianTime) =>
  timer.start((handle) => handle.timer.at(timer.status, time)),
);
method('CTimer::Lock(TTimerLockSpec)', (timer: ActiveTimer, twelfth: number) => timer.lock(twelfth));
method('CTimer::Inactivity(TTimeIntervalSeconds)', (timer: ActiveTimer, seconds: number) =>
  timer.start((handle) => handle.inactivity(timer.status, seconds)),
);

for (const [name, view] of [
  ['CPeriodic', Periodic],
  ['CHeartbeat', Heartbeat],
] as const) {
  const create = (priority: number, guest: Guest): ActiveTimer | null => {
    const timer = guest.create<ActiveTimer>(view);
    if (timer) {
      timer.priority = priority;
      timer.handle.create();
      timer.add();
    }
    return timer;
  };
  func(`${name}::New(int)`, create);
  func(`${name}::NewL(int)`, (priority: number, guest: Guest) => leaveIfNull(create(priority, guest)));
  method(`${name}::~${name}()`, () => {});
}

method(
  'CPeriodic::Start(TTimeIntervalMicroSeconds32, TTimeIntervalMicroSeconds32, TCallBack)',
  (periodic: Periodic, delay: number, interval: number, callBack: CallBack) => {
    if (interval < 0) throw cbasePanic(ETimIntervalNegativeOrZero, `a period of ${interval}`);
    if (delay < 0) throw cbasePanic(ETimDelayNegative, `a delay of ${delay}`);
    periodic.interval = interval;
    periodic.callBack = callBack;
    periodic.after(delay);
  },
);

method('CPeriodic::RunL()', (periodic: Periodic, guest: Guest) => {
  periodic.after(periodic.interval);
  return guest.callBack(periodic.callBack);
});

method(
  'CHeartbeat::Start(TTimerLockSpec, MBeating*)',
  (heartbeat: Heartbeat, twelfth: number, beating: Beating | null) => {
    heartbeat.twelfth = twelfth;
    heartbeat.beating = beating;
    heartbeat.lock(twelfth);
  },
);

method('CHeartbeat::RunL()', (heartbeat: Heartbeat) => {
  const isOnTime = heartbeat.status.value === KErrNone;
  heartbeat.lock(heartbeat.twelfth);
  return (heartbeat.beating ?? new Beating(heartbeat.guest, 0)).callVirtual(isOnTime ? 'Beat' : 'Synchronize');
});
