// What stands behind one CTelephony: the calls that it owns, and its requests that wait for something to happen.
import { CBase, type Descriptor, type Guest, HostState, type RequestStatus } from '../../abi/index.js';
import { KErrAccessDenied, KErrCancel, KErrInUse, KErrNone, KErrPermissionDenied } from '../../kernel/errors.js';
import { Panic } from '../../kernel/failures.js';
import type { Request } from '../../kernel/request.js';
import { permits } from '../../kernel/security.js';
import { type Call, type Calls, callsOf } from '../../services/telephony/calls.js';
import { radioOf } from '../../services/telephony/radio.js';
import { whileAlive } from '../cntmodel/event-queue.js';
import { unpacked } from './packages.js';
import { CALL_STATUS, type Reading } from './readings.js';

interface Waiter {
  readonly request: Request;
  /** The code to complete with, once there is one. */
  readonly outcome: () => number | undefined;
  readonly cancel?: () => void;
}

const PASSING_STATUSES = [CALL_STATUS.answering, CALL_STATUS.connecting, CALL_STATUS.disconnecting].map((value) =>
  JSON.stringify({ value }),
);
const OWNED_CALLS = [0, 1];
const KTelephonyPanicIllegalReuse = 0;
const KErrTelephonyOutOfSequence = -1;

export function beginRequest(status: RequestStatus): Request {
  if (status.isPending) throw new Panic('Telephony', KTelephonyPanicIllegalReuse, 'a request status that is in use');
  return status.begin();
}

export class TelephonyClient {
  readonly calls: Calls;
  private readonly owned: Call[] = [];
  /** By the `TCancellationRequest` that cancels each. */
  private readonly waiters = new Map<number, Waiter>();
  /** A status that takes no time was reported, so the next request is owed the one that followed it. */
  private readonly passingReports = new Map<number, string>();
  readonly close: () => void;

  constructor(private readonly guest: Guest) {
    this.calls = callsOf(guest.kernel);
    const sources = [this.calls.listeners, radioOf(guest.kernel).listeners];
    const update = (): void => this.update();
    for (const listeners of sources) listeners.add(update);
    this.close = whileAlive(guest, () => {
      for (const listeners of sources) listeners.delete(update);
      for (const key of this.waiters.keys()) this.cancel(key);
      for (const call of this.owned.filter((each) => each.state !== 'ended')) this.calls.end(call, 'hung up here');
    });
  }

  /** Whatever has to do with calls or the network is refused meanwhile. */
  get isOffline(): boolean {
    return radioOf(this.guest.kernel).state.network === 'offline';
  }

  /** An id stays good after its call has ended. */
  hasUsed(id: number): boolean {
    return id in this.owned;
  }

  isWaiting(key: number): boolean {
    return this.waiters.has(key);
  }

  callWithId(id: number): Call | undefined {
    return this.owned[id]?.state === 'ended' ? undefined : this.owned[id];
  }

  /** -1 for a call that it does not own. */
  idOf(call: Call): number {
    return this.owned.indexOf(call);
  }

  own(call: Call): number {
    const id = OWNED_CALLS.find((each) => !this.callWithId(each))!;
    this.owned[id] = call;
    this.update();
    return id;
  }

  read(reading: Reading, into: Descriptor): number {
    if (!this.mayRead(reading)) return KErrPermissionDenied;
    if (reading.needsRadio && this.isOffline) return KErrAccessDenied;
    unpacked(into, reading.type).value = reading.value(this.guest.kernel);
    return KErrNone;
  }

  watch(key: number, reading: Reading, into: Descriptor, status: RequestStatus): void {
    const request = beginRequest(status);
    if (!this.mayRead(reading)) return request.complete(KErrPermissionDenied);
    const { kernel, process } = this.guest;
    const place = unpacked(into, reading.type);
    const before = this.passingReports.get(key) ?? JSON.stringify(reading.value(kernel));
    this.passingReports.delete(key);
    const outcome = (): number | undefined => {
      const value = reading.value(kernel);
      const report = JSON.stringify(value);
      if (report === before) return undefined;
      if (reading.isCallStatus && PASSING_STATUSES.includes(report)) this.passingReports.set(key, report);
      process.withMemory(() => (place.value = value));
      return KErrNone;
    };
    this.wait(key, { request, outcome });
  }

  wait(key: number, waiter: Waiter): void {
    if (this.waiters.has(key)) return waiter.request.complete(KErrInUse);
    this.waiters.set(key, waiter);
    this.update();
  }

  cancel(key: number): number {
    const waiter = this.waiters.get(key);
    this.waiters.delete(key);
    this.passingReports.delete(key);
    waiter?.request.complete(KErrCancel);
    waiter?.cancel?.();
    return waiter ? KErrNone : KErrTelephonyOutOfSequence;
  }

  private mayRead({ needs }: Reading): boolean {
    return !needs || permits(this.guest.process, needs, 'read that from the telephone');
  }

  private update(): void {
    for (const [key, { request, outcome }] of this.waiters) {
      const code = request.isPending ? outcome() : KErrCancel;
      if (code === undefined) continue;
      this.waiters.delete(key);
      request.complete(code);
    }
  }
}

export const clients = new HostState<TelephonyClient>('CTelephony');

export class Telephony extends CBase.extend('CTelephony') {
  get client(): TelephonyClient {
    return clients.of(this);
  }
}
