import { expect, it } from 'vitest';
import { CBase, int32 } from '../../../abi/index.js';
import { runGuest } from '../../test-guest.js';

it('maps keys to values in a hash table, and frees it all on Close', () =>
  runGuest(function* (guest, call) {
    const cells = guest.heap.cells.size;
    const table = guest.stackAlloc(48);
    const number = (value) => guest.temporary(int32, value);
    const [hash, identity] = [
      'DefaultHash::Integer(int const&)',
      'DefaultIdentity::Integer(int const&, int const&)',
    ].map((name) => guest.runtime.functionAddress('euser', name));
    yield* call(
      'RHashTableBase::RHashTableBase(unsigned long (*)(void const*), int (*)(void const*, void const*), int, int)',
      table,
      hash,
      identity,
      12,
      4,
    );
    for (const [key, value] of [
      [1, 10],
      [2, 20],
      [1, 11],
    ]) {
      yield* call(
        'RHashTableBase::ValueInsertL(void const*, int, void const*, int, int)',
        table,
        number(key),
        4,
        number(value),
        8,
        4,
      );
    }
    const find = (key) => call('RHashTableBase::Find(void const*, int) const', table, number(key), 8);
    expect([
      guest.memory.readI32(yield* find(1)),
      yield* find(3),
      yield* call('RHashTableBase::Count() const', table),
    ]).toEqual([11, 0, 2]);
    yield* call('RHashTableBase::Close()', table);
    expect(guest.heap.cells.size).toBe(cells);
  }));

it('wraps a circular buffer round, and says when it is full or empty', () =>
  runGuest(function* (guest, call) {
    const ring = guest.createL(CBase.extend('CCirBuffer'));
    yield* call('CCirBuffer::CCirBuffer()', ring);
    yield* call('CCirBufBase::SetLengthL(int)', ring, 2);
    const results = [];
    for (const byte of [1, 2, 3, 0, 4, 0, 0, 0])
      results.push(yield* byte ? call('CCirBuffer::Put(int)', ring, byte) : call('CCirBuffer::Get()', ring));
    expect(results).toEqual([0, 0, -2, 1, 0, 2, 4, -2]);
  }));

it('closes a CObject when its handle is removed, and refuses the stale handle', () =>
  runGuest(function* (guest, call) {
    const index = yield* call('CObjectIx::NewL()');
    const container = yield* call('CObjectConIx::CreateL()', yield* call('CObjectConIx::NewL()'));
    const object = guest.createL(CBase.extend('CObject'));
    yield* call('CObject::CObject()', object);
    yield* call('CObjectCon::AddL(CObject*)', container, object);
    const handle = yield* call('CObjectIx::AddL(CObject*)', index, object);
    expect(yield* call('CObjectIx::At(int)', index, handle)).toBe(object.address);
    yield* call('CObjectIx::Remove(int)', index, handle);
    expect([guest.heap.cells.has(object.address), yield* call('CObjectIx::At(int)', index, handle)]).toEqual([
      false,
      0,
    ]);
  }));
