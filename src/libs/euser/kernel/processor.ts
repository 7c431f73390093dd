// What a thread may ask of the processor and the address space: its floating-point mode, idleness, and what is ROM.
import { declareExports, type Guest, type Ref, type RequestStatus } from '../../../abi/index.js';
import { DEFAULT_NAN, FLUSH_TO_ZERO, ROUNDING_SHIFT, TO_ZERO } from '../../../cpu/fpscr.js';
import { FPSCR } from '../../../cpu/state.js';
import { isSystemAddress } from '../../../kernel/address-space.js';
import { KErrArgument, KErrCancel, KErrNone, KErrNotSupported } from '../../../kernel/errors.js';
import { lazyState } from '../../../kernel/lazy-state.js';
import type { Request } from '../../../kernel/request.js';
import type { Thread } from '../../../kernel/thread.js';

const RUN_FAST = FLUSH_TO_ZERO | DEFAULT_NAN;
/** By `TFloatingPointMode`. */
const MODE_BITS = [RUN_FAST, 0];

const { func, declarations } = declareExports();
export const processorExports = declarations;

func(
  'User::SetFloatingPointMode(TFloatingPointMode, TFloatingPointRoundingMode)',
  (mode: number, rounding: number, { kernel: { cpu } }: Guest) => {
    if (!cpu.hasVfp) return KErrNotSupported;
    if (MODE_BITS[mode] === undefined || rounding >>> 0 > TO_ZERO) return KErrArgument;
    const context = cpu.saveContext();
    context[FPSCR] =
      (context[FPSCR] & ~(RUN_FAST | (TO_ZERO << ROUNDING_SHIFT))) | MODE_BITS[mode] | (rounding << ROUNDING_SHIFT);
    cpu.restoreContext(context);
    return KErrNone;
  },
);

/** By the address of their status. */
const idleRequestsOf = lazyState((_thread: Thread) => new Map<number, Request>());

func('User::NotifyOnIdle(TRequestStatus&)', (status: RequestStatus, { kernel, thread }: Guest) => {
  const request = status.begin();
  idleRequestsOf(thread).set(status.address, request);
  kernel.idleListeners.push(() => request.complete(KErrNone));
});

func('User::CancelMiscNotifier(TRequestStatus&)', ({ address }: RequestStatus, { thread }: Guest) =>
  idleRequestsOf(thread).get(address)?.complete(KErrCancel),
);

func('User::IsRomAddress(int&, void*)', (result: Ref<number>, address: number) => {
  result.value = Number(isSystemAddress(address));
  return KErrNone;
});
