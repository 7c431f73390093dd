// A list of the guest's observers of one kind.
import type { CallArgument } from '../../abi/guest-object.js';
import type { GuestObject, Task } from '../../abi/index.js';

export class Observers {
  private readonly members = new Map<number, GuestObject>();

  get isEmpty(): boolean {
    return this.members.size === 0;
  }

  add(observer: GuestObject | null): void {
    if (observer) this.members.set(observer.address, observer);
  }

  remove(observer: GuestObject | null): void {
    if (observer) this.members.delete(observer.address);
  }

  /** In the order of adding. One that is removed meanwhile is passed over. */
  [Symbol.iterator](): Iterator<GuestObject> {
    return this.members.values();
  }

  *notify(member: string, ...values: CallArgument[]): Task {
    for (const observer of this) yield* observer.callVirtual(member, ...values);
  }
}
