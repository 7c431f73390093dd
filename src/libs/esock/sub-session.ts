// A session with a system server, and the sub-sessions that end with it.
import { GuestObject, Handle, int32 } from '../../abi/index.js';
import { KErrNone } from '../../kernel/errors.js';
import { KernelObject } from '../../kernel/handles.js';

export abstract class Part extends KernelObject {
  session?: Session;

  /** Gives up whatever it holds. It may be called more than once. */
  shutDown(): void {}

  protected override destroy(): void {
    this.session?.parts.delete(this);
    this.shutDown();
  }
}

export class Session extends KernelObject {
  readonly kind = 'server session';
  readonly parts = new Set<Part>();

  protected override destroy(): void {
    for (const part of this.parts) part.shutDown();
  }
}

/** An `RSubSessionBase`. Its second word, which inline code reads as `SubSessionHandle`, is a handle of its own. */
export class SubSession extends GuestObject {
  private get handle(): Handle {
    return new Handle(this.guest, this.address + int32.size);
  }

  construct(): void {
    this.guest.memory.fill(this.address, 2 * int32.size, 0);
  }

  open(server: Handle, part: Part): number {
    part.session = server.object(Session);
    part.session.parts.add(part);
    this.as(Handle).handle = server.handle;
    this.handle.open(part);
    return KErrNone;
  }

  part<T extends Part>(type: abstract new (...parameters: never[]) => T): T {
    return this.handle.object(type);
  }

  close(): void {
    this.handle.close();
    this.construct();
  }
}

/** A class with virtual functions. Its vtable pointer comes before its sub-session, or under GCC 2.9 after it. */
export class VirtualSubSession extends GuestObject {
  get subSession(): SubSession {
    return new SubSession(this.guest, this.address + (this.guest.abi === 'eka1' ? 0 : int32.size));
  }
}
