// RChangeNotifier: tells of changes to the locale and the clock, of midnight, and of the death of threads.
import { declareExports, type Guest, Handle, RequestStatus } from '../../../abi/index.js';
import type { Timer } from '../../../kernel/clock.js';
import { KErrCancel, KErrGeneral, KErrInUse, KErrNone } from '../../../kernel/errors.js';
import { KernelObject } from '../../../kernel/handles.js';
import type { Kernel } from '../../../kernel/kernel.js';
import type { Request } from '../../../kernel/request.js';
import { homeTime } from '../../../services/settings.js';
import { localeListenersOf } from './locale.js';

const Change = { Locale: 0x1, Midnight: 0x2, ThreadDeath: 0x4, PowerStatus: 0x8, SystemTime: 0x10 } as const;
const DAY = 86_400_000_000n;

export class ChangeNotifier extends KernelObject {
  readonly kind = 'change notifier';
  /** A new notifier reports everything as changed, so that its owner reads the present state. */
  private changes = Object.values(Change).reduce<number>((all, change) => all | change, 0);
  private request?: Request;
  private midnight?: Timer;
  private day = 0n;
  private readonly stopWatchingClock: () => void;
  private readonly onLocale = (): void => this.report(Change.Locale);
  private readonly onDeath = (): void => this.report(Change.ThreadDeath);

  constructor(private readonly kernel: Kernel) {
    super();
    this.stopWatchingClock = kernel.clock.onTimeChange(() => this.report(Change.SystemTime | this.watchMidnight()));
    localeListenersOf(kernel).add(this.onLocale);
    kernel.threadExitListeners.add(this.onDeath);
    this.watchMidnight();
  }

  logOn(status: RequestStatus): number {
    if (this.request?.isPending) return KErrInUse;
    this.request = status.begin();
    this.report(0);
    return KErrNone;
  }

  cancel(): number {
    if (!this.request?.isPending) return KErrGeneral;
    this.request.complete(KErrCancel);
    return KErrNone;
  }

  protected override destroy(): void {
    this.cancel();
    this.midnight?.cancel();
    this.stopWatchingClock();
    localeListenersOf(this.kernel).delete(this.onLocale);
    this.kernel.threadExitListeners.delete(this.onDeath);
  }

  /** Gives the change to report if the day is no longer what it was. */
  private watchMidnight(): number {
    const [now, yesterday] = [homeTime(this.kernel), this.day];
    this.day = now / DAY;
    this.midnight?.cancel();
    this.midnight = this.kernel.clock.after(Number(DAY - (now % DAY)), () => this.report(this.watchMidnight()));
    return this.day === yesterday ? 0 : Change.Midnight;
  }

  private report(changes: number): void {
    this.changes |= changes;
    if (this.changes === 0 || !this.request?.isPending) return;
    this.request.complete(this.changes);
    this.changes = 0;
  }
}

const { method, declarations } = declareExports({ RChangeNotifier: Handle });
export const changeNotifierExports = declarations;

method('RChangeNotifier::Create()', (handle: Handle, { kernel }: Guest) => {
  handle.open(new ChangeNotifier(kernel));
  return KErrNone;
});
method('RChangeNotifier::Logon(TRequestStatus&) const', (handle: Handle, status: RequestStatus) =>
  handle.object(ChangeNotifier).logOn(status),
);
method('RChangeNotifier::LogonCancel() const', (handle: Handle) => handle.object(ChangeNotifier).cancel());
