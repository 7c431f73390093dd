// RDbNamedDatabase, a database with a file to itself, and RDbs, the server through which programs share one.
import { declareExports, Handle } from '../../abi/index.js';
import type { Descriptor, Guest } from '../../abi/index.js';
import { KErrArgument, KErrNone, KErrNotSupported, KErrPermissionDenied } from '../../kernel/errors.js';
import { Leave, Panic } from '../../kernel/failures.js';
import { KernelObject } from '../../kernel/handles.js';
import type { Kernel } from '../../kernel/kernel.js';
import { lazyState } from '../../kernel/lazy-state.js';
import { securityOf } from '../../kernel/security.js';
import { Connection, SharedDatabase } from '../../services/database/connection.js';
import { createDatabaseFile, openDatabaseFile } from '../../services/database/database-file.js';
import type { Disposition } from '../../services/files/file-system.js';
import { fileSystemOf } from '../../services/files/instance.js';
import { EFileShareReadersOnly, EFileWrite, type OpenFile } from '../../services/files/open-file.js';
import { foldName } from '../../services/files/paths.js';
import { errorOf } from '../efsrv/failures.js';
import { chargeForRequest } from '../efsrv/file-client.js';
import { joinName, parseName } from '../efsrv/file-name.js';
import { Fs } from '../efsrv/session.js';
import { Client, DatabaseHandle, type DatabaseFile, type Owner } from './objects.js';
import { textRules } from './text-rules.js';

const EReadOnly = 1;
const ESesFoundResCountHeaven = 2;
const SERVER_VERSION = { major: 2, minor: 0, build: 1 };

interface OpenDatabase {
  readonly shared: SharedDatabase;
  readonly file: DatabaseFile;
}

/** By folded path. */
const servedOf = lazyState((_kernel: Kernel) => new Map<string, OpenDatabase>());

class DbsSession extends KernelObject {
  readonly kind = 'DBMS session';
  readonly objects: Owner = new Set();
  markedCount = 0;

  protected override destroy(): void {
    for (const object of [...this.objects].reverse()) object.close();
  }
}

class Dbs extends Handle.extend('RDbs') {
  get session(): DbsSession {
    return this.object(DbsSession);
  }
}

/** A new database if `ownerUid` is given. On failure the file is closed, and deleted if it was new. */
function load(kernel: Kernel, file: OpenFile, closeFile: () => void, ownerUid?: number): OpenDatabase {
  let isDoomed = ownerUid !== undefined;
  const close = (): void => {
    const { path } = file;
    closeFile();
    if (isDoomed) errorOf(() => fileSystemOf(kernel).removeFile(path));
  };
  try {
    const rules = textRules(kernel);
    const database = ownerUid === undefined ? openDatabaseFile(file, rules) : createDatabaseFile(file, ownerUid, rules);
    isDoomed = false;
    const deleteOnClose = (): void => void (isDoomed = true);
    return { shared: new SharedDatabase(database, close), file: { size: () => file.size, deleteOnClose } };
  } catch (thrown) {
    close();
    throw thrown;
  }
}

function openAlone(handle: DatabaseHandle, { client }: Fs, open: () => OpenFile, ownerUid?: number): number {
  return errorOf(() =>
    handle.openL(() => {
      const opened = open();
      const { shared, file } = load(handle.guest.kernel, opened, client.keep(opened), ownerUid);
      return new Client(new Connection(shared), file);
    }),
  );
}

/** The server has no capability to reach protected folders, not even its client's own. */
function serve({ kernel, process }: Guest, name: string): OpenDatabase {
  const parsed = parseName(name, '', '');
  if (parsed.drive === '') throw new Leave(KErrArgument);
  const path = joinName(parsed);
  const key = foldName(path);
  if (/^.:\\(PRIVATE|SYS)\\/.test(key)) {
    securityOf(kernel).refusals.add(`${process.name} asked the DBMS server for ${path}, which only an RFs can open`);
    throw new Leave(KErrPermissionDenied);
  }
  const served = servedOf(kernel);
  if (!served.has(key)) {
    const isReadOnly = /^(Z:|.:\\RESOURCE\\)/.test(key);
    const file = fileSystemOf(kernel).open(path, isReadOnly ? EFileShareReadersOnly : EFileWrite, 'open');
    const closeFile = (): void => {
      served.delete(key);
      file.close();
    };
    served.set(key, load(kernel, file, closeFile));
  }
  return served.get(key)!;
}

const isSecure = (format: Descriptor): boolean => /^SECURE(\[[\da-f]{8}])?$/i.test(format.text);

const { method, func, inert, declarations } = declareExports({ RDbNamedDatabase: DatabaseHandle, RDbs: Dbs, RFs: Fs });
export const namedDatabaseExports = declarations;

for (const [member, disposition] of [
  ['Create', 'create'],
  ['Replace', 'replace'],
] as const satisfies [string, Disposition][]) {
  method(
    `RDbNamedDatabase::${member}(RFs&, TDesC16 const&, TDesC16 const&)`,
    (handle: DatabaseHandle, fs: Fs, name: Descriptor, format: Descriptor) => {
      const ownerUid = parseInt(/\[([\da-f]{8})]$/i.exec(format.text)?.[1] ?? '0', 16);
      return openAlone(handle, fs, () => fs.client.open(name.text, EFileWrite, disposition), ownerUid);
    },
  );
}
method(
  'RDbNamedDatabase::Open(RFs&, TDesC16 const&, TDesC16 const&, RDbNamedDatabase::TAccess)',
  (handle: DatabaseHandle, fs: Fs, name: Descriptor, _format: Descriptor, access: number) =>
    openAlone(handle, fs, () => fs.client.open(name.text, access === EReadOnly ? EFileShareReadersOnly : EFileWrite)),
);
method(
  'RDbNamedDatabase::Open(RDbs&, TDesC16 const&, TDesC16 const&)',
  (handle: DatabaseHandle, { session }: Dbs, name: Descriptor, format: Descriptor, guest: Guest) => {
    chargeForRequest(guest);
    if (isSecure(format)) return KErrArgument;
    return errorOf(() =>
      handle.openL(() => {
        const { shared, file } = serve(guest, name.text);
        return new Client(new Connection(shared), file, session.objects);
      }),
    );
  },
);

// A secure database needs a policy file in the ROM. There is none, and a phone answers so for a policy that it lacks.
method(
  'RDbNamedDatabase::Create(RDbs&, TDesC16 const&, TDesC16 const&)',
  (_handle: DatabaseHandle, _dbs: Dbs, _name: Descriptor, format: Descriptor) =>
    isSecure(format) ? KErrArgument : KErrNotSupported,
);
method('RDbs::DeleteDatabase(TDesC16 const&, TUid)', () => KErrArgument);
method('RDbs::CopyDatabase(TDesC16 const&, TDesC16 const&, TUid)', () => KErrArgument);
method('RDbs::GetDatabasePolicy(TUid, RDbs::TPolicyType, TSecurityPolicy&)', () => KErrArgument);
method('RDbs::GetTablePolicy(TUid, TDesC16 const&, RDbs::TPolicyType, TSecurityPolicy&)', () => KErrArgument);
method(
  'RDbs::GetTablePolicies(TUid, TDesC16 const&, RDbs::TPolicyType, TSecurityPolicy&, TSecurityPolicy&)',
  () => KErrArgument,
);
method('RDbs::GetBackupPath(TSecureId, TDesC16 const&, TUid, TDes16&)', () => KErrArgument);
method('RDbs::BackupPathsL(TSecureId, TUid)', () => {
  throw new Leave(KErrArgument);
});
method('RDbs::DatabaseNamesL(TDriveNumber, TUid)', () => {
  throw new Leave(KErrArgument);
});

func('RDbs::Version() -> TVersion', () => SERVER_VERSION);
method('RDbs::Connect()', (dbs: Dbs) => {
  dbs.open(new DbsSession());
  return KErrNone;
});
method('RDbs::ResourceCount()', ({ session }: Dbs) => session.objects.size);
method('RDbs::ResourceMark()', ({ session }: Dbs) => void (session.markedCount = session.objects.size));
method('RDbs::ResourceCheck()', ({ session: { objects, markedCount } }: Dbs) => {
  if (objects.size === markedCount) return;
  throw new Panic('CSession', ESesFoundResCountHeaven, `${objects.size} DBMS objects are open, not ${markedCount}`);
});
inert('RDbs::SetHeapFailure(int, int)');
inert('RDbs::ReserveDriveSpace(int, int)');
inert('RDbs::FreeReservedSpace(int)');
inert('RDbs::GetReserveAccess(int)');
inert('RDbs::ReleaseReserveAccess(int)');
