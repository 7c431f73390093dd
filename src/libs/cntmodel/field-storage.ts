// The four kinds of storage behind a field: text, binary data, an agent's id and a date.
import {
  CBase,
  declareExports,
  Des16,
  Des8,
  type Descriptor,
  type Guest,
  int32,
  newHeapDescriptorL,
  pointerTo,
  type Span,
  TTime,
} from '../../abi/index.js';
import { fromCalendar, NULL_TIME } from '../../formats/symbian-time.js';
import { type FieldValue, isFull, NO_CONTACT, PARAGRAPH } from '../../services/contacts/contact.js';
import { lineFeeds } from '../../services/contacts/vcard-export.js';
import { BufferBase } from '../euser/collections/buffer-storage.js';
import { TextSource } from '../bafl/descriptor-arrays.js';
import { destroy } from './ownership.js';
import { TDateTime } from '../euser/time/date-time.js';

export interface Storage extends CBase {
  readonly value: FieldValue;
  storeL(value: FieldValue): void;
  release?(): void;
}

/** A `TPtrC` over an `HBufC` that may not be there. */
export function spanOf(text: Descriptor | null): Span {
  return { pointer: text?.pointer ?? 0, length: text?.length ?? 0 };
}

export class TextStorage extends CBase.extend('CContactTextField', { text: ['iText', pointerTo(() => Des16)] }) {
  get value(): string {
    return this.text?.text ?? '';
  }

  storeL(value: FieldValue): void {
    this.take(value === '' ? null : newHeapDescriptorL(this.guest, Des16, String(value)));
  }

  take(text: Descriptor | null): void {
    this.release();
    this.text = text;
  }

  release(): void {
    destroy(this.text);
  }
}

class BinaryStorage extends CBase.extend('CContactStoreField', { data: ['iThing', pointerTo(() => Des8)] }) {
  get value(): Uint8Array {
    return Uint8Array.from(this.data?.bytes ?? []);
  }

  storeL(value: FieldValue): void {
    const text = Buffer.from(value as Uint8Array).toString('latin1');
    const data = text === '' ? null : newHeapDescriptorL(this.guest, Des8, text);
    this.release();
    this.data = data;
  }

  release(): void {
    destroy(this.data);
  }
}

class AgentStorage extends CBase.extend('CContactAgentField', { value: ['iAgentId', int32] }) {
  storeL(value: FieldValue): void {
    this.value = Number(value);
  }
}

class DateStorage extends CBase.extend('CContactDateField', { value: ['iTime', TTime] }) {
  storeL(value: FieldValue): void {
    this.value = value as bigint;
  }
}

/** By `TStorageType`. */
export const STORAGE_TYPES = [
  { name: 'text', view: TextStorage, empty: '' },
  { name: 'binary', view: BinaryStorage, empty: new Uint8Array(0) },
  { name: 'agent', view: AgentStorage, empty: NO_CONTACT },
  { name: 'date', view: DateStorage, empty: NULL_TIME },
] as const;

export function storageTypeOf(value: FieldValue): number {
  return STORAGE_TYPES.findIndex(({ empty }) => typeof empty === typeof value);
}

function withParagraphs(text: string): string {
  return lineFeeds(text).replaceAll('\n', PARAGRAPH);
}

const { method, declarations } = declareExports({
  CContactTextField: TextStorage,
  CContactStoreField: BinaryStorage,
  CContactAgentField: AgentStorage,
  CContactDateField: DateStorage,
  CBufBase: BufferBase,
  MDesC16Array: TextSource,
  TDateTime,
});
export const fieldStorageExports = declarations;

for (const name of ['CContactTextField', 'CContactStoreField', 'CContactAgentField', 'CContactDateField'] as const) {
  method(`${name}::IsFull() const`, (storage: Storage) => isFull(storage.value));
}

method('CContactTextField::~CContactTextField()', (storage) => storage.release());
method('CContactTextField::Text() const -> TPtrC16', (storage) => spanOf(storage.text));
method('CContactTextField::SetText(HBufC16*)', (storage, text) => storage.take(text));
method('CContactTextField::SetTextL(TDesC16 const&)', (storage, text) => storage.storeL(text.text));
method('CContactTextField::SetStandardTextL(TDesC16 const&)', (storage, text) =>
  storage.storeL(withParagraphs(text.text)),
);

method('CContactTextField::StandardTextLC() const -> TPtrC16', (storage, guest: Guest) => {
  const text = newHeapDescriptorL(guest, Des16, lineFeeds(storage.value).replaceAll('\n', '\r\n'));
  guest.cleanup.pushCell(text.address);
  return spanOf(text);
});

method('CContactTextField::SetTextArray(MDesC16Array*)', function* (storage, lines) {
  storage.storeL(lines ? (yield* lines.texts()).join(PARAGRAPH) : '');
});

method('CContactTextField::SetStandardTextArray(MDesC16Array*)', function* (storage, lines) {
  storage.storeL(lines ? withParagraphs((yield* lines.texts()).join('\n')) : '');
});

method('CContactStoreField::~CContactStoreField()', (storage) => storage.release());
method('CContactStoreField::Thing() const', (storage) => storage.data);
method('CContactStoreField::SetThingL(TDesC8 const&)', (storage, data) => storage.storeL(data.bytes));
method('CContactStoreField::SetThingL(HBufC8 const&)', (storage, data) => storage.storeL(data.bytes));
method('CContactStoreField::SetThingL(CBufBase const*)', (storage, buffer) =>
  storage.storeL(buffer?.read(0, buffer.size) ?? new Uint8Array(0)),
);

method('CContactAgentField::Value() const', (storage) => storage.value);
method('CContactAgentField::SetAgentId(long)', (storage, id) => storage.storeL(id));

method('CContactDateField::Time() const -> TTime', (storage) => storage.value);
method('CContactDateField::SetTime(TTime)', (storage, time) => storage.storeL(time));
method('CContactDateField::SetTime(TDateTime)', (storage, time) => storage.storeL(fromCalendar(time)));
