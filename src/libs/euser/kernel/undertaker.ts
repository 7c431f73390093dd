// RUndertaker: tells of the death of any thread, with a handle to it.
import { declareExports, type Guest, Handle, type Ref, type RequestStatus } from '../../../abi/index.js';
import { KErrCancel, KErrDied, KErrGeneral, KErrInUse, KErrNone } from '../../../kernel/errors.js';
import { KernelObject } from '../../../kernel/handles.js';
import type { Kernel } from '../../../kernel/kernel.js';
import type { Request } from '../../../kernel/request.js';
import type { Thread } from '../../../kernel/thread.js';

class Undertaker extends KernelObject {
  readonly kind = 'undertaker';
  private logon?: { owner: Thread; request: Request; deadHandle: Ref<number> };

  constructor(private readonly kernel: Kernel) {
    super();
    kernel.threadExitListeners.add(this.report);
  }

  logOn(owner: Thread, status: RequestStatus, deadHandle: Ref<number>): number {
    if (this.logon) return KErrInUse;
    this.logon = { owner, request: status.begin(), deadHandle };
    return KErrNone;
  }

  cancel(caller: Thread): number {
    if (this.logon?.owner !== caller) return KErrGeneral;
    this.logon.request.complete(KErrCancel);
    this.logon = undefined;
    return KErrNone;
  }

  protected override destroy(): void {
    this.logon?.request.complete(KErrCancel);
    this.kernel.threadExitListeners.delete(this.report);
  }

  /** A death while nobody is logged on goes unreported. */
  private readonly report = (dead: Thread): void => {
    if (!this.logon) return;
    const { owner, request, deadHandle } = this.logon;
    this.logon = undefined;
    if (owner.exit || owner.process.exit) return;
    owner.process.withMemory(() => (deadHandle.value = owner.openHandle(dead)));
    request.complete(KErrDied);
  };
}

const { method, declarations } = declareExports({ RUndertaker: Handle });
export const undertakerExports = declarations;

method('RUndertaker::Create()', (handle: Handle, { kernel }: Guest) => {
  handle.open(new Undertaker(kernel));
  return KErrNone;
});
method(
  'RUndertaker::Logon(TRequestStatus&, int&) const',
  (handle: Handle, status: RequestStatus, deadHandle: Ref<number>, { thread }: Guest) =>
    handle.object(Undertaker).logOn(thread, status, deadHandle),
);
method('RUndertaker::LogonCancel() const', (handle: Handle, { thread }: Guest) =>
  handle.object(Undertaker).cancel(thread),
);
