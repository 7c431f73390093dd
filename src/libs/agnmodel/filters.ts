// TAgnFilter and the four filters derived from it.
import {
  bool32,
  declareExports,
  GuestObject,
  int16,
  pointerTo,
  type Task,
  uint16,
  uint32,
  type ViewClass,
} from '../../abi/index.js';
import type { SymbianTime } from '../../formats/symbian-time.js';
import { nearestDate } from '../../services/calendar/agenda/dates.js';
import type { Query } from '../../services/calendar/agenda/day-lists.js';
import { type Filter, Includes, INCLUDES_ALL, passes } from '../../services/calendar/agenda/filters.js';
import { SortEntry } from './entry-views.js';
import { Model } from './model.js';
import { withBit } from './objects.js';
import { present } from './panics.js';
import { streamedObjects } from './streaming.js';

export class FilterView extends GuestObject.extend('TAgnFilter', { includes: ['iFilter', uint32] }) {
  get filter(): Filter {
    return { includes: this.includes };
  }
}

class DayFilter extends FilterView.extend('TAgnDayFilter', { model: ['iEntryModel', pointerTo(() => Model)] }) {
  override get filter(): Filter {
    return { includes: this.includes, lists: this.model?.agenda.lists };
  }
}

class SymbolFilter extends DayFilter.extend('TAgnSymbolFilter', {
  hasSymbol: ['iHasEntrySymbol', int16],
  symbol: ['iEntrySymbol', uint16],
}) {
  override get filter(): Filter {
    return { ...this.as(DayFilter).filter, isYearViewOnly: true, symbol: this.hasSymbol ? this.symbol : undefined };
  }
}

class FindFilter extends FilterView.extend('TAgnsrvFindFilter', {
  hasSymbol: ['iOnlyOneSymbol', bool32],
  symbol: ['iSymbol', uint32],
}) {
  override get filter(): Filter {
    return { includes: this.includes, symbol: this.hasSymbol ? this.symbol : undefined };
  }
}

class TidyFilter extends FilterView.extend('TAgnsrvTidyFilter', {
  isCrossedOutOnly: ['iIncludeCrossedOutOnly', bool32],
}) {
  override get filter(): Filter {
    return { includes: this.includes | (this.isCrossedOutOnly ? Includes.CrossedOutOnly : 0) };
  }
}

/** In the order of `TAgnFilter::TType`. */
const FILTER_TYPES = {
  TAgnFilter: FilterView,
  TAgnDayFilter: DayFilter,
  TAgnSymbolFilter: SymbolFilter,
  TAgnsrvFindFilter: FindFilter,
  TAgnsrvTidyFilter: TidyFilter,
};
const KINDS: readonly ViewClass<FilterView>[] = Object.values(FILTER_TYPES);

/** The server makes its own filter of the same type, so an app's override of `IsValid` has no say. */
export function* filterOf(view: FilterView): Task<Filter> {
  return view.as(KINDS[yield* view.callVirtual('Type')] ?? FilterView).filter;
}

export function* queryOf({ defaultTimes }: Model, view: FilterView, today: SymbianTime): Task<Query> {
  return { filter: yield* filterOf(view), today: nearestDate(today), defaultTimes };
}

const { method, declarations } = declareExports({
  ...FILTER_TYPES,
  CAgnEntryModel: Model,
  CAgnSortEntry: SortEntry,
  TAgnLiteEntry: uint32,
});

const includes = INCLUDES_ALL;
method('TAgnFilter::TAgnFilter()', (filter) => Object.assign(filter, { includes }));
method('TAgnDayFilter::TAgnDayFilter(CAgnEntryModel*)', (filter, model) => Object.assign(filter, { includes, model }));
method('TAgnSymbolFilter::TAgnSymbolFilter(CAgnEntryModel*)', (filter, model) =>
  Object.assign(filter, { includes, model, hasSymbol: 0, symbol: 0 }),
);
method('TAgnsrvFindFilter::TAgnsrvFindFilter()', (filter) =>
  Object.assign(filter, { includes, hasSymbol: false, symbol: 0 }),
);
method('TAgnsrvTidyFilter::TAgnsrvTidyFilter()', (filter) =>
  Object.assign(filter, { includes, isCrossedOutOnly: false }),
);

(Object.keys(FILTER_TYPES) as (keyof typeof FILTER_TYPES)[]).forEach((name, type) => {
  method(`${name}::Type()`, () => type);
  method(`${name}::IsValid(CAgnSortEntry const*) const`, ({ filter }: FilterView, entry) =>
    passes(present(entry).fields, filter),
  );
});
method('TAgnFilter::IsValid(TAgnLiteEntry const&) const', (filter, entry) => filter.callVirtual('IsValid', entry));

for (const name of Object.keys(Includes) as (keyof typeof Includes)[])
  method(
    `TAgnFilter::SetInclude${name}(int)`,
    (filter, isSet) => void (filter.includes = withBit(filter.includes, Includes[name], isSet)),
  );

method('TAgnsrvFindFilter::IncludeOneSymbolOnly() const', ({ hasSymbol }) => hasSymbol);
method('TAgnsrvFindFilter::SetIncludeOneSymbolOnly(int)', (filter, isSet) => void (filter.hasSymbol = isSet !== 0));
method('TAgnsrvFindFilter::EntrySymbol() const', ({ symbol }) => symbol);
method('TAgnsrvFindFilter::SetEntrySymbol(TChar)', (filter, symbol) => void (filter.symbol = symbol));
method('TAgnsrvTidyFilter::IncludeCrossedOutOnly() const', ({ isCrossedOutOnly }) => isCrossedOutOnly);
method(
  'TAgnsrvTidyFilter::SetIncludeCrossedOutOnly(int)',
  (filter, isSet) => void (filter.isCrossedOutOnly = isSet !== 0),
);

export const filterExports = [
  ...declarations,
  ...streamedObjects('TAgnFilter', 'TAgnSymbolFilter', 'TAgnsrvFindFilter', 'TAgnsrvTidyFilter'),
];
