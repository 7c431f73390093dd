// RHTTPSession.
import { declareExports, type Guest, HostState } from '../../abi/index.js';
import { KErrNotFound } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import { closePool, createPoolL, tableString } from '../bafl/string-pool.js';
import { Uri8 } from '../inetprotutil/uri.js';
import { HttpHandle } from './handle.js';
import { createOwnerL, freeOwner, Owned } from './headers.js';
import { HTTP_STRINGS, stringTableOf } from './strings.js';
import { type Session, Transaction, TransactionCallback } from './transaction.js';
import { httpPanic, VALUE_TYPES } from './values.js';

const ESessionAlreadyOpen = 0;
const PROTOCOL = 'HTTP/TCP';

const sessions = new HostState<Session>('RHTTPSession');

class SessionHandle extends HttpHandle {
  get session(): Session {
    return sessions.of(this.target);
  }
}

function openL(handle: SessionHandle, protocol: string, guest: Guest): void {
  if (handle.target.address !== 0) throw httpPanic(ESessionAlreadyOpen, 'a session was opened twice');
  if (protocol !== PROTOCOL) throw new Leave(KErrNotFound);
  const owner = createOwnerL(guest);
  guest.cleanup.pushAction(owner.address, () => freeOwner(owner));
  const pool = createPoolL(guest, stringTableOf(guest.runtime));
  guest.cleanup.pop();
  sessions.set(owner, { address: owner.address, pool, transactions: new Set(), opened: 0 });
  handle.pointAt(owner.address);
}

const { method, func, inert, declarations } = declareExports({
  ...VALUE_TYPES,
  RHTTPSession: SessionHandle,
  MHTTPTransactionCallback: TransactionCallback,
  TUriC8: Uri8,
});
export const sessionExports = declarations;

const SESSION = 'RHTTPSession';

func(`${SESSION}::GetTable()`, ({ runtime }) => stringTableOf(runtime));
method(`${SESSION}::OpenL()`, (handle, guest) => openL(handle, PROTOCOL, guest));
method(`${SESSION}::OpenL(TDesC8 const&)`, (handle, { text }, guest) => openL(handle, text, guest));
method(`${SESSION}::Close()`, function* (handle, guest) {
  const { target } = handle;
  if (target.address === 0) return;
  const { transactions, pool } = handle.session;
  for (const transaction of transactions) yield* transaction.close();
  yield* closePool(guest, pool);
  sessions.delete(target);
  freeOwner(target);
  handle.pointAt(0);
});

method(`${SESSION}::StringPool() const`, ({ session }) => session.pool);
method(`${SESSION}::ConnectionInfo() const`, ({ session }) => session.address + Owned.properties);
method(`${SESSION}::RequestSessionHeadersL()`, ({ session }) => session.address + Owned.request);
method(`${SESSION}::ResponseSessionHeadersL()`, ({ session }) => session.address + Owned.response);
method(`${SESSION}::ServerCert(TCertInfo&)`, () => KErrNotFound);

method(
  `${SESSION}::OpenTransactionL(TUriC8 const&, MHTTPTransactionCallback&, RStringF)`,
  ({ session }, uri, callback, given, guest) => {
    const usual = tableString(guest, session.pool, stringTableOf(guest.runtime), HTTP_STRINGS.indexOf('GET'));
    return new Transaction(session, uri, callback, given.value === 0 ? usual : given).owner;
  },
);

// No session event ever comes, and no response for the system's filters to work on.
inert(`${SESSION}::SetSessionEventCallback(MHTTPSessionEventCallback*)`);
inert(`${SESSION}::SetupDefaultProxyFromCommsDatL()`);
inert('RHTTPFilterCollection::RemoveFilter(RStringF)');
