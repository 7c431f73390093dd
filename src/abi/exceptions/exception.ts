// C++ exceptions in flight. The control block and the thrown object are in guest memory, where handlers read them.
import { READ_WRITE } from '../../kernel/address-space.js';
import { hex } from '../../kernel/backtrace.js';
import { type Leave, Panic } from '../../kernel/failures.js';
import { Heap } from '../../kernel/heap.js';
import { lazyState } from '../../kernel/lazy-state.js';
import type { Process } from '../../kernel/process.js';
import { GuestObject } from '../guest-object.js';
import type { Guest } from '../guest.js';
import { TypeInfo } from '../rtti.js';
import type { Task } from '../task.js';
import { int32, uint32 } from '../value-types.js';
import type { UnwindEntry } from './unwind-table.js';

const EXCEPTION_HEAP_SIZE = 0x10_0000;

class ControlBlock extends GuestObject.extend('_Unwind_Control_Block', {
  handlerStack: ['barrier_cache_sp', uint32],
  handlerObject: ['barrier_cache_object', uint32],
  handlerPointer: ['barrier_cache_pointer', uint32],
  functionStart: ['pr_cache_fnstart', uint32],
  table: ['pr_cache_ehtp', uint32],
  isInline: ['pr_cache_additional', uint32],
}) {}

export class LeaveException extends GuestObject.extend('XLeaveException', { reason: ['iR', int32] }) {}

/** Apart from the program's heap, as on a phone, so that a leave for lack of memory needs none. */
const exceptionHeapOf = lazyState(
  (process: Process) => new Heap(process.kernel.memory, process.reserve('data', EXCEPTION_HEAP_SIZE, READ_WRITE)!),
);

/** Host code sees one of these, thrown into its task, when the guest throws something that is not a leave. */
export class GuestException {
  readonly block: ControlBlock;
  /** The thrown object's address. */
  readonly object: number;
  type?: TypeInfo;
  destructor = 0;
  leave?: Leave;
  /** How many `catch` blocks hold it. */
  handlers = 0;
  isPropagating = false;
  /** The unwinder's place: the frame that it is in, and that frame's registers. */
  entry?: UnwindEntry;
  registers = new Uint32Array(16);
  callSite = 0;
  /** For ARM's compact tables: where the chosen handler is, and where to go on after a cleanup. */
  handlerDescriptor = 0;
  nextDescriptor = 0;

  constructor(
    readonly guest: Guest,
    objectSize: number,
  ) {
    const blockSize = guest.layoutOf(ControlBlock).size;
    const address = exceptionHeapOf(guest.process).allocZeroed(blockSize + objectSize);
    if (address === 0) throw new Panic('KERN-EXEC', 3, `there is no room for an exception of ${objectSize} bytes`);
    this.block = new ControlBlock(guest, address);
    this.object = address + blockSize;
    exceptionsOf(guest).live.add(this);
  }

  static forLeave(guest: Guest, leave: Leave): GuestException {
    const exception = new GuestException(guest, guest.layoutOf(LeaveException).size);
    new LeaveException(guest, exception.object).reason = leave.code;
    exception.type = new TypeInfo(guest, guest.runtime.classes.typeInfoAddress(LeaveException.className));
    exception.leave = leave;
    return exception;
  }

  /** What a handler for `wanted` would be given, if it can catch this. A pointer is given by value. */
  match(wanted: TypeInfo): { value: number; isPointer: boolean } | undefined {
    const thrown = this.type!;
    const isPointer = thrown.pointee !== undefined && wanted.pointee !== undefined;
    const start = isPointer ? this.guest.memory.readU32(this.object) : this.object;
    if (isPointer && wanted.pointee!.mangledName === 'v') return { value: start, isPointer };
    const value = isPointer ? thrown.pointee!.findBase(wanted.pointee!, start) : thrown.findBase(wanted, start);
    return value === undefined ? undefined : { value, isPointer };
  }

  /** Destroys the exception once nothing holds it. */
  *releaseIfUnused(): Task {
    if (this.handlers > 0 || this.isPropagating) return;
    if (this.destructor !== 0) yield* this.guest.call(this.destructor, this.object);
    exceptionsOf(this.guest).live.delete(this);
    exceptionHeapOf(this.guest.process).free(this.block.address);
  }
}

/** Thrown when a cleanup has finished, to carry on unwinding from its frame. */
export class ResumedUnwind {
  constructor(readonly exception: GuestException) {}
}

class ThreadExceptions {
  readonly live = new Set<GuestException>();
  /** Those in a `catch` block, innermost last. */
  readonly caught: GuestException[] = [];
  /** Those whose unwinding is paused for a cleanup, innermost last. */
  readonly inCleanup: GuestException[] = [];

  /** By the address of its control block or of its object. */
  at(address: number): GuestException {
    for (const exception of this.live) {
      if (exception.block.address === address || exception.object === address) return exception;
    }
    throw new Panic('KERN-EXEC', 3, `${hex(address)} is not a C++ exception`);
  }
}

export const exceptionsOf = lazyState((_guest: Guest) => new ThreadExceptions());
