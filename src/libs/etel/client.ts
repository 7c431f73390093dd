// A sub-session whose requests wait for something to happen to the telephone.
import { type Guest, GuestObject, Handle, type Ref, RequestStatus, type Task, uint32 } from '../../abi/index.js';
import { KErrCancel, KErrNone } from '../../kernel/errors.js';
import { Panic } from '../../kernel/failures.js';
import type { Request } from '../../kernel/request.js';
import { type Calls, callsOf } from '../../services/telephony/calls.js';
import { radioOf } from '../../services/telephony/radio.js';
import { Part, SubSession } from '../esock/sub-session.js';

const EEtelPanicRequestAsyncTwice = 3;
const MOST_BUFFERED = 8;

/** The category is cut short at 16 characters. */
export function etelPanic(reason: number, detail: string): Panic {
  return new Panic('Etel Client Faul', reason, detail);
}

/** Names a kind of request, of which a client has one at a time. */
type Key = string | number;

interface Waiter {
  readonly request: Request;
  /** The code to complete with, once there is one. It may write to the client's memory. */
  readonly outcome: () => number | undefined;
  readonly cancel?: () => void;
}

/** The changes to one value that a client has yet to hear of. */
class Feed<T> {
  readonly changes: T[] = [];
  private last: string;

  constructor(private readonly read: () => T) {
    this.last = JSON.stringify(read());
  }

  update(): void {
    const value = this.read();
    if (JSON.stringify(value) === this.last) return;
    this.last = JSON.stringify(value);
    if (this.changes.push(value) > MOST_BUFFERED) this.changes.shift();
  }
}

export abstract class Client extends Part {
  readonly calls: Calls;
  private readonly waiters = new Map<Key, Waiter>();
  private readonly feeds = new Map<Key, Feed<unknown>>();
  private readonly sources: { add(listener: () => void): void; delete(listener: () => void): void }[];

  constructor(
    readonly guest: Guest,
    ...moreSources: Client['sources']
  ) {
    super();
    this.calls = callsOf(guest.kernel);
    this.sources = [this.calls.listeners, radioOf(guest.kernel).listeners, ...moreSources];
    for (const listeners of this.sources) listeners.add(this.update);
  }

  readonly update = (): void => {
    this.observe();
    for (const [key, { request, outcome }] of this.waiters) {
      const code = request.isPending ? this.guest.process.withMemory(outcome) : KErrCancel;
      if (code === undefined) continue;
      this.waiters.delete(key);
      request.complete(code);
    }
  };

  wait(key: Key, status: RequestStatus, outcome: Waiter['outcome'], cancel?: () => void): void {
    if (this.waiters.has(key)) throw etelPanic(EEtelPanicRequestAsyncTwice, `a second request for ${key}`);
    this.waiters.set(key, { request: status.begin(), outcome, cancel });
    this.update();
  }

  /** From the first request until it is cancelled the server keeps the changes, so that none is missed in between. */
  watch<T>(key: Key, status: RequestStatus, read: () => T, into: Ref<T> | ((value: T) => void)): void {
    if (!this.feeds.has(key)) this.feeds.set(key, new Feed(read));
    const { changes } = this.feeds.get(key) as Feed<T>;
    this.wait(key, status, () => {
      if (changes.length === 0) return undefined;
      if (typeof into === 'function') into(changes.shift()!);
      else into.value = changes.shift()!;
      return KErrNone;
    });
  }

  cancel(key: Key): void {
    const waiter = this.waiters.get(key);
    this.waiters.delete(key);
    this.feeds.delete(key);
    waiter?.request.complete(KErrCancel);
    waiter?.cancel?.();
  }

  /** Takes note of what has changed, before any request is answered. */
  protected observe(): void {
    for (const feed of this.feeds.values()) feed.update();
  }

  override shutDown(): void {
    for (const listeners of this.sources) listeners.delete(this.update);
    for (const key of this.waiters.keys()) this.cancel(key);
  }
}

class SessionPointer extends GuestObject.extend('RTelSubSessionBase', { server: ['iTelSession', uint32] }) {}

/** An `RTelSubSessionBase`. */
export class ClientHandle extends SubSession {
  get client(): Client {
    return this.part(Client);
  }

  /** `parent` is the server, or another of its sub-sessions. */
  openUnder(parent: Handle | ClientHandle, client: Client): number {
    this.as(SessionPointer).server = parent instanceof Handle ? parent.address : parent.as(SessionPointer).server;
    return this.open(parent.as(Handle), client);
  }
}

/** The synchronous form of a request. */
export function* waitFor(guest: Guest, what: string, start: (status: RequestStatus) => Task | void): Task<number> {
  const status = guest.temporaryObject(RequestStatus);
  yield* start(status) ?? [];
  yield* guest.waitingFor(what, guest.waitForRequest(status));
  return status.value;
}

export function tell<T>(into: Ref<T>, value: T): number {
  into.value = value;
  return KErrNone;
}

/** For a request that is answered at once. */
export function answer<T>(status: RequestStatus, into: Ref<T>, value: T): void {
  status.begin().complete(tell(into, value));
}
