// Sorted views of a database, and views of part of another view. Their owner feeds them changes one at a time,
// so that whoever is told "added at index 3" finds it there.
import { compareUnits } from '../../formats/unicode.js';
import { type ContactItem, isPerson, textOfType } from './contact.js';
import { type ContactDatabase, isCounted } from './database.js';
import { collationKey, type SortKey } from './sorting.js';
import { FieldType, ItemType } from './uids.js';

/** `TContactViewPreferences`; with none of the first three, a view holds people only. */
export const ViewPreference = {
  groupsOnly: 0x1,
  contactsAndGroups: 0x2,
  simEntriesOnly: 0x40,
  ignoreUnsorted: 0x4,
  unsortedAtBeginning: 0x8,
  unsortedAtEnd: 0x10,
  singleSpaceIsEmpty: 0x20,
} as const;

/** The order of the phone's own Contacts list. */
export const PHONEBOOK_ORDER = [FieldType.familyName, FieldType.givenName, FieldType.companyName];

export interface ViewEntry {
  readonly item: ContactItem;
  /** One text for each field of the sort order. */
  readonly fields: readonly string[];
}

export abstract class ContactView<Entry extends ViewEntry = ViewEntry> {
  protected list: Entry[] = [];
  private entriesById = new Map<number, Entry>();

  get entries(): readonly Entry[] {
    return this.list;
  }

  entry(id: number): Entry | undefined {
    return this.entriesById.get(id);
  }

  indexOf(id: number): number {
    const entry = this.entry(id);
    return entry ? this.locate(entry) : -1;
  }

  rebuild(): void {
    this.list = this.allEntries();
    this.entriesById = new Map(this.list.map((entry) => [entry.item.id, entry]));
  }

  /** The index that the item now has, or -1 if it does not belong or was already there. */
  insert(id: number): number {
    const entry = this.entry(id) ? undefined : this.entryFor(id);
    if (entry === undefined) return -1;
    const index = this.placeFor(entry);
    this.list.splice(index, 0, entry);
    this.entriesById.set(id, entry);
    return index;
  }

  /** The index that the item had, or -1. */
  remove(id: number): number {
    const index = this.indexOf(id);
    if (index >= 0) this.list.splice(index, 1);
    this.entriesById.delete(id);
    return index;
  }

  protected locate(entry: Entry): number {
    return this.placeFor(entry);
  }

  protected sortedEntries(database: ContactDatabase): Entry[] {
    const entries = database.items().flatMap(({ id }) => this.entryFor(id) ?? []);
    return entries.sort((one, other) => this.compare(one, other));
  }

  protected placeFor(entry: Entry): number {
    let [low, high] = [0, this.list.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.compare(this.list[middle], entry) < 0) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  protected abstract allEntries(): Entry[];
  protected abstract entryFor(id: number): Entry | undefined;
  protected abstract compare(one: Entry, other: Entry): number;
}

interface SortedEntry extends ViewEntry {
  readonly key: string;
}

export class SortedView extends ContactView<SortedEntry> {
  constructor(
    private readonly database: ContactDatabase,
    public order: readonly number[],
    readonly preferences: number,
  ) {
    super();
  }

  protected allEntries(): SortedEntry[] {
    return this.sortedEntries(this.database);
  }

  protected entryFor(id: number): SortedEntry | undefined {
    const item = this.database.find(id);
    if (!isCounted(item) || !this.holds(item)) return undefined;
    const texts =
      item.type === ItemType.group
        ? [textOfType(item, FieldType.templateLabel)]
        : this.order.map((type) => textOfType(item, type));
    const fields = this.prefers(ViewPreference.singleSpaceIsEmpty)
      ? texts.map((text) => text.replace(/^ $/, ''))
      : texts;
    // The first character puts those with no text before or after the rest.
    if (fields.some(Boolean)) return { item, fields, key: `1${collationKey(fields)}` };
    if (this.prefers(ViewPreference.ignoreUnsorted)) return undefined;
    return { item, fields, key: this.prefers(ViewPreference.unsortedAtEnd) ? '2' : '0' };
  }

  protected compare(one: SortedEntry, other: SortedEntry): number {
    return compareUnits(one.key, other.key) || one.item.id - other.item.id;
  }

  private holds(item: ContactItem): boolean {
    const { groupsOnly, contactsAndGroups, simEntriesOnly } = ViewPreference;
    if (item.type === ItemType.group) return this.prefers(groupsOnly | contactsAndGroups);
    return isPerson(item) && !this.prefers(groupsOnly | simEntriesOnly);
  }

  private prefers(flags: number): boolean {
    return (this.preferences & flags) !== 0;
  }
}

/** The database's own list: each key settles the ties of the one before, in its own direction. */
export class KeyedView extends ContactView {
  constructor(
    private readonly database: ContactDatabase,
    private readonly order: readonly SortKey[],
    private readonly holds: (item: ContactItem) => boolean,
    private readonly textOf: (item: ContactItem, fieldType: number) => string,
  ) {
    super();
  }

  protected allEntries(): ViewEntry[] {
    return this.sortedEntries(this.database);
  }

  /** Its entries' fields are collation keys. */
  protected entryFor(id: number): ViewEntry | undefined {
    const item = this.database.find(id);
    if (!isCounted(item) || !this.holds(item)) return undefined;
    return { item, fields: this.order.map(({ fieldType }) => collationKey([this.textOf(item, fieldType)])) };
  }

  protected compare(one: ViewEntry, other: ViewEntry): number {
    const index = one.fields.findIndex((key, position) => key !== other.fields[position]);
    if (index < 0) return one.item.id - other.item.id;
    return compareUnits(one.fields[index], other.fields[index]) * (this.order[index].descending ? -1 : 1);
  }
}

/** Those entries of its parents that pass a test, in their order. It takes each change after its parent has. */
export class DerivedView extends ContactView {
  constructor(
    private readonly parents: readonly ContactView[],
    public accepts: (entry: ViewEntry) => boolean,
  ) {
    super();
  }

  protected allEntries(): ViewEntry[] {
    return this.parents.flatMap(({ entries }) => entries.filter((entry) => this.accepts(entry)));
  }

  protected entryFor(id: number): ViewEntry | undefined {
    const entry = this.parents[this.parentOf(id)]?.entry(id);
    return entry && this.accepts(entry) ? entry : undefined;
  }

  protected compare({ item: one }: ViewEntry, { item: other }: ViewEntry): number {
    const [first, second] = [this.parentOf(one.id), this.parentOf(other.id)];
    return first - second || this.parents[first].indexOf(one.id) - this.parents[first].indexOf(other.id);
  }

  /** Its parent may have dropped the entry already, so there is nothing to compare by. */
  protected override locate(entry: ViewEntry): number {
    return this.list.indexOf(entry);
  }

  private parentOf(id: number): number {
    return this.parents.findIndex((parent) => parent.entry(id));
  }
}
