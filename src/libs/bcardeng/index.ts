// bcardeng.dll: CBCardEngine, which moves one phonebook contact to or from a business card.
import { CBase, declareExports, Library, pointerTo } from '../../abi/index.js';
import { decodeNarrowText } from '../../formats/user-text.js';
import { writeVCard } from '../../formats/vcard/write-vcard.js';
import { KErrCorrupt } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import { compactCardFields } from '../../services/contacts/compact-card.js';
import type { ContactField } from '../../services/contacts/contact.js';
import { contactToVCard } from '../../services/contacts/vcard-export.js';
import { readContacts } from '../../services/contacts/vcard-merging.js';
import { Mapping } from '../../services/contacts/uids.js';
import { readOneCardL } from '../cntmodel/database-vcards.js';
import { ReadStream, WriteStream } from '../estor/streams.js';
import { PbkItem } from '../pbkeng/contact-item.js';
import { Engine } from '../pbkeng/engine.js';
import { FIELD_TRAITS } from '../pbkeng/field-traits.js';

class CardEngine extends CBase.extend('CBCardEngine', { engine: ['iEngine', pointerTo(() => Engine)] }) {
  /** Into the app's object only: storing it is up to the app. */
  fillL(contact: PbkItem, fields: readonly ContactField[]): void {
    for (const field of fields) {
      const info = this.engine?.infos.matching(field);
      if (info) contact.unusedFieldL(info)?.field.storage.storeL(field.value);
    }
  }
}

const { method, func, declarations } = declareExports({
  CBCardEngine: CardEngine,
  CPbkContactEngine: Engine,
  CPbkContactItem: PbkItem,
  RReadStream: ReadStream,
  RWriteStream: WriteStream,
});

func('CBCardEngine::NewL(CPbkContactEngine*)', (engine, guest) => Object.assign(guest.createL(CardEngine), { engine }));
method('CBCardEngine::~CBCardEngine()', () => {});
method('CBCardEngine::SupportsFieldType(int)', (_self, id) =>
  FIELD_TRAITS.some((traits) => traits.id === id && traits.kind.mapping !== Mapping.unknown),
);

method('CBCardEngine::ImportBusinessCardL(CPbkContactItem&, RReadStream&)', function* (self, contact, stream) {
  const [card] = readContacts(yield* readOneCardL(stream));
  if (card === undefined) throw new Leave(KErrCorrupt);
  self.fillL(contact, card.fields);
});

method('CBCardEngine::ImportCompactBusinessCardL(CPbkContactItem&, RReadStream&)', function* (self, contact, stream) {
  const fields = compactCardFields(decodeNarrowText(yield* stream.readAllL(), 'windows-1252'));
  self.fillL(contact, fields);
  return fields.length > 0;
});

method('CBCardEngine::ExportBusinessCardL(RWriteStream&, CPbkContactItem&)', (_self, stream, { item }, { kernel }) => {
  const card = contactToVCard(
    { fields: item.fields.read(), guid: '', modified: item.modified || kernel.clock.now },
    { excludeUid: true },
  );
  return stream.writeL(writeVCard(card));
});

export const library = new Library(declarations);
