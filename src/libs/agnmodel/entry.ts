// CAgnEntry: making, casting, copying and comparing entries, and the details that every kind has.
import { declareExports } from '../../abi/index.js';
import { NO_DATE } from '../../services/calendar/agenda/dates.js';
import { AgendaType, anchorDate, isSameEntry, movedToDate } from '../../services/calendar/agenda/entry.js';
import { spanOf } from '../cntmodel/field-storage.js';
import { destroy, pushed } from '../cntmodel/ownership.js';
import { Entry, ENTRY_KINDS, ENTRY_TYPES } from './entry-views.js';
import { replacedTextL } from './objects.js';
import { agendaPanic, present, within } from './panics.js';
import { AttendeeView, Category, type Extended } from './people.js';
import { RepeatDefinition } from './repeat-definition.js';

const ECompareId = 0;
const LAYERS = 'CParaFormatLayer const*, CCharFormatLayer const*, CAgnEntry::TCreateHow';
/** In the order of `CAgnEntry::TType`. */
const KINDS = ['Appt', 'Todo', 'Event', 'Anniv'] as const;

function extending(entry: Entry): Extended {
  entry.mark('hasExtended', true);
  return entry.extended;
}

const { method, func, inert, declarations } = declareExports({
  ...ENTRY_TYPES,
  CAgnRptDef: RepeatDefinition,
  CAgnAttendee: AttendeeView,
  CAgnCategory: Category,
});
export const entryExports = declarations;

func(`AgnModel::CreateEntryL(CAgnEntry::TType, ${LAYERS})`, (type, paraLayer, charLayer, _how, guest) =>
  Entry.newL(guest, within(type, ENTRY_KINDS.length, 'entry type'), { paraLayer, charLayer }),
);
func(`AgnModel::CreateEntryLC(CAgnEntry::TType, ${LAYERS})`, (type, paraLayer, charLayer, _how, guest) =>
  pushed(Entry.newL(guest, within(type, ENTRY_KINDS.length, 'entry type'), { paraLayer, charLayer })),
);

KINDS.forEach((kind, type) => {
  func(`CAgn${kind}::NewL(${LAYERS})`, (paraLayer, charLayer, _how, guest) =>
    Entry.newL(guest, type, { paraLayer, charLayer }),
  );
  func(`CAgn${kind}::NewLC(${LAYERS})`, (paraLayer, charLayer, _how, guest) =>
    pushed(Entry.newL(guest, type, { paraLayer, charLayer })),
  );
  method(`CAgn${kind}::Type() const`, () => type);

  function cast(entry: Entry): Entry {
    const actual = entry.fields.type;
    if (actual === type || (type === AgendaType.event && actual === AgendaType.anniversary)) return entry;
    throw agendaPanic(`not${kind}`, `a CAgn${KINDS[actual]} was taken for a CAgn${kind}`);
  }
  method(`CAgnEntry::CastTo${kind}()`, cast);
  method(`CAgnEntry::CastTo${kind}() const`, cast);

  const copyL = (entry: Entry, source: Entry | null): void => entry.writeL(cast(present(source)).entry);
  method(`CAgn${kind}::CopyFromL(CAgnEntry*, MPictureFactory const*)`, copyL);
  method(`CAgn${kind}::CopyFromL(CAgnEntry*, MPictureFactory const*, CAgnEntry::TCopyHow)`, copyL);
});

method('CAgnEntry::~CAgnEntry()', ({ sound, details, richText }, guest) => {
  [sound, details].forEach(destroy);
  return guest.delete(richText);
});

method('CAgnEntry::CompareL(CAgnEntry*, CAgnEntry::TIncludeIdWhenComparing)', (one, other, how) =>
  isSameEntry(one.entry, present(other).entry, how === ECompareId),
);

method('CAgnEntry::RichTextL()', (entry) => entry.richTextL());
// An entry comes whole, so there is nothing left to load and no store to close.
inert('CAgnEntry::LoadAllComponentsL(MPictureFactory const*)');
inert('CAgnEntry::CloseEmbeddedStore()');
method('CAgnEntry::EmbeddedStore() const', () => null);

method('CAgnEntry::AlarmSoundName() const -> TPtrC16', ({ sound }) => spanOf(sound));
method('CAgnEntry::SetAlarmSoundNameL(TDesC16 const&)', (entry, { text }) => {
  entry.sound = replacedTextL(entry, entry.sound, text);
});
method('CAgnEntry::ClearAlarm()', (entry) => {
  Object.assign(entry, { alarmLead: 0, sound: replacedTextL(entry, entry.sound, '') }).mark('hasAlarm', false);
});

method('CAgnEntry::SetRptDefL(CAgnRptDef const*)', (entry, definition) => {
  const [{ fields }, { repeat }] = [entry, present(definition)];
  const first = repeat.first === NO_DATE ? anchorDate(fields) : repeat.first;
  if (first !== NO_DATE) entry.change(movedToDate(fields, first));
  entry.setRepeatL({ ...repeat, first });
});
method('CAgnEntry::MakeInstanceNonRepeating()', (entry) => {
  entry.change(entry.instance);
  entry.setRepeatL(undefined);
});

method('CAgnEntry::Location() -> TPtrC16', ({ extended }) => spanOf(extended.location));
method('CAgnEntry::SetLocationL(TDesC16 const&)', (entry, { text }) => {
  extending(entry).location = replacedTextL(entry, entry.extended.location, text);
});
method('CAgnEntry::GlobalId()', ({ extended }) => extended.globalIdBuffer);
method('CAgnEntry::HasGlobalId()', ({ extended }) => extended.globalId !== '');
method('CAgnEntry::SetGlobalIdL(TDesC16 const&)', (entry, { text }) => void (extending(entry).globalId = text));
method('CAgnEntry::CreationDate()', ({ created }) => created);
method('CAgnEntry::SetCreationDateL(unsigned short)', (entry, date) => void (extending(entry).created = date));
method('CAgnEntry::GetBackgroundColor() const -> TRgb', ({ colour }) => colour);
method('CAgnEntry::SetBackgroundColorL(TRgb const&)', (entry, colour) => void (extending(entry).colour = colour));

method('CAgnEntry::HasAttendees()', ({ extended }) => extended.attendees.length > 0);
method('CAgnEntry::HasCategory()', ({ extended }) => extended.categories.length > 0);
method('CAgnEntry::AddAttendeeL(CAgnAttendee*)', (entry, added) =>
  extending(entry).appendL('attendeeList', present(added)),
);
method('CAgnEntry::AddCategoryL(CAgnCategory*)', (entry, added) =>
  extending(entry).appendL('categoryList', present(added)),
);

for (const [name, objects, list] of [
  ['Attendee', 'attendees', 'attendeeList'],
  ['Category', 'categories', 'categoryList'],
] as const) {
  const at = ({ extended }: Entry, index: number): AttendeeView | Category =>
    extended[objects][within(index, extended[objects].length, name.toLowerCase())];
  method(`CAgnEntry::${name}Count()`, ({ extended }) => extended[objects].length);
  method(`CAgnEntry::Fetch${name}(int)`, at);
  method(`CAgnEntry::Delete${name}(int)`, (entry, index) => {
    destroy(at(entry, index));
    entry.extended[list]!.delete(index);
  });
}
