// centralrepository.dll: CRepository.
import {
  CBase,
  declareExports,
  type Descriptor,
  type Guest,
  type GuestObject,
  HostState,
  Library,
  type Ref,
  type RequestStatus,
} from '../../abi/index.js';
import { InputError } from '../../formats/input-error.js';
import { KErrAbort, KErrArgument, KErrCorrupt, KErrNone, KErrNotFound, KErrOverflow } from '../../kernel/errors.js';
import { Leave, leaveIfError, Panic } from '../../kernel/failures.js';
import { EOwnerProcess } from '../../kernel/thread.js';
import type { Setting } from '../../services/repository/keyspace-file.js';
import { findRepository, isSame, type Repository } from '../../services/repository/repositories.js';
import { RArray } from '../euser/collections/r-array-views.js';
import { RepositorySession, WHOLE_KEY } from './session.js';

const KMaxBinaryLength = 2048;
const [EStartAlreadyInTransaction, ECommitNotInTransaction] = [3, 4];

const handles = new HostState<number>('CRepository');

export class RepositoryObject extends CBase.extend('CRepository') {
  get session(): RepositorySession {
    return this.guest.thread.objectAt(handles.of(this), RepositorySession);
  }

  cancelTransaction(): void {
    this.session.transaction = undefined;
  }

  failTransaction(): void {
    const { transaction } = this.session;
    if (transaction) transaction.error ||= KErrAbort;
  }
}

function repositoryL({ kernel }: Guest, uid: number): Repository {
  try {
    const repository = findRepository(kernel, uid);
    if (!repository) throw new Leave(KErrNotFound);
    return repository;
  } catch (error) {
    throw error instanceof InputError ? new Leave(KErrCorrupt) : error;
  }
}

function openL(uid: number, guest: Guest): RepositoryObject {
  const repository = repositoryL(guest, uid);
  const object = guest.createL(RepositoryObject);
  handles.set(object, guest.thread.openHandle(new RepositorySession(repository, guest.process), EOwnerProcess));
  return object;
}

function getText({ session }: RepositoryObject, key: number, target: Descriptor, fullLength?: Ref<number>): number {
  const setting = session.read(key);
  if (typeof setting === 'number') return setting;
  if (setting.type !== 'bytes') return KErrArgument;
  const room = target.maxLength * target.unitSize;
  target.setBytes(setting.value.subarray(0, room));
  if (fullLength) fullLength.value = Math.floor(setting.value.length / target.unitSize);
  return setting.value.length > room ? KErrOverflow : KErrNone;
}

function findL(
  { session }: RepositoryObject,
  key: number,
  mask: number,
  found: GuestObject,
  accepts: (key: number) => boolean,
): number {
  const array = RArray.ofRecords(found);
  const keys = session.keys(key, mask).filter(accepts);
  array.reset();
  for (const each of keys) leaveIfError(array.appendWord(each));
  return keys.length > 0 ? KErrNone : KErrNotFound;
}

/** Gives the first error, and the key that met it. */
function forEachKey(keys: number[], errorKey: Ref<number> | undefined, change: (key: number) => number): number {
  for (const key of keys) {
    const code = change(key);
    if (code === KErrNone) continue;
    if (errorKey) errorKey.value = key;
    return code;
  }
  return KErrNone;
}

const { method, func, declarations } = declareExports({ CRepository: RepositoryObject });
const KEY = 'unsigned long';
const FOUND = 'RArray<unsigned long>&';

func('CRepository::NewL(TUid)', openL);
func('CRepository::NewLC(TUid)', (uid: number, guest: Guest) => guest.cleanup.push(openL(uid, guest)));
method('CRepository::~CRepository()', (object: RepositoryObject, { thread }: Guest) =>
  thread.closeHandle(handles.of(object)),
);

for (const parameter of ['int', 'double const&', 'TDesC8 const&', 'TDesC16 const&'] as const) {
  const settingOf = (value: number | Descriptor): Setting =>
    typeof value === 'number'
      ? { type: parameter === 'int' ? 'int' : 'real', value }
      : { type: 'bytes', value: value.bytes.slice() };

  for (const [name, mustBeNew] of [
    ['Set', false],
    ['Create', true],
  ] as const) {
    method(
      `CRepository::${name}(${KEY}, ${parameter})`,
      ({ session }: RepositoryObject, key: number, value: number | Descriptor) =>
        typeof value !== 'number' && value.bytes.length > KMaxBinaryLength
          ? KErrArgument
          : session.write(key, settingOf(value), mustBeNew),
    );
  }

  for (const [name, isEqual] of [
    ['Eq', true],
    ['Neq', false],
  ] as const) {
    method(
      `CRepository::Find${name}L(${KEY}, ${KEY}, ${parameter}, ${FOUND})`,
      (object: RepositoryObject, key: number, mask: number, value: number | Descriptor, found: GuestObject) =>
        findL(object, key, mask, found, (each) => {
          const setting = object.session.read(each);
          return typeof setting !== 'number' && isSame(setting, settingOf(value)) === isEqual;
        }),
    );
  }
}

for (const [parameter, type] of [
  ['int&', 'int'],
  ['double&', 'real'],
] as const) {
  method(
    `CRepository::Get(${KEY}, ${parameter})`,
    ({ session }: RepositoryObject, key: number, target: Ref<number>) => {
      const setting = session.read(key);
      if (typeof setting === 'number') return setting;
      if (setting.type !== type) return KErrArgument;
      target.value = setting.value;
      return KErrNone;
    },
  );
}

for (const bits of [8, 16] as const) {
  method(`CRepository::Get(${KEY}, TDes${bits}&)`, (object: RepositoryObject, key: number, target: Descriptor) =>
    getText(object, key, target),
  );
  method(`CRepository::Get(${KEY}, TDes${bits}&, int&)`, getText);
}

method(
  `CRepository::FindL(${KEY}, ${KEY}, ${FOUND})`,
  (object: RepositoryObject, key: number, mask: number, found: GuestObject) =>
    findL(object, key, mask, found, () => true),
);
method(`CRepository::Delete(${KEY})`, ({ session }: RepositoryObject, key: number) => session.write(key, undefined));

method(
  `CRepository::Delete(${KEY}, ${KEY}, ${KEY}&)`,
  ({ session }: RepositoryObject, key: number, mask: number, errorKey: Ref<number>) => {
    const keys = session.keys(key, mask);
    return forEachKey(keys.length > 0 ? keys : [key], errorKey, (each) => session.write(each, undefined));
  },
);

method(
  `CRepository::Move(${KEY}, ${KEY}, ${KEY}, ${KEY}&)`,
  ({ session }: RepositoryObject, from: number, to: number, mask: number, errorKey: Ref<number>) => {
    const keys = session.keys(from, mask);
    return forEachKey(keys.length > 0 ? keys : [from], errorKey, (key) => {
      const setting = session.read(key);
      return typeof setting === 'number'
        ? setting
        : session.write(((key & ~mask) | (to & mask)) >>> 0, setting, true) || session.write(key, undefined);
    });
  },
);

method(`CRepository::GetMeta(${KEY}, ${KEY}&)`, ({ session }: RepositoryObject, key: number, meta: Ref<number>) => {
  const setting = session.read(key);
  if (typeof setting === 'number') return setting;
  meta.value = session.repository.original.meta?.findLast(({ covers }) => covers(key))?.value ?? 0;
  return KErrNone;
});

const restore = (session: RepositorySession, key: number): number =>
  session.write(key, session.repository.original.settings.get(key));

method(`CRepository::Reset(${KEY})`, ({ session }: RepositoryObject, key: number) => restore(session, key));

method('CRepository::Reset()', ({ session }: RepositoryObject) =>
  forEachKey([...session.keys(0, 0), ...session.repository.original.settings.keys()], undefined, (key) =>
    restore(session, key),
  ),
);

method(
  `CRepository::NotifyRequest(${KEY}, TRequestStatus&)`,
  ({ session }: RepositoryObject, key: number, status: RequestStatus) =>
    session.watch(key, WHOLE_KEY, () => status.begin()),
);
method(
  `CRepository::NotifyRequest(${KEY}, ${KEY}, TRequestStatus&)`,
  ({ session }: RepositoryObject, key: number, mask: number, status: RequestStatus) =>
    session.watch(key, mask, () => status.begin()),
);
method(`CRepository::NotifyCancel(${KEY})`, ({ session }: RepositoryObject, key: number) =>
  session.finishWatches((watch) => watch.key === key && watch.mask === WHOLE_KEY),
);
method(`CRepository::NotifyCancel(${KEY}, ${KEY})`, ({ session }: RepositoryObject, key: number, mask: number) =>
  session.finishWatches((watch) => watch.key === key && watch.mask === mask),
);

method('CRepository::NotifyCancelAll()', ({ session }: RepositoryObject) => {
  session.finishWatches(() => true);
  return KErrNone;
});

/** Every mode is treated as the concurrent one: it starts at once, and fails if another client gets a change in first. */
function startTransaction({ session }: RepositoryObject): number {
  if (session.transaction)
    throw new Panic('CENREPCLI', EStartAlreadyInTransaction, 'a transaction was started inside another');
  session.transaction = { changes: new Map(), error: KErrNone };
  return KErrNone;
}

method('CRepository::StartTransaction(CRepository::TTransactionMode)', startTransaction);
method(
  'CRepository::StartTransaction(CRepository::TTransactionMode, TRequestStatus&)',
  (object: RepositoryObject, _mode: number, status: RequestStatus) => status.begin().complete(startTransaction(object)),
);
method('CRepository::CancelTransaction()', (object: RepositoryObject) => object.cancelTransaction());
method('CRepository::FailTransaction()', (object: RepositoryObject) => object.failTransaction());
method('CRepository::CleanupCancelTransactionPushL()', (object: RepositoryObject, { cleanup }: Guest) =>
  cleanup.pushAction(object.address, () => object.cancelTransaction()),
);
method('CRepository::CleanupFailTransactionPushL()', (object: RepositoryObject, { cleanup }: Guest) =>
  cleanup.pushAction(object.address, () => object.failTransaction()),
);

/** The key information is how many settings changed. */
function commit({ session }: RepositoryObject): { code: number; keyInfo: number } {
  if (!session.transaction) throw new Panic('CENREPCLI', ECommitNotInTransaction, 'a commit outside any transaction');
  const result = session.commit();
  return { code: Math.min(result, KErrNone), keyInfo: result < 0 ? WHOLE_KEY : result };
}

method(`CRepository::CommitTransaction(${KEY}&)`, (object: RepositoryObject, changed: Ref<number>) => {
  const { code, keyInfo } = commit(object);
  changed.value = keyInfo;
  return code;
});

method(
  'CRepository::CommitTransaction(TDes8&, TRequestStatus&)',
  (object: RepositoryObject, changed: Descriptor, status: RequestStatus) => {
    const { code, keyInfo } = commit(object);
    changed.setBytes(new Uint8Array(Uint32Array.of(keyInfo).buffer));
    status.begin().complete(code);
  },
);

export const library = new Library(declarations);
