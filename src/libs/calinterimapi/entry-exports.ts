// CCalEntry: making one, and all that it holds other than times.
import { declareExports, Des8, type Descriptor, type Guest, type GuestObject, type Task } from '../../abi/index.js';
import { BLANK_ENTRY, type CalendarEntry, ENTRY_TYPES, PRIVACIES, RANGES } from '../../formats/vcalendar/entry.js';
import { STATUSES } from '../../formats/vcalendar/entry.js';
import { writeEntries } from '../../formats/vcalendar/write-entries.js';
import { KErrArgument, KErrNotSupported } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import { appendOwnedL, objectsIn } from '../euser/collections/owned-arrays.js';
import { RArray } from '../euser/collections/r-array-views.js';
import { Category, createEntryL, Entry } from './entry.js';
import { Attendee, namedL, User } from './people.js';
import { EFloating, TCalTime } from './time.js';

const EDontCopyId = 1;
const TODO_STATUSES = ['needs-action', 'completed', 'in-process'];
const EVENT_STATUSES = ['tentative', 'confirmed'];

const { method, func, declarations } = declareExports({
  CCalEntry: Entry,
  CCalUser: User,
  CCalAttendee: Attendee,
  CCalCategory: Category,
  TCalTime,
});
export const entryExports = declarations;

/** The UID becomes the entry's once nothing more can fail. */
function newL(guest: Guest, type: number, uid: Descriptor | null, rest: Partial<CalendarEntry>): Entry {
  if (!uid?.length) throw new Leave(KErrArgument);
  const modified = guest.kernel.clock.now;
  const entry = createEntryL(guest, {
    ...BLANK_ENTRY,
    ...rest,
    type: namedL(ENTRY_TYPES, type),
    uid: uid.text,
    modified,
  });
  guest.heap.free(uid.address);
  return entry;
}

func(
  'CCalEntry::NewL(CCalEntry::TType, HBufC8*, CCalEntry::TMethod, unsigned int)',
  (type, uid, how, sequence, guest) => newL(guest, type, uid, { method: how, sequence }),
);
func(
  'CCalEntry::NewL(CCalEntry::TType, HBufC8*, CCalEntry::TMethod, unsigned int, TCalTime const&, CalCommon::TRecurrenceRange)',
  (type, uid, how, sequence, { time, mode }, range, guest) => {
    const replaces = { time, range: namedL(RANGES, range) };
    return newL(guest, type, uid, { method: how, sequence, replaces, isFloating: mode === EFloating });
  },
);
method('CCalEntry::~CCalEntry()', (entry) => {
  entry.freeTexts();
  return entry.freeParts();
});

function* copyL(entry: Entry, other: Entry, keepsOwnIds: boolean): Task {
  const [copied, { id, uid, type, replaces }] = [other.entry, entry.value];
  if (type !== copied.type) throw new Leave(KErrArgument);
  yield* entry.freeParts();
  entry.hold({ ...copied, ...(keepsOwnIds && { id, uid, replaces }), modified: entry.guest.kernel.clock.now });
}

method('CCalEntry::CopyFromL(CCalEntry const&)', (entry, other) => copyL(entry, other, false));
method('CCalEntry::CopyFromL(CCalEntry const&, CCalEntry::TCopyType)', (entry, other, how) =>
  copyL(entry, other, how === EDontCopyId),
);
method('CCalEntry::CompareL(CCalEntry const&) const', (one, other) => {
  const written = ({ entry }: Entry): Uint8Array => writeEntries([{ ...entry, id: 0, modified: undefined }]);
  return Buffer.compare(written(one), written(other)) === 0;
});

for (const [member, field] of [
  ['Summary', 'summary'],
  ['Description', 'description'],
  ['Location', 'location'],
] as const) {
  method(`CCalEntry::${member}L() const`, (entry: Entry) => entry.lendL(field, entry.value[field]));
  method(`CCalEntry::Set${member}L(TDesC16 const&)`, (entry: Entry, { text }: Descriptor) =>
    entry.change({ [field]: text }),
  );
}
for (const [member, type, field] of [
  ['LocalUid', 'unsigned long', 'id'],
  ['Priority', 'unsigned int', 'priority'],
  ['Method', 'CCalEntry::TMethod', 'method'],
  ['SequenceNumber', 'int', 'sequence'],
  ['TimeTransparency', 'CCalEntry::TTransp', 'transparency'],
] as const) {
  method(`CCalEntry::${member}L() const`, ({ value }: Entry) => value[field]);
  method(`CCalEntry::Set${member}L(${type})`, (entry: Entry, number: number) => entry.change({ [field]: number }));
}
method('CCalEntry::UidL() const', (entry) => entry.lendL('uid', entry.value.uid, Des8));
method('CCalEntry::EntryTypeL() const', ({ value }) => ENTRY_TYPES.indexOf(value.type));
method('CCalEntry::ReplicationStatusL() const', ({ value }) => PRIVACIES.indexOf(value.privacy));
method('CCalEntry::SetReplicationStatusL(CCalEntry::TReplicationStatus)', (entry, privacy) =>
  entry.change({ privacy: namedL(PRIVACIES, privacy) }),
);
method('CCalEntry::StatusL() const', ({ value }) => STATUSES.indexOf(value.status));
method('CCalEntry::SetStatusL(CCalEntry::TStatus)', (entry, index, { kernel }) => {
  const status = namedL(STATUSES, index);
  const { type, completed } = entry.value;
  if ((type === 'to-do' ? EVENT_STATUSES : TODO_STATUSES).includes(status)) throw new Leave(KErrNotSupported);
  entry.change({ status, completed: status === 'completed' ? (completed ?? kernel.clock.now) : undefined });
});

for (const [member, list] of [
  ['Attendee', 'attendees'],
  ['Category', 'categories'],
] as const) {
  method(`CCalEntry::Delete${member}L(int)`, (entry: Entry, index: number, guest: Guest) => {
    const item = namedL(objectsIn(entry.listL(list), User), index);
    RArray.ofWords(entry.listL(list)).remove(index);
    return guest.delete(item);
  });
}

function addL(entry: Entry, name: 'attendees' | 'categories', item: GuestObject | null): void {
  if (!item) throw new Leave(KErrArgument);
  const { cleanup } = entry.guest;
  cleanup.push(item);
  appendOwnedL(entry.listL(name), cleanup.popped(item));
}

method('CCalEntry::AddAttendeeL(CCalAttendee*)', (entry, attendee) => addL(entry, 'attendees', attendee));
method('CCalEntry::AddCategoryL(CCalCategory*)', (entry, category) => addL(entry, 'categories', category));
method('CCalEntry::AttendeesL() const', (entry) => entry.listL('attendees'));
method('CCalEntry::CategoryListL()', (entry) => entry.listL('categories'));
method('CCalEntry::OrganizerL() const', (entry) => entry.organizerL() ?? null);
method('CCalEntry::SetOrganizerL(CCalUser*)', function* (entry, user, guest) {
  if (!user) throw new Leave(KErrArgument);
  if (user.address !== entry.parts.organizer?.address) yield* guest.delete(entry.parts.organizer);
  entry.parts.organizer = user;
});

function peopleL(entry: Entry): User[] {
  return [entry.organizerL() ?? [], objectsIn(entry.listL('attendees'), Attendee)].flat();
}

method('CCalEntry::PhoneOwnerL() const', (entry) => peopleL(entry).find(({ value }) => value.isPhoneOwner) ?? null);
method('CCalEntry::SetPhoneOwnerL(CCalUser const*)', (entry, owner) => {
  const people = peopleL(entry);
  if (!people.some(({ address }) => address === owner?.address)) throw new Leave(KErrArgument);
  for (const person of people) person.change({ isPhoneOwner: person.address === owner?.address });
});
