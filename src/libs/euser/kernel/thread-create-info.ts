// TThreadCreateInfo: the arguments of RThread::Create as one object.
import {
  declareExports,
  Des16,
  type Descriptor,
  type Guest,
  GuestObject,
  Handle,
  int32,
  uint32,
} from '../../../abi/index.js';
import { currentAllocator, HeapObject } from './heap-holding.js';
import { createThread } from './thread.js';

class CreateInfo extends GuestObject.extend('TThreadCreateInfo', {
  name: ['iName', uint32],
  entry: ['iFunction', uint32],
  stackSize: ['iStackSize', int32],
  argument: ['iParameter', uint32],
  owner: ['iOwner', int32],
  allocator: ['iHeap', uint32],
  heapSizeMin: ['iHeapMinSize', int32],
  heapSizeMax: ['iHeapMaxSize', int32],
}) {}

const { method, declarations } = declareExports({ RThread: Handle, TThreadCreateInfo: CreateInfo });
export const threadCreateInfoExports = declarations;

method(
  'TThreadCreateInfo::TThreadCreateInfo(TDesC16 const&, int (*)(void*), int, void*)',
  (info: CreateInfo, name: Descriptor, entry: number, stackSize: number, argument: number, guest: Guest) => {
    guest.memory.fill(info.address, guest.layoutOf(CreateInfo).size, 0);
    Object.assign(info, { name: name.address, entry, stackSize, argument });
  },
);
method('TThreadCreateInfo::SetOwner(TOwnerType)', (info: CreateInfo, owner: number) => void (info.owner = owner));
method(
  'TThreadCreateInfo::SetCreateHeap(int, int)',
  (info: CreateInfo, heapSizeMin: number, heapSizeMax: number) =>
    void Object.assign(info, { heapSizeMin, heapSizeMax, allocator: 0 }),
);
method(
  'TThreadCreateInfo::SetUseHeap(RAllocator const*)',
  (info: CreateInfo, allocator: GuestObject | null, guest: Guest) =>
    void Object.assign(info, {
      heapSizeMin: 0,
      heapSizeMax: 0,
      allocator: (allocator ?? currentAllocator(guest))?.address ?? 0,
    }),
);

method('RThread::Create(TThreadCreateInfo const&)', (handle: Handle, info: CreateInfo, guest: Guest) => {
  const { entry, argument, heapSizeMin, heapSizeMax } = info;
  const allocator = guest.view(HeapObject, info.allocator);
  const start = { function: entry, argument, heapSizeMin, heapSizeMax };
  return createThread(handle, new Des16(guest, info.name).text, info.stackSize, start, info.owner, allocator);
});
