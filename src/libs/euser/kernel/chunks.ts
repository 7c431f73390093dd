// RChunk.
import {
  bool32,
  declareExports,
  Des16,
  type Descriptor,
  type Guest,
  Handle,
  int32,
  type Ref,
  uint32,
  type ValueOf,
  valueStruct,
} from '../../../abi/index.js';
import { EXECUTE } from '../../../cpu/memory.js';
import { READ_WRITE } from '../../../kernel/address-space.js';
import { Chunk, type ChunkShape } from '../../../kernel/chunk.js';
import {
  KErrAccessDenied,
  KErrArgument,
  KErrGeneral,
  KErrNoMemory,
  KErrNone,
  KErrNotFound,
  KErrPermissionDenied,
} from '../../../kernel/errors.js';
import { Panic } from '../../../kernel/failures.js';
import { lazyState } from '../../../kernel/lazy-state.js';
import { permits } from '../../../kernel/security.js';
import { createGlobal, objectInMessage, openGlobal, openOn, openParameter } from './opening.js';

const EChkCreateMaxSizeNegative = 99;
const EChkAdjustNewSizeNegative = 102;
const EChkCreateBottomNegative = 120;
const EChkCreateTopNegative = 121;
const EChkCreateTopLessThanBottom = 122;
const EChkCreateTopBiggerThanMax = 123;
const EChkAdjustBottomNegative = 124;
const EChkAdjustTopLessThanBottom = 126;
const EChkCommitOffsetNegative = 157;
const EChkCommitSizeNegative = 158;
const EChkAllocateSizeNegative = 159;
const EChkDecommitOffsetNegative = 160;
const EChkDecommitSizeNegative = 161;

const EPreventAdjust = 1;

/** Only its own functions look inside, so the kinds of chunk are numbered as `KINDS` has them. */
const TChunkCreateInfo = valueStruct({
  kind: int32,
  bottom: int32,
  top: int32,
  maxSize: int32,
  owner: int32,
  name: uint32,
  clearByte: int32,
  isReadOnly: bool32,
});
type CreateInfo = Ref<ValueOf<typeof TChunkCreateInfo>>;
const KINDS = [
  { shape: 'normal' },
  { shape: 'normal', holdsCode: true },
  { shape: 'double-ended' },
  { shape: 'disconnected' },
  { shape: 'disconnected', isCache: true },
] as const;

const CACHE_KIND = KINDS.length - 1;

/** The flags bind every process but its creator. */
const restrictionsOf = lazyState((_chunk: Chunk) => ({ flags: 0, creatorId: 0, isCache: false }));

const { method, inert, declarations } = declareExports({ RChunk: Handle, TChunkCreateInfo });
export const chunkExports = declarations;

function notNegative(value: number, reason: number): number {
  if (value < 0)
    throw new Panic('USER', reason, 'a chunk was given sizes or offsets that are out of order or negative');
  return value;
}

interface ChunkPlan {
  readonly shape: ChunkShape;
  readonly name?: string;
  readonly bottom?: number;
  readonly top: number;
  readonly maxSize: number;
  readonly holdsCode?: boolean;
  readonly isCache?: boolean;
  readonly clearByte?: number;
  /** To other processes. */
  readonly isReadOnly?: boolean;
}

export function createChunk(
  handle: Handle,
  { shape, name = '', bottom = 0, top, maxSize, holdsCode, isCache = false, clearByte = 0, isReadOnly }: ChunkPlan,
  owner: number,
): number {
  notNegative(maxSize, EChkCreateMaxSizeNegative);
  notNegative(bottom, EChkCreateBottomNegative);
  notNegative(notNegative(top, EChkCreateTopNegative) - bottom, EChkCreateTopLessThanBottom);
  notNegative(maxSize - top, EChkCreateTopBiggerThanMax);
  const { kernel, process } = handle.guest;
  if (isCache && !permits(process, 'TCB', 'create a cache chunk')) return openOn(handle, KErrPermissionDenied, owner);
  if (isReadOnly && name === '') return openOn(handle, KErrArgument, owner);
  const region = kernel.addressSpace.reserve('data', maxSize, holdsCode ? READ_WRITE | EXECUTE : READ_WRITE);
  if (!region) return openOn(handle, KErrNoMemory, owner);
  const chunk = new Chunk(kernel, region, shape);
  Object.assign(region, { clearByte, writer: isReadOnly ? process.mapping : undefined });
  Object.assign(restrictionsOf(chunk), { flags: isReadOnly ? EPreventAdjust : 0, creatorId: process.id, isCache });
  const code = createGlobal(handle, chunk, name, owner);
  if (code !== KErrNone) kernel.addressSpace.release(process.mapping, region);
  else if (shape === 'disconnected') chunk.commit(bottom, top - bottom);
  else chunk.adjust(bottom, top);
  return code;
}

/** An operation that is not for this shape of chunk gives `KErrGeneral`. */
function ifShaped(handle: Handle, shape: ChunkShape, operation: (chunk: Chunk) => number): number {
  const chunk = handle.object(Chunk);
  const { flags, creatorId } = restrictionsOf(chunk);
  if (flags & EPreventAdjust && creatorId !== handle.guest.process.id) return KErrAccessDenied;
  return chunk.shape === shape ? operation(chunk) : KErrGeneral;
}

method('RChunk::CreateLocal(int, int, TOwnerType)', (handle: Handle, top: number, maxSize: number, owner: number) =>
  createChunk(handle, { shape: 'normal', top, maxSize }, owner),
);
method('RChunk::CreateLocalCode(int, int, TOwnerType)', (handle: Handle, top: number, maxSize: number, owner: number) =>
  createChunk(handle, { shape: 'normal', top, maxSize, holdsCode: true }, owner),
);
method(
  'RChunk::CreateGlobal(TDesC16 const&, int, int, TOwnerType)',
  (handle: Handle, name: Descriptor, top: number, maxSize: number, owner: number) =>
    createChunk(handle, { shape: 'normal', name: name.text, top, maxSize }, owner),
);

for (const [kind, shape] of [
  ['DoubleEnded', 'double-ended'],
  ['Disconnected', 'disconnected'],
] as const) {
  method(
    `RChunk::Create${kind}Local(int, int, int, TOwnerType)`,
    (handle: Handle, bottom: number, top: number, maxSize: number, owner: number) =>
      createChunk(handle, { shape, bottom, top, maxSize }, owner),
  );
  method(
    `RChunk::Create${kind}Global(TDesC16 const&, int, int, int, TOwnerType)`,
    (handle: Handle, name: Descriptor, bottom: number, top: number, maxSize: number, owner: number) =>
      createChunk(handle, { shape, name: name.text, bottom, top, maxSize }, owner),
  );
}

function amend(info: CreateInfo, change: Partial<CreateInfo['value']>): void {
  info.value = { ...info.value, ...change };
}

method('TChunkCreateInfo::TChunkCreateInfo()', (info: CreateInfo) =>
  amend(info, { kind: 0, bottom: 0, top: 0, maxSize: 0, owner: 0, name: 0, clearByte: 0, isReadOnly: false }),
);
method('TChunkCreateInfo::SetOwner(TOwnerType)', (info: CreateInfo, owner: number) => amend(info, { owner }));
method('TChunkCreateInfo::SetGlobal(TDesC16 const&)', (info: CreateInfo, name: Descriptor) =>
  amend(info, { name: name.address }),
);
method('TChunkCreateInfo::SetClearByte(unsigned char)', (info: CreateInfo, clearByte: number) =>
  amend(info, { clearByte }),
);
method('TChunkCreateInfo::SetReadOnly()', (info: CreateInfo) => amend(info, { isReadOnly: true }));
method('TChunkCreateInfo::SetCache(int)', (info: CreateInfo, maxSize: number) =>
  amend(info, { kind: CACHE_KIND, bottom: 0, top: 0, maxSize }),
);
for (const [kind, name] of [
  [0, 'Normal'],
  [1, 'Code'],
] as const) {
  method(`TChunkCreateInfo::Set${name}(int, int)`, (info: CreateInfo, top: number, maxSize: number) =>
    amend(info, { kind, bottom: 0, top, maxSize }),
  );
}
for (const [kind, name] of [
  [2, 'DoubleEnded'],
  [3, 'Disconnected'],
] as const) {
  method(
    `TChunkCreateInfo::Set${name}(int, int, int)`,
    (info: CreateInfo, bottom: number, top: number, maxSize: number) => amend(info, { kind, bottom, top, maxSize }),
  );
}
method('RChunk::Create(TChunkCreateInfo&)', (handle: Handle, info: CreateInfo, guest: Guest) => {
  const { kind, name, owner, ...sizes } = info.value;
  return createChunk(handle, { ...KINDS[kind], ...sizes, name: guest.view(Des16, name)?.text }, owner);
});

method('RChunk::SetRestrictions(unsigned int)', (handle: Handle, flags: number) => {
  const restrictions = restrictionsOf(handle.object(Chunk));
  if (restrictions.creatorId !== handle.guest.process.id) return KErrAccessDenied;
  restrictions.flags = flags;
  return KErrNone;
});

method(
  'RChunk::OpenGlobal(TDesC16 const&, int, TOwnerType)',
  (handle: Handle, name: Descriptor, _isReadOnly: number, owner: number) => openGlobal(handle, Chunk, name.text, owner),
);
method('RChunk::Open(int, TOwnerType)', (handle: Handle, slot: number, owner: number) =>
  openParameter(handle, slot, Chunk, owner),
);
method(
  'RChunk::Open(RMessagePtr2, int, int, TOwnerType)',
  (handle: Handle, message: number, index: number, _isReadOnly: number, owner: number, guest: Guest) =>
    openOn(handle, objectInMessage(guest, message, index, Chunk), owner),
);

method('RChunk::Base() const', (handle: Handle) => handle.object(Chunk).region.start);
method('RChunk::Size() const', (handle: Handle) => handle.object(Chunk).size);
method('RChunk::MaxSize() const', (handle: Handle) => handle.object(Chunk).region.maxSize);
method('RChunk::Bottom() const', (handle: Handle) => handle.object(Chunk).bottom);
method('RChunk::Top() const', (handle: Handle) => handle.object(Chunk).bottom + handle.object(Chunk).size);

method('RChunk::Adjust(int) const', (handle: Handle, size: number) =>
  ifShaped(handle, 'normal', (chunk) => chunk.adjust(0, notNegative(size, EChkAdjustNewSizeNegative))),
);
method('RChunk::Allocate(int) const', (handle: Handle, size: number) =>
  ifShaped(handle, 'disconnected', (chunk) => chunk.allocate(notNegative(size, EChkAllocateSizeNegative))),
);

method('RChunk::AdjustDoubleEnded(int, int) const', (handle: Handle, bottom: number, top: number) => {
  notNegative(top - notNegative(bottom, EChkAdjustBottomNegative), EChkAdjustTopLessThanBottom);
  return ifShaped(handle, 'double-ended', (chunk) => chunk.adjust(bottom, top));
});

method('RChunk::Commit(int, int) const', (handle: Handle, offset: number, size: number) =>
  ifShaped(handle, 'disconnected', (chunk) =>
    chunk.commit(notNegative(offset, EChkCommitOffsetNegative), notNegative(size, EChkCommitSizeNegative)),
  ),
);

method('RChunk::Decommit(int, int) const', (handle: Handle, offset: number, size: number) =>
  ifShaped(handle, 'disconnected', (chunk) =>
    chunk.decommit(notNegative(offset, EChkDecommitOffsetNegative), notNegative(size, EChkDecommitSizeNegative)),
  ),
);

// Only a cache chunk may have its pages unlocked. Nothing is ever short enough of memory to take them.
for (const name of ['Lock', 'Unlock'] as const) {
  method(`RChunk::${name}(int, int)`, (handle: Handle, offset: number, size: number) => {
    const chunk = handle.object(Chunk);
    if (!restrictionsOf(chunk).isCache) return KErrGeneral;
    if (offset < 0 || size < 0 || offset + size > chunk.region.maxSize) return KErrArgument;
    const isCommitted = size === 0 || chunk.region.extents.some(([from, to]) => from <= offset && offset + size <= to);
    return isCommitted || name === 'Unlock' ? KErrNone : KErrNotFound;
  });
}

// Nothing is paged.
inert('RChunk::IsPaged() const', 0);
inert('RProcess::DefaultDataPaged() const', 0);
inert('TChunkCreateInfo::SetPaging(TChunkCreateInfo::TChunkPagingAtt)');
inert('TThreadCreateInfo::SetPaging(TThreadCreateInfo::TThreadPagingAtt)');
inert('CServer2::SetPinClientDescriptors(int)');

// There is no instruction cache: a write to code takes effect at once.
inert('User::IMB_Range(void*, void*)');
