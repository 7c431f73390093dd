import { expect, it } from 'vitest';
import { uint32 } from '../../abi/index.js';
import { runGuest } from '../test-guest.js';

it('keeps the latest copy of an object until its last user frees it', () =>
  runGuest(function* (guest, call) {
    const [cell, before] = [guest.temporary(uint32, 0), guest.heap.cells.size];
    for (const value of [1, 2])
      yield* call('RRefBase::DoAllocL(void const*, int)', cell, guest.temporary(uint32, value).address, 4);
    expect([guest.memory.readU32(cell.value), guest.heap.cells.size]).toEqual([2, before + 1]);
    const other = guest.temporary(uint32, 0);
    yield* call('RRefBase::Copy(RRefBase const&)', other, cell);
    yield* call('RRefBase::Free()', cell);
    expect(guest.heap.cells.size).toBe(before + 1);
    yield* call('RRefBase::Free()', other);
    expect([cell.value, guest.heap.cells.size]).toEqual([0, before]);
  }));
