// RHashTableBase, which RHashSet, RHashMap and their pointer forms derive from, with its iterator and default functions.
import {
  declareExports,
  type Descriptor,
  type Guest,
  GuestObject,
  HostState,
  int32,
  pointerTo,
  type Task,
  uint32,
  uint8,
} from '../../../abi/index.js';
import { crc32 } from '../../../formats/checksums.js';
import { KErrNoMemory, KErrNone, KErrNotFound } from '../../../kernel/errors.js';
import { leaveIfError, Panic } from '../../../kernel/failures.js';

const EHashTableNoHashFunc = 198;
const EHashTableNoIdentityRelation = 199;
/** Each element starts with a word for its hash. In the pointer forms the key's address follows, then the value's. */
const POINTER_KEY_OFFSET = 4;
const POINTER_VALUE_OFFSET = 8;
const GOLDEN_RATIO = 0x9e37_79b9;

/** Each element is a heap cell. They are listed by hash, and kept in the order of insertion for iterating. */
const contents = new HostState<{ byHash: Map<number, number[]>; hashes: Map<number, number> }>('RHashTableBase');

class HashTable extends GuestObject.extend('RHashTableBase', {
  hashFunction: ['iHashFunc', uint32],
  identity: ['iIdFunc', uint32],
  keyOffset: ['iKeyOffset', uint8],
  elementSize: ['iElementSize', int32],
}) {
  /** From the address of each element to its hash. */
  get elements(): Map<number, number> {
    return contents.of(this).hashes;
  }

  *locate(key: number): Task<{ hash: number; element: number }> {
    const { guest, keyOffset } = this;
    const hash = yield* guest.call(this.hashFunction, key);
    for (const element of contents.of(this).byHash.get(hash) ?? []) {
      if (yield* guest.call(this.identity, key, this.part(element, keyOffset || -POINTER_KEY_OFFSET)))
        return { hash, element };
    }
    return { hash, element: 0 };
  }

  /** A negative offset means the pointer that is stored there. */
  part(element: number, offset: number): number {
    return element === 0 ? 0 : offset >= 0 ? element + offset : this.guest.memory.readU32(element - offset);
  }

  /** Finds or adds the key's element and has `fill` write it. Returns an error code. */
  *insert(key: number, fill: (element: number) => void): Task<number> {
    const { hash, element } = yield* this.locate(key);
    const place = element || this.guest.heap.alloc(this.elementSize);
    if (place === 0) return KErrNoMemory;
    const { byHash, hashes } = contents.of(this);
    if (element === 0) byHash.set(hash, [...(byHash.get(hash) ?? []), place]);
    hashes.set(place, hash);
    fill(place);
    return KErrNone;
  }

  remove(element: number): void {
    const { byHash, hashes } = contents.of(this);
    const hash = hashes.get(element)!;
    const others = byHash.get(hash)!.filter((other) => other !== element);
    if (others.length > 0) byHash.set(hash, others);
    else byHash.delete(hash);
    hashes.delete(element);
    this.guest.heap.free(element);
  }
}

const positions = new HostState<{ rest: Iterator<number>; current: number }>('THashTableIterBase');

class TableIterator extends GuestObject.extend('THashTableIterBase', { table: ['iTbl', pointerTo(() => HashTable)] }) {
  reset(): void {
    positions.set(this, { rest: this.table!.elements.keys(), current: 0 });
  }
}

const { method, func, declarations } = declareExports({ RHashTableBase: HashTable, THashTableIterBase: TableIterator });
export const hashTableExports = declarations;

method(
  'RHashTableBase::RHashTableBase(unsigned long (*)(void const*), int (*)(void const*, void const*), int, int)',
  (table: HashTable, hashFunction: number, identity: number, elementSize: number, keyOffset: number) => {
    if (hashFunction === 0 || identity === 0)
      throw new Panic(
        'USER',
        hashFunction === 0 ? EHashTableNoHashFunc : EHashTableNoIdentityRelation,
        'a hash table lacks one of its functions',
      );
    Object.assign(table, { hashFunction, identity, elementSize, keyOffset });
    contents.set(table, { byHash: new Map(), hashes: new Map() });
  },
);

method('RHashTableBase::Close()', (table: HashTable) => table.elements.forEach((_, element) => table.remove(element)));
method('RHashTableBase::Count() const', (table: HashTable) => table.elements.size);

method('RHashTableBase::Remove(void const*)', function* (table: HashTable, key: number) {
  const { element } = yield* table.locate(key);
  if (element !== 0) table.remove(element);
  return element === 0 ? KErrNotFound : KErrNone;
});

for (const [suffix, report] of [
  ['', (code: number): number => code],
  ['L', leaveIfError],
] as const) {
  // Elements are allocated one by one, so there is nothing to set aside.
  method(`RHashTableBase::Reserve${suffix}(int)`, () => KErrNone);

  method(
    `RHashTableBase::Find${suffix}(void const*, int) const`,
    function* (table: HashTable, key: number, offset: number) {
      const { element } = yield* table.locate(key);
      if (element === 0) report(KErrNotFound);
      return table.part(element, offset);
    },
  );

  method(
    `RHashTableBase::ValueInsert${suffix}(void const*, int, void const*, int, int)`,
    function* (
      table: HashTable,
      key: number,
      keySize: number,
      value: number,
      valueOffset: number,
      valueSize: number,
      { memory }: Guest,
    ) {
      const fill = (element: number): void => {
        memory.copy(element + table.keyOffset, key, keySize);
        if (value !== 0) memory.copy(element + valueOffset, value, valueSize);
      };
      return report(yield* table.insert(key, fill));
    },
  );

  method(
    `RHashTableBase::PtrInsert${suffix}(void const*, void const*)`,
    function* (table: HashTable, key: number, value: number, { memory }: Guest) {
      const fill = (element: number): void => {
        memory.write32(element + POINTER_KEY_OFFSET, key);
        if (table.elementSize > POINTER_VALUE_OFFSET) memory.write32(element + POINTER_VALUE_OFFSET, value);
      };
      return report(yield* table.insert(key, fill));
    },
  );
}

method('THashTableIterBase::THashTableIterBase(RHashTableBase const&)', (iterator: TableIterator, table: HashTable) => {
  iterator.table = table;
  iterator.reset();
});

method('THashTableIterBase::Reset()', (iterator: TableIterator) => iterator.reset());
method('THashTableIterBase::Current(int) const', (iterator: TableIterator, offset: number) =>
  iterator.table!.part(positions.of(iterator).current, offset),
);

method('THashTableIterBase::Next(int)', (iterator: TableIterator, offset: number) => {
  const position = positions.of(iterator);
  position.current = position.rest.next().value ?? 0;
  return iterator.table!.part(position.current, offset);
});

method('THashTableIterBase::RemoveCurrent()', (iterator: TableIterator) => {
  const { current } = positions.of(iterator);
  if (iterator.table!.elements.has(current)) iterator.table!.remove(current);
});

const hashInteger = (value: number): number => Math.imul(value, GOLDEN_RATIO);

func('DefaultHash::Integer(int const&)', hashInteger);
func('DefaultIdentity::Integer(int const&, int const&)', (one: number, other: number) => one === other);

for (const bits of [8, 16] as const) {
  func(`DefaultHash::Des${bits}(TDesC${bits} const&)`, ({ bytes }: Descriptor) => crc32(bytes));
  func(
    `DefaultIdentity::Des${bits}(TDesC${bits} const&, TDesC${bits} const&)`,
    (one: Descriptor, other: Descriptor) => one.text === other.text,
  );
}

const pointerIn = ({ guest, address }: GuestObject): number => guest.memory.readU32(address);

// The keys of these are the pointers themselves, not what they point at.
for (const [name, type] of [
  ['Integer', 'int'],
  ['Des8', 'TDesC8'],
  ['Des16', 'TDesC16'],
] as const) {
  func(`DefaultHash::${name}Ptr(${type}* const&)`, (key: GuestObject) => hashInteger(pointerIn(key)));
  func(
    `DefaultIdentity::${name}Ptr(${type}* const&, ${type}* const&)`,
    (one: GuestObject, other: GuestObject) => pointerIn(one) === pointerIn(other),
  );
}
