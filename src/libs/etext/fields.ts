// Fields: runs of a text whose value comes from an object of the application's.
import {
  CBase,
  declareExports,
  Des16,
  GuestObject,
  HostState,
  int32,
  type Task,
  temporaryDescriptor,
  valueStruct,
} from '../../abi/index.js';
import type { TrackedRun } from '../../ui/editors/text-document.js';
import { fieldObjects, PlainText } from './plain-text.js';

const FIRST_GUESS_LENGTH = 64;

class Field extends CBase.extend('CTextField') {}
class Factory extends GuestObject.extend('MTextFieldFactory') {}

const TFindFieldInfo = valueStruct({ count: int32, start: int32, length: int32 });

const factories = new HostState<Factory | null>('text with a field factory');

/** With no length, the field that the position is in, or an empty one that starts there. */
function fieldsIn(text: PlainText, position: number, length = 0): TrackedRun[] {
  const end = text.checked(position) + Math.max(length, 1);
  return [...text.document.trackedRuns]
    .filter((run) => run.start < end && position < run.start + Math.max(run.length, 1))
    .sort((one, other) => one.start - other.start);
}

function* valueOf(field: Field, room = FIRST_GUESS_LENGTH): Task<string> {
  const buffer = temporaryDescriptor(field.guest, Des16, '', room);
  const needed = yield* field.callVirtual('Value', buffer);
  return needed > room ? yield* valueOf(field, needed) : buffer.text;
}

function* updateL(text: PlainText, run: TrackedRun): Task {
  const value = yield* text.guest.scoped(valueOf(fieldObjects.of(text).get(run)!.as(Field)));
  const { start, length } = run;
  text.replace(start, length, value);
  text.document.trackedRuns.add(Object.assign(run, { start, length: value.length }));
}

export function* updateAllFieldsL(text: PlainText): Task {
  for (const run of Array.from(text.document.trackedRuns)) yield* updateL(text, run);
}

const { method, declarations } = declareExports({
  CPlainText: PlainText,
  CRichText: PlainText,
  CTextField: Field,
  MTextFieldFactory: Factory,
  TFindFieldInfo,
});
export const fieldExports = declarations;

method('CPlainText::SetFieldFactory(MTextFieldFactory*)', (text, factory) => void factories.set(text, factory));
method('CPlainText::NewTextFieldL(TUid) const', function* (text, type) {
  const factory = factories.find(text);
  return factory ? yield* factory.callVirtual('NewFieldL', type) : 0;
});

method('CPlainText::InsertFieldL(int, CTextField*, TUid)', (text, position, field) => {
  const run = { start: text.checked(position), length: 0 };
  text.document.trackedRuns.add(run);
  (fieldObjects.find(text) ?? fieldObjects.set(text, new Map())).set(run, field!);
});
for (const owner of ['CPlainText', 'CRichText'] as const) {
  method(`${owner}::UpdateFieldL(int)`, function* (text, position) {
    for (const run of fieldsIn(text, position).slice(0, 1)) yield* updateL(text, run);
  });
}

method('CPlainText::FieldCount() const', ({ document }) => document.trackedRuns.size);
method(
  'CPlainText::TextField(int) const',
  (text, position) => fieldObjects.find(text)?.get(fieldsIn(text, position)[0]) ?? null,
);
method('CPlainText::FindFields(TFindFieldInfo&, int, int) const', (text, info, position, length) => {
  const runs = fieldsIn(text, position, length);
  info.value = { count: runs.length, ...(runs.at(0) ?? { start: 0, length: 0 }) };
  return runs.length > 0;
});
