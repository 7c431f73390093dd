// CObject, its containers and its index of handles: how a server keeps its sub-sessions.
import {
  CBase,
  cbasePanic,
  declareExports,
  Des16,
  type Descriptor,
  type Guest,
  HostState,
  int32,
  newHeapDescriptor,
  pointerTo,
  type Ref,
  type Task,
  textBuffer,
  uint32,
} from '../../../abi/index.js';
import { foldCase, matchWildcards } from '../../../formats/unicode.js';
import {
  KErrAlreadyExists,
  KErrBadHandle,
  KErrBadName,
  KErrNoMemory,
  KErrNone,
  KErrNotFound,
} from '../../../kernel/errors.js';
import { Leave, leaveIfError } from '../../../kernel/failures.js';
import { isValidName } from '../../../kernel/global-objects.js';
import { noExtension } from '../base.js';

const EArrayIndexOutOfRange = 21;
const EObjObjectStillReferenced = 33;
const EObjNegativeAccessCount = 34;
const EObjRemoveObjectNotFound = 35;
const EObjRemoveContainerNotFound = 36;
const EObjRemoveBadHandle = 37;
const INSTANCE_SHIFT = 16;
const INDEX_MASK = 0x7fff;

class CountedObject extends CBase.extend('CObject', {
  accessCount: ['iAccessCount', int32],
  owner: ['iOwner', uint32],
  container: ['iContainer', uint32],
  name: ['iName', pointerTo<Descriptor>(() => Des16)],
}) {
  nameOf(which: 'Name' | 'FullName'): Task<string> {
    return this.callVirtualFor(textBuffer(which === 'Name' ? 0x80 : 0x100), which);
  }

  rename(name: Descriptor | null): number {
    this.guest.heap.free(this.name?.address ?? 0);
    this.name = name && newHeapDescriptor(this.guest, Des16, name.text);
    return name && !this.name ? KErrNoMemory : KErrNone;
  }
}

/** The addresses in a container, or in an index of containers. Inline code reads only their number. */
const members = new HostState<number[]>('object container');

class Container extends CBase.extend('CObjectCon', { id: ['iUniqueID', int32], count: ['iCount', int32] }) {
  get objects(): CountedObject[] {
    return members.of(this).map((address) => new CountedObject(this.guest, address));
  }

  remove(object: CountedObject): void {
    const index = members.of(this).indexOf(object.address);
    if (index < 0) throw cbasePanic(EObjRemoveObjectNotFound, 'the object is not in this container');
    members.of(this).splice(index, 1);
    this.count--;
    object.container = 0;
  }

  /** A find handle is the container's id above the object's position. */
  at(findHandle: number): CountedObject | undefined {
    return findHandle >>> INSTANCE_SHIFT === this.id ? this.objects[findHandle & INDEX_MASK] : undefined;
  }
}

class ContainerIndex extends CBase.extend('CObjectConIx', {
  count: ['iCount', int32],
  nextId: ['iAllocated', int32],
}) {}

const slots = new HostState<({ handle: number; object: CountedObject } | undefined)[]>('CObjectIx');

class HandleIndex extends CBase.extend('CObjectIx', {
  entries: ['iNumEntries', int32],
  highWaterMark: ['iHighWaterMark', int32],
  nextInstance: ['iNextInstance', int32],
}) {
  at(handle: number, containerId?: number): CountedObject | null {
    const slot = slots.of(this)[handle & INDEX_MASK];
    if (slot?.handle !== handle) return null;
    return containerId === undefined || new Container(this.guest, slot.object.container).id === containerId
      ? slot.object
      : null;
  }

  *remove(handle: number): Task {
    const object = this.at(handle);
    if (!object) throw cbasePanic(EObjRemoveBadHandle, 'no object has that handle');
    slots.of(this)[handle & INDEX_MASK] = undefined;
    this.entries--;
    yield* object.callVirtual('Close');
  }
}

function orBadHandle(object: CountedObject | null | undefined): CountedObject {
  if (!object) throw new Leave(KErrBadHandle);
  return object;
}

function newContainerL(guest: Guest, id: number): Container {
  const container = Object.assign(guest.createL(Container), { id });
  members.set(container, []);
  return container;
}

const { method, func, declarations } = declareExports({
  CObject: CountedObject,
  CObjectCon: Container,
  CObjectConIx: ContainerIndex,
  CObjectIx: HandleIndex,
});
export const objectExports = declarations;

method('CObject::CObject()', (object: CountedObject) => void (object.accessCount = 1));
method('CObject::Extension_(unsigned int, void*&, void*)', noExtension);
method('CObject::SetName(TDesC16 const*)', (object: CountedObject, name: Descriptor | null) => object.rename(name));
method('CObject::SetNameL(TDesC16 const*)', (object: CountedObject, name: Descriptor | null) =>
  leaveIfError(object.rename(name)),
);
method(
  'CObject::Name() const -> TBuf<128>',
  ({ name, address }: CountedObject) => name?.text ?? `Local-${address.toString(16).padStart(8, '0')}`,
);

method('CObject::FullName() const -> TBuf<256>', function* (object: CountedObject, guest: Guest) {
  const owner = guest.view(CountedObject, object.owner);
  return (owner ? `${yield* owner.nameOf('FullName')}::` : '') + (yield* object.nameOf('Name'));
});

method('CObject::~CObject()', (object: CountedObject, guest: Guest) => {
  if (object.accessCount > 0) throw cbasePanic(EObjObjectStillReferenced, 'a CObject was deleted instead of closed');
  object.rename(null);
  guest.view(Container, object.container)?.remove(object);
});

method('CObject::Open()', (object: CountedObject) => {
  object.accessCount++;
  return KErrNone;
});

method('CObject::Close()', function* (object: CountedObject, guest: Guest) {
  if (--object.accessCount < 0)
    throw cbasePanic(EObjNegativeAccessCount, 'a CObject was closed more often than opened');
  if (object.accessCount === 0) yield* guest.delete(object);
});

method(
  'CObjectCon::CObjectCon(int)',
  (container: Container, id: number) => void members.set(Object.assign(container, { id }), []),
);
func('CObjectCon::NewL()', (guest: Guest) => newContainerL(guest, 0));
method('CObjectCon::At(int) const', (container: Container, findHandle: number) => container.at(findHandle) ?? null);
method('CObjectCon::AtL(int) const', (container: Container, findHandle: number) =>
  orBadHandle(container.at(findHandle)),
);
method('CObjectCon::Remove(CObject*)', (container: Container, object: CountedObject | null) =>
  container.remove(object ?? new CountedObject(container.guest, 0)),
);

method('CObjectCon::operator[](int)', (container: Container, index: number) => {
  if (index < 0 || index >= container.count)
    throw cbasePanic(EArrayIndexOutOfRange, `index ${index} in a container of ${container.count}`);
  return members.of(container)[index];
});

function isNameTaken(container: Container, { owner, address }: CountedObject, name: string | undefined): boolean {
  const clashes = (other: CountedObject): boolean =>
    other.address !== address &&
    other.owner === owner &&
    other.name !== null &&
    foldCase(other.name.text) === foldCase(name!);
  return name !== undefined && container.objects.some(clashes);
}

function checkName(container: Container, object: CountedObject | null, name = object?.name): number {
  if (name && !isValidName(name.text)) return KErrBadName;
  return isNameTaken(container, object ?? new CountedObject(container.guest, 0), name?.text)
    ? KErrAlreadyExists
    : KErrNone;
}

method('CObjectCon::CheckUniqueFullName(CObject const*, TDesC16 const&) const', checkName);
method('CObjectCon::CheckUniqueFullName(CObject const*) const', (container: Container, object: CountedObject | null) =>
  checkName(container, object),
);

method('CObjectCon::AddL(CObject*)', (container: Container, added: CountedObject | null) => {
  const object = added ?? new CountedObject(container.guest, 0);
  if (isNameTaken(container, object, object.name?.text)) throw new Leave(KErrAlreadyExists);
  object.container = container.address;
  container.count = members.of(container).push(object.address);
});

method('CObjectCon::~CObjectCon()', function* (container: Container, guest: Guest) {
  while (container.count > 0) yield* guest.delete(Object.assign(container.objects[0], { accessCount: 0 }));
});

for (const [which, length] of [
  ['Name', 128],
  ['FullName', 256],
] as const) {
  method(
    `CObjectCon::FindBy${which}(int&, TDesC16 const&, TBuf<${length}>&) const`,
    function* (container: Container, findHandle: Ref<number>, pattern: Descriptor, result: Descriptor) {
      const { objects } = container;
      for (
        let index = findHandle.value === 0 ? 0 : (findHandle.value & INDEX_MASK) + 1;
        index < objects.length;
        index++
      ) {
        result.setText(yield* objects[index].nameOf(which));
        findHandle.value = (container.id << INSTANCE_SHIFT) | index;
        if (matchWildcards(result.text, pattern.text, foldCase) >= 0) return KErrNone;
      }
      result.setText('');
      return KErrNotFound;
    },
  );
}

method('CObjectConIx::CObjectConIx()', (index: ContainerIndex) => void members.set(index, []));
method('CObjectConIx::CreateContainerL(CObjectCon*&)', (index: ContainerIndex, result: Ref<number>, guest: Guest) => {
  result.value = newContainerL(guest, index.nextId + 1).address;
});
func('CObjectConIx::NewL()', (guest: Guest) => guest.createL(ContainerIndex));

const containersOf = (index: ContainerIndex): number[] => members.find(index) ?? members.set(index, []);

method('CObjectConIx::CreateL()', (index: ContainerIndex, guest: Guest) => {
  const container = newContainerL(guest, ++index.nextId);
  index.count = containersOf(index).push(container.address);
  return container;
});

method(
  'CObjectConIx::Lookup(int) const',
  (index: ContainerIndex, findHandle: number, guest: Guest) =>
    containersOf(index).find((address) => new Container(guest, address).id === findHandle >>> INSTANCE_SHIFT) ?? 0,
);

method(
  'CObjectConIx::Remove(CObjectCon*)',
  function* (index: ContainerIndex, container: Container | null, guest: Guest) {
    if (!container) return;
    const position = containersOf(index).indexOf(container.address);
    if (position < 0) throw cbasePanic(EObjRemoveContainerNotFound, 'the container is not in this index');
    containersOf(index).splice(position, 1);
    index.count--;
    yield* guest.delete(container);
  },
);

method('CObjectConIx::~CObjectConIx()', function* (index: ContainerIndex, guest: Guest) {
  for (const address of containersOf(index)) yield* guest.delete(new Container(guest, address));
});

method('CObjectIx::CObjectIx()', (index: HandleIndex) => void slots.set(index, []));

func('CObjectIx::NewL()', (guest: Guest) => {
  const index = guest.createL(HandleIndex);
  slots.set(index, []);
  return index;
});

method('CObjectIx::AddL(CObject*)', (index: HandleIndex, object: CountedObject | null) => {
  const table = slots.of(index);
  const position = table.includes(undefined) ? table.indexOf(undefined) : table.length;
  const handle = (((index.nextInstance++ % 0x3fff) + 1) << INSTANCE_SHIFT) | position;
  table[position] = { handle, object: object ?? new CountedObject(index.guest, 0) };
  Object.assign(index, { entries: index.entries + 1, highWaterMark: table.length });
  return handle;
});

method('CObjectIx::Remove(int)', (index: HandleIndex, handle: number) => index.remove(handle));
method('CObjectIx::At(int)', (index: HandleIndex, handle: number) => index.at(handle));
method('CObjectIx::At(int, int)', (index: HandleIndex, handle: number, id: number) => index.at(handle, id));
method('CObjectIx::AtL(int)', (index: HandleIndex, handle: number) => orBadHandle(index.at(handle)));
method('CObjectIx::AtL(int, int)', (index: HandleIndex, handle: number, id: number) =>
  orBadHandle(index.at(handle, id)),
);
method(
  'CObjectIx::operator[](int)',
  (index: HandleIndex, position: number) => slots.of(index)[position]?.object ?? null,
);
method(
  'CObjectIx::At(CObject const*) const',
  (index: HandleIndex, object: CountedObject | null) =>
    slots.of(index).find((slot) => slot?.object.address === object?.address)?.handle ?? KErrNotFound,
);
method(
  'CObjectIx::Count(CObject*) const',
  (index: HandleIndex, object: CountedObject | null) =>
    slots.of(index).filter((slot) => slot?.object.address === object?.address).length,
);

method('CObjectIx::~CObjectIx()', function* (index: HandleIndex) {
  for (const slot of slots.of(index)) if (slot) yield* index.remove(slot.handle);
});
