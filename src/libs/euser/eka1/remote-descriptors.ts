// Before Symbian 9 any thread may read and write a descriptor in any other, given its address there.
import { Des16, Des8, type Descriptor } from '../../../abi/index.js';
import { KErrGeneral } from '../../../kernel/errors.js';
import { leaveIfError } from '../../../kernel/failures.js';
import type { Thread } from '../../../kernel/thread.js';
import { readRemote, type Remote, remote, writeRemote } from '../kernel/remote-descriptors.js';

/** Nothing says how wide it is, so it is taken to be as wide as the local one. */
function remoteLike({ guest, unitSize }: Descriptor, thread: Thread, address: number): Remote {
  return remote(thread, new (unitSize === 1 ? Des8 : Des16)(guest, address));
}

export function readRemoteL(thread: Thread, address: number, target: Descriptor, offset: number): void {
  leaveIfError(readRemote(remoteLike(target, thread, address), target, offset, KErrGeneral));
}

export function writeRemoteL(thread: Thread, address: number, source: Descriptor, offset: number): void {
  leaveIfError(writeRemote(remoteLike(source, thread, address), source, offset, KErrGeneral));
}
