import { KRequestPending, Request } from '../kernel/request.js';
import { GuestObject } from './guest-object.js';
import { int32, uint32 } from './value-types.js';

const EActive = 1;
const ERequestPending = 2;

export class RequestStatus extends GuestObject.extend('TRequestStatus', {
  value: ['iStatus', int32],
  /** Before Symbian 9 this word belongs to the active object around the status, as `iActive`. */
  flags: ['iFlags', uint32],
}) {
  get isPending(): boolean {
    return this.value === KRequestPending;
  }

  /** Whether the active object that owns this status has called `SetActive`. */
  get isActive(): boolean {
    return (this.flags & EActive) !== 0;
  }

  set isActive(isActive: boolean) {
    this.flags = isActive ? this.flags | EActive : this.flags & ~(EActive | ERequestPending);
  }

  /** Marks the status pending. Complete the result now or later, from any context. */
  begin(): Request {
    this.value = KRequestPending;
    if (this.guest.abi === 'eka2') this.flags |= ERequestPending;
    return new Request(this.guest.thread, this.address);
  }
}
