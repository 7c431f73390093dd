// TAgnConnectivityFilter: asking for the entries that have changed, or been deleted, since a time.
import { declareExports, GuestObject, TTime, uint32 } from '../../abi/index.js';
import { NULL_TIME } from '../../formats/symbian-time.js';
import { Unimplemented } from '../../kernel/failures.js';
import { minuteOf, nearestDate, timeAt } from '../../services/calendar/agenda/dates.js';
import { Includes, INCLUDES_ALL, passes } from '../../services/calendar/agenda/filters.js';
import { FixedArray } from '../euser/collections/array-views.js';
import { withBit } from './objects.js';
import { AgendaServer } from './server.js';
import { streamedObjects } from './streaming.js';

const NO_LIBRARY = 'nofilter';

class ChangeFilter extends GuestObject.extend('TAgnConnectivityFilter', {
  since: ['iDate', TTime],
  includes: ['iFilter', uint32],
}) {}

const { method, declarations } = declareExports({
  TAgnConnectivityFilter: ChangeFilter,
  RAgendaServ: AgendaServer,
  'CArrayFix<TAgnUniqueId>': FixedArray,
});

method('TAgnConnectivityFilter::TAgnConnectivityFilter()', (filter) =>
  Object.assign(filter, { since: NULL_TIME, includes: INCLUDES_ALL }),
);
method('TAgnConnectivityFilter::SetDate(TTime const&)', (filter, since) => void (filter.since = since));
method(
  'TAgnConnectivityFilter::Initialise(TAgnConnectivityFilter const&)',
  (filter, { since, includes }) => void Object.assign(filter, { since, includes }),
);

for (const name of Object.keys(Includes) as (keyof typeof Includes)[]) {
  if (name === 'CrossedOutOnly') continue;
  method(`TAgnConnectivityFilter::SetInclude${name}(int)`, (filter, isSet) => {
    filter.includes = withBit(filter.includes, Includes[name], isSet);
  });
}

method(
  'RAgendaServ::GetEntryUidsSinceDateL(CArrayFix<TAgnUniqueId>&, TAgnConnectivityFilter const&, TBuf<256> const&)',
  function* ({ agenda }, array, { since, includes }, library) {
    if (library.text !== NO_LIBRARY) throw new Unimplemented(`the agenda filter library ${library.text}`);
    // An entry knows only the minute in which it changed.
    const from = timeAt(nearestDate(since), minuteOf(since));
    for (const entry of [...agenda.entries, ...agenda.deleted.values()]) {
      if (passes(entry, { includes }) && timeAt(entry.changedDate, entry.changedTime) >= from)
        yield* array.insertWordL(array.count, entry.uniqueId);
    }
  },
);

export const connectivityExports = [...declarations, ...streamedObjects('TAgnConnectivityFilter')];
