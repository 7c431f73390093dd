// How a program describes tables and indexes: TDbCol, TDbKeyCol and the lists of them, which its inline code reads.
import { CBase, declareExports, Des16, destruct, GuestObject, int32, pointerTo, uint32 } from '../../abi/index.js';
import type { Descriptor, Guest, Task, ViewClass } from '../../abi/index.js';
import { ColumnType, indexOfName, KDbMaxName, KDbUndefinedLength } from '../../services/database/schema.js';
import type { Column, Key } from '../../services/database/schema.js';
import { PackedArray } from '../euser/collections/array-views.js';
import { dbmsPanic } from './objects.js';

const GRANULARITY = 0x80;
const KDbDefaultTextColLength = 50;
const EDesc = 1;
const EUnique = 1;
const EPrimary = 2;

function setName(target: Descriptor, name: string): void {
  if (name.length > KDbMaxName) throw target.panic('overflow', `"${name}" is longer than ${KDbMaxName} characters`);
  target.constructConstant(name);
}

export class GuestColumn extends GuestObject.extend('TDbCol', {
  type: ['iType', int32],
  maxLength: ['iMaxLength', int32],
  attributes: ['iAttributes', uint32],
  nameBuffer: ['iName', Des16],
}) {
  set({ name, ...numbers }: Column): this {
    setName(this.nameBuffer, name);
    return Object.assign(this, numbers);
  }
}

class GuestKeyColumn extends GuestObject.extend('TDbKeyCol', {
  order: ['iOrder', int32],
  length: ['iLength', int32],
  nameBuffer: ['iName', Des16],
}) {
  set(name: string, length: number, order: number): this {
    setName(this.nameBuffer, name);
    return Object.assign(this, { length, order });
  }
}

/** Something that ends in a name, and so is stored only as far as the name's last character. */
type Named = GuestObject & { readonly nameBuffer: Descriptor };

/** A `CDbColSet`, `CDbKey` or `CDbNames`: each starts with a packed array. */
class List extends CBase.extend('CDbColSet', { array: ['iColumns', PackedArray] }) {
  construct(): this {
    this.array.granularity = GRANULARITY;
    this.array.createBuffer = this.guest.runtime.functionAddress('euser', 'CBufFlat::NewL(int)');
    return this;
  }

  items<Item extends GuestObject>(view: ViewClass<Item>): Item[] {
    return Array.from({ length: this.array.count }, (_, index) => new view(this.guest, this.array.at(index)));
  }

  indexOf(view: ViewClass<Named>, name: string): number {
    const names = this.items(view).map(({ nameBuffer }) => ({ name: nameBuffer.text }));
    return indexOfName(names, name);
  }

  *addL({ address, nameBuffer }: Pick<Named, 'address' | 'nameBuffer'>): Task<this> {
    const { memory } = this.guest;
    const bytes = memory.readable(address, nameBuffer.pointer + nameBuffer.bytes.length - address).slice();
    memory.writeBytes(yield* this.array.expandL(this.array.count, bytes.length), bytes);
    return this;
  }

  remove(view: ViewClass<Named>, name: string): void {
    const index = this.indexOf(view, name);
    if (index < 0) throw dbmsPanic('invalidColumn');
    this.array.delete(index, 1);
  }
}

export class ColumnSet extends List.extend('CDbColSet') {
  get columns(): Column[] {
    return this.items(GuestColumn).map(({ nameBuffer, type, maxLength, attributes }) => ({
      name: nameBuffer.text,
      type,
      maxLength,
      attributes,
    }));
  }
}

export class GuestKey extends List.extend('CDbKey', {
  comparison: ['iComparison', int32],
  attributes: ['iAttributes', int32],
}) {
  get isPrimary(): boolean {
    return (this.attributes & EPrimary) !== 0;
  }

  get key(): Key {
    const columns = this.items(GuestKeyColumn).map(({ nameBuffer, length, order }) => ({
      name: nameBuffer.text,
      length,
      descending: order === EDesc,
    }));
    return { columns, unique: (this.attributes & EUnique) !== 0, comparison: this.comparison };
  }
}

class Names extends List.extend('CDbNames') {
  addNameL(name: string): Task<unknown> {
    const nameBuffer = this.guest.temporaryObject(GuestColumn).nameBuffer;
    setName(nameBuffer, name);
    return this.addL({ address: nameBuffer.address, nameBuffer });
  }
}

class ColumnIterator extends GuestObject.extend('TDbColSetIter', {
  column: ['iColumn', uint32],
  index: ['iIndex', int32],
  array: ['iArray', pointerTo(() => PackedArray)],
}) {
  advance(): this {
    const array = this.array!;
    this.column = ++this.index < array.count ? array.at(this.index) : 0;
    return this;
  }
}

function* newListL<View extends List, Item>(
  guest: Guest,
  view: ViewClass<View>,
  items: readonly Item[],
  add: (list: View, item: Item) => Task<unknown>,
): Task<View> {
  const list = guest.cleanup.push(guest.createL(view).construct());
  const addOne = function* (item: Item): Task {
    yield* add(list, item);
  };
  for (const item of items) yield* guest.scoped(addOne(item));
  return guest.cleanup.popped(list);
}

export function newColumnSetL(guest: Guest, columns: readonly Column[]): Task<ColumnSet> {
  return newListL(guest, ColumnSet, columns, (set, column) => set.addL(guest.temporaryObject(GuestColumn).set(column)));
}

export function newNamesL(guest: Guest, named: readonly { name: string }[]): Task<CBase> {
  return newListL(guest, Names, named, (names, { name }) => names.addNameL(name));
}

export function* newKeyL(guest: Guest, { columns, unique, comparison }: Key): Task<GuestKey> {
  const key = yield* newListL(guest, GuestKey, columns, (list, { name, length, descending }) =>
    list.addL(guest.temporaryObject(GuestKeyColumn).set(name, length, Number(descending))),
  );
  return Object.assign(key, { comparison, attributes: unique ? EUnique : 0 });
}

const { method, func, declarations } = declareExports({
  TDbCol: GuestColumn,
  TDbKeyCol: GuestKeyColumn,
  TDbColSetIter: ColumnIterator,
  CDbColSet: ColumnSet,
  CDbKey: GuestKey,
  CDbNames: Names,
});
export const definitionExports = declarations;

method('TDbCol::TDbCol(TDesC16 const&, TDbColType)', (column: GuestColumn, { text }: Descriptor, type: number) => {
  const isShortText = type === ColumnType.Text8 || type === ColumnType.Text16;
  column.set({
    name: text,
    type,
    maxLength: isShortText ? KDbDefaultTextColLength : KDbUndefinedLength,
    attributes: 0,
  });
});
method(
  'TDbCol::TDbCol(TDesC16 const&, TDbColType, int)',
  (column: GuestColumn, { text }: Descriptor, type: number, maxLength: number) =>
    column.set({ name: text, type, maxLength, attributes: 0 }),
);
method(
  'TDbKeyCol::TDbKeyCol(TDesC16 const&, TDbKeyCol::TOrder)',
  (column: GuestKeyColumn, { text }: Descriptor, order: number) => column.set(text, KDbUndefinedLength, order),
);
method(
  'TDbKeyCol::TDbKeyCol(TDesC16 const&, int, TDbKeyCol::TOrder)',
  (column: GuestKeyColumn, { text }: Descriptor, length: number, order: number) => column.set(text, length, order),
);

for (const [owner, view, item] of [
  ['CDbColSet', ColumnSet, GuestColumn],
  ['CDbKey', GuestKey, GuestKeyColumn],
] as const) {
  const newL = (guest: Guest): List => guest.createL<List>(view).construct();
  method(`${owner}::${owner}()`, (list: List) => list.construct());
  func(`${owner}::NewL()`, newL);
  func(`${owner}::NewLC()`, (guest: Guest) => guest.cleanup.push(newL(guest)));
  method(`${owner}::Remove(TDesC16 const&)`, (list: List, { text }: Descriptor) => list.remove(item, text));
}

const destroyArray = ({ array }: List, guest: Guest): Task => destruct(guest, 'CArrayPakBase', array.address);

method('CDbColSet::~CDbColSet()', destroyArray);
method('CDbKey::~CDbKey()', destroyArray);
method('CDbNames::~CDbNames()', destroyArray);

method('CDbColSet::AddL(TDbCol const&)', (set: ColumnSet, column: GuestColumn) => set.addL(column));
method(
  'CDbColSet::ColNo(TDesC16 const&) const',
  (set: ColumnSet, { text }: Descriptor) => set.indexOf(GuestColumn, text) + 1,
);
method(
  'CDbColSet::Col(TDesC16 const&) const',
  (set: ColumnSet, { text }: Descriptor) => set.items(GuestColumn)[set.indexOf(GuestColumn, text)] ?? null,
);
method('TDbColSetIter::TDbColSetIter(CDbColSet const&)', (iterator: ColumnIterator, { array }: ColumnSet) =>
  Object.assign(iterator, { index: -1, array }).advance(),
);
method('TDbColSetIter::operator++()', (iterator: ColumnIterator) => iterator.advance());

method('CDbKey::AddL(TDbKeyCol const&)', (key: GuestKey, column: GuestKeyColumn) => key.addL(column));
method('CDbKey::Clear()', (key: GuestKey) => {
  key.array.delete(0, key.array.count);
  key.attributes = key.comparison = 0;
});
method('CDbNames::AddL(TDesC16 const&)', function* (names: Names, { text }: Descriptor) {
  yield* names.addNameL(text);
});
