// What the guest cannot see of an object lives on the host, keyed by the object's address.
import { hex } from '../kernel/backtrace.js';
import { Panic } from '../kernel/failures.js';
import { lazyState } from '../kernel/lazy-state.js';
import type { Process } from '../kernel/process.js';
import type { GuestObject } from './guest-object.js';

const statesOf = lazyState((_process: Process) => new Map<number, Map<object, unknown>>());

/** One kind of hidden state. An object's states are dropped when its destructors have run. */
export class HostState<State> {
  /** `owner` names the class, for the panic when an object has no such state. */
  constructor(private readonly owner: string) {}

  set({ guest, address }: GuestObject, state: State): State {
    const states = statesOf(guest.process);
    states.set(address, (states.get(address) ?? new Map()).set(this, state));
    return state;
  }

  find({ guest, address }: GuestObject): State | undefined {
    return statesOf(guest.process).get(address)?.get(this) as State | undefined;
  }

  /** On a phone, using a deleted or unconstructed object follows a wild pointer, so it gets that panic. */
  of(object: GuestObject): State {
    const state = this.find(object);
    if (state === undefined) throw new Panic('KERN-EXEC', 3, `${hex(object.address)} is not a live ${this.owner}`);
    return state;
  }

  delete({ guest, address }: GuestObject): void {
    statesOf(guest.process).get(address)?.delete(this);
  }
}

export function dropHostStates(process: Process, address: number): void {
  statesOf(process).delete(address);
}
