// CLogFilter and CLogFilterList.
import { CBase, declareExports, type Guest, int32, int8, TTime, uint32, uint8 } from '../../abi/index.js';
import { BLANK_EVENT } from '../../services/log/log-event.js';
import type { LogFilter } from '../../services/log/log-filter.js';
import { WordArray } from '../cntmodel/word-array.js';
import { TEXT_POINTER } from '../logwrap/log-event.js';
import { allocateTextsL, freeTexts, readTexts, writeTexts } from '../logwrap/text-fields.js';

const POINTER_SIZE = 4;
const TEXTS = ['remoteParty', 'direction', 'status', 'number'] as const;

export class GuestLogFilter extends CBase.extend('CLogFilter', {
  type: ['iEventType', uint32],
  remoteParty: ['iRemoteParty', TEXT_POINTER],
  direction: ['iDirection', TEXT_POINTER],
  durationType: ['iDurationType', int8],
  status: ['iStatus', TEXT_POINTER],
  contactId: ['iContact', int32],
  number: ['iNumber', TEXT_POINTER],
  flags: ['iFlags', uint8],
  nullFields: ['iNullFields', uint32],
  startTime: ['iStartTime', TTime],
  endTime: ['iEndTime', TTime],
}) {
  read(): LogFilter {
    const { type, durationType, contactId, flags, nullFields, startTime, endTime } = this;
    return { type, durationType, contactId, flags, nullFields, startTime, endTime, ...readTexts(this, TEXTS) };
  }

  write(filter: LogFilter): void {
    const { type, durationType, contactId, flags, nullFields, startTime, endTime } = filter;
    Object.assign(this, { type, durationType, contactId, flags, nullFields, startTime, endTime });
    writeTexts(this, TEXTS, filter);
  }
}

export class FilterList extends WordArray.extend('CLogFilterList') {
  read(): LogFilter[] {
    return this.objects(GuestLogFilter).map((filter) => filter.read());
  }
}

function newFilterL(guest: Guest, contents: LogFilter): GuestLogFilter {
  const filter = guest.createL(GuestLogFilter);
  allocateTextsL(filter, TEXTS);
  filter.write(contents);
  return filter;
}

/** A list does not own its filters, but the cleanup item of a copy does. */
function copyLC(list: FilterList, guest: Guest): FilterList {
  const copy = guest.createL(FilterList);
  copy.constructFlat(POINTER_SIZE);
  guest.cleanup.pushAction(copy.address, function* () {
    for (const filter of copy.objects(GuestLogFilter)) yield* guest.delete(filter);
    yield* guest.delete(copy);
  });
  for (const contents of list.read()) {
    copy.appendWordsL([guest.cleanup.push(newFilterL(guest, contents)).address]);
    guest.cleanup.pop();
  }
  return copy;
}

const { method, func, declarations } = declareExports({ CLogFilter: GuestLogFilter, CLogFilterList: FilterList });
export const logFilterExports = declarations;

func('CLogFilter::NewL()', (guest) => newFilterL(guest, { ...BLANK_EVENT, nullFields: 0, startTime: 0n, endTime: 0n }));
method('CLogFilter::Copy(CLogFilter const&)', (filter, other) => filter.write(other.read()));
method('CLogFilter::~CLogFilter()', (filter) => freeTexts(filter, TEXTS));

method('CLogFilterList::CLogFilterList()', (list) => void list.constructFlat(POINTER_SIZE));
method('CLogFilterList::~CLogFilterList()', (list) => list.release());
method('CLogFilterList::CopyLC() const', copyLC);

method('CLogFilterList::CopyL() const', (list, guest) => guest.cleanup.popped(copyLC(list, guest)));
