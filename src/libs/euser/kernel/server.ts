// RServer2, CServer2 and CSession2: the server's end of IPC.
import {
  CBase,
  declareExports,
  type Descriptor,
  type Guest,
  GuestObject,
  Handle,
  int32,
  pointerTo,
  readValue,
  RequestStatus,
  type Task,
  trap,
  TVersion,
  uint8,
} from '../../../abi/index.js';
import { KErrArgument, KErrCancel, KErrNone } from '../../../kernel/errors.js';
import { leaveIfError, Panic } from '../../../kernel/failures.js';
import {
  EConnect,
  EDisConnect,
  GLOBALLY_SHARABLE,
  MASTER,
  Server,
  SHARABLE,
  SLAVE,
  STANDALONE,
} from '../../../kernel/ipc.js';
import { permits } from '../../../kernel/security.js';
import { EOwnerThread } from '../../../kernel/thread.js';
import { Active } from '../active/active.js';
import { noExtension } from '../base.js';
import { DoubleIterator, DoubleLink, DoubleQueue } from '../collections/queues.js';
import { kernelPanic } from './failures.js';
import { ReceivedMessage } from './message.js';
import { createGlobal } from './opening.js';

const [EBadMessageNumber, ESessionNotConnected, ESessionAlreadyConnected] = [0, 1, 2];
const [ESesCountResourcesNotImplemented, ESesFoundResCountHeaven] = [1, 2];

export class ServerHandle extends Handle.extend('RServer2') {
  create(name: string, sessionType: number, role = 0): number {
    const { process, thread } = this.guest;
    if (sessionType >>> 0 > GLOBALLY_SHARABLE || role >>> 0 > SLAVE) return KErrArgument;
    if (name.startsWith('!') && !permits(process, 'ProtServ', `name a server "${name}"`)) {
      throw kernelPanic('platformSecurity', 'a server whose name starts with ! needs ProtServ');
    }
    return createGlobal(this, new Server(thread, sessionType, role || STANDALONE), name, EOwnerThread);
  }

  receive(target: Pick<ReceivedMessage, 'load'>, status: RequestStatus): void {
    const server = this.object(Server);
    if (server.isReceiving) throw kernelPanic('receiveAlreadyPending', 'a server asked twice for its next message');
    const request = status.begin();
    server.receive((message) => {
      if (message && request.isPending) this.guest.process.withMemory(() => target.load(message));
      request.complete(message ? KErrNone : KErrCancel);
    });
  }
}

export class ServerSession extends CBase.extend('CSession2', {
  resourceMark: ['iResourceCountMark', int32],
  link: ['iLink', DoubleLink],
  server: ['iServer', pointerTo(() => GuestObject)],
}) {}

export class ActiveServer extends Active.extend('CServer2', {
  sessionType: ['iSessionType', uint8],
  role: ['iServerRole', uint8],
  handle: ['iServer', ServerHandle],
  message: ['iMessage', ReceivedMessage],
  sessions: ['iSessionQ', DoubleQueue],
  iterator: ['iSessionIter', DoubleIterator],
}) {
  construct(priority: number, sessionType: number): void {
    const { sessions, guest } = this;
    sessions.reset(guest.layouts.offsetOf(ServerSession.className, 'iLink'));
    this.iterator.start(sessions);
    Object.assign(this, { priority, sessionType });
  }

  start(name: string): number {
    const code = this.handle.create(name, this.sessionType, this.role);
    if (code === KErrNone) {
      this.add();
      this.listen();
    }
    return code;
  }

  /** Asks for the next message, unless it has already. */
  listen(): void {
    if (this.isActive) return;
    this.handle.receive(this.message, this.status);
    this.setActive();
  }

  *dispatch(message: ReceivedMessage): Task {
    const { functionNumber } = message;
    const session = this.guest.view(ServerSession, message.session);
    if (functionNumber === EConnect) {
      if (session) message.panicClient('CServer', ESessionAlreadyConnected);
      else yield* this.callVirtual('DoConnect', message);
    } else if (functionNumber === EDisConnect) {
      if (session) yield* session.callVirtual('Disconnect', message);
      else message.complete(KErrNone);
    } else if (functionNumber < 0) message.panicClient('CServer', EBadMessageNumber);
    else if (session) yield* session.callVirtual('ServiceL', message);
    else message.panicClient('CServer', ESessionNotConnected);
  }

  /** A master may give a new session to one of its slaves, which often runs in another thread. */
  handOver(session: ServerSession, message: ReceivedMessage): void {
    const slave = session.server!.as(ActiveServer);
    const [from, to] = [this.handle.object(Server), slave.handle.object(Server)];
    if (from.role !== MASTER || to.role !== SLAVE)
      throw kernelPanic('badTransfer', 'a session can pass only from a master server to a slave');
    session.link.unlink();
    session.link.insertAfter(slave.sessions.previous);
    from.transfer(message.message.session, to);
  }

  /** A leave that came from a session is that session's to handle. */
  *reportError(message: ReceivedMessage, error: number, isFromSession: boolean): Task {
    if (isFromSession)
      yield* new ServerSession(this.guest, message.session).callVirtual('ServiceError', message, error);
    else message.complete(error);
  }
}

const { method, declarations } = declareExports({
  RServer2: ServerHandle,
  CServer2: ActiveServer,
  CSession2: ServerSession,
  RMessage2: ReceivedMessage,
});
export const serverExports = declarations;

method('RServer2::CreateGlobal(TDesC16 const&)', (handle: ServerHandle, name: Descriptor) =>
  handle.create(name.text, SHARABLE),
);
method('RServer2::CreateGlobal(TDesC16 const&, int)', (handle: ServerHandle, name: Descriptor, sessionType: number) =>
  handle.create(name.text, sessionType),
);
// The only options are for pinning descriptors, and nothing is paged.
method(
  'RServer2::CreateGlobal(TDesC16 const&, int, int, int)',
  (handle: ServerHandle, name: Descriptor, sessionType: number, role: number) =>
    handle.create(name.text, sessionType, role),
);
method(
  'RServer2::Receive(RMessage2&, TRequestStatus&)',
  (handle: ServerHandle, message: ReceivedMessage, status: RequestStatus) => handle.receive(message, status),
);
method('RServer2::Cancel()', (handle: ServerHandle) => handle.object(Server).cancelReceive());

method('RServer2::Receive(RMessage2&)', (handle: ServerHandle, message: ReceivedMessage, guest: Guest) => {
  const status = guest.temporaryObject(RequestStatus);
  handle.receive(message, status);
  return guest.waitForRequest(status);
});

method(
  'CServer2::CServer2(int, CServer2::TServerType)',
  (server: ActiveServer, priority: number, sessionType: number) => server.construct(priority, sessionType),
);
method('CServer2::Start(TDesC16 const&)', (server: ActiveServer, name: Descriptor) => server.start(name.text));
method('CServer2::StartL(TDesC16 const&)', (server: ActiveServer, name: Descriptor) =>
  leaveIfError(server.start(name.text)),
);
method('CServer2::SetMaster(CServer2 const*)', (server: ActiveServer, master: ActiveServer | null) => {
  server.role = !master ? STANDALONE : master.address === server.address ? MASTER : SLAVE;
});
method('CServer2::ReStart()', (server: ActiveServer) => server.listen());
method('CServer2::DoCancel()', ({ handle }: ActiveServer) => handle.object(Server).cancelReceive());
method('CServer2::Extension_(unsigned int, void*&, void*)', noExtension);

method('CServer2::~CServer2()', function* (server: ActiveServer, guest: Guest) {
  const { sessions } = server;
  yield* server.cancel();
  while (!sessions.isEmpty) {
    const session = new ServerSession(guest, sessions.next - sessions.offset);
    session.link.unlink();
    yield* guest.delete(session);
  }
  server.handle.close();
});

method('CServer2::RunL()', function* (server: ActiveServer) {
  yield* server.dispatch(server.message);
  server.listen();
});

method('CServer2::RunError(int)', function* (server: ActiveServer, error: number) {
  yield* server.reportError(server.message, error, server.message.session !== 0);
  server.listen();
  return KErrNone;
});

method(
  'CServer2::DoConnect(RMessage2 const&)',
  function* (server: ActiveServer, message: ReceivedMessage, guest: Guest) {
    const version = readValue(guest.memory, TVersion, guest.temporary(int32, message.words[0]).address);
    let session: ServerSession | undefined;
    const code = yield* trap(guest, function* () {
      session = new ServerSession(guest, (yield* server.callVirtual('NewSessionL', version, message)) >>> 0);
      session.server ??= server;
      yield* session.callVirtual('CreateL');
      session.link.insertAfter(server.sessions.previous);
      message.message.session.cookie = session.address;
    });
    if (code !== KErrNone) yield* guest.delete(session);
    else if (server.role !== 0 && session!.server?.address !== server.address) server.handOver(session!, message);
    message.complete(code);
  },
);

method('CSession2::CSession2()', () => {});
method('CSession2::CreateL()', () => {});
method('CSession2::~CSession2()', ({ link }: ServerSession) => link.unlink());
method('CSession2::Extension_(unsigned int, void*&, void*)', noExtension);
method(
  'CSession2::SetServer(CServer2 const*)',
  (session: ServerSession, server: ActiveServer | null) => void (session.server = server),
);

method(
  'CSession2::ServiceError(RMessage2 const&, int)',
  (_session: ServerSession, message: ReceivedMessage, error: number) => {
    if (message.handle !== 0) message.complete(error);
  },
);

method(
  'CSession2::Disconnect(RMessage2 const&)',
  function* (session: ServerSession, message: ReceivedMessage, guest: Guest) {
    yield* guest.delete(session);
    message.complete(KErrNone);
  },
);

method('CSession2::CountResources()', () => {
  throw new Panic('CSession', ESesCountResourcesNotImplemented, 'the session does not override CountResources');
});

method('CSession2::ResourceCountMarkStart()', function* (session: ServerSession) {
  session.resourceMark = yield* session.callVirtual('CountResources');
});

method(
  'CSession2::ResourceCountMarkEnd(RMessage2 const&)',
  function* (session: ServerSession, message: ReceivedMessage) {
    if (session.resourceMark !== (yield* session.callVirtual('CountResources')))
      message.panicClient('CSession', ESesFoundResCountHeaven);
  },
);
