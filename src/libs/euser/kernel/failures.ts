// The KERN-EXEC panics by which the kernel refuses a call.
import { Panic } from '../../../kernel/failures.js';

const REASONS = {
  badHandle: 0,
  badPriority: 14,
  alreadyLoggedOn: 16,
  receiveAlreadyPending: 19,
  unsharableSession: 23,
  badMessageHandle: 44,
  platformSecurity: 46,
  queueRequestPending: 47,
  queueInvalidLength: 48,
  queueInvalidSlots: 49,
  requestAlreadyPending: 9,
  parameterSlotRange: 51,
  parameterSlotInUse: 52,
  mutexNotLocked: 54,
  badTransfer: 60,
};

export function kernelPanic(cause: keyof typeof REASONS, detail: string): Panic {
  return new Panic('KERN-EXEC', REASONS[cause], detail);
}
