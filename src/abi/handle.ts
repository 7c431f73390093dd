import type { KernelObject } from '../kernel/handles.js';
import { GuestObject } from './guest-object.js';
import { int32 } from './value-types.js';

/** An `RHandleBase`, or any class that starts with one. */
export class Handle extends GuestObject.extend('RHandleBase', { handle: ['iHandle', int32] }) {
  /** `owner` is a `TOwnerType`; the thread by default. */
  open(object: KernelObject, owner?: number): void {
    this.handle = this.guest.thread.openHandle(object, owner);
  }

  /** Panics with KERN-EXEC 0 unless the handle is open and of this type. */
  object<T extends KernelObject>(type: abstract new (...parameters: never[]) => T): T {
    return this.guest.thread.objectAt(this.handle, type);
  }

  close(): void {
    const { handle } = this;
    this.handle = 0;
    this.guest.thread.closeHandle(handle);
  }
}
