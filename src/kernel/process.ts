import { type Area, type Mapping, READ_WRITE, type Region } from './address-space.js';
import type { Exit } from './exit.js';
import { HandleTable, KernelObject, type OpenHandle } from './handles.js';
import { Heap } from './heap.js';
import type { Kernel } from './kernel.js';
import type { LoadedImage } from './loader.js';
import { Thread, type ThreadProgram } from './thread.js';

/** Who a process is, as its executable's header says. */
export interface ProcessIdentity {
  /** The executable's full path on the phone. */
  readonly path: string;
  readonly uids: readonly [number, number, number];
  readonly secureId: number;
  readonly vendorId: number;
  /** A bit per `TCapability`. */
  readonly capabilities: number;
  /** A `TProcessPriority`. */
  readonly priority: number;
}

export function fileNameOf(path: string): string {
  return path.slice(path.lastIndexOf('\\') + 1);
}

export class Process extends KernelObject {
  readonly kind = 'process';
  readonly id: number;
  readonly mapping: Mapping = new Set();
  readonly handles = new HandleTable(0);
  /** The live ones, oldest first. */
  readonly threads = new Set<Thread>();
  /** The executable first, then its DLLs in the order of loading. */
  readonly images: LoadedImage[] = [];
  /** The heaps that the program allocates from. */
  readonly heaps: Heap[] = [];
  readonly exitListeners = new Set<(exit: Exit) => void>();
  /** Tells apart processes that run the same executable. */
  readonly generation: number;
  /** The first thread, alive or not. */
  mainThread?: Thread;
  /** Whether a panic in a thread that is created from now on ends the process. */
  areNewThreadsCritical = false;
  /** Whether other processes may switch its priority between foreground and background. */
  allowsPriorityControl = false;
  exit?: Exit;
  handlesOpenAtExit: readonly OpenHandle[] = [];
  private ownPriority: number;
  private readonly ownRegions = new Set<Region>();

  constructor(
    readonly kernel: Kernel,
    readonly identity: ProcessIdentity,
    readonly commandLine: string,
  ) {
    super();
    this.id = kernel.nextId();
    this.name = fileNameOf(identity.path);
    this.ownPriority = identity.priority;
    const namesakes = [...kernel.processes].filter((other) => other.name === this.name);
    this.generation = Math.max(0, ...namesakes.map((other) => other.generation)) + 1;
    kernel.processes.add(this);
  }

  override get fullName(): string {
    const uid = (this.identity.uids[2] >>> 0).toString(16).padStart(8, '0');
    return `${this.name}[${uid}]${String(this.generation).padStart(4, '0')}`;
  }

  get priority(): number {
    return this.ownPriority;
  }

  set priority(priority: number) {
    this.ownPriority = priority;
    this.kernel.scheduler.interrupt();
  }

  /** Addresses that only this process sees, with nothing committed yet. They go when the process ends. */
  reserve(area: Area, maxSize: number, permission: number): Region | undefined {
    const region = this.kernel.addressSpace.reserve(area, maxSize, permission);
    if (region) {
      this.kernel.addressSpace.map(this.mapping, region);
      this.ownRegions.add(region);
    }
    return region;
  }

  unreserve(region: Region): void {
    if (this.ownRegions.delete(region)) this.kernel.addressSpace.release(this.mapping, region);
  }

  createHeap(maxSize: number, alignment?: number): Heap | undefined {
    const region = this.reserve('data', maxSize, READ_WRITE);
    if (!region) return undefined;
    const heap = new Heap(
      this.kernel.memory,
      region,
      {
        refuses: () => this.kernel.probes.refusesAllocation?.(this) ?? false,
        origin: () => this.kernel.currentOrigin(),
      },
      alignment,
    );
    this.heaps.push(heap);
    return heap;
  }

  /** A heap that `createHeap` did not make has nothing here to give back. */
  destroyHeap(heap: Heap): void {
    if (!this.heaps.includes(heap)) return;
    this.heaps.splice(this.heaps.indexOf(heap), 1);
    this.unreserve(heap.region as Region);
  }

  /** The thread is suspended. Undefined if there is no room for its stack. */
  createThread(name: string, stackSize: number, createProgram: (thread: Thread) => ThreadProgram): Thread | undefined {
    const stack = this.kernel.addressSpace.allocate(this.mapping, 'data', stackSize, READ_WRITE);
    if (!stack) return undefined;
    const thread = new Thread(this, name, stack, createProgram);
    this.threads.add(thread);
    if (!this.mainThread) {
      this.mainThread = thread;
      thread.endsProcess = 'always';
    } else if (this.areNewThreadsCritical) {
      thread.endsProcess = 'on-panic';
    }
    return thread;
  }

  imageAt(address: number): LoadedImage | undefined {
    return this.images.find((image) => image.code.contains(address));
  }

  /** Runs host code with this process's memory visible, whichever process is current. */
  withMemory<T>(action: () => T): T {
    return this.kernel.addressSpace.within(this.mapping, action);
  }

  end(exit: Exit): void {
    if (this.exit) return;
    this.exit = exit;
    this.kernel.processes.delete(this);
    for (const thread of this.threads) thread.stop(exit);
    this.handlesOpenAtExit = this.handles.open;
    this.handles.closeAll();
    for (const listener of this.exitListeners) listener(exit);
    for (const region of this.ownRegions) this.unreserve(region);
  }
}
