// Kernel objects, and the tables through which a thread or a process holds them.
import type { Backtrace } from './backtrace.js';
import type { Process } from './process.js';

/** Anything that a guest holds by handle. It lives until its last handle is closed. */
export abstract class KernelObject {
  /** For reports, such as 'timer' or 'file server session'. */
  abstract readonly kind: string;
  name = '';
  /** Told when the last handle has closed. */
  onDestroy?: () => void;
  private references = 0;

  get fullName(): string {
    return this.name;
  }

  retain(): void {
    this.references++;
  }

  release(): void {
    if (--this.references > 0) return;
    this.destroy();
    this.onDestroy?.();
  }

  /** Called as a handle to it is made for a thread of this process. */
  openedIn(_process: Process): void {}

  protected destroy(): void {}
}

export const CURRENT_PROCESS_HANDLE = 0xffff8000 | 0;
export const CURRENT_THREAD_HANDLE = 0xffff8001 | 0;
export const THREAD_OWNED = 0x4000_0000;
export const NO_CLOSE = 0x8000;

/** Before Symbian 9, the inline constructor of `RProcess` leaves `NO_CLOSE` out. */
export function isCurrentProcess(handle: number): boolean {
  return (handle | NO_CLOSE) === CURRENT_PROCESS_HANDLE;
}

const INDEX_BITS = 15;
const INSTANCE_SHIFT = 16;
const INSTANCE_MASK = 0x3fff;

export interface OpenHandle {
  readonly object: KernelObject;
  readonly origin?: Backtrace;
}

export class HandleTable {
  private readonly entries = new Map<number, OpenHandle>();
  private issued = 0;

  /** `tag` is set in every handle of this table. */
  constructor(private readonly tag: number) {}

  get open(): OpenHandle[] {
    return [...this.entries.values()];
  }

  /** Numbers are not reused, so a stale handle is caught rather than reaching another object. */
  add(object: KernelObject, origin?: Backtrace): number {
    const serial = this.issued++;
    const instance = ((serial >>> INDEX_BITS) + 1) & INSTANCE_MASK;
    const handle = this.tag | (instance << INSTANCE_SHIFT) | (serial & (NO_CLOSE - 1));
    object.retain();
    this.entries.set(handle, { object, origin });
    return handle;
  }

  get(handle: number): KernelObject | undefined {
    return this.entries.get(handle & ~NO_CLOSE)?.object;
  }

  /** False if the handle is not open. */
  close(handle: number): boolean {
    const object = this.get(handle);
    this.entries.delete(handle & ~NO_CLOSE);
    object?.release();
    return object !== undefined;
  }

  closeAll(): void {
    for (const handle of [...this.entries.keys()].reverse()) this.close(handle);
  }
}
