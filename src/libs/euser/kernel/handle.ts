// RHandleBase, and finding kernel objects by name.
import {
  declareExports,
  type Descriptor,
  type Guest,
  GuestObject,
  Handle,
  HostState,
  int32,
  type Ref,
  type RequestStatus,
  type ValueOf,
  valueStruct,
} from '../../../abi/index.js';
import { foldCase, matchWildcards } from '../../../formats/unicode.js';
import { Chunk } from '../../../kernel/chunk.js';
import { KErrBadHandle, KErrNone, KErrNotFound, KErrPermissionDenied } from '../../../kernel/errors.js';
import { findGlobals, type ObjectClass } from '../../../kernel/global-objects.js';
import { KernelObject, NO_CLOSE } from '../../../kernel/handles.js';
import { Server, Session } from '../../../kernel/ipc.js';
import type { Kernel } from '../../../kernel/kernel.js';
import { Process } from '../../../kernel/process.js';
import { Mutex, Semaphore } from '../../../kernel/synchronisation.js';
import { Thread } from '../../../kernel/thread.js';
import { OpenLibrary } from './library.js';
import { openOn } from './opening.js';
import { mayOpenSession } from './session.js';

/** Kept on the host, because the class's size differs between releases of Symbian 9. */
const searches = new HostState<{ pattern: string; seen: Set<KernelObject>; found?: KernelObject }>('TFindHandleBase');

/** Every bit of `RHandleBase::TAttributes`. */
const READ_AND_WRITE_ACCESS = 0xf;

const THandleInfo = valueStruct({ inProcess: int32, inThread: int32, processes: int32, threads: int32 });

const { method, declarations } = declareExports({ RThread: Handle, THandleInfo });
export const handleExports = declarations;

/** A process's name is its full name; a thread's is the last part of that. */
function nameOf(object: KernelObject): string {
  return object instanceof Thread ? object.name : object.fullName;
}

method('RHandleBase::Close()', (handle: Handle) => handle.close());
method('RHandleBase::Name() const -> TBuf<128>', (handle: Handle) => nameOf(handle.object(KernelObject)));
method('RHandleBase::FullName() const -> TBuf<256>', (handle: Handle) => handle.object(KernelObject).fullName);
method('RHandleBase::FullName(TDes16&) const', (handle: Handle, name: Descriptor) =>
  name.setText(handle.object(KernelObject).fullName),
);
method('RHandleBase::Attributes() const', (handle: Handle) => handle.object(KernelObject) && READ_AND_WRITE_ACCESS);
method('RHandleBase::SetHandleNC(int)', (handle: Handle, value: number) => void (handle.handle = value | NO_CLOSE));

method(
  'RHandleBase::Duplicate(RThread const&, TOwnerType)',
  (handle: Handle, source: Handle, owner: number, guest: Guest) => {
    const object = source.object(Thread).findObject(handle.handle);
    const isRefused = object instanceof Session && !mayOpenSession(object, source.object(Thread), guest.thread);
    return openOn(handle, isRefused ? KErrPermissionDenied : (object ?? KErrBadHandle), owner);
  },
);

method('RHandleBase::Open(TFindHandleBase const&, TOwnerType)', (handle: Handle, search: GuestObject, owner: number) =>
  openOn(handle, searches.of(search).found ?? KErrNotFound, owner),
);

method(
  'RHandleBase::HandleInfo(THandleInfo*)',
  (handle: Handle, info: Ref<ValueOf<typeof THandleInfo>> | null, { kernel, process, thread }: Guest) => {
    const wanted = handle.object(KernelObject);
    const heldBy = ({ handles }: Thread | Process): number =>
      handles.open.filter(({ object }) => object === wanted).length;
    if (!info) return;
    info.value = {
      inProcess: heldBy(process),
      inThread: heldBy(thread),
      processes: [...kernel.processes].filter(heldBy).length,
      threads: kernel.threads.filter(heldBy).length,
    };
  },
);

/** A thread or process lasts until it has both ended and lost its last handle. */
method('RHandleBase::NotifyDestruction(TRequestStatus&)', (handle: Handle, status: RequestStatus) => {
  const object = handle.object(KernelObject);
  const [request, earlier] = [status.begin(), object.onDestroy];
  const notify = (): void => request.complete(KErrNone);
  object.onDestroy = (): void => {
    earlier?.();
    if ((object instanceof Thread || object instanceof Process) && !object.exit) object.exitListeners.add(notify);
    else notify();
  };
});

/** Each library that a program has open by `RLibrary`, once. */
function librariesMatching(kernel: Kernel, pattern: string): KernelObject[] {
  const open = [...kernel.processes, ...kernel.threads].flatMap(({ handles }) =>
    handles.open.map(({ object }) => object),
  );
  const libraries = open.filter(
    (object) => object instanceof OpenLibrary && matchWildcards(object.name, pattern, foldCase) >= 0,
  );
  return libraries.filter(({ name }, index) => libraries.findIndex((other) => other.name === name) === index);
}

const startSearch = (search: GuestObject, pattern: string): void =>
  void searches.set(search, { pattern, seen: new Set() });

method('TFindHandleBase::TFindHandleBase()', (search: GuestObject) => startSearch(search, '*'));
method('TFindHandleBase::TFindHandleBase(TDesC16 const&)', (search: GuestObject, pattern: Descriptor) =>
  startSearch(search, pattern.text),
);
method('TFindHandleBase::Find(TDesC16 const&)', (search: GuestObject, pattern: Descriptor) =>
  startSearch(search, pattern.text),
);

for (const [name, type] of [
  ['Process', Process],
  ['Thread', Thread],
  ['Server', Server],
  ['Chunk', Chunk],
  ['Library', OpenLibrary],
  ['Mutex', Mutex],
  ['Semaphore', Semaphore],
] as const) {
  method(`TFind${name}::Next(TBuf<256>&)`, (finder: GuestObject, result: Descriptor, { kernel }: Guest) => {
    const search = searches.of(finder);
    search.found = (
      type === OpenLibrary
        ? librariesMatching(kernel, search.pattern)
        : findGlobals(kernel, type as ObjectClass, search.pattern)
    ).find((object) => !search.seen.has(object));
    if (!search.found) return KErrNotFound;
    search.seen.add(search.found);
    result.setText(search.found.fullName);
    return KErrNone;
  });
}
