// Reading and writing a descriptor in another thread's memory. Whatever goes wrong there is an error code.
import { type Descriptor, EBufC, EPtrC } from '../../../abi/index.js';
import { MemoryFault } from '../../../cpu/memory.js';
import { KErrBadDescriptor, KErrDied, KErrNone, KErrOverflow } from '../../../kernel/errors.js';
import { Panic } from '../../../kernel/failures.js';
import type { Thread } from '../../../kernel/thread.js';
import { chargeForBytes } from '../mem.js';

/** Runs `use` on the descriptor, in its owner's memory. */
export type Remote = (use: (descriptor: Descriptor, isConstant: boolean) => number) => number;

export function remote(thread: Thread | undefined, descriptor: Descriptor, isSentAsConstant = false): Remote {
  return (use) => {
    if (!thread || thread.exit) return KErrDied;
    try {
      return thread.process.withMemory(() => use(descriptor, isSentAsConstant || hasConstantType(descriptor)));
    } catch (thrown) {
      if (thrown instanceof MemoryFault || thrown instanceof Panic) return KErrBadDescriptor;
      throw thrown;
    }
  };
}

function hasConstantType({ type }: Descriptor): boolean {
  return type === EBufC || type === EPtrC;
}

export function maxLengthOf(descriptor: Descriptor): number {
  return hasConstantType(descriptor) ? descriptor.length : descriptor.maxLength;
}

/** `badOffset` is the code for an offset outside the descriptor. */
export function readRemote(from: Remote, target: Descriptor, offset: number, badOffset: number): number {
  const { guest, maxLength, unitSize } = target;
  let bytes = new Uint8Array();
  const code = from((source) => {
    if (source.unitSize !== unitSize) return KErrBadDescriptor;
    if (offset < 0 || offset > source.length) return badOffset;
    bytes = source.bytes.slice(offset * unitSize, (offset + maxLength) * unitSize);
    return KErrNone;
  });
  if (code === KErrNone) target.setBytes(bytes);
  chargeForBytes(guest, bytes.length);
  return code;
}

export function writeRemote(to: Remote, source: Descriptor, offset: number, badOffset: number): number {
  const { length, unitSize, guest } = source;
  const bytes = source.bytes.slice();
  chargeForBytes(guest, bytes.length);
  return to((target, isConstant) => {
    if (isConstant || target.unitSize !== unitSize) return KErrBadDescriptor;
    if (offset < 0) return badOffset;
    if (offset + length > target.maxLength) return KErrOverflow;
    guest.memory.writeBytes(target.pointer + offset * unitSize, bytes);
    target.setLength(offset + length);
    return KErrNone;
  });
}
