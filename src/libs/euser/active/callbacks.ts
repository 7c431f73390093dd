// CIdle, CAsyncOneShot and CAsyncCallBack: active objects that complete their own requests.
import {
  type CallBack,
  cbasePanic,
  declareExports,
  type Guest,
  Handle,
  leaveIfNull,
  TCallBack,
} from '../../../abi/index.js';
import { Request } from '../../../kernel/request.js';
import { EOwnerProcess, Thread } from '../../../kernel/thread.js';
import { Active } from './active.js';

const ECAsyncCBIsActive = 1;

class Idle extends Active.extend('CIdle', { callBack: ['iCallBack', TCallBack] }) {}

class OneShot extends Active.extend('CAsyncOneShot', { thread: ['iThread', Handle] }) {
  construct(priority: number): void {
    this.priority = priority;
    this.thread.open(this.guest.thread, EOwnerProcess);
    this.add();
  }

  /** Any thread of the process may call it; `RunL` runs in the one that made it. */
  trigger(): void {
    this.status.begin();
    this.setActive();
    new Request(this.thread.object(Thread), this.status.address).complete(0);
  }
}

class AsyncCallBack extends OneShot.extend('CAsyncCallBack', { callBack: ['iCallBack', TCallBack] }) {}

const { method, func, declarations } = declareExports({
  CIdle: Idle,
  CAsyncOneShot: OneShot,
  CAsyncCallBack: AsyncCallBack,
});
export const callBackExports = declarations;

function createIdle(priority: number, guest: Guest): Idle | null {
  const idle = guest.create(Idle);
  if (idle) {
    idle.priority = priority;
    idle.add();
  }
  return idle;
}

func('CIdle::New(int)', createIdle);
func('CIdle::NewL(int)', (priority: number, guest: Guest) => leaveIfNull(createIdle(priority, guest)));
method('CIdle::CIdle(int)', (idle: Idle, priority: number) => void (idle.priority = priority));
method('CIdle::~CIdle()', (idle: Idle) => idle.cancel());

method('CIdle::Start(TCallBack)', (idle: Idle, callBack: CallBack) => {
  idle.callBack = callBack;
  idle.completeSelf();
});

method('CIdle::RunL()', function* (idle: Idle, guest: Guest) {
  if ((yield* guest.callBack(idle.callBack)) !== 0) idle.completeSelf();
});

// Their requests are complete from the start, so there is nothing to cancel.
method('CIdle::DoCancel()', () => {});
method('CAsyncOneShot::DoCancel()', () => {});

method('CAsyncOneShot::CAsyncOneShot(int)', (shot: OneShot, priority: number) => shot.construct(priority));
method('CAsyncOneShot::Call()', (shot: OneShot) => shot.trigger());

method('CAsyncOneShot::~CAsyncOneShot()', function* (shot: OneShot) {
  yield* shot.cancel();
  shot.thread.close();
});

method('CAsyncCallBack::CAsyncCallBack(int)', (active: AsyncCallBack, priority: number) => active.construct(priority));
method('CAsyncCallBack::~CAsyncCallBack()', () => {});
method('CAsyncCallBack::RunL()', (active: AsyncCallBack, guest: Guest) => guest.callBack(active.callBack));

method(
  'CAsyncCallBack::CAsyncCallBack(TCallBack const&, int)',
  (active: AsyncCallBack, callBack: CallBack, priority: number) => {
    active.construct(priority);
    active.callBack = callBack;
  },
);

method('CAsyncCallBack::Set(TCallBack const&)', (active: AsyncCallBack, callBack: CallBack) => {
  if (active.isActive) throw cbasePanic(ECAsyncCBIsActive, 'a callback was changed while it was queued');
  active.callBack = callBack;
});

method('CAsyncCallBack::CallBack()', function* (active: AsyncCallBack) {
  if (!active.isActive) yield* active.callVirtual('Call');
});
