// A session with the file server, and the files and directories that are open in it.
import { GuestObject, Handle, int32 } from '../../abi/index.js';
import { KErrBadHandle } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import { KernelObject, NO_CLOSE } from '../../kernel/handles.js';
import type { Kernel } from '../../kernel/kernel.js';
import { lazyState } from '../../kernel/lazy-state.js';
import type { Request } from '../../kernel/request.js';
import type { Thread } from '../../kernel/thread.js';
import { privatePath } from './data-cage.js';
import { FileClient } from './file-client.js';

export const SYSTEM_DRIVE = 'C';

export interface SubSession {
  close(): void;
}

/** A request that waits for something to happen to the drives. */
export interface Notification {
  readonly kind: 'change' | 'space' | 'dismount';
  readonly statusAddress: number;
  readonly request: Request;
  stop(): void;
}

/** Those that programs have connected, oldest first, each with the thread that did. */
export const sessionsOf = lazyState((_kernel: Kernel) => new Map<FileSession, Thread>());

export class FileSession extends KernelObject {
  readonly kind = 'file server session';
  readonly subSessions = new Map<number, SubSession>();
  readonly notifications = new Set<Notification>();
  /** What `ResourceCountMarkStart` counted. */
  markedCount = 0;
  notifiesUser = true;
  private lastHandle = 0;

  /** `path` completes the names that lack a drive or a path. */
  constructor(public path: string) {
    super();
  }

  add(subSession: SubSession): number {
    this.subSessions.set(++this.lastHandle, subSession);
    return this.lastHandle;
  }

  complete(notification: Notification, code: number): void {
    this.notifications.delete(notification);
    notification.stop();
    notification.request.complete(code);
  }

  protected override destroy(): void {
    for (const notification of this.notifications) notification.stop();
    for (const subSession of this.subSessions.values()) subSession.close();
  }
}

export class Fs extends Handle.extend('RFs') {
  connect(): void {
    const { kernel, process, thread } = this.guest;
    const session = new FileSession(`${SYSTEM_DRIVE}:${this.guest.abi === 'eka1' ? '\\' : privatePath(process)}`);
    sessionsOf(kernel).set(session, thread);
    session.onDestroy = (): void => void sessionsOf(kernel).delete(session);
    this.open(session);
  }

  get session(): FileSession {
    return this.object(FileSession);
  }

  /** What other libraries use to reach files on the guest's behalf. */
  get client(): FileClient {
    return new FileClient(this.guest, this.session);
  }
}

/** An `RFile`, `RDir` or `RFormat`. */
export class FsSubSession extends GuestObject.extend('RSubSessionBase', {
  fs: ['iSession', Fs],
  handle: ['iSubSessionHandle', int32],
}) {
  /** On failure it is left as a null handle. `fs` stays its owner's to close. */
  create(fs: Fs, open: (client: FileClient) => SubSession): void {
    const { handle, client } = fs;
    this.clear();
    this.handle = client.session.add(open(client));
    this.fs.handle = handle | NO_CLOSE;
  }

  subSession<T extends SubSession>(type: new (...parameters: never[]) => T): T {
    const subSession = this.fs.session.subSessions.get(this.handle);
    if (!(subSession instanceof type)) throw new Leave(KErrBadHandle);
    return subSession;
  }

  /** Takes over what `other` has open. */
  takeFrom(other: FsSubSession): void {
    const [session, handle] = [other.fs.handle, other.handle];
    other.clear();
    [this.fs.handle, this.handle] = [session, handle];
  }

  clear(): void {
    this.fs.handle = this.handle = 0;
  }

  /** Closes the session too, if it was adopted with the file. */
  close(): void {
    if (this.handle !== 0) {
      const { subSessions } = this.fs.session;
      subSessions.get(this.handle)?.close();
      subSessions.delete(this.handle);
      this.fs.close();
    }
    this.clear();
  }
}
