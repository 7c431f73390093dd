// What the R classes of DBMS hold: a pointer to a cell on the heap, which stands for an object on the host.
import { declareExports, GuestObject, HostState, uint32 } from '../../abi/index.js';
import { Panic } from '../../kernel/failures.js';
import type { Connection } from '../../services/database/connection.js';

const CELL_SIZE = 16;

/** See docs/timing.md. */
export const STATEMENT_CYCLES = 20_000;
export const CYCLES_PER_ROW = 2000;

const PANICS = {
  invalidColumn: [1, 'there is no column with that name'],
  notOpen: [2, 'the object is not open'],
  tooManyKeys: [4, 'the seek key is full'],
  invalidWindow: [5, 'a window has a negative number of slots'],
  wrongType: [6, 'the column has another type'],
  invalidStep: [7, 'the operation has no steps left'],
  emptySeekKey: [8, 'the seek key has no columns'],
} as const;

export function dbmsPanic(fault: keyof typeof PANICS): Panic {
  const [reason, detail] = PANICS[fault];
  return new Panic('DBMS', reason, detail);
}

/** The objects that are open in a session with the DBMS server, which closes them when it ends. */
export type Owner = Set<DbObject>;

export abstract class DbObject {
  isClosed = false;

  constructor(readonly owner: Owner | undefined) {
    owner?.add(this);
  }

  close(): void {
    if (this.isClosed) return;
    this.isClosed = true;
    this.owner?.delete(this);
    this.release();
  }

  protected abstract release(): void;
}

/** An open `RDbDatabase`. */
export class Client extends DbObject {
  /** `file` is undefined for a database inside a program's own store. */
  constructor(
    readonly connection: Connection,
    readonly file?: DatabaseFile,
    owner?: Owner,
  ) {
    super(owner);
  }

  protected release(): void {
    this.connection.close();
  }
}

export interface DatabaseFile {
  size(): number;
  deleteOnClose(): void;
}

const objectOf = new HostState<DbObject>('DBMS object');

export class DbHandle extends GuestObject.extend('RDbRowSet', { cell: ['iCursor', uint32] }) {
  openL(create: () => DbObject): void {
    const cell = new GuestObject(this.guest, this.guest.allocL(CELL_SIZE));
    try {
      objectOf.set(cell, create());
    } catch (thrown) {
      this.guest.heap.free(cell.address);
      throw thrown;
    }
    this.cell = cell.address;
  }

  object<T extends DbObject>(type: new (...parameters: never[]) => T): T {
    if (this.cell === 0) throw dbmsPanic('notOpen');
    const object = objectOf.of(new GuestObject(this.guest, this.cell));
    if (object.isClosed) throw new Panic('KERN-EXEC', 0, 'the session with the DBMS server has been closed');
    if (!(object instanceof type)) throw new Panic('KERN-EXEC', 3, 'the handle is to another kind of DBMS object');
    return object;
  }

  close(): void {
    if (this.cell === 0) return;
    const cell = new GuestObject(this.guest, this.cell);
    this.cell = 0;
    objectOf.of(cell).close();
    objectOf.delete(cell);
    this.guest.heap.free(cell.address);
  }
}

export class DatabaseHandle extends DbHandle {
  get client(): Client {
    return this.object(Client);
  }

  get connection(): Connection {
    return this.client.connection;
  }
}

const { method, declarations } = declareExports({
  RDbRowConstraint: DbHandle,
  RDbIncremental: DbHandle,
  RDbUpdate: DbHandle,
  RDbNotifier: DbHandle,
});
export const objectExports = declarations;

for (const owner of ['RDbRowConstraint', 'RDbIncremental', 'RDbUpdate', 'RDbNotifier'] as const) {
  method(`${owner}::Close()`, (handle: DbHandle) => handle.close());
}
