// RSemaphore, RMutex, RCondVar, RCriticalSection and RFastLock.
import { declareExports, type Descriptor, type Guest, Handle, int32, type Task } from '../../../abi/index.js';
import { KErrArgument, KErrNone } from '../../../kernel/errors.js';
import { Panic } from '../../../kernel/failures.js';
import { ConditionVariable, Mutex, Semaphore, type Wait } from '../../../kernel/synchronisation.js';
import { kernelPanic } from './failures.js';
import { createGlobal, objectInMessage, openGlobal, openOn, openParameter } from './opening.js';

const ESemCreateCountNegative = 105;
const ESemSignalCountNegative = 106;

/** Inline code tells from the counter whether a critical section is held: it is 1 when free. A fast lock's is 0. */
class CountedLock extends Handle.extend('RCriticalSection', { counter: ['iBlocked', int32] }) {}

const { method, declarations } = declareExports({
  RSemaphore: Handle,
  RMutex: Handle,
  RCondVar: Handle,
  RCriticalSection: CountedLock,
  RFastLock: CountedLock,
});
export const lockExports = declarations;

function* awaited(wait: Wait | undefined): Task<number> {
  if (wait) yield 'scheduler';
  return wait?.code ?? KErrNone;
}

function newSemaphore(count: number): Semaphore {
  if (count < 0) throw new Panic('USER', ESemCreateCountNegative, `a semaphore with a count of ${count}`);
  return new Semaphore(count);
}

for (const [self, type] of [
  ['RSemaphore', Semaphore],
  ['RMutex', Mutex],
  ['RCondVar', ConditionVariable],
] as const) {
  type Lock = Semaphore | Mutex | ConditionVariable;
  method(`${self}::OpenGlobal(TDesC16 const&, TOwnerType)`, (handle: Handle, name: Descriptor, owner: number) =>
    openGlobal(handle, type, name.text, owner),
  );
  method(`${self}::Open(int, TOwnerType)`, (handle: Handle, slot: number, owner: number) =>
    openParameter<Lock>(handle, slot, type, owner),
  );
  method(
    `${self}::Open(RMessagePtr2, int, TOwnerType)`,
    (handle: Handle, message: number, index: number, owner: number, guest: Guest) =>
      openOn(handle, objectInMessage<Lock>(guest, message, index, type), owner),
  );
}

for (const [self, type] of [
  ['RMutex', Mutex],
  ['RCondVar', ConditionVariable],
] as const) {
  method(`${self}::CreateLocal(TOwnerType)`, (handle: Handle, owner: number) => openOn(handle, new type(), owner));
  method(`${self}::CreateGlobal(TDesC16 const&, TOwnerType)`, (handle: Handle, name: Descriptor, owner: number) =>
    createGlobal(handle, new type(), name.text, owner),
  );
}

method('RSemaphore::CreateLocal(int, TOwnerType)', (handle: Handle, count: number, owner: number) =>
  openOn(handle, newSemaphore(count), owner),
);
method(
  'RSemaphore::CreateGlobal(TDesC16 const&, int, TOwnerType)',
  (handle: Handle, name: Descriptor, count: number, owner: number) =>
    createGlobal(handle, newSemaphore(count), name.text, owner),
);
method('RSemaphore::Wait()', (handle: Handle, { thread }: Guest) => awaited(handle.object(Semaphore).wait(thread)));
method('RSemaphore::Wait(int)', (handle: Handle, timeout: number, { thread }: Guest) =>
  timeout < 0 ? KErrArgument : awaited(handle.object(Semaphore).wait(thread, timeout)),
);
method('RSemaphore::Signal()', (handle: Handle) => handle.object(Semaphore).signal());

method('RSemaphore::Signal(int)', (handle: Handle, count: number) => {
  if (count < 0) throw new Panic('USER', ESemSignalCountNegative, `a semaphore was signalled ${count} times`);
  handle.object(Semaphore).signal(count);
});

method('RMutex::Wait()', (handle: Handle, { thread }: Guest) => awaited(handle.object(Mutex).wait(thread)));
method('RMutex::Signal()', (handle: Handle, { thread }: Guest) => handle.object(Mutex).signal(thread));
method('RMutex::IsHeld()', (handle: Handle, { thread }: Guest) => handle.object(Mutex).holder === thread);

/** Lets go of the mutex while it waits, however often it was taken, and then takes it back as often. */
function* waitForCondition(handle: Handle, lock: Handle, timeout: number): Task<number> {
  const { thread } = handle.guest;
  const mutex = lock.object(Mutex);
  const { depth } = mutex;
  if (mutex.holder !== thread) throw kernelPanic('mutexNotLocked', 'a wait on a condition variable without its mutex');
  const wait = handle.object(ConditionVariable).wait(thread, timeout);
  mutex.depth = 1;
  mutex.signal(thread);
  const code = yield* awaited(wait);
  yield* awaited(mutex.wait(thread));
  mutex.depth = depth;
  return code;
}

method('RCondVar::Wait(RMutex&)', (handle: Handle, mutex: Handle) => waitForCondition(handle, mutex, 0));
method('RCondVar::TimedWait(RMutex&, int)', (handle: Handle, mutex: Handle, timeout: number) =>
  timeout < 0 ? KErrArgument : waitForCondition(handle, mutex, timeout),
);
method('RCondVar::Signal()', (handle: Handle) => handle.object(ConditionVariable).signal());
method('RCondVar::Broadcast()', (handle: Handle) => handle.object(ConditionVariable).broadcast());

for (const [self, whenFree] of [
  ['RCriticalSection', 1],
  ['RFastLock', 0],
] as const) {
  method(`${self}::CreateLocal(TOwnerType)`, (lock: CountedLock, owner: number) => {
    lock.counter = whenFree;
    return openOn(lock, new Semaphore(0), owner);
  });
  method(`${self}::Wait()`, (lock: CountedLock, { thread }: Guest) =>
    lock.counter-- === whenFree ? undefined : awaited(lock.object(Semaphore).wait(thread)),
  );
  method(`${self}::Signal()`, (lock: CountedLock) =>
    ++lock.counter < whenFree ? lock.object(Semaphore).signal() : undefined,
  );
}

method(
  'RCriticalSection::RCriticalSection()',
  (lock: CountedLock) => void Object.assign(lock, { handle: 0, counter: 1 }),
);
method('RCriticalSection::Close()', (lock: CountedLock) => lock.close());
