// RHTTPTransaction, with its request and the response that never comes.
import {
  declareExports,
  GuestObject,
  HostState,
  int32,
  type Task,
  trap,
  uint32,
  valueStruct,
} from '../../abi/index.js';
import { KErrCouldNotConnect, KErrNone, KErrNotFound } from '../../kernel/errors.js';
import { keepString, type Pooled } from '../bafl/string-pool.js';
import { EventQueue } from '../cntmodel/event-queue.js';
import { assignL, createUriLC, OwnedUri8, Uri8 } from '../inetprotutil/uri.js';
import { HttpHandle } from './handle.js';
import { createOwnerL, freeOwner, Owned } from './headers.js';
import { httpPanic, VALUE_TYPES } from './values.js';

const KHTTPUid = 0x1000a441;
const [EFailed, EUnrecoverableError] = [9, 10];
const ETransactionUnhandledError = 6;

const THTTPEvent = valueStruct({ status: int32, uid: uint32, isOfSession: int32 });

export class TransactionCallback extends GuestObject.extend('MHTTPTransactionCallback') {}

export interface Session {
  readonly address: number;
  readonly pool: number;
  readonly transactions: Set<Transaction>;
  opened: number;
}

const transactions = new HostState<Transaction>('RHTTPTransaction');

export class Transaction {
  readonly id: number;
  /** The `MHTTPDataSupplier` of each message that has a body, by the message's address. */
  readonly bodies = new Map<number, number>();
  readonly owner: GuestObject;
  readonly uri: OwnedUri8;
  private readonly queue: EventQueue<{ readonly status: number; readonly round: number }>;
  /** Cancelling starts a new one, so that the events of the last are dropped. */
  private round = 0;

  constructor(
    readonly session: Session,
    { guest, components }: Uri8,
    private readonly callback: TransactionCallback,
    public method: Pooled,
  ) {
    this.uri = createUriLC(guest, OwnedUri8, components);
    const owner = (this.owner = createOwnerL(guest));
    guest.cleanup.pushAction(owner.address, () => freeOwner(owner));
    this.queue = new EventQueue(guest, ({ status, round }) => this.tell(status, round));
    guest.cleanup.pop(2);
    this.id = session.opened++;
    keepString(guest, method);
    session.transactions.add(transactions.set(owner, this));
  }

  fail(cause: number): void {
    this.cancel();
    for (const status of [cause, EFailed]) this.queue.post({ status, round: this.round });
  }

  cancel(): void {
    this.round++;
  }

  *close(): Task {
    this.session.transactions.delete(this);
    transactions.delete(this.owner);
    freeOwner(this.owner);
    yield* this.owner.guest.delete(this.uri);
    yield* this.queue.close();
  }

  private *tell(status: number, round: number): Task {
    if (round !== this.round) return;
    const { callback, owner } = this;
    const event = owner.guest.temporary(THTTPEvent, { status, uid: KHTTPUid, isOfSession: 0 });
    const code = yield* trap(owner.guest, () => callback.callVirtual('MHFRunL', owner.address, event));
    if (code !== KErrNone && (yield* callback.callVirtual('MHFRunError', code, owner.address, event)) !== KErrNone)
      throw httpPanic(ETransactionUnhandledError, `MHFRunError did not handle the leave ${code}`);
  }
}

class TransactionHandle extends HttpHandle {
  get transaction(): Transaction {
    return transactions.of(this.target);
  }
}

class Message extends HttpHandle {
  get transaction(): Transaction {
    const { guest, target } = this;
    const ownerAt = (offset: number): GuestObject => new GuestObject(guest, target.address - offset);
    return transactions.find(ownerAt(Owned.request)) ?? transactions.of(ownerAt(Owned.response));
  }
}

const { method, inert, declarations } = declareExports({
  ...VALUE_TYPES,
  RHTTPTransaction: TransactionHandle,
  RHTTPMessage: Message,
  RHTTPRequest: Message,
  TUriC8: Uri8,
});
export const transactionExports = declarations;

const TRANSACTION = 'RHTTPTransaction';

method(`${TRANSACTION}::SubmitL(THTTPFilterHandle)`, ({ transaction }) => transaction.fail(KErrCouldNotConnect));
method(`${TRANSACTION}::Fail(THTTPFilterHandle)`, ({ transaction }) => transaction.fail(EUnrecoverableError));
method(`${TRANSACTION}::Cancel(THTTPFilterHandle)`, ({ transaction }) => transaction.cancel());
method(`${TRANSACTION}::Close()`, function* (handle) {
  if (handle.target.address === 0) return;
  const { transaction } = handle;
  handle.pointAt(0);
  yield* transaction.close();
});
method(`${TRANSACTION}::Id() const`, ({ transaction }) => transaction.id);
method(`${TRANSACTION}::Session() const`, ({ transaction }) => transaction.session.address);
method(`${TRANSACTION}::PropertySet() const`, ({ target }) => target.address + Owned.properties);
method(`${TRANSACTION}::Request() const`, ({ target }) => target.address + Owned.request);
method(`${TRANSACTION}::Response() const`, ({ target }) => target.address + Owned.response);
method(`${TRANSACTION}::ServerCert(TCertInfo&)`, () => KErrNotFound);
// No body is ever asked for.
inert(`${TRANSACTION}::NotifyNewRequestBodyPartL(THTTPFilterHandle)`);

method('RHTTPMessage::GetHeaderCollection()', ({ target }) => target);
method('RHTTPMessage::SetBody(MHTTPDataSupplier&)', ({ transaction, target }, body) => {
  transaction.bodies.set(target.address, body.address);
});
method('RHTTPMessage::RemoveBody()', ({ transaction, target }) => void transaction.bodies.delete(target.address));
method('RHTTPMessage::HasBody() const', ({ transaction, target }) => transaction.bodies.has(target.address));
method('RHTTPMessage::Body() const', ({ transaction, target }) => transaction.bodies.get(target.address) ?? 0);

method('RHTTPRequest::URI() const', ({ transaction }) => transaction.uri.uri);
method('RHTTPRequest::SetURIL(TUriC8 const&)', ({ transaction }, uri) => assignL(transaction.uri, uri.components));
method('RHTTPRequest::Method() const -> RStringF', ({ transaction }) => transaction.method);
method('RHTTPRequest::SetMethod(RStringF)', ({ transaction }, name, guest) => {
  transaction.method = keepString(guest, name);
});

method('RHTTPResponse::StatusCode() const', () => 0);
method('RHTTPResponse::StatusText() const -> RStringF', () => ({ pool: 0, value: 0 }));
method('RHTTPResponse::Version() const -> TVersion', () => ({ major: 0, minor: 0, build: 0 }));
