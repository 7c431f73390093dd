// A session with the window server, and the handles by which a program's objects refer to what it holds.
import { GuestObject, int32 } from '../../abi/index.js';
import { Panic } from '../../kernel/failures.js';
import { KernelObject } from '../../kernel/handles.js';
import { lazyState } from '../../kernel/lazy-state.js';
import type { Process } from '../../kernel/process.js';
import type { Request } from '../../kernel/request.js';
import type { Client } from '../../services/display/client.js';

/** The `TClientPanic` numbers of category WSERV. */
const PANICS = {
  badHandle: 3,
  nullHandle: 4,
  notAWindow: 6,
  badBitmap: 7,
  readOutstanding: 8,
  contextActive: 10,
  windowActive: 11,
  redrawActive: 12,
  noMessage: 49,
  parentDeleted: 52,
  screenMode: 54,
  directMisuse: 59,
  permissionDenied: 66,
} as const;

export function wservPanic(cause: keyof typeof PANICS, detail: string): Panic {
  return new Panic('WSERV', PANICS[cause], detail);
}

const connectionsOf = lazyState((_process: Process): Connection[] => []);

export class Connection extends KernelObject {
  readonly kind = 'window server session';
  /** What its objects keep in place of the address of a command buffer. */
  readonly id: number;
  readonly objects = new Map<number, object>();
  readonly requests: { event?: Request; redraw?: Request } = {};
  isOpen = true;
  autoFlushes = false;
  private lastHandle = 0;

  constructor(
    readonly client: Client,
    process: Process,
  ) {
    super();
    this.id = connectionsOf(process).push(this);
  }

  add(object: object): number {
    this.objects.set(++this.lastHandle, object);
    return this.lastHandle;
  }

  protected override destroy(): void {
    this.isOpen = false;
    this.objects.clear();
    this.client.close();
  }
}

/** The part of every window server object that says whose it is. */
export class WsObject extends GuestObject.extend('MWsClientClass', {
  wsHandle: ['iWsHandle', int32],
  connectionId: ['iBuffer', int32],
}) {
  get openConnection(): Connection | undefined {
    const connection = connectionsOf(this.guest.process)[this.connectionId - 1] as Connection | undefined;
    return connection?.isOpen ? connection : undefined;
  }

  get connection(): Connection {
    const connection = this.openConnection;
    if (!connection) throw new Panic('KERN-EXEC', 3, 'the window server session is not connected');
    return connection;
  }

  /** What the constructors do. */
  attach(session?: WsObject): void {
    this.wsHandle = 0;
    this.connectionId = session?.connectionId ?? 0;
  }

  /** What it refers to, which must be of this type. */
  target<T extends object>(type: abstract new (...parameters: never[]) => T): T {
    const target = this.connection.objects.get(this.wsHandle);
    if (this.wsHandle === 0) throw wservPanic('nullHandle', 'the object has not been constructed, or has been closed');
    if (!target) throw wservPanic('badHandle', 'the object has been closed');
    if (!(target instanceof type)) throw wservPanic('notAWindow', 'the object is not of the kind that this call needs');
    return target;
  }

  /** Forgets what it refers to, and returns that for closing. */
  detach(): object | undefined {
    const objects = this.openConnection?.objects;
    const target = objects?.get(this.wsHandle);
    objects?.delete(this.wsHandle);
    this.wsHandle = 0;
    return target;
  }
}
