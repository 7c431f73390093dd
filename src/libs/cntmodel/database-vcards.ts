// CContactDatabase: importing and exporting vCards through a stream.
import { declareExports, type Task } from '../../abi/index.js';
import { writeVCard } from '../../formats/vcard/write-vcard.js';
import { KErrNotSupported } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import { contactToVCard } from '../../services/contacts/vcard-export.js';
import { importVCards } from '../../services/contacts/vcard-merging.js';
import { ReadStream, WriteStream } from '../estor/streams.js';
import { itemArrayL } from './database-items.js';
import { Database } from './database.js';
import { IdArray } from './id-array.js';

/** `CContactDatabase::TOptions` */
const Option = {
  includeX: 0x1,
  ttFormat: 0x2,
  excludeUid: 0x4,
  decreaseAccessCount: 0x8,
  importSingleContact: 0x10,
  increaseAccessCount: 0x20,
  nullTemplateId: 0x80,
  ignoreUid: 0x1_0000,
  replaceIfExists: 0x2_0000,
} as const;

/** `KVersitEntityUidVCard` and `KUidVCardConvDefaultImpl`. */
const VCARD_FORMATS = [0x100013a3, 0x102035f9];
const CYCLES_PER_BYTE = 100;

/** By `Versit::TVersitCharSet`. A dash stands for one that we lack. */
const CHARSETS = `UTF-8 US-ASCII UTF-8 UTF-7 ISO-8859-1 ISO-8859-2 ISO-8859-4 ISO-8859-5 ISO-8859-7 ISO-8859-9
  ISO-8859-3 ISO-8859-10 GB2312 GBK BIG5 - EUC-JP SHIFT_JIS -`.split(/\s+/);

function checkFormat(format: number): void {
  if (!VCARD_FORMATS.includes(format)) throw new Leave(KErrNotSupported);
}

function accessCountChange(options: number): number {
  return Number((options & Option.increaseAccessCount) !== 0) - Number((options & Option.decreaseAccessCount) !== 0);
}

/** Takes no more from the stream than the card, so that the next one can be read later. */
export function* readOneCardL(stream: ReadStream): Task<Uint8Array> {
  const lines = [''];
  let depth = 0;
  for (let [byte] = yield* stream.openBuf.readL(1); byte !== undefined; [byte] = yield* stream.openBuf.readL(1)) {
    const line = (lines[lines.length - 1] += String.fromCharCode(byte));
    if (!line.endsWith('\n')) continue;
    if (/^\W*BEGIN: *VCARD/i.test(line)) depth++;
    if (/^END: *VCARD/i.test(line) && --depth <= 0) break;
    lines.push('');
  }
  return Buffer.from(lines.join(''), 'latin1');
}

function* exportL(
  database: Database,
  format: number,
  { ids }: IdArray,
  stream: WriteStream,
  options: number,
  charset: string | undefined,
  includesPrivate: number,
): Task {
  checkFormat(format);
  if (charset === undefined || charset === '-') throw new Leave(KErrNotSupported);
  const { stored, guest } = database;
  for (const id of ids) {
    const item = stored.item(id);
    const card = contactToVCard(item, {
      includeExtensions: (options & Option.includeX) !== 0,
      numberRepeats: (options & Option.ttFormat) !== 0,
      excludeUid: (options & Option.excludeUid) !== 0,
      excludePrivate: !includesPrivate,
      findAgent: (agentId) => stored.find(agentId),
    });
    const bytes = writeVCard(card, charset);
    guest.charge(bytes.length * CYCLES_PER_BYTE);
    yield* stream.writeL(bytes);
    const change = accessCountChange(options);
    if (change !== 0) database.changeL((session) => session.changeAccessCount(id, change));
  }
}

const { method, declarations } = declareExports({
  CContactDatabase: Database,
  CContactIdArray: IdArray,
  RReadStream: ReadStream,
  RWriteStream: WriteStream,
});
export const databaseVCardExports = declarations;

method(
  'CContactDatabase::ExportSelectedContactsL(TUid const&, CContactIdArray const&, RWriteStream&, int, int)',
  (database, format, ids, stream, options, includesPrivate) =>
    exportL(database, format, ids, stream, options, 'UTF-8', includesPrivate),
);

method(
  'CContactDatabase::ExportSelectedContactsL(TUid const&, CContactIdArray const&, RWriteStream&, int, Versit::TVersitCharSet, int)',
  (database, format, ids, stream, options, charset, includesPrivate) =>
    exportL(database, format, ids, stream, options, CHARSETS[charset], includesPrivate),
);

method(
  'CContactDatabase::ImportContactsL(TUid const&, RReadStream&, int&, int)',
  function* (database, format, stream, succeeded, options, guest) {
    checkFormat(format);
    const bytes = yield* options & Option.importSingleContact ? readOneCardL(stream) : stream.readAllL();
    guest.charge(bytes.length * CYCLES_PER_BYTE);
    const ids = database.changeL((session) =>
      importVCards(session, bytes, {
        usesTemplate: !(options & Option.nullTemplateId),
        ignoresUids: (options & Option.ignoreUid) !== 0,
        replaces: (options & Option.replaceIfExists) !== 0,
        accessCountChange: accessCountChange(options),
      }),
    );
    succeeded.value = Number(ids.length > 0);
    return itemArrayL(database, ids);
  },
);
