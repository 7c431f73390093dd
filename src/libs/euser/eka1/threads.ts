// What RThread and RProcess could do to any thread or process before platform security.
import { borrowFrom } from '../../../abi/eka1/same-as.js';
import { handlesException, raiseIn } from '../../../abi/exception-handler.js';
import { declareExports, Des8, type Descriptor, type Guest, Handle, type Ref } from '../../../abi/index.js';
import { KErrGeneral, KErrNone } from '../../../kernel/errors.js';
import { lazyState } from '../../../kernel/lazy-state.js';
import { Process } from '../../../kernel/process.js';
import { Thread } from '../../../kernel/thread.js';
import { library } from '../index.js';
import { HeapObject, objectFor } from '../kernel/heap-holding.js';
import { OpenLibrary } from '../kernel/library.js';
import { maxLengthOf, remote } from '../kernel/remote-descriptors.js';
import { checkName, createThread, guestOf, raise, threadStartOf } from '../kernel/thread.js';
import { readRemoteL, writeRemoteL } from './remote-descriptors.js';

const { method, declarations } = declareExports({
  RHeap: HeapObject,
  RLibrary: Handle,
  RProcess: Handle,
  RThread: Handle,
});
const { sameAs, borrowed } = borrowFrom(library);

sameAs(
  'RThread::Create(TDesC16 const&, int (*)(void*), int, RHeap*, void*, TOwnerType)',
  'RThread::Create(TDesC16 const&, int (*)(void*), int, RAllocator*, void*, TOwnerType)',
);

// The new thread gets a handle to the library that holds its function, to keep it loaded.
method(
  'RThread::Create(TDesC16 const&, int (*)(void*), int, void*, RLibrary*, RHeap*, int, int, TOwnerType)',
  (
    handle: Handle,
    name: Descriptor,
    entry: number,
    stackSize: number,
    argument: number,
    library: Handle | null,
    heap: HeapObject | null,
    heapSizeMin: number,
    heapSizeMax: number,
    owner: number,
  ) => {
    const start = { function: entry, argument, heapSizeMin, heapSizeMax };
    const code = createThread(handle, name.text, stackSize, start, owner, heap);
    if (code === KErrNone && library) handle.object(Thread).openHandle(library.object(OpenLibrary));
    return code;
  },
);

method('RThread::SetInitialParameter(void*)', (handle: Handle, argument: number) => {
  const start = threadStartOf(handle.object(Thread)).value;
  if (!start || handle.object(Thread).cyclesUsed > 0) return KErrGeneral;
  start.argument = argument;
  return KErrNone;
});

method('RThread::Rename(TDesC16 const&) const', (handle: Handle, { text }: Descriptor) => {
  const thread = handle.object(Thread);
  const code = checkName(thread, text, thread);
  if (code === KErrNone) thread.name = text;
  return code;
});

method('RThread::Heap()', (handle: Handle, guest: Guest) => {
  const { heap, process } = handle.object(Thread);
  return heap && process === guest.process ? objectFor(guest, heap) : null;
});

method('RThread::GetRamSizes(int&, int&)', (handle: Handle, heapSize: Ref<number>, stackSize: Ref<number>) => {
  const { heap, stack } = handle.object(Thread);
  heapSize.value = heap?.region.top ?? 0;
  stackSize.value = stack.size;
  return KErrNone;
});

for (const bits of [8, 16] as const) {
  method(
    `RThread::ReadL(void const*, TDes${bits}&, int) const`,
    (handle: Handle, address: number, target: Descriptor, offset: number) =>
      readRemoteL(handle.object(Thread), address, target, offset),
  );
  method(
    `RThread::WriteL(void const*, TDesC${bits} const&, int) const`,
    (handle: Handle, address: number, source: Descriptor, offset: number) =>
      writeRemoteL(handle.object(Thread), address, source, offset),
  );
}

method('RThread::GetDesLength(void const*) const', (handle: Handle, address: number, guest: Guest) =>
  remote(handle.object(Thread), new Des8(guest, address))(({ length }) => length),
);
method('RThread::GetDesMaxLength(void const*) const', (handle: Handle, address: number, guest: Guest) =>
  remote(handle.object(Thread), new Des8(guest, address))(maxLengthOf),
);

method(
  'RThread::ExceptionHandler() const',
  (handle: Handle) => guestOf(handle.object(Thread)).exceptionHandler.address,
);
method('RThread::IsExceptionHandled(TExcType)', (handle: Handle, type: number) =>
  handlesException(guestOf(handle.object(Thread)), type),
);
method(
  'RThread::SetExceptionHandler(void (*)(TExcType), unsigned long)',
  (handle: Handle, address: number, mask: number) => {
    Object.assign(guestOf(handle.object(Thread)).exceptionHandler, { address, mask });
    return KErrNone;
  },
);
method('RThread::ModifyExceptionMask(unsigned long, unsigned long)', (handle: Handle, clear: number, set: number) => {
  const { exceptionHandler } = guestOf(handle.object(Thread));
  exceptionHandler.mask = (exceptionHandler.mask & ~clear) | set;
});

method('RThread::RaiseException(TExcType)', function* (handle: Handle, type: number, guest: Guest) {
  const other = guestOf(handle.object(Thread));
  if (other === guest) return yield* raise(type, guest);
  const { thread } = other;
  if (handlesException(other, type)) raiseIn(other, type);
  else
    thread.end({ type: 'panic', category: 'KERN-EXEC', reason: 3, detail: `it has no handler for exception ${type}` });
  return KErrNone;
});

/** Marks that any program may set, and that decide nothing here. */
const marksOf = lazyState((_target: Thread | Process) => ({ Protected: false, System: false }));

for (const mark of ['Protected', 'System'] as const) {
  for (const [owner, target] of [
    ['RThread', (handle: Handle): Thread => handle.object(Thread)],
    ['RProcess', (handle: Handle): Process => handle.object(Process)],
  ] as const) {
    method(`${owner}::${mark}() const`, (handle: Handle) => marksOf(target(handle))[mark]);
    method(
      `${owner}::Set${mark}(int) const`,
      (handle: Handle, on: number) => void (marksOf(target(handle))[mark] = on !== 0),
    );
  }
}

method('RProcess::CommandLineLength() const', (handle: Handle) => handle.object(Process).commandLine.length);
method('RProcess::CommandLine(TDes16&) const', (handle: Handle, line: Descriptor) =>
  line.setText(handle.object(Process).commandLine),
);
method('RProcess::LoadedFromRam() const', (handle: Handle) => !/^z:/i.test(handle.object(Process).identity.path));
method('RProcess::Rename(TDesC16 const&)', (handle: Handle, { text }: Descriptor) => {
  handle.object(Process).name = text;
  return KErrNone;
});

export const threadExports = [...declarations, ...borrowed];
