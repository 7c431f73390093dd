// CContactItemFieldSet. Its inline members reach into a real CArrayPtrFlat, whose bad-index panic is the documented one.
import { CBase, declareExports, type Guest, pointerTo } from '../../abi/index.js';
import { KErrNotFound } from '../../kernel/errors.js';
import {
  type ContactField,
  type ContentType,
  hasType,
  isFull,
  isLocalMark,
  isSameContent,
} from '../../services/contacts/contact.js';
import { FieldType } from '../../services/contacts/uids.js';
import { isSameForSync } from './content-type.js';
import { ItemField } from './item-field.js';
import { constructedL, destroy, pushed } from './ownership.js';
import { WordArray } from './word-array.js';

const SEARCH_ALL = -1;
const CYCLES_PER_FIELD = 400;

export class FieldSet extends CBase.extend('CContactItemFieldSet', { array: ['iFields', pointerTo(() => WordArray)] }) {
  static newL(guest: Guest, fields: readonly ContactField[] = []): FieldSet {
    guest.charge(fields.length * CYCLES_PER_FIELD);
    return constructedL(guest.createL(FieldSet), (set) => {
      set.array = WordArray.newL(guest);
      fields.forEach((field, id) => constructedL(ItemField.newL(guest, field), (made) => set.placeL(id, made, id)));
    });
  }

  get list(): WordArray {
    return this.array!;
  }

  get fields(): ItemField[] {
    return this.list.objects(ItemField);
  }

  at(index: number): ItemField {
    return new ItemField(this.guest, this.list.wordAt(index));
  }

  read(): ContactField[] {
    return this.fields.map((field) => field.read());
  }

  /** Takes ownership, and gives the field an id that no other has. Past the end, it is appended. */
  insertL(index: number, field: ItemField): void {
    const ids = new Set(this.fields.map(({ id }) => id));
    let id = this.list.count;
    while (ids.has(id)) id++;
    this.placeL(Math.min(index, this.list.count), field, id);
  }

  insertCopyL(index: number, field: ContactField): ItemField {
    return constructedL(ItemField.newL(this.guest, field), (copy) => this.insertL(index, copy));
  }

  remove(index: number): void {
    destroy(this.at(index));
    this.list.delete(index);
  }

  find(type: number, mapping: number = FieldType.matchAll, start = SEARCH_ALL): number {
    for (let index = start === SEARCH_ALL ? 0 : start; index < this.list.count; index++) {
      const { content } = this.at(index);
      const isMapped = [mapping, content.mapping].includes(FieldType.matchAll) || content.mapping === mapping;
      if (isMapped && (type === FieldType.matchAll || hasType(content, type))) return index;
    }
    return KErrNotFound;
  }

  /** The index of the nth field that matches, counting from 1; or the end. */
  nthMatch(n: number, matches: (content: ContentType) => boolean): number {
    const indexes = this.fields.flatMap(({ content }, index) => (matches(content) ? [index] : []));
    return indexes[n - 1] ?? this.list.count;
  }

  /** An empty field removes the one that it matches. */
  updateL(field: ContactField, n: number): void {
    const index = this.nthMatch(n, (content) => isSameContent(content, field));
    if (index < this.list.count) this.remove(index);
    if (isFull(field.value)) this.insertCopyL(index, field);
  }

  release(): void {
    this.array?.objects(ItemField).forEach(destroy);
    destroy(this.array);
  }

  private placeL(index: number, field: ItemField, id: number): void {
    field.id = id;
    this.list.insertWordsL(index, [field.address]);
  }
}

const { method, func, declarations } = declareExports({ CContactItemFieldSet: FieldSet, CContactItemField: ItemField });
export const fieldSetExports = declarations;

func('CContactItemFieldSet::NewL()', (guest) => FieldSet.newL(guest));
func('CContactItemFieldSet::NewLC()', (guest) => pushed(FieldSet.newL(guest)));
method('CContactItemFieldSet::~CContactItemFieldSet()', (set) => set.release());
method('CContactItemFieldSet::InsertL(int, CContactItemField&)', (set, index, field) => set.insertL(index, field));
method('CContactItemFieldSet::Remove(int)', (set, index) => set.remove(index));
method('CContactItemFieldSet::FindNext(TUid, int) const', (set, type, start) =>
  set.find(type, FieldType.matchAll, start),
);
method('CContactItemFieldSet::FindNext(TUid, TUid, int) const', (set, type, mapping, start) =>
  set.find(type, mapping, start),
);
method('CContactItemFieldSet::UpdateFieldL(CContactItemField const&, int)', (set, field, n) =>
  set.updateL(field.read(), n),
);

method('CContactItemFieldSet::AddL(CContactItemField&)', (set, field) => {
  set.insertL(set.list.count, field);
  return set;
});

method('CContactItemFieldSet::Move(int, int)', (set, from, to) => {
  const [{ address }] = [from, to].map((index) => set.at(index));
  set.list.delete(from);
  set.list.insertWordsL(to, [address]);
});

// The field that is replaced hands on its marks: preferred, voice dial and speed dial. An empty one only clears it.
method('CContactItemFieldSet::UpdateFieldSyncL(CContactItemField const&, int)', (set, update, n) => {
  const field = update.read();
  const index = set.nthMatch(n, (content) => isSameForSync(content, field));
  const old = index < set.list.count ? set.at(index) : undefined;
  if (!isFull(field.value)) return old?.clear();
  const marks = old?.content.types.filter((type) => isLocalMark(type) && !field.types.includes(type)) ?? [];
  if (old) set.remove(index);
  set.insertCopyL(index, { ...field, types: [...field.types, ...marks] });
});
