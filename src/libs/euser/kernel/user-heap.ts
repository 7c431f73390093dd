// UserHeap: new heaps, in addresses of their own, in a chunk, or in any memory that the program has.
import {
  declareExports,
  Des16,
  type Descriptor,
  type Guest,
  GuestObject,
  Handle,
  int32,
  type Ref,
  uint32,
} from '../../../abi/index.js';
import { Allocator } from '../../../abi/own-allocator.js';
import { ThreadCreateInfo } from '../../../abi/thread-create-info.js';
import { PAGE_SIZE } from '../../../cpu/memory.js';
import { alignUp } from '../../../kernel/address-space.js';
import { Chunk } from '../../../kernel/chunk.js';
import { KErrNoMemory, KErrNone } from '../../../kernel/errors.js';
import { Panic } from '../../../kernel/failures.js';
import { BLOCK_ALIGNMENT } from '../../../kernel/free-list.js';
import { Heap } from '../../../kernel/heap.js';
import { EOwnerProcess } from '../../../kernel/thread.js';
import { createChunk } from './chunks.js';
import { HeapObject, holdingOf, objectFor, switchToHeap, useHeap } from './heap-holding.js';

const ETHeapCreateMaxLessThanMin = 41;
const ETHeapMinLengthNegative = 55;
const ETHeapMaxLengthNegative = 56;
const ETHeapNewBadOffset = 168;
const ETHeapNewBadAlignment = 172;
const KMinHeapSize = 0x100;
const [EChunkHeapSwitchTo, EChunkHeapDuplicate] = [1, 2];

class CreateInfo extends GuestObject.extend('TChunkHeapCreateInfo', {
  least: ['iMinLength', int32],
  most: ['iMaxLength', int32],
  alignment: ['iAlign', int32],
  offset: ['iOffset', int32],
  mode: ['iMode', uint32],
  name: ['iName', uint32],
  chunk: ['iChunk', Handle],
}) {}

interface Plan {
  readonly least: number;
  /** In a chunk, 0 is all that there is. */
  readonly most: number;
  readonly alignment: number;
  readonly offset?: number;
  readonly mode?: number;
}

function checkAlignment(alignment: number): number {
  if (alignment !== 0 && (alignment < 4 || alignment & (alignment - 1)))
    throw new Panic('USER', ETHeapNewBadAlignment, `a heap whose cells are aligned to ${alignment} bytes`);
  return Math.max(alignment, BLOCK_ALIGNMENT);
}

function checkLengths(least: number, most: number): void {
  if (least < 0) throw new Panic('USER', ETHeapMinLengthNegative, `a heap of ${least} bytes`);
  if (most < 0) throw new Panic('USER', ETHeapMaxLengthNegative, `a heap of at most ${most} bytes`);
  if (most < least)
    throw new Panic('USER', ETHeapCreateMaxLessThanMin, `a heap of at least ${least} and at most ${most} bytes`);
}

/** The cells follow the `RHeap`. `reach` commits memory up to an address, and returns how far it is then committed. */
function placeHeap(
  guest: Guest,
  address: number,
  length: number,
  wantedAlignment: number,
  reach: (end: number) => number,
): HeapObject {
  const alignment = checkAlignment(wantedAlignment);
  const start = alignUp(address + guest.layoutOf(HeapObject).size, alignment);
  const maxSize = Math.max(0, address + length - start);
  const space = {
    start,
    maxSize,
    top: 0,
    isBorrowed: true,
    commit(top: number): void {
      space.top = Math.min(reach(start + top) - start, maxSize);
    },
  };
  space.commit(0);
  guest.memory.checkWrite(address, start + space.top - address);
  guest.memory.fill(address, start - address, 0);
  const heap = new Heap(guest.memory, space, undefined, alignment);
  Object.assign(holdingOf(heap), { users: 1, address });
  const object = objectFor(guest, heap);
  // It counts only if a subclass is being constructed here.
  if (guest.abi === 'eka2') object.as(Allocator).accessCount = 1;
  return object;
}

function fixedHeap(
  address: number,
  wanted: number,
  alignment: number,
  _isSingleThreaded: number,
  guest: Guest,
): HeapObject {
  checkLengths(0, wanted);
  const length = Math.max(wanted, KMinHeapSize);
  return placeHeap(guest, address, length, alignment, () => address + length);
}

function heapInChunk(
  { guest, handle }: Handle,
  { least, most, alignment, offset = 0, mode = 0 }: Plan,
): HeapObject | null {
  const { thread } = guest;
  const chunk = thread.objectAt(handle, Chunk);
  const { start, maxSize } = chunk.region;
  checkLengths(least, most || least);
  if (offset < 0) throw new Panic('USER', ETHeapNewBadOffset, `a heap at offset ${offset} of its chunk`);
  const place = alignUp(offset, BLOCK_ALIGNMENT);
  const end = Math.min(most ? alignUp(place + most, PAGE_SIZE) : maxSize, maxSize);
  const initialEnd = place + Math.max(least, KMinHeapSize);
  if (initialEnd > end) return null;
  const object = placeHeap(
    guest,
    start + place,
    end - place,
    alignment,
    (address) => start + chunk.cover(place, Math.max(initialEnd, address - start)),
  );
  // The heap closes the handle that it is given, so a caller that keeps its own asks for a duplicate.
  const own = mode & EChunkHeapDuplicate ? thread.openHandle(chunk, EOwnerProcess) : handle;
  holdingOf(object.heap).dispose = (): void => {
    if (thread.findObject(own) === chunk) thread.closeHandle(own);
  };
  if (mode & EChunkHeapSwitchTo) switchToHeap(guest, object.heap);
  return Object.assign(object, { chunkHandle: own });
}

function newHeap(guest: Guest, name: string | undefined, plan: Plan): HeapObject | null {
  const { least, most, alignment, offset = 0, mode = 0 } = plan;
  checkLengths(least, most);
  if (name !== undefined || offset !== 0) {
    const handle = guest.temporaryObject(Handle);
    const maxSize = Math.max(offset + most, PAGE_SIZE);
    if (createChunk(handle, { shape: 'normal', name, top: 0, maxSize }, EOwnerProcess) !== KErrNone) return null;
    const object = heapInChunk(handle, { ...plan, mode: mode | EChunkHeapDuplicate });
    handle.close();
    return object;
  }
  const heap = guest.process.createHeap(most, checkAlignment(alignment));
  if (!heap) return null;
  holdingOf(heap).users++;
  if (mode & EChunkHeapSwitchTo) switchToHeap(guest, heap);
  return objectFor(guest, heap);
}

const { method, func, declarations } = declareExports({
  RChunk: Handle,
  RHeap: HeapObject,
  SStdEpocThreadCreateInfo: ThreadCreateInfo,
  TChunkHeapCreateInfo: CreateInfo,
});
export const userHeapExports = declarations;

// For a program that has a `SetupThreadHeap` of its own.
func(
  'UserHeap::CreateThreadHeap(SStdEpocThreadCreateInfo&, RHeap*&, int, int)',
  (info: ThreadCreateInfo, result: Ref<number>, alignment: number, _isSingleThreaded: number, guest: Guest) => {
    const heap = guest.process.createHeap(Math.max(info.heapSizeMin, info.heapSizeMax), checkAlignment(alignment));
    result.value = heap ? objectFor(guest, heap).address : 0;
    if (!heap) return KErrNoMemory;
    useHeap(guest.thread, heap);
    switchToHeap(guest, heap);
    return KErrNone;
  },
);

func('UserHeap::FixedHeap(void*, int, int, int)', fixedHeap);

func(
  'UserHeap::ChunkHeap(TDesC16 const*, int, int, int, int, int)',
  (
    name: Descriptor | null,
    least: number,
    most: number,
    _step: number,
    alignment: number,
    _isSingleThreaded: number,
    guest: Guest,
  ) => newHeap(guest, name?.text, { least, most, alignment }),
);

func(
  'UserHeap::ChunkHeap(RChunk, int, int, int, int, int, unsigned long)',
  (
    chunk: Handle,
    least: number,
    _step: number,
    most: number,
    alignment: number,
    _isSingleThreaded: number,
    mode: number,
  ) => heapInChunk(chunk, { least, most, alignment, mode }),
);

func(
  'UserHeap::OffsetChunkHeap(RChunk, int, int, int, int, int, int, unsigned long)',
  (
    chunk: Handle,
    least: number,
    offset: number,
    _step: number,
    most: number,
    alignment: number,
    _isSingleThreaded: number,
    mode: number,
  ) => heapInChunk(chunk, { least, most, alignment, offset, mode }),
);

func(
  'UserHeap::ChunkHeap(TChunkHeapCreateInfo const&)',
  ({ least, most, alignment, offset, mode, name, chunk }: CreateInfo, guest: Guest) => {
    const plan = { least, most, alignment, offset, mode };
    return chunk.handle === 0 ? newHeap(guest, guest.view(Des16, name)?.text, plan) : heapInChunk(chunk, plan);
  },
);

method(
  'TChunkHeapCreateInfo::TChunkHeapCreateInfo(int, int)',
  (info: CreateInfo, least: number, most: number, guest: Guest) => {
    guest.memory.fill(info.address, guest.layoutOf(CreateInfo).size, 0);
    Object.assign(info, { least, most });
  },
);

method('TChunkHeapCreateInfo::SetCreateChunk(TDesC16 const*)', (info: CreateInfo, name: Descriptor | null) => {
  info.name = name?.address ?? 0;
  info.chunk.handle = 0;
});

method('TChunkHeapCreateInfo::SetUseChunk(RChunk)', (info: CreateInfo, { handle }: Handle) => {
  info.name = 0;
  info.chunk.handle = handle;
});

func('RHeap::operator new(unsigned int, void*)', (_size: number, place: number) => place);

method(
  'RHeap::RHeap(int, int, int)',
  ({ address }: HeapObject, length: number, alignment: number, isSingleThreaded: number, guest: Guest) =>
    void fixedHeap(address, length, alignment, isSingleThreaded, guest),
);

method(
  'RHeap::RHeap(int, int, int, int, int, int, int)',
  (
    { guest }: HeapObject,
    handle: number,
    offset: number,
    least: number,
    most: number,
    _step: number,
    alignment: number,
  ) => void heapInChunk(Object.assign(guest.temporaryObject(Handle), { handle }), { least, most, alignment, offset }),
);
