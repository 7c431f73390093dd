// CArrayFixBase, CArrayVarBase and CArrayPakBase, which all the CArray templates derive from, and their keys.
import { type CBase, cbasePanic, declareExports, type Guest, type Ref, type Task } from '../../../abi/index.js';
import { KErrAlreadyExists, KErrNone } from '../../../kernel/errors.js';
import { Leave } from '../../../kernel/failures.js';
import { swapMemory } from '../mem.js';
import {
  checkIndex,
  FixedArray,
  FixedKey,
  type GuestArray,
  PackedArray,
  packedElement,
  packedOffset,
  VARIABLE_RECORD_SIZE,
  VariableArray,
  variableElement,
  VariableKey,
} from './array-views.js';
import { BufferBase } from './buffer-storage.js';
import { type Key, KIndexPtr } from './keys.js';
import { sortBySwapping, sortedIndexes } from './ordering.js';

const EArrayFixInvalidLength = 17;
const EArrayFixInvalidGranularity = 18;
const EArrayVarInvalidGranularity = 19;
const EArrayPakInvalidGranularity = 20;
const EArrayCountNegative2 = 23;
const EArrayCountNegative3 = 24;
const EArrayReserveTooSmall = 27;
const EArrayReplicasNegative = 28;

const { method, func, declarations } = declareExports({
  CArrayFixBase: FixedArray,
  'CArrayFixFlat<int>': FixedArray,
  'CArrayFixFlat<TUid>': FixedArray,
  CArrayVarBase: VariableArray,
  CArrayPakBase: PackedArray,
  CBufBase: BufferBase,
  TKeyArrayFix: FixedKey,
  TKeyArrayVar: VariableKey,
  TKeyArrayPak: VariableKey,
});
export const arrayExports = declarations;

function atLeast(minimum: number, value: number, reason: number, what: string): number {
  if (value < minimum) throw cbasePanic(reason, `${what} of ${value}`);
  return value;
}

function* insertCopyL(array: GuestArray, index: number, source: number, length: number): Task {
  const bytes = source === 0 ? new Uint8Array() : array.guest.memory.readable(source, Math.max(0, length)).slice();
  array.guest.memory.writeBytes(yield* array.expandL(index, length), bytes);
}

function* searchInOrder(array: GuestArray, wanted: number, key: Key): Task<{ order: number; index: number }> {
  key.wanted = wanted;
  yield* array.prepare(key);
  return yield* key.search(array.count);
}

function* insertInOrderL(
  array: GuestArray,
  source: number,
  length: number,
  key: Key,
  allowsDuplicates: boolean,
): Task<number> {
  const { order, index } = yield* searchInOrder(array, source, key);
  const found = order === 0;
  if (found && !allowsDuplicates) throw new Leave(KErrAlreadyExists);
  yield* insertCopyL(array, index + Number(found), source, length);
  return index + Number(found);
}

function* sortRecords(array: GuestArray, key: Key, recordLength: number): Task<number> {
  const record = (index: number): number => array.buffer!.storage.spanAt(index * recordLength).pointer;
  yield* array.prepare(key);
  yield* sortBySwapping(
    array.count,
    (left, right) => key.compare(left, right),
    (left, right) => swapMemory(record(left), record(right), recordLength, array.guest),
  );
  return KErrNone;
}

function* insertRepeatedL(array: FixedArray, index: number, source: number, count: number): Task {
  if (atLeast(0, count, EArrayReplicasNegative, 'a count') === 0) return;
  const record = array.guest.memory.readable(source, array.recordLength).slice();
  const buffer = yield* array.bufferL();
  buffer.storage.expandL(checkIndex(array, index, true) * record.length, count * record.length);
  array.count += count;
  for (let each = index; each < index + count; each++) buffer.write(each * record.length, record);
}

for (const [kind, view] of [
  ['Fix', FixedArray],
  ['Var', VariableArray],
  ['Pak', PackedArray],
] as const) {
  const self = `CArray${kind}Base` as const;
  const key = `TKeyArray${kind}&` as const;

  method(`${self}::At(int) const`, (array: GuestArray, index: number) => array.at(index));
  method(`${self}::Delete(int)`, (array: GuestArray, index: number) => array.delete(index, 1));
  method(`${self}::Delete(int, int)`, (array: GuestArray, index: number, count: number) => array.delete(index, count));
  method(`${self}::Compress()`, ({ buffer }: GuestArray) => buffer?.storage.compress());
  func(
    `${self}::CountR(CBase const*)`,
    (array: CBase | null, guest: Guest) => new view(guest, array?.address ?? 0).count,
  );
  func(`${self}::AtR(CBase const*, int)`, (array: CBase | null, index: number, guest: Guest) =>
    new view(guest, array?.address ?? 0).at(index),
  );

  method(`${self}::SetKey(${key}) const`, function* (array: GuestArray, by: Key) {
    yield* array.prepare(by);
  });

  method(`${self}::Reset()`, (array: GuestArray) => {
    array.delete(0, array.count);
    array.buffer?.reset();
  });

  method(`${self}::~${self}()`, (array: GuestArray, guest: Guest) => {
    array.delete(0, array.count);
    return guest.delete(array.buffer);
  });

  method(
    `${self}::Find(void const*, ${key}, int&) const`,
    function* (array: GuestArray, wanted: number, by: Key, position: Ref<number>) {
      by.wanted = wanted;
      yield* array.prepare(by);
      let index = 0;
      while (index < array.count && (yield* by.compare(index, KIndexPtr)) !== 0) index++;
      position.value = index;
      return index < array.count ? 0 : array.count === 0 ? -1 : 1;
    },
  );

  method(
    `${self}::FindIsq(void const*, ${key}, int&) const`,
    function* (array: GuestArray, wanted: number, by: Key, position: Ref<number>) {
      const { order, index } = yield* searchInOrder(array, wanted, by);
      position.value = index;
      return order;
    },
  );
}

for (const [name, allowsDuplicates] of [
  ['InsertIsqL', false],
  ['InsertIsqAllowDuplicatesL', true],
] as const) {
  method(`CArrayFixBase::${name}(void const*, TKeyArrayFix&)`, (array: FixedArray, source: number, key: Key) =>
    insertInOrderL(array, source, array.recordLength, key, allowsDuplicates),
  );
  for (const kind of ['Var', 'Pak'] as const) {
    method(
      `CArray${kind}Base::${name}(void const*, int, TKeyArray${kind}&)`,
      (array: GuestArray, source: number, length: number, key: Key) =>
        insertInOrderL(array, source, length, key, allowsDuplicates),
    );
  }
}

method(
  'CArrayFixBase::CArrayFixBase(CBufBase* (*)(int), int, int)',
  (array: FixedArray, createBuffer: number, recordLength: number, granularity: number) => {
    array.recordLength = atLeast(1, recordLength, EArrayFixInvalidLength, 'an element size');
    array.granularity = atLeast(1, granularity, EArrayFixInvalidGranularity, 'a granularity');
    array.createBuffer = createBuffer;
  },
);

method('CArrayFixBase::InsertL(int, void const*)', (array: FixedArray, index: number, source: number) =>
  insertRepeatedL(array, index, source, 1),
);
method('CArrayFixBase::InsertRepL(int, void const*, int)', insertRepeatedL);
method('CArrayFixBase::ExpandL(int)', (array: FixedArray, index: number) => array.expandL(index));
method('CArrayFixBase::Sort(TKeyArrayFix&)', (array: FixedArray, key: Key) =>
  sortRecords(array, key, array.recordLength),
);
method('CArrayFixBase::SetReserveFlatL(int)', (array: FixedArray, count: number) =>
  array.reserveL(atLeast(array.count, count, EArrayReserveTooSmall, 'a reserve')),
);

method(
  'CArrayFixBase::InsertL(int, void const*, int)',
  function* (array: FixedArray, index: number, source: number, count: number, guest: Guest) {
    if (atLeast(0, count, EArrayCountNegative2, 'a count') > 0)
      yield* array.insertL(index, guest.memory.readable(source, count * array.recordLength));
  },
);

method('CArrayFixBase::ResizeL(int, void const*)', function* (array: FixedArray, count: number, filler: number) {
  if (atLeast(0, count, EArrayCountNegative3, 'a size') < array.count) array.delete(count, array.count - count);
  else yield* insertRepeatedL(array, array.count, filler, count - array.count);
});

method('CArrayFixBase::End(int) const', (array: FixedArray, index: number) => {
  const span = array.buffer?.storage.spanAt(checkIndex(array, index, true) * array.recordLength);
  return span ? span.pointer + span.length : 0;
});

method(
  'CArrayFixBase::Back(int) const',
  (array: FixedArray, index: number) =>
    array.buffer?.storage.spanBefore(checkIndex(array, index, true) * array.recordLength).pointer ?? 0,
);

for (const [kind, reason] of [
  ['Var', EArrayVarInvalidGranularity],
  ['Pak', EArrayPakInvalidGranularity],
] as const) {
  const self = `CArray${kind}Base` as const;
  method(
    `${self}::${self}(CBufBase* (*)(int), int)`,
    (array: VariableArray | PackedArray, createBuffer: number, granularity: number) => {
      array.granularity = atLeast(1, granularity, reason, 'a granularity');
      array.createBuffer = createBuffer;
    },
  );
  method(`${self}::Length(int) const`, (array: VariableArray | PackedArray, index: number) => array.lengthAt(index));
  method(`${self}::InsertL(int, void const*, int)`, insertCopyL);
  method(`${self}::ExpandL(int, int)`, (array: GuestArray, index: number, length: number) =>
    array.expandL(index, length),
  );
  method(
    `TKeyArray${kind}::Set(CBufBase*)`,
    (key: VariableKey, buffer: BufferBase | null) => void (key.buffer = buffer),
  );
}

method('CArrayVarBase::Sort(TKeyArrayVar&)', (array: VariableArray, key: Key) =>
  sortRecords(array, key, VARIABLE_RECORD_SIZE),
);

method('CArrayPakBase::GetOffset(int) const', ({ buffer }: PackedArray, index: number) =>
  buffer ? packedOffset(buffer, index) : 0,
);

/** The caller owns the copy even if this leaves. */
method(
  'CArrayPakBase::BuildVarArrayL(CArrayVarFlat<void>*&)',
  function* (array: PackedArray, result: Ref<number>, guest: Guest) {
    const createBuffer = guest.runtime.functionAddress('euser', 'CBufFlat::NewL(int)');
    const copy = Object.assign(guest.createL(VariableArray), { granularity: array.granularity, createBuffer });
    result.value = copy.address;
    for (let index = 0; index < array.count; index++) {
      const length = array.lengthAt(index);
      guest.memory.copy(yield* copy.expandL(index, length), array.at(index), length);
    }
  },
);

/** The key can read only a variable array, so the elements are listed in a temporary one. */
method('CArrayPakBase::SortL(TKeyArrayVar&)', function* (array: PackedArray, key: VariableKey, guest: Guest) {
  const { buffer, count } = array;
  if (!buffer) return;
  const listing = guest.createL(FixedArray).constructFlat(VARIABLE_RECORD_SIZE, count || 1);
  // This works in a thread that has no cleanup stack.
  try {
    for (let index = 0; index < count; index++)
      yield* listing.insertL(index, new Uint8Array(Int32Array.of(array.lengthAt(index), array.at(index)).buffer));
    yield* key.callVirtual('Set', listing.buffer);
    const order = yield* sortedIndexes(count, (left, right) => key.compare(left, right));
    const record = (index: number): Uint8Array =>
      buffer.read(packedOffset(buffer, index), packedOffset(buffer, index + 1) - packedOffset(buffer, index));
    buffer.write(0, Buffer.concat(order.map(record)));
  } finally {
    yield* guest.delete(listing);
  }
});

method(
  'TKeyArrayFix::Set(CBufBase*, int)',
  (key: FixedKey, buffer: BufferBase | null, recordLength: number) => void Object.assign(key, { buffer, recordLength }),
);

const keyAddress = (key: Key, index: number, element: () => number): number =>
  (index === KIndexPtr ? key.wanted : element()) + key.offset;

method('TKeyArrayFix::At(int) const', (key: FixedKey, index: number) =>
  keyAddress(key, index, () => key.buffer!.storage.spanAt(index * key.recordLength).pointer),
);
method('TKeyArrayVar::At(int) const', (key: VariableKey, index: number) =>
  keyAddress(key, index, () => variableElement(key.buffer!, index).pointer),
);
method('TKeyArrayPak::At(int) const', (key: VariableKey, index: number) =>
  keyAddress(key, index, () => packedElement(key.buffer!, index)),
);

// The two instances of the template that the library exports.
for (const element of ['int', 'TUid'] as const) {
  method(`CArrayFixFlat<${element}>::CArrayFixFlat(int)`, (array: FixedArray, granularity: number) =>
    array.constructFlat(4, atLeast(1, granularity, EArrayFixInvalidGranularity, 'a granularity')),
  );
  method(`CArrayFixFlat<${element}>::~CArrayFixFlat()`, () => {});
}
