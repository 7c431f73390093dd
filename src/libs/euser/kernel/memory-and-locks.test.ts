import { describe, expect, it } from 'vitest';
import { Des8, Handle, temporaryDescriptor, uint32, uint64, uint8 } from '../../../abi/index.js';
import { runGuest } from '../../test-guest.js';
import { spawn } from './threads.test-support.js';

const SLEEP = 'User::After(TTimeIntervalMicroSeconds32)';

describe('heaps', () => {
  it('makes one in a buffer, which it never outgrows', () =>
    runGuest(function* (guest, call) {
      const buffer = guest.stackAlloc(1024);
      const heap = yield* call('UserHeap::FixedHeap(void*, int, int, int)', buffer, 1024, 32, 1);
      const cells = [yield* call('RHeap::Alloc(int)', heap, 5), yield* call('RHeap::Alloc(int)', heap, 700)];
      expect(heap).toBe(buffer);
      expect(cells.map((cell) => [cell % 32, cell > buffer && cell + 5 < buffer + 1024])).toEqual([
        [0, true],
        [0, true],
      ]);
      expect(yield* call('RHeap::Alloc(int)', heap, 300)).toBe(0);
    }));

  it('makes one in a chunk, grows the chunk, and closes it', () =>
    runGuest(function* (guest, call) {
      const chunk = guest.temporaryObject(Handle);
      yield* call('RChunk::CreateLocal(int, int, TOwnerType)', chunk, 0, 0x10_0000, 0);
      const signature = 'UserHeap::OffsetChunkHeap(RChunk, int, int, int, int, int, int, unsigned long)';
      const heap = yield* call(signature, chunk.handle, 0x1000, 64, 1, 0, 0, 0, 0);
      expect(heap).toBe((yield* call('RChunk::Base() const', chunk)) + 64);
      guest.memory.fill(yield* call('RHeap::Alloc(int)', heap, 0x8000), 0x8000, 1);
      expect(yield* call('RChunk::Size() const', chunk)).toBeGreaterThan(0x8000);
      yield* call('RAllocator::Close()', heap);
      expect(guest.process.handles.open).toEqual([]);
    }));

  it('faults if the program has taken the memory away', async () => {
    const run = runGuest(function* (guest, call) {
      const chunk = guest.temporaryObject(Handle);
      yield* call('RChunk::CreateLocal(int, int, TOwnerType)', chunk, 0x2000, 0x2000, 0);
      const heap = yield* call(
        'UserHeap::FixedHeap(void*, int, int, int)',
        yield* call('RChunk::Base() const', chunk),
        0x2000,
        0,
        1,
      );
      yield* call('RChunk::Adjust(int) const', chunk, 0x1000);
      yield* call('RAllocator::AllocZ(int)', heap, 0x1800);
    });
    await expect(run).rejects.toThrow('KERN-EXEC 3');
  });

  it('puts a named one in a global chunk', () =>
    runGuest(function* (guest, call) {
      const heap = yield* call(
        'UserHeap::ChunkHeap(TDesC16 const*, int, int, int, int, int)',
        'Shared',
        0x1000,
        0x8000,
        1,
        0,
        0,
      );
      const chunk = guest.temporaryObject(Handle);
      expect(yield* call('RChunk::OpenGlobal(TDesC16 const&, int, TOwnerType)', chunk, 'Shared', 0, 0)).toBe(0);
      expect(yield* call('RChunk::Base() const', chunk)).toBe(heap);
    }));
});

it('faults in the gaps of a disconnected chunk, and fills the first that fits', async () => {
  const run = runGuest(function* (guest, call) {
    const chunk = guest.temporaryObject(Handle);
    yield* call('RChunk::CreateDisconnectedLocal(int, int, int, TOwnerType)', chunk, 0, 0x5000, 0x8000, 0);
    const base = yield* call('RChunk::Base() const', chunk);
    guest.memory.fill(base, 0x5000, 7);
    yield* call('RChunk::Decommit(int, int) const', chunk, 0x1000, 0x2000);
    expect(yield* call('RChunk::Allocate(int) const', chunk, 0x3000)).toBe(0x5000);
    expect(yield* call('RChunk::Allocate(int) const', chunk, 1)).toBe(0x1000);
    expect(yield* call('RChunk::Size() const', chunk)).toBe(0x7000);
    expect([0, 0x1000, 0x3000].map((offset) => guest.memory.readU8(base + offset))).toEqual([7, 0, 7]);
    yield* call('memclr(void*, unsigned int)', base + 0x2000, 1);
  });
  await expect(run).rejects.toThrow('KERN-EXEC 3');
});

it('lends the holder of a mutex the priority of a thread that waits for it', () =>
  runGuest(function* (guest, call) {
    const [mutex, events] = [guest.temporaryObject(Handle), []];
    yield* call('RMutex::CreateLocal(TOwnerType)', mutex, 0);
    yield* call('RMutex::Wait()', mutex);
    spawn(guest, function* (_high, callThere) {
      yield* callThere('RMutex::Wait()', mutex);
      events.push('high');
    }).priority = 20;
    spawn(guest, function* (_middle, callThere) {
      yield* callThere('User::TickCount()');
      events.push('middle');
    }).priority = 10;
    yield* call('User::TickCount()');
    events.push('low');
    yield* call('RMutex::Signal()', mutex);
    expect(events).toEqual(['low', 'high', 'middle']);
  }));

it('lets a waiting writer in before new readers', () =>
  runGuest(function* (guest, call) {
    const [lock, events] = [guest.stackAlloc(40), []];
    yield* call('RReadWriteLock::CreateLocal(RReadWriteLock::TReadWriteLockPriority)', lock, 0);
    yield* call('RReadWriteLock::ReadLock()', lock);
    spawn(guest, function* (_writer, callThere) {
      yield* callThere('RReadWriteLock::WriteLock()', lock);
      events.push('written');
      yield* callThere('RReadWriteLock::Unlock()', lock);
    });
    yield* call(SLEEP, 1);
    expect([yield* call('RReadWriteLock::TryReadLock()', lock), events]).toEqual([0, []]);
    yield* call('RReadWriteLock::Unlock()', lock);
    yield* call('RReadWriteLock::ReadLock()', lock);
    expect(events).toEqual(['written']);
  }));

it('shows the registers of a thread that waits', () =>
  runGuest(function* (guest, call) {
    const [handle, context] = [guest.temporaryObject(Handle), temporaryDescriptor(guest, Des8, '', 72)];
    const thread = spawn(guest, (_worker, callThere) => callThere(SLEEP, 1_000_000));
    handle.open(thread);
    yield* call(SLEEP, 1);
    yield* call('RThread::Context(TDes8&) const', handle, context);
    expect(thread.stack.contains(guest.memory.readU32(context.pointer + 13 * 4))).toBe(true);
  }));

it('updates words of each width atomically', () =>
  runGuest(function* (guest, call) {
    const [byte, word, expected, wide] = [
      guest.temporary(uint8, 250),
      guest.temporary(uint32, 1),
      guest.temporary(uint32, 5),
      guest.temporary(uint64, 0xffff_ffffn),
    ];
    expect([yield* call('__e32_atomic_add_ord8(void*, unsigned char)', byte, 10), byte.value]).toEqual([250, 4]);
    expect([
      yield* call('__e32_atomic_cas_acq32(void*, void*, unsigned long)', word, expected, 9),
      expected.value,
    ]).toEqual([0, 1]);
    yield* call('__e32_atomic_tas_rlx32(void*, int, int, int)', word, -1, 2, 100);
    yield* call('__e32_atomic_add_rel64(void*, unsigned long long)', wide, 1n);
    expect([word.value, wide.value]).toEqual([3, 0x1_0000_0000n]);
    expect([
      yield* call('__e32_find_ms1_32(unsigned long)', 0x90),
      yield* call('__e32_find_ls1_32(unsigned long)', 0),
    ]).toEqual([7, -1]);
  }));
