// A database that has a file to itself.
import { checkedUids } from '../../formats/checksums.js';
import { KErrEof, KErrNotSupported } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import type { OpenFile } from '../files/open-file.js';
import { CHECKED_UIDS_SIZE, uidsOf } from '../files/uids.js';
import { KPermanentFileStoreLayoutUid, PermanentStore } from '../stores/permanent-store.js';
import { Database } from './database.js';
import type { TextRules } from './row-order.js';

const KDbmsFileDatabaseUid = 0x10000ebe;

/** `file` is empty. `ownerUid` is the third UID of its type. */
export function createDatabaseFile(file: OpenFile, ownerUid: number, rules: TextRules): Database {
  file.write(checkedUids([KPermanentFileStoreLayoutUid, KDbmsFileDatabaseUid, ownerUid]), 0);
  const store = new PermanentStore(file).initialise();
  const database = Database.create(store, rules);
  store.setRoot(database.schemaId);
  store.commit();
  return database;
}

/** Any permanent store will do whose root stream is a database. */
export function openDatabaseFile(file: OpenFile, rules: TextRules): Database {
  if (file.size < CHECKED_UIDS_SIZE) throw new Leave(KErrEof);
  const [layout] = uidsOf(file.read(CHECKED_UIDS_SIZE, 0));
  if (layout !== KPermanentFileStoreLayoutUid) throw new Leave(KErrNotSupported);
  const store = new PermanentStore(file).load();
  return new Database(store, store.root, rules);
}
