// Entries in streams and stores, as for a clipboard. The format is ours.
import { declareExports, int32, type Task } from '../../abi/index.js';
import { KErrCorrupt } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import { LONGEST_GLOBAL_ID } from '../../services/calendar/agenda/conversion.js';
import { type AgendaEntry, type Attendee, BLANK_FIELDS, FIELD_NAMES } from '../../services/calendar/agenda/entry.js';
import { readDescriptorL, writeDescriptorL } from '../estor/externalize.js';
import { readStreamL, writeStreamL } from '../estor/store-access.js';
import { Store } from '../estor/stores.js';
import { ReadStream, WriteStream } from '../estor/streams.js';
import { readWordsL, writeWordsL } from '../estor/word-lists.js';
import { Entry, ENTRY_KINDS, ENTRY_TYPES } from './entry-views.js';
import { present } from './panics.js';
import { readRepeatL, writeRepeatL } from './repeat-definition.js';

const FORMAT_VERSION = 1;

export function* writeEntryL(stream: WriteStream, entry: AgendaEntry): Task {
  const { text, sound, location, globalId, categories, attendees, repeat } = entry;
  yield* writeWordsL(stream, [
    FORMAT_VERSION,
    categories.length,
    attendees.length,
    repeat ? 1 : 0,
    ...FIELD_NAMES.map((name) => entry[name]),
  ]);
  for (const each of [text, sound, location, globalId, ...categories]) yield* writeDescriptorL(stream, each);
  for (const { address, role, status, expectation, isAnswerWanted } of attendees) {
    yield* writeWordsL(stream, [role, status, expectation, Number(isAnswerWanted)]);
    yield* writeDescriptorL(stream, address);
  }
  if (repeat) yield* writeRepeatL(stream, repeat);
}

export function* readEntryL(stream: ReadStream): Task<AgendaEntry> {
  const [version, categoryCount, attendeeCount, repeats, ...numbers] = yield* readWordsL(stream);
  const fields = { ...BLANK_FIELDS, ...Object.fromEntries(FIELD_NAMES.map((name, index) => [name, numbers[index]])) };
  if (version !== FORMAT_VERSION || numbers.length !== FIELD_NAMES.length || !(fields.type in ENTRY_KINDS))
    throw new Leave(KErrCorrupt);
  const [text, sound, location] = [
    yield* readDescriptorL(stream),
    yield* readDescriptorL(stream),
    yield* readDescriptorL(stream),
  ];
  const globalId = yield* readDescriptorL(stream, LONGEST_GLOBAL_ID);
  const categories: string[] = [];
  while (categories.length < categoryCount) categories.push(yield* readDescriptorL(stream));
  const attendees: Attendee[] = [];
  while (attendees.length < attendeeCount) {
    const [role = 0, status = 0, expectation = 0, isWanted] = yield* readWordsL(stream);
    attendees.push({
      role,
      status,
      expectation,
      isAnswerWanted: Boolean(isWanted),
      address: yield* readDescriptorL(stream),
    });
  }
  const repeat = repeats ? yield* readRepeatL(stream) : undefined;
  return { ...fields, colour: fields.colour >>> 0, text, sound, location, globalId, categories, attendees, repeat };
}

const { method, func, declarations } = declareExports({
  ...ENTRY_TYPES,
  CStreamStore: Store,
  RReadStream: ReadStream,
  RWriteStream: WriteStream,
  TStreamId: int32,
});
export const entryStreamExports = declarations;

method('CAgnEntry::ExternalizeL(RWriteStream&) const', ({ entry }, stream) => writeEntryL(stream, entry));
method('CAgnEntry::InternalizeL(RReadStream&)', function* (entry, stream) {
  const read = yield* readEntryL(stream);
  if (read.type !== entry.fields.type) throw new Leave(KErrCorrupt);
  entry.writeL(read);
});

func('AgnEntryStorer::StoreEntryL(CStreamStore&, CAgnEntry*)', (store, entry) =>
  writeStreamL(store, (stream) => writeEntryL(stream, present(entry).entry)),
);
func(
  'AgnEntryStorer::RestoreEntryL(RReadStream&, CParaFormatLayer const*, CCharFormatLayer const*)',
  function* (stream, paraLayer, charLayer, guest) {
    return Entry.fromL(guest, yield* readEntryL(stream), { paraLayer, charLayer });
  },
);
func(
  'AgnEntryStorer::RestoreEntryL(CStreamStore const&, TStreamId, CParaFormatLayer const*, CCharFormatLayer const*)',
  function* (store, id, paraLayer, charLayer, guest) {
    return Entry.fromL(guest, yield* readStreamL(store, id, readEntryL), { paraLayer, charLayer });
  },
);
