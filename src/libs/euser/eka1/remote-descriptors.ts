// Before Symbian 9 any thread may read and write a descriptor in any other, given its address there.
import { Des16, Des8, type Descriptor, EBufC, EPtrC, type Guest } from '../../../abi/index.js';
import { MemoryFault } from '../../../cpu/memory.js';
import { KErrBadDescriptor, KErrDied, KErrGeneral, KErrNone, KErrOverflow } from '../../../kernel/errors.js';
import { leaveIfError, Panic } from '../../../kernel/failures.js';
import type { Thread } from '../../../kernel/thread.js';
import { chargeForBytes } from '../mem.js';

export function isConstant({ type }: Descriptor): boolean {
  return type === EBufC || type === EPtrC;
}

/** Runs `use` in the other thread's memory. Whatever goes wrong there is an error code. */
export function withRemote(
  guest: Guest,
  thread: Thread | undefined,
  address: number,
  unitSize: number,
  use: (descriptor: Descriptor) => number,
): number {
  if (!thread || thread.exit) return KErrDied;
  try {
    return thread.process.withMemory(() => use(new (unitSize === 1 ? Des8 : Des16)(guest, address)));
  } catch (thrown) {
    if (thrown instanceof MemoryFault || thrown instanceof Panic) return KErrBadDescriptor;
    throw thrown;
  }
}

export function readRemoteL(thread: Thread | undefined, address: number, target: Descriptor, offset: number): void {
  const { guest, maxLength, unitSize } = target;
  let bytes = new Uint8Array();
  leaveIfError(
    withRemote(guest, thread, address, unitSize, (source) => {
      if (offset < 0 || offset > source.length) return KErrGeneral;
      bytes = source.bytes.slice(offset * unitSize, (offset + maxLength) * unitSize);
      return KErrNone;
    }),
  );
  target.setBytes(bytes);
  chargeForBytes(guest, bytes.length);
}

export function writeRemoteL(thread: Thread | undefined, address: number, source: Descriptor, offset: number): void {
  const { guest, length, unitSize } = source;
  const bytes = source.bytes.slice();
  chargeForBytes(guest, bytes.length);
  leaveIfError(
    withRemote(guest, thread, address, unitSize, (target) => {
      if (isConstant(target)) return KErrBadDescriptor;
      if (offset < 0) return KErrGeneral;
      if (offset + length > target.maxLength) return KErrOverflow;
      guest.memory.writeBytes(target.pointer + offset * unitSize, bytes);
      target.setLength(offset + length);
      return KErrNone;
    }),
  );
}
