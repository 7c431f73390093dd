// RThread, and User's functions on the current thread.
import { EExcAccessViolation, handlesException, runExceptionHandler } from '../../../abi/exception-handler.js';
import { GuestProgram } from '../../../abi/guest-program.js';
import {
  declareExports,
  type Descriptor,
  type Guest,
  Handle,
  type Ref,
  type Task,
  uint32,
  type ValueOf,
  valueStruct,
} from '../../../abi/index.js';
import type { ThreadStart } from '../../../abi/thread-create-info.js';
import { KErrAlreadyExists, KErrBadName, KErrNoMemory, KErrNone, KErrTooBig } from '../../../kernel/errors.js';
import { Panic, Unimplemented } from '../../../kernel/failures.js';
import { isValidName } from '../../../kernel/global-objects.js';
import { lazyState } from '../../../kernel/lazy-state.js';
import { schedulingPriority } from '../../../kernel/priorities.js';
import { Thread } from '../../../kernel/thread.js';
import { fillPackage } from '../hal.js';
import { completeThroughPointer } from '../requests.js';
import { kernelPanic } from './failures.js';
import { currentAllocator, HeapObject, shareAllocator } from './heap-holding.js';
import { openOn } from './opening.js';

const EThrdStackSizeNegative = 109;
const EThrdHeapMinTooSmall = 110;
const EThrdHeapMaxLessThanMin = 111;
const KMinHeapSize = 0x100;
const USER_MODE = 0x10;
const MAX_STACK_SIZE = 0x14000;

/** By `User::TCritical`. The system's own kinds would restart a phone; here they end the process. */
const CRITICALITY: readonly Thread['endsProcess'][] = ['never', 'on-panic', 'always', 'on-panic', 'on-panic', 'always'];

const TThreadStackInfo = valueStruct({ base: uint32, limit: uint32, expandLimit: uint32 });

/** How a thread will start, which its creator may still change before Symbian 9. */
export const threadStartOf = lazyState((_thread: Thread): { value?: ThreadStart } => ({}));

export function guestOf({ program, fullName }: Thread): Guest {
  if (program instanceof GuestProgram) return program.guest;
  throw new Unimplemented(`exception handlers in ${fullName}, which runs no ARM code`);
}

export function checkName({ process }: Guest | Thread, name: string, renamed?: Thread): number {
  if (!isValidName(name)) return KErrBadName;
  const isTaken = [...process.threads].some(
    (other) => other !== renamed && other.name.toLowerCase() === name.toLowerCase(),
  );
  return name !== '' && isTaken ? KErrAlreadyExists : KErrNone;
}

export function createThread(
  handle: Handle,
  name: string,
  stackSize: number,
  start: ThreadStart,
  owner: number,
  sharedHeap: HeapObject | null = null,
): number {
  const { guest } = handle;
  const { heapSizeMin, heapSizeMax } = start;
  if (!sharedHeap && heapSizeMin < KMinHeapSize)
    throw new Panic('USER', EThrdHeapMinTooSmall, `a heap of ${heapSizeMin} bytes`);
  if (heapSizeMax < heapSizeMin)
    throw new Panic(
      'USER',
      EThrdHeapMaxLessThanMin,
      `a heap of at least ${heapSizeMin} and at most ${heapSizeMax} bytes`,
    );
  if (stackSize < 0) throw new Panic('USER', EThrdStackSizeNegative, `a stack of ${stackSize} bytes`);
  const refusal = stackSize > MAX_STACK_SIZE ? KErrTooBig : checkName(guest, name);
  const thread = refusal === KErrNone ? guest.runtime.createThread(guest.process, name, stackSize, start) : undefined;
  if (thread) threadStartOf(thread).value = start;
  if (thread && sharedHeap) shareAllocator(guestOf(thread), sharedHeap);
  return openOn(handle, thread ?? (refusal || KErrNoMemory), owner);
}

/** From Symbian 9, a thread of another process may be watched, and nothing more. */
function ownThread(handle: Handle): Thread {
  const thread = handle.object(Thread);
  if (thread.process !== handle.guest.process && handle.guest.abi === 'eka2')
    throw kernelPanic('platformSecurity', `${thread.fullName} belongs to another process`);
  return thread;
}

const { method, func, inert, declarations } = declareExports({
  RAllocator: HeapObject,
  RThread: Handle,
  RProcess: Handle,
  TThreadStackInfo,
});
export const threadExports = declarations;

method(
  'RThread::Create(TDesC16 const&, int (*)(void*), int, int, int, void*, TOwnerType)',
  (
    handle: Handle,
    name: Descriptor,
    entry: number,
    stackSize: number,
    heapSizeMin: number,
    heapSizeMax: number,
    argument: number,
    owner: number,
  ) => {
    return createThread(handle, name.text, stackSize, { function: entry, argument, heapSizeMin, heapSizeMax }, owner);
  },
);

method(
  'RThread::Create(TDesC16 const&, int (*)(void*), int, RAllocator*, void*, TOwnerType)',
  (
    handle: Handle,
    name: Descriptor,
    entry: number,
    stackSize: number,
    allocator: HeapObject | null,
    argument: number,
    owner: number,
    guest: Guest,
  ) =>
    createThread(
      handle,
      name.text,
      stackSize,
      { function: entry, argument, heapSizeMin: 0, heapSizeMax: 0 },
      owner,
      allocator ?? currentAllocator(guest),
    ),
);

method('RThread::Resume() const', (handle: Handle) => ownThread(handle).resume());
method('RThread::Suspend() const', (handle: Handle) => ownThread(handle).suspend());
method('RThread::RequestSignal() const', (handle: Handle) => ownThread(handle).signalRequest());
method('RThread::RequestComplete(TRequestStatus*&, int) const', (handle: Handle, status: Ref<number>, code: number) =>
  completeThroughPointer(ownThread(handle), status, code),
);
method('RThread::RequestCount() const', (handle: Handle) => handle.object(Thread).requestCount);
method('RThread::Process(RProcess&) const', (handle: Handle, process: Handle) =>
  openOn(process, handle.object(Thread).process, 0),
);
method('RThread::ProcessPriority() const', (handle: Handle) => handle.object(Thread).process.priority);
method(
  'RThread::SetProcessPriority(TProcessPriority) const',
  (handle: Handle, priority: number) => void (ownThread(handle).process.priority = priority),
);

method('RThread::SetPriority(TThreadPriority) const', (handle: Handle, priority: number) => {
  const thread = ownThread(handle);
  if (schedulingPriority(thread.process.priority, priority) === undefined)
    throw kernelPanic('badPriority', `a thread priority of ${priority}`);
  thread.priority = priority;
});

method('RThread::HandleCount(int&, int&) const', (handle: Handle, ofProcess: Ref<number>, ofThread: Ref<number>) => {
  const thread = handle.object(Thread);
  ofProcess.value = thread.process.handles.open.length;
  ofThread.value = thread.handles.open.length;
});

method('RThread::GetCpuTime(TTimeIntervalMicroSeconds&) const', (handle: Handle, time: Ref<bigint>, guest: Guest) => {
  const thread = handle.object(Thread);
  const { clock, turnStart } = guest.kernel;
  const cycles = thread.cyclesUsed + (thread === guest.thread ? clock.cycles - turnStart : 0);
  time.value = BigInt(Math.floor(cycles / clock.cyclesIn(1)));
  return KErrNone;
});

method('RThread::StackInfo(TThreadStackInfo&) const', (handle: Handle, info: Ref<ValueOf<typeof TThreadStackInfo>>) => {
  const { start, maxSize } = handle.object(Thread).stack;
  info.value = { base: start + maxSize, limit: start, expandLimit: start };
  return KErrNone;
});

/** A `TArmRegSet`: r0 to r15, the flags, and the domain access register. */
method('RThread::Context(TDes8&) const', (handle: Handle, context: Descriptor, { kernel }: Guest) => {
  const words = kernel.withRegistersOf(ownThread(handle), () =>
    Int32Array.of(...kernel.cpu.registers.subarray(0, 16), kernel.cpu.cpsr | USER_MODE, 0),
  );
  fillPackage(context, new Uint8Array(words.buffer));
});

func('User::RenameThread(TDesC16 const&)', ({ text }: Descriptor, guest: Guest) => {
  const code = checkName(guest, text, guest.thread);
  if (code === KErrNone) guest.thread.name = text;
  return code;
});

func('User::Critical()', ({ thread }: Guest) => CRITICALITY.indexOf(thread.endsProcess));

func('User::Critical(RThread)', (handle: Handle) => CRITICALITY.indexOf(handle.object(Thread).endsProcess));

func('User::SetCritical(User::TCritical)', (critical: number, { thread }: Guest) => {
  thread.endsProcess = CRITICALITY[critical] ?? thread.endsProcess;
  return KErrNone;
});

// There is no debugger to start, and no paging for a real-time thread to avoid.
inert('User::SetJustInTime(int)');
inert('User::JustInTime()', 0);
inert('RProcess::SetJustInTime(int) const');
inert('RProcess::JustInTime() const', 0);
inert('RMessagePtr2::ClientIsRealtime() const', 0);
inert('User::SetRealtimeState(User::TRealtimeState)', KErrNone);

/** Each DLL's word of thread-local storage, by a handle that is an address in its code. */
const storageOf = lazyState((_thread: Thread) => new Map<number, number>());

function setStorage(dll: number, value: number, { thread }: Guest): number {
  storageOf(thread).set(dll, value);
  return KErrNone;
}

func('UserSvr::DllSetTls(int, void*)', setStorage);
func('UserSvr::DllSetTls(int, int, void*)', (dll: number, _uid: number, value: number, guest: Guest) =>
  setStorage(dll, value, guest),
);
func('UserSvr::DllTls(int)', (dll: number, { thread }: Guest) => storageOf(thread).get(dll) ?? 0);
func('UserSvr::DllTls(int, int)', (dll: number, _uid: number, { thread }: Guest) => storageOf(thread).get(dll) ?? 0);
func('UserSvr::DllFreeTls(int)', (dll: number, { thread }: Guest) => void storageOf(thread).delete(dll));

export function* raise(type: number, guest: Guest): Task<number> {
  if (!handlesException(guest, type))
    throw new Panic('USER-EXEC', 3, `exception ${type} was raised and the thread has no handler for it`);
  yield* runExceptionHandler(guest, type);
  return KErrNone;
}

func('User::RaiseException(TExcType)', raise);
func('User::HandleException(void*)', (frame: number, guest: Guest) =>
  raise(frame === 0 ? EExcAccessViolation : guest.memory.readI32(frame), guest),
);
func('User::IsExceptionHandled(TExcType)', (type: number, guest: Guest) => handlesException(guest, type));
func('User::ExceptionHandler()', ({ exceptionHandler }: Guest) => exceptionHandler.address);

func(
  'User::SetExceptionHandler(void (*)(TExcType), unsigned long)',
  (address: number, mask: number, { exceptionHandler }: Guest) => {
    Object.assign(exceptionHandler, { address, mask });
    return KErrNone;
  },
);

func(
  'User::ModifyExceptionMask(unsigned long, unsigned long)',
  (clear: number, set: number, { exceptionHandler }: Guest) => {
    exceptionHandler.mask = (exceptionHandler.mask & ~clear) | set;
  },
);

// No thread switch falls inside a system call like these, so they are atomic as they stand.
func('User::LockedInc(int&)', (counter: Ref<number>) => counter.value++);
func('User::LockedDec(int&)', (counter: Ref<number>) => counter.value--);
func('User::SafeInc(int&)', (counter: Ref<number>) => (counter.value > 0 ? counter.value++ : counter.value));
func('User::SafeDec(int&)', (counter: Ref<number>) => (counter.value > 0 ? counter.value-- : counter.value));
func('User::ValidateName(TDesC16 const&)', ({ text }: Descriptor) => (isValidName(text) ? KErrNone : KErrBadName));
