// Storing a field set and restoring it. Texts go to one stream and other values to a second store. The format is ours.
import { declareExports, int32, type Task, TTime } from '../../abi/index.js';
import { KErrCorrupt } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import type { ContactField, FieldValue } from '../../services/contacts/contact.js';
import { readDescriptorL, writeDescriptorL } from '../estor/externalize.js';
import { readStreamL, writeStreamL } from '../estor/store-access.js';
import { Store } from '../estor/stores.js';
import { ReadStream, WriteStream } from '../estor/streams.js';
import { readWordsL, writeWordsL } from '../estor/word-lists.js';
import { FieldSet } from './field-set.js';
import { STORAGE_TYPES, storageTypeOf } from './field-storage.js';
import { ItemField } from './item-field.js';
import { constructedL } from './ownership.js';
import { ItemViewDef } from './view-definitions.js';

function writeBlobL(stream: WriteStream, value: Exclude<FieldValue, string>): Task {
  if (value instanceof Uint8Array) return stream.writeL(value);
  return typeof value === 'bigint' ? stream.writeValueL(TTime, value) : stream.writeValueL(int32, value);
}

function readBlobL(stream: ReadStream, empty: FieldValue): Task<FieldValue> {
  if (empty instanceof Uint8Array) return stream.readAllL();
  return typeof empty === 'bigint' ? stream.readValueL(TTime) : stream.readValueL(int32);
}

/** Without a store for them, values other than text come back empty. */
function* readFieldL(stream: ReadStream, texts: ReadStream, blobs: Store | null): Task<ContactField> {
  const [storage, blob, mapping, attributes, extendedAttributes, ...types] = yield* readWordsL(stream);
  if (extendedAttributes === undefined || !(storage in STORAGE_TYPES)) throw new Leave(KErrCorrupt);
  const { empty } = STORAGE_TYPES[storage];
  const field = { mapping, attributes, extendedAttributes, types, label: yield* readDescriptorL(stream) };
  if (empty === '') return { ...field, value: yield* readDescriptorL(texts) };
  return { ...field, value: blobs ? yield* readStreamL(blobs, blob, (source) => readBlobL(source, empty)) : empty };
}

const { method, declarations } = declareExports({
  CContactItemFieldSet: FieldSet,
  CContactItemViewDef: ItemViewDef,
  CStreamStore: Store,
  RReadStream: ReadStream,
  RWriteStream: WriteStream,
  TStreamId: int32,
});
export const fieldSetStoreExports = declarations;

method(
  'CContactItemFieldSet::StoreL(CStreamStore&, RWriteStream&, CStreamStore&)',
  function* (set, store, texts, blobs) {
    const fields = set.read();
    // The two stores may be one, which can write only one stream at a time.
    const blobIds: number[] = [];
    for (const { value } of fields) {
      if (typeof value === 'string') yield* writeDescriptorL(texts, value);
      blobIds.push(typeof value === 'string' ? 0 : yield* writeStreamL(blobs, (stream) => writeBlobL(stream, value)));
    }
    return yield* writeStreamL(store, function* (stream) {
      yield* stream.writeValueL(int32, fields.length);
      for (const [index, { value, mapping, attributes, extendedAttributes, types, label }] of fields.entries()) {
        yield* writeWordsL(stream, [
          storageTypeOf(value),
          blobIds[index],
          mapping,
          attributes,
          extendedAttributes,
          ...types,
        ]);
        yield* writeDescriptorL(stream, label);
      }
    });
  },
);

method(
  'CContactItemFieldSet::RestoreL(CStreamStore&, TStreamId, CStreamStore*, CContactItemViewDef const&, RReadStream&)',
  (set, store, id, blobs, { choice }, texts, guest) =>
    readStreamL(store, id, function* (stream) {
      for (let left = yield* stream.readValueL(int32); left > 0; left--) {
        const field = yield* guest.scoped(readFieldL(stream, texts, blobs));
        if (choice(field)) constructedL(ItemField.newL(guest, field), (made) => set.insertL(set.list.count, made));
      }
    }),
);
