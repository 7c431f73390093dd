// CEnvironmentChangeNotifier: calls back whenever the time, the locale or the like has changed.
import { type CallBack, declareExports, type Guest, Handle, int32, TCallBack } from '../../abi/index.js';
import { KErrInUse, KErrNone } from '../../kernel/errors.js';
import { Active } from '../euser/active/active.js';
import { ChangeNotifier } from '../euser/time/change-notifier.js';

class Notifier extends Active.extend('CEnvironmentChangeNotifier', {
  change: ['iChange', int32],
  callBack: ['iCallBack', TCallBack],
  handle: ['iChangeNotifier', Handle],
}) {
  start(): void {
    this.setActive();
    this.handle.object(ChangeNotifier).logOn(this.status);
  }
}

const { method, func, declarations } = declareExports({ CEnvironmentChangeNotifier: Notifier });
export const changeNotifierExports = declarations;

func(
  'CEnvironmentChangeNotifier::NewL(int, TCallBack const&)',
  (priority: number, callBack: CallBack, guest: Guest) => {
    const notifier = Object.assign(guest.createL(Notifier), { priority, callBack });
    notifier.handle.open(new ChangeNotifier(guest.kernel));
    notifier.add();
    return notifier;
  },
);

method('CEnvironmentChangeNotifier::Start()', (notifier: Notifier) => notifier.start());
method('CEnvironmentChangeNotifier::DoCancel()', ({ handle }: Notifier) => handle.object(ChangeNotifier).cancel());

method('CEnvironmentChangeNotifier::Set(TCallBack const&)', (notifier: Notifier, callBack: CallBack) => {
  if (notifier.isActive) return KErrInUse;
  notifier.callBack = callBack;
  return KErrNone;
});

method('CEnvironmentChangeNotifier::RunL()', function* (notifier: Notifier, guest: Guest) {
  notifier.change = notifier.status.value;
  notifier.start();
  yield* guest.callBack(notifier.callBack);
  notifier.change = 0;
});

method('CEnvironmentChangeNotifier::~CEnvironmentChangeNotifier()', function* (notifier: Notifier) {
  yield* notifier.cancel();
  notifier.handle.close();
});
