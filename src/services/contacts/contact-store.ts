// The phone's contacts databases, by name. The default one is there from the first boot, as on a phone.
import type { SymbianTime } from '../../formats/symbian-time.js';
import { KErrAlreadyExists, KErrBadName, KErrInUse, KErrNotFound } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import { ContactDatabase } from './database.js';
import { ContactSession } from './session.js';

export const DEFAULT_DATABASE = 'c:contacts.cdb';
/** What Symbian 6 and 7 call it. */
export const DEFAULT_DATABASE_PATH = 'C:\\System\\Data\\Contacts.cdb';

/** A notification that one of an app's observers was given. */
export interface Delivery {
  readonly source: 'database' | 'view';
  readonly event: string;
  /** The name of the contact or group, as it last was. */
  readonly contact: string;
  /** Where in a view. */
  readonly index?: number;
}

export class ContactStore {
  readonly deliveries: Delivery[] = [];
  /** The one that apps have agreed to show, with `SetCurrentDatabase`. */
  currentDatabase = '';
  private readonly databases = new Map<string, ContactDatabase>();
  private lastConnectionId = 0;
  private retiredRevisions = 0;

  constructor(
    private readonly now: () => SymbianTime,
    /** Before Symbian 9 a database could be in any folder. */
    private readonly takesPaths: boolean = false,
  ) {
    this.create(DEFAULT_DATABASE);
  }

  /** The default database as steps see it: empty if an app has deleted it. */
  get default(): ContactDatabase {
    return this.databases.get(DEFAULT_DATABASE) ?? new ContactDatabase(DEFAULT_DATABASE, this.now());
  }

  /** Grows with every change to any database. */
  get revision(): number {
    return this.all().reduce((sum, database) => sum + database.revision, this.retiredRevisions);
  }

  all(): ContactDatabase[] {
    return [...this.databases.values()];
  }

  names(): string[] {
    return [...this.databases.keys()];
  }

  exists(name: string): boolean {
    return this.databases.has(this.keyOf(name));
  }

  create(name: string): void {
    if (this.exists(name)) throw new Leave(KErrAlreadyExists);
    this.databases.set(this.keyOf(name), new ContactDatabase(name, this.now()));
  }

  delete(name: string): void {
    const database = this.named(name);
    if (database.connections.size > 0) throw new Leave(KErrInUse);
    this.retiredRevisions += database.revision + 1;
    this.databases.delete(this.keyOf(name));
  }

  open(name: string): ContactSession {
    return new ContactSession(this.named(name), ++this.lastConnectionId, this.now);
  }

  /** Changes the default database as another app would, wholly or not at all. */
  edit<T>(change: (session: ContactSession) => T): T {
    if (!this.exists(DEFAULT_DATABASE)) this.create(DEFAULT_DATABASE);
    const session = this.open(DEFAULT_DATABASE);
    try {
      return session.atomically(() => change(session));
    } finally {
      session.close();
    }
  }

  private named(name: string): ContactDatabase {
    const database = this.databases.get(this.keyOf(name));
    if (database === undefined) throw new Leave(KErrNotFound);
    return database;
  }

  /** Databases lie in the server's private folder, so a name is a drive and a file name with no path. */
  private keyOf(name: string): string {
    if (name === '') return DEFAULT_DATABASE;
    const file = this.takesPaths ? name.replaceAll('\\', '') : name;
    if (!/^(?:[a-z]:)?[^\\/:*?"<>|]+$/i.test(file)) throw new Leave(KErrBadName);
    const key = (name[1] === ':' ? name : `c:${name}`).toLowerCase();
    return key === DEFAULT_DATABASE_PATH.toLowerCase() ? DEFAULT_DATABASE : key;
  }
}
