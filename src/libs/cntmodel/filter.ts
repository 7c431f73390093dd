// CCntFilter: picks items by type, and by whether they are new, changed or deleted since some time.
import { CBase, declareExports, type Guest, int32, pointerTo, TTime } from '../../abi/index.js';
import { type ContactItem, ItemAttribute } from '../../services/contacts/contact.js';
import { ItemType } from '../../services/contacts/uids.js';
import { Database } from './database.js';
import { IdArray } from './id-array.js';
import { withFlag } from './item-field.js';
import { constructedL, destroy, pushed } from './ownership.js';

const Include = { All: 0, New: 1, Modified: 2, Deleted: 3 } as const;
const ALL_TYPES = 0x1;
const TYPE_FLAGS = [
  ['Card', 0x2, ItemType.card],
  ['Group', 0x4, ItemType.group],
  ['Template', 0x8, ItemType.cardTemplate],
  ['OwnCard', 0x10, ItemType.ownCard],
] as const;

class Filter extends CBase.extend('CCntFilter', {
  results: ['iIds', pointerTo(() => IdArray)],
  since: ['iSinceDateTime', TTime],
  include: ['iInclude', int32],
  types: ['iContactType', int32],
}) {
  static newL(guest: Guest, other: Filter | null = null): Filter {
    return constructedL(guest.createL(Filter), (filter) => {
      if (other) Object.assign(filter, { since: other.since, include: other.include, types: other.types });
      if (other?.results) filter.results = IdArray.newL(guest, other.results.ids);
    });
  }

  allowsType(itemType: number): boolean {
    return (
      (this.types & ALL_TYPES) !== 0 || TYPE_FLAGS.some(([, flag, type]) => type === itemType && this.types & flag)
    );
  }

  allows({ type, attributes, created, modified }: ContactItem): boolean {
    const { include, since } = this;
    if (include === Include.Deleted) return (attributes & ItemAttribute.deleted) !== 0 && modified >= since;
    return (
      this.allowsType(type) && (include === Include.All || (include === Include.New ? created : modified) >= since)
    );
  }
}

const { method, func, declarations } = declareExports({ CCntFilter: Filter, CContactDatabase: Database });
export const filterExports = declarations;

func('CCntFilter::NewL()', (guest) => Filter.newL(guest));
func('CCntFilter::NewLC()', (guest) => pushed(Filter.newL(guest)));
func('CCntFilter::NewL(CCntFilter const*)', (other, guest) => Filter.newL(guest, other));
func('CCntFilter::NewLC(CCntFilter const*)', (other, guest) => pushed(Filter.newL(guest, other)));
method('CCntFilter::~CCntFilter()', (filter) => destroy(filter.results));
method('CCntFilter::TestContactFilterType(TUid)', (filter, type) => filter.allowsType(type));

method('CCntFilter::Reset()', (filter) => {
  filter.include = Include.All;
  filter.results?.list.reset();
});

for (const which of ['New', 'Modified', 'Deleted'] as const) {
  method(
    `CCntFilter::SetInclude${which}Contacts(int)`,
    (filter, isSet) => void (filter.include = isSet ? Include[which] : Include.All),
  );
}

for (const [which, flag] of [['ALL', ALL_TYPES] as const, ...TYPE_FLAGS]) {
  method(
    `CCntFilter::SetContactFilterType${which}(int)`,
    (filter, isSet) => void (filter.types = withFlag(filter.types, flag, isSet)),
  );
}

// The ids are added to any that the filter already holds.
method('CContactDatabase::FilterDatabaseL(CCntFilter&)', (database, filter, guest) => {
  const ids = database.scan(database.stored.itemsAndDeleted(), (item) => filter.allows(item));
  filter.results ??= IdArray.newL(guest);
  filter.results.list.appendWordsL(ids);
});
