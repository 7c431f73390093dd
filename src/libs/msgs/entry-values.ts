// The message server's plain values: TMsvEntry, orderings, selections and filters.
import {
  CBase,
  constantSpan,
  converted,
  declareExports,
  type Guest,
  GuestObject,
  int32,
  perAbi,
  type Span,
  type Task,
  textBuffer,
  TTime,
  uint32,
  valueStruct,
} from '../../abi/index.js';
import { KErrNotFound } from '../../kernel/errors.js';
import { BLANK_ENTRY, type Entry, EntryFlag } from '../../services/messages/entry.js';
import { Grouping } from '../../services/messages/ordering.js';
import { FixedArray } from '../euser/collections/array-views.js';

const DESCRIPTOR_HEADER_SIZE = 4;
const EMsvLowPriority = 2;

/** A text that stays where it is for as long as the phone is on. */
export function lastingSpan(guest: Guest, text: string): Span {
  return { pointer: guest.runtime.area.literal(text) + DESCRIPTOR_HEADER_SIZE, length: text.length };
}

const ENTRY = valueStruct({
  id: int32,
  parent: int32,
  flags: int32,
  syncCount: int32,
  reserved: int32,
  service: int32,
  related: int32,
  type: uint32,
  mtm: uint32,
  date: TTime,
  size: int32,
  error: int32,
  bioType: int32,
  mtmData1: int32,
  mtmData2: int32,
  mtmData3: int32,
  description: constantSpan,
  details: constantSpan,
});

export class IndexEntry extends GuestObject.extend('TMsvEntry', { members: ['iId', ENTRY] }) {
  get entry(): Entry {
    const { members } = this;
    const textOf = ({ pointer, length }: Span): string =>
      length === 0 ? '' : Buffer.from(this.guest.memory.readable(pointer, 2 * length)).toString('utf16le');
    return { ...members, description: textOf(members.description), details: textOf(members.details) };
  }

  set entry(entry: Entry) {
    const [description, details] = [entry.description, entry.details].map((text) => lastingSpan(this.guest, text));
    this.members = { ...entry, reserved: 0, description, details };
  }

  update(changes: Partial<Omit<Entry, 'description' | 'details'>>): void {
    this.members = { ...this.members, ...changes };
  }
}

export const TOrdering = perAbi({
  eka1: converted(
    valueStruct({ grouping: int32, sorting: int32 }),
    (stored) => ({ ...stored, skippedPrefix: '' }),
    (ordering) => ordering,
  ),
  eka2: valueStruct({ grouping: int32, sorting: int32, skippedPrefix: textBuffer(8) }),
});
export const UNSORTED = { grouping: 0, sorting: 0, skippedPrefix: '' };

export class Selection extends FixedArray.extend('CMsvEntrySelection') {
  *appendL(ids: readonly number[]): Task {
    if (ids.length > 0) yield* this.insertL(this.count, new Uint8Array(Int32Array.from(ids).buffer));
  }
}

export function* newSelectionLC(guest: Guest, ids: readonly number[]): Task<Selection> {
  const selection = guest.cleanup.push(guest.createL(Selection).constructFlat(int32.size));
  yield* selection.appendL(ids);
  return selection;
}

export function* newSelectionL(guest: Guest, ids: readonly number[]): Task<Selection> {
  const selection = yield* newSelectionLC(guest, ids);
  guest.cleanup.pop();
  return selection;
}

export class EntryFilter extends CBase.extend('CMsvEntryFilter', {
  service: ['iServiceId', int32],
  mtm: ['iMtm', uint32],
  type: ['iType', uint32],
  since: ['iLastChange', TTime],
  ordering: ['iOrdering', TOrdering],
}) {
  accepts(entry: Entry): boolean {
    const agrees = (key: 'service' | 'mtm' | 'type'): boolean => this[key] === 0 || this[key] === entry[key];
    return agrees('service') && agrees('mtm') && agrees('type') && (this.since === 0n || entry.date >= this.since);
  }
}

class OrderingView extends GuestObject.extend('TMsvSelectionOrdering', { value: ['iGrouping', TOrdering] }) {}

const { method, func, declarations } = declareExports({
  TMsvEntry: IndexEntry,
  TMsvSelectionOrdering: OrderingView,
  CMsvEntrySelection: Selection,
});
export const entryValueExports = declarations;

function assign(entry: IndexEntry, source: IndexEntry): IndexEntry {
  entry.members = source.members;
  return entry;
}

method('TMsvEntry::TMsvEntry()', (view) => void (view.entry = BLANK_ENTRY));
method('TMsvEntry::TMsvEntry(TMsvEntry const&)', (view, source) => void assign(view, source));
method('TMsvEntry::operator=(TMsvEntry const&)', assign);
method('TMsvEntry::operator==(TMsvEntry const&) const', ({ entry }, { entry: other }) =>
  (Object.keys(BLANK_ENTRY) as (keyof Entry)[]).every((key) => entry[key] === other[key]),
);
method('TMsvEntry::Priority() const', ({ members }) => EMsvLowPriority - (members.flags & EntryFlag.priority));
method('TMsvEntry::SetPriority(TMsvPriority)', (view, priority) =>
  view.update({ flags: (view.members.flags & ~EntryFlag.priority) | (EMsvLowPriority - priority) }),
);
for (const index of [1, 2, 3] as const) {
  method(`TMsvEntry::MtmData${index}() const`, ({ members }) => members[`mtmData${index}`]);
  method(`TMsvEntry::SetMtmData${index}(long)`, (view, value) => view.update({ [`mtmData${index}`]: value }));
}

method('TMsvSelectionOrdering::TMsvSelectionOrdering()', (ordering) => void (ordering.value = UNSORTED));
method('TMsvSelectionOrdering::TMsvSelectionOrdering(int, TMsvSorting, int)', (ordering, groups, sorting, showsAll) => {
  ordering.value = { ...UNSORTED, grouping: groups | (showsAll ? Grouping.showsInvisible : 0), sorting };
});

method('CMsvEntrySelection::CMsvEntrySelection()', (selection) => void selection.constructFlat(int32.size));
method('CMsvEntrySelection::CopyL() const', ({ words }, guest) => newSelectionL(guest, words));
method('CMsvEntrySelection::CopyLC() const', ({ words }, guest) => newSelectionLC(guest, words));
method('CMsvEntrySelection::Find(long) const', ({ words }, id) => Math.max(words.indexOf(id), KErrNotFound));

const newFilterL = (guest: Guest): EntryFilter => Object.assign(guest.createL(EntryFilter), { ordering: UNSORTED });

func('CMsvEntryFilter::NewL()', newFilterL);
func('CMsvEntryFilter::NewLC()', (guest) => guest.cleanup.push(newFilterL(guest)));
