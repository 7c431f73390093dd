// CAgnEntryModel: entries to and from vCalendar. Importing makes entries, and only UpdateVCalL stores them.
import { declareExports, type Task } from '../../abi/index.js';
import { InputError } from '../../formats/input-error.js';
import type { CalendarEntry } from '../../formats/vcalendar/entry.js';
import { readEntries } from '../../formats/vcalendar/read-entries.js';
import { writeEntries } from '../../formats/vcalendar/write-entries.js';
import { KErrCorrupt } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import type { Agenda, Held } from '../../services/calendar/agenda/agenda.js';
import { pushed } from '../cntmodel/ownership.js';
import { ReadStream, WriteStream } from '../estor/streams.js';
import { FixedArray } from '../euser/collections/array-views.js';
import { MODEL_TYPES } from './model.js';
import { present } from './panics.js';

/** Nothing in the place of each that an old phone cannot hold. */
function* importL(agenda: Agenda, stream: ReadStream): Task<(Held | undefined)[]> {
  const bytes = yield* stream.readAllL();
  try {
    return readEntries(bytes, agenda.home).map((entry) => agenda.hold({ ...entry, id: 0, replaces: undefined }));
  } catch (error) {
    throw error instanceof InputError ? new Leave(KErrCorrupt) : error;
  }
}

function exportL(stream: WriteStream, entries: readonly CalendarEntry[]): Task {
  return stream.writeL(writeEntries(entries));
}

const { method, declarations } = declareExports({
  ...MODEL_TYPES,
  RReadStream: ReadStream,
  RWriteStream: WriteStream,
  'CArrayPtr<CAgnEntry>': FixedArray,
  'CArrayFixFlat<TAgnEntryId>': FixedArray,
});
export const vcalendarExports = declarations;

method('CAgnEntryModel::ImportVCalL(RReadStream&, CArrayPtr<CAgnEntry>*)', function* (model, stream, given, guest) {
  const array = present(given);
  for (const held of yield* importL(model.agenda, stream)) {
    if (!held) continue;
    yield* array.insertWordL(array.count, pushed(model.newEntryL(held.entry)).address);
    guest.cleanup.pop();
  }
});

method('CAgnEntryModel::UpdateVCalL(RReadStream&, int&)', function* (model, stream, failures) {
  const imported = yield* importL(model.agenda, stream);
  failures.value = imported.filter((held) => !held).length;
  model.editL((agenda) => {
    for (const { entry } of imported.flatMap((held) => held ?? [])) {
      const known = agenda.withGlobalId(entry.globalId);
      if (known) agenda.update({ ...entry, id: known.id });
      else agenda.add(entry);
    }
  });
});

// The text is always in UTF-8, and says so.
method(
  'CAgnEntryModel::ExportVCalL(RWriteStream&, CAgnEntry*, Versit::TVersitCharSet)',
  ({ agenda }, stream, given) => {
    const { entry } = present(given);
    const converted = agenda.converted(entry, agenda.find(entry.id));
    return exportL(stream, [{ ...converted, uid: converted.uid || entry.globalId }]);
  },
);
method(
  'CAgnEntryModel::ExportVCalL(RWriteStream&, CArrayFixFlat<TAgnEntryId>*, Versit::TVersitCharSet)',
  ({ agenda }, stream, ids) =>
    exportL(
      stream,
      present(ids).words.map((id) => agenda.existing(id).local),
    ),
);
