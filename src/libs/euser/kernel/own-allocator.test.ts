import { expect, it } from 'vitest';
import { Des8, Handle, int32, trap, uint32 } from '../../../abi/index.js';
import { Allocator } from '../../../abi/own-allocator.js';
import { ThreadCreateInfo } from '../../../abi/thread-create-info.js';
import { Thread } from '../../../kernel/thread.js';
import { derive } from '../../host-virtuals.test-support.js';
import { runGuest } from '../../test-guest.js';
import { guestOf } from './thread.js';

const SWITCH = 'User::SwitchAllocator(RAllocator*)';
const CREATE = 'RThread::Create(TDesC16 const&, int (*)(void*), int, RAllocator*, void*, TOwnerType)';
const ARENA_SIZE = 1024;

/** It hands out the stack's bytes one cell after another, and notes each call. */
function arena(guest, log) {
  const start = guest.stackAlloc(ARENA_SIZE);
  guest.memory.fill(start, ARENA_SIZE, 0xee);
  let used = 0;
  const take = (size) => (used + size > ARENA_SIZE ? 0 : start + (used += size) - size);
  const address = derive(guest, guest.stackAlloc(28), 'RAllocator', {
    Alloc: (_guest, _self, size) => (log.push(`alloc ${size}`), take(size)),
    ReAlloc: (_guest, _self, cell, size) => (log.push(`realloc ${cell - start} ${size}`), take(size)),
    Free: (_guest, _self, cell) => void log.push(`free ${cell - start}`),
    AllocLen: () => 77,
    AllocSize: ({ memory }, _self, total) => (memory.write32(total, used), 5),
  });
  return Object.assign(new Allocator(guest, address), { accessCount: 1 });
}

const withArena = (body) =>
  runGuest(function* (guest, call) {
    const log = [];
    const allocator = arena(guest, log);
    const original = yield* call(SWITCH, allocator);
    yield* body({ guest, call, log, allocator, original });
  });

it("sends User's functions, new, delete and malloc to the program's allocator", () =>
  withArena(function* ({ guest, call, log, allocator, original }) {
    const zeroed = yield* call('User::AllocZL(int)', 8);
    expect(guest.memory.readU32(zeroed + 4)).toBe(0);
    yield* call('User::Free(void*)', yield* call('User::ReAllocL(void*, int, int)', zeroed, 16, 0));
    yield* call('operator delete(void*)', yield* call('operator new(unsigned int)', 4));
    yield* call('free(void*)', yield* call('malloc(unsigned int)', 12));
    expect(log).toEqual(['alloc 8', 'realloc 0 16', 'free 8', 'alloc 4', 'free 24', 'alloc 12', 'free 28']);
    const total = guest.temporary(int32, 0);
    expect([yield* call('User::AllocSize(int&)', total), total.value]).toEqual([5, 40]);
    expect(yield* call('User::AllocLen(void const*)', zeroed)).toBe(77);
    expect(yield* trap(guest, () => call('User::AllocL(int)', 2000))).toBe(-4);
    expect(yield* call('User::Allocator()')).toBe(allocator.address);
    expect(yield* call(SWITCH, original)).toBe(allocator.address);
    expect(guest.heap.cells.has(yield* call('User::Alloc(int)', 4))).toBe(true);
  }));

it('gives each cell back to its owner, whoever frees it', () =>
  withArena(function* ({ guest, call, log }) {
    const before = guest.heap.cells.size;
    yield* call('operator delete(void*)', yield* call('HBufC8::NewL(int)', 10));
    yield* call('User::AllocLC(int)', 8);
    yield* call('CleanupStack::PopAndDestroy()');
    const object = yield* call('User::AllocZ(int)', 4);
    guest.runtime.classes.installVtables('CBase', object);
    yield* call('CBase::Delete(CBase*)', object);
    expect([log, guest.heap.cells.size]).toEqual([['alloc 8', 'free 0', 'alloc 4', 'free 8'], before]);
  }));

it("moves the program's cell to the host heap when a system library makes it grow", () =>
  withArena(function* ({ guest, call, log }) {
    const buffer = new Des8(guest, guest.stackAlloc(12));
    yield* call('RBuf8::Assign(unsigned char*, int)', buffer, yield* call('User::Alloc(int)', 4), 4);
    buffer.setText('abcd');
    expect(yield* call('RBuf8::ReAlloc(int)', buffer, 100)).toBe(0);
    expect([buffer.text, guest.heap.cells.has(buffer.pointer), log]).toEqual(['abcd', true, ['alloc 4', 'free 0']]);
  }));

it('reaches an allocator that wraps the one before it', () =>
  runGuest(function* (guest, call) {
    const inner = new Allocator(guest, yield* call('User::Allocator()'));
    const [before, live] = [guest.heap.cells.size, new Set()];
    const wrapper = derive(guest, guest.stackAlloc(28), 'RAllocator', {
      *Alloc(_guest, _self, size) {
        const cell = yield* inner.callVirtual('Alloc', size);
        live.add(cell);
        return cell;
      },
      *Free(_guest, _self, cell) {
        live.delete(cell);
        yield* inner.callVirtual('Free', cell);
      },
    });
    yield* call(SWITCH, wrapper);
    const cell = yield* call('User::AllocLC(int)', 8);
    expect([...live]).toEqual([cell]);
    yield* call('CleanupStack::PopAndDestroy()');
    expect([live.size, guest.heap.cells.size]).toEqual([0, before]);
  }));

it('keeps the overrides of an RHeap subclass, and the heap beneath them', () =>
  runGuest(function* (guest, call) {
    const [heap, sizes] = [guest.stackAlloc(1024), []];
    yield* call('RHeap::RHeap(int, int, int)', heap, 1024, 0, 1);
    derive(guest, heap, 'RHeap', {
      Alloc: (_guest, self, size) => (sizes.push(size), call('RHeap::Alloc(int)', self, size)),
    });
    yield* call(SWITCH, heap);
    const cell = yield* call('RAllocator::AllocL(int)', yield* call('User::Allocator()'), 8);
    expect(yield* call('RHeap::GetAddress(void const*) const', heap, cell)).toBe(cell - 4);
    yield* call('User::Alloc(int)', 20);
    yield* call('User::Free(void*)', cell);
    expect([sizes, cell > heap && cell < heap + 1024, yield* call('User::CountAllocCells()')]).toEqual([
      [8, 20],
      true,
      1,
    ]);
  }));

it.each([true, false])('shares it with a new thread (named: %s)', (isNamed) =>
  withArena(function* ({ guest, call, allocator }) {
    const handle = guest.temporaryObject(Handle);
    expect(yield* call(CREATE, handle, 'worker', 0, 0x1000, isNamed ? allocator : null, 0, 0)).toBe(0);
    const worker = guestOf(handle.object(Thread));
    expect([worker.splitHeap.allocator.address, allocator.accessCount]).toEqual([allocator.address, 2]);
    yield* call('RThread::Kill(int)', handle, 0);
    expect([allocator.accessCount, guest.heap.alloc(4) !== 0]).toEqual([1, true]);
  }),
);

it("closes an allocator's handles with its last user", async () => {
  const run = withArena(function* ({ guest, call, allocator }) {
    const chunk = guest.temporaryObject(Handle);
    yield* call('RChunk::CreateLocal(int, int, TOwnerType)', chunk, 0, 0x1000, 0);
    Object.assign(allocator, { handleCount: 1, handles: chunk.address });
    yield* call('RAllocator::Open()', allocator);
    yield* call('RAllocator::Close()', allocator);
    expect(guest.process.handles.open).toHaveLength(1);
    yield* call('RAllocator::Close()', allocator);
    expect([guest.process.handles.open, yield* call('RAllocator::Open()', allocator)]).toEqual([[], -2]);
    yield* call('RAllocator::Close()', allocator);
  });
  await expect(run).rejects.toThrow('USER 57');
});

it('serves a program that sets up its threads itself', () =>
  runGuest(function* (guest, call) {
    const log = [];
    yield* call(SWITCH, null);
    expect(yield* call(SWITCH, arena(guest, log))).toBe(0);
    expect(yield* call('HBufC8::NewL(int)', 10)).not.toBe(0);
    const info = Object.assign(guest.temporaryObject(ThreadCreateInfo), { heapSizeMin: 0x1000, heapSizeMax: 0x2000 });
    const heap = guest.temporary(uint32, 0);
    yield* call('UserHeap::CreateThreadHeap(SStdEpocThreadCreateInfo&, RHeap*&, int, int)', info, heap, 0, 0);
    expect([yield* call('User::Allocator()'), yield* call('User::Alloc(int)', 0x3000), log]).toEqual([
      heap.value,
      0,
      [],
    ]);
  }));

it("ends a thread whose allocator's memory has gone", () =>
  runGuest(function* (guest, call) {
    const [chunk, handle] = [guest.temporaryObject(Handle), guest.temporaryObject(Handle)];
    yield* call('RChunk::CreateLocal(int, int, TOwnerType)', chunk, 0x1000, 0x1000, 0);
    const allocator = derive(guest, yield* call('RChunk::Base() const', chunk), 'RAllocator', {});
    yield* call(CREATE, handle, 'worker', 0, 0x1000, allocator, 0, 0);
    chunk.close();
    yield* call('RThread::Kill(int)', handle, 3);
    expect(handle.object(Thread).exit.reason).toBe(3);
  }));
