// RArrayBase and RPointerArrayBase, which the RArray and RPointerArray templates derive from.
import { type CBase, completed, declareExports, type Guest, type Ref, type Task } from '../../../abi/index.js';
import { alignUp } from '../../../kernel/address-space.js';
import { KErrAlreadyExists, KErrNone, KErrNotFound } from '../../../kernel/errors.js';
import { Panic } from '../../../kernel/failures.js';
import { swapMemory } from '../mem.js';
import { binarySearch, FIND_ANY, FIND_LAST, type Order, sortBySwapping } from './ordering.js';
import { DEFAULT_GRANULARITY, exponentialGranularity, PointerFields, RArray, RecordFields } from './r-array-views.js';

type Fields = RecordFields | PointerFields;

const EBadArrayGranularity = 127;
const EBadArrayKeyOffset = 128;
const EBadArrayEntrySize = 129;
const EBadArrayCount = 156;
const EBadArrayMinGrowBy = 192;
const EBadArrayFactor = 193;
const MAX_ENTRY_SIZE = 640;
const MAX_GRANULARITY = 0x1000_0000;

const { method, func, declarations } = declareExports({ RArrayBase: RecordFields, RPointerArrayBase: PointerFields });
export const rArrayExports = declarations;

function within(value: number, least: number, most: number, reason: number, what: string): number {
  if (value < least || value > most) throw new Panic('USER', reason, `${what} of ${value}`);
  return value;
}

const linear = (step: number): number => within(step, 1, MAX_GRANULARITY, EBadArrayGranularity, 'a granularity');

const exponential = (leastStep: number, factor: number): number =>
  exponentialGranularity(
    within(leastStep, 1, 0xffff, EBadArrayMinGrowBy, 'a least step'),
    within(factor, 257, 0x7fff, EBadArrayFactor, 'a growth factor'),
  );

// An "entry" is what the guest passes and its comparisons get: a record's address, or in a pointer array the word itself.
function entryAt(fields: Fields, index: number): number {
  const address = new RArray(fields).at(index);
  return fields instanceof PointerFields ? fields.guest.memory.readI32(address) : address;
}

function insert(fields: Fields, entry: number, index: number): number {
  const bytes =
    fields instanceof PointerFields
      ? new Uint8Array(Int32Array.of(entry).buffer)
      : fields.guest.memory.readable(entry, fields.entrySize);
  return new RArray(fields).insert(index, bytes);
}

function byKey(fields: Fields, signedness: 'Signed' | 'Unsigned'): Order {
  const keyOf = (entry: number): number => {
    const key = fields instanceof PointerFields ? entry : fields.guest.memory.readI32(entry + fields.keyOffset);
    return signedness === 'Signed' ? key | 0 : key >>> 0;
  };
  return (left, right) => {
    fields.guest.charge(4);
    return keyOf(left) - keyOf(right);
  };
}

const byFunction =
  ({ guest }: Fields, address: number): Order =>
  (left, right) =>
    guest.call(address, left, right);

function* find(fields: Fields, step: number, matches: (entry: number) => boolean | Task<number>): Task<number> {
  for (let index = step > 0 ? 0 : fields.count - 1; index >= 0 && index < fields.count; index += step) {
    if (yield* completed<boolean | number>(matches(entryAt(fields, index)))) return index;
  }
  return KErrNotFound;
}

function search(fields: Fields, entry: number, order: Order, mode: number): Task<{ found: boolean; index: number }> {
  return binarySearch(fields.count, mode, (index) => order(entry, entryAt(fields, index)));
}

function* searchInto(
  fields: Fields,
  entry: number,
  position: Ref<number>,
  order: Order,
  mode = FIND_ANY,
): Task<number> {
  const { found, index } = yield* search(fields, entry, order, mode);
  position.value = index;
  return found ? KErrNone : KErrNotFound;
}

function* findInOrder(fields: Fields, entry: number, order: Order, mode = FIND_ANY): Task<number> {
  const { found, index } = yield* search(fields, entry, order, mode);
  return found ? index : KErrNotFound;
}

function* insertInOrder(fields: Fields, entry: number, order: Order, allowsRepeats: number): Task<number> {
  const { found, index } = yield* search(fields, entry, order, FIND_LAST);
  return found && !allowsRepeats ? KErrAlreadyExists : insert(fields, entry, index);
}

function sort(fields: Fields, order: Order): Task {
  const array = new RArray(fields);
  const swap = (left: number, right: number): void =>
    swapMemory(array.at(left), array.at(right), fields.entrySize, fields.guest);
  return sortBySwapping(fields.count, (left, right) => order(entryAt(fields, left), entryAt(fields, right)), swap);
}

const FUNCTION = 'int (*)(void const*, void const*)';

for (const [self, view] of [
  ['RArrayBase', RecordFields],
  ['RPointerArrayBase', PointerFields],
] as const) {
  // These two are behind the `TArray` that `Array()` returns.
  func(
    `${self}::GetCount(CBase const*)`,
    (array: CBase | null, guest: Guest) => new view(guest, array?.address ?? 0).count,
  );
  func(`${self}::GetElementPtr(CBase const*, int)`, (array: CBase | null, index: number, guest: Guest) =>
    new RArray(new view(guest, array?.address ?? 0)).at(index),
  );

  method(`${self}::Count() const`, (fields: Fields) => fields.count);
  method(`${self}::At(int) const`, (fields: Fields, index: number) => new RArray(fields).at(index));
  method(`${self}::Append(void const*)`, (fields: Fields, entry: number) => insert(fields, entry, fields.count));
  method(`${self}::Insert(void const*, int)`, insert);
  method(`${self}::Remove(int)`, (fields: Fields, index: number) => new RArray(fields).remove(index));
  method(`${self}::Reset()`, (fields: Fields) => new RArray(fields).reset());
  method(`${self}::Close()`, (fields: Fields) => new RArray(fields).reset());
  method(`${self}::Compress()`, (fields: Fields) => new RArray(fields).resize(fields.count));
  method(`${self}::GranularCompress()`, (fields: Fields) => {
    const step = fields.granularity < 0 ? fields.granularity & 0xffff : fields.granularity;
    if (fields.allocated - fields.count >= step) new RArray(fields).resize(alignUp(fields.count, step));
  });
  method(`${self}::DoReserve(int)`, (fields: Fields, count: number) =>
    within(count, 0, Infinity, EBadArrayCount, 'a reserve') > fields.allocated
      ? new RArray(fields).resize(count)
      : KErrNone,
  );

  for (const [name, step] of [
    ['Find', 1],
    ['FindReverse', -1],
  ] as const) {
    method(`${self}::${name}(void const*) const`, (fields: Fields, entry: number) => {
      const order = byKey(fields, 'Signed');
      return find(fields, step, (other) => order(entry, other) === 0);
    });
    method(`${self}::${name}(void const*, ${FUNCTION}) const`, (fields: Fields, entry: number, matches: number) =>
      find(fields, step, (other) => fields.guest.call(matches, entry, other)),
    );
  }

  method(`${self}::HeapSort(${FUNCTION})`, (fields: Fields, order: number) => sort(fields, byFunction(fields, order)));
  method(
    `${self}::InsertIsq(void const*, ${FUNCTION}, int)`,
    (fields: Fields, entry: number, order: number, allowsRepeats: number) =>
      insertInOrder(fields, entry, byFunction(fields, order), allowsRepeats),
  );
  method(`${self}::FindIsq(void const*, ${FUNCTION}) const`, (fields: Fields, entry: number, order: number) =>
    findInOrder(fields, entry, byFunction(fields, order)),
  );
  method(
    `${self}::FindIsq(void const*, ${FUNCTION}, int) const`,
    (fields: Fields, entry: number, order: number, mode: number) =>
      findInOrder(fields, entry, byFunction(fields, order), mode),
  );
  method(
    `${self}::BinarySearch(void const*, int&, ${FUNCTION}) const`,
    (fields: Fields, entry: number, position: Ref<number>, order: number) =>
      searchInto(fields, entry, position, byFunction(fields, order)),
  );
  method(
    `${self}::BinarySearch(void const*, int&, ${FUNCTION}, int) const`,
    (fields: Fields, entry: number, position: Ref<number>, order: number, mode: number) =>
      searchInto(fields, entry, position, byFunction(fields, order), mode),
  );
}

for (const [self, sign, type] of [
  ['RArrayBase', 'Signed', 'void const*'],
  ['RArrayBase', 'Unsigned', 'void const*'],
  ['RPointerArrayBase', 'Signed', 'int'],
  ['RPointerArrayBase', 'Unsigned', 'unsigned int'],
] as const) {
  method(`${self}::HeapSort${sign}()`, (fields: Fields) => sort(fields, byKey(fields, sign)));
  method(`${self}::InsertIsq${sign}(${type}, int)`, (fields: Fields, entry: number, allowsRepeats: number) =>
    insertInOrder(fields, entry, byKey(fields, sign), allowsRepeats),
  );
  method(`${self}::FindIsq${sign}(${type}) const`, (fields: Fields, entry: number) =>
    findInOrder(fields, entry, byKey(fields, sign)),
  );
  method(`${self}::FindIsq${sign}(${type}, int) const`, (fields: Fields, entry: number, mode: number) =>
    findInOrder(fields, entry, byKey(fields, sign), mode),
  );
  method(`${self}::BinarySearch${sign}(${type}, int&) const`, (fields: Fields, entry: number, position: Ref<number>) =>
    searchInto(fields, entry, position, byKey(fields, sign)),
  );
  method(
    `${self}::BinarySearch${sign}(${type}, int&, int) const`,
    (fields: Fields, entry: number, position: Ref<number>, mode: number) =>
      searchInto(fields, entry, position, byKey(fields, sign), mode),
  );
}

const existing = (count: number): number => within(count, 1, Infinity, EBadArrayCount, 'a count');

method('RPointerArrayBase::RPointerArrayBase()', (fields: PointerFields) => new RArray(fields).construct());
method('RPointerArrayBase::RPointerArrayBase(int)', (fields: PointerFields, step: number) =>
  new RArray(fields).construct(linear(step)),
);
method('RPointerArrayBase::RPointerArrayBase(int, int)', (fields: PointerFields, leastStep: number, factor: number) =>
  new RArray(fields).construct(exponential(leastStep, factor)),
);
method('RPointerArrayBase::RPointerArrayBase(void**, int)', (fields: PointerFields, entries: number, count: number) =>
  new RArray(fields).construct(count, entries, existing(count)),
);

function setKeyOffset(fields: RecordFields, offset: number): void {
  fields.keyOffset = within(
    offset % 4 === 0 ? offset : -1,
    0,
    fields.entrySize - 1,
    EBadArrayKeyOffset,
    'a key offset',
  );
}

function constructRecords(
  fields: RecordFields,
  entrySize: number,
  granularity = DEFAULT_GRANULARITY,
  keyOffset = 0,
): void {
  fields.entrySize = alignUp(within(entrySize, 1, MAX_ENTRY_SIZE, EBadArrayEntrySize, 'an element size'), 4);
  setKeyOffset(fields, keyOffset);
  new RArray(fields).construct(granularity);
}

method('RArrayBase::SetKeyOffset(int)', setKeyOffset);
method('RArrayBase::RArrayBase(int)', (fields: RecordFields, size: number) => constructRecords(fields, size));
method('RArrayBase::RArrayBase(int, int)', (fields: RecordFields, size: number, step: number) =>
  constructRecords(fields, size, linear(step)),
);
method('RArrayBase::RArrayBase(int, int, int)', (fields: RecordFields, size: number, step: number, keyOffset: number) =>
  constructRecords(fields, size, linear(step), keyOffset),
);
method(
  'RArrayBase::RArrayBase(int, int, int, int)',
  (fields: RecordFields, size: number, leastStep: number, keyOffset: number, factor: number) =>
    constructRecords(fields, size, exponential(leastStep, factor), keyOffset),
);

method(
  'RArrayBase::RArrayBase(int, void*, int)',
  (fields: RecordFields, size: number, entries: number, count: number) => {
    constructRecords(fields, size);
    new RArray(fields).construct(DEFAULT_GRANULARITY, entries, existing(count));
  },
);
