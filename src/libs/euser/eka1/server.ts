// RServer, CServer, CSharableSession and CSession: the server's end of IPC before Symbian 9.
import {
  CBase,
  cbasePanic,
  declareExports,
  type Descriptor,
  type Guest,
  GuestObject,
  Handle,
  int32,
  pointerTo,
  Ref,
  RequestStatus,
  type Task,
  trap,
  TVersion,
} from '../../../abi/index.js';
import { KErrNone } from '../../../kernel/errors.js';
import { leaveIfError, Panic } from '../../../kernel/failures.js';
import { EConnect, EDisConnect, Server, SHARABLE } from '../../../kernel/ipc.js';
import { Thread } from '../../../kernel/thread.js';
import { Active } from '../active/active.js';
import { DoubleIterator, DoubleLink, DoubleQueue } from '../collections/queues.js';
import { ServerHandle } from '../kernel/server.js';
import { clientHandlesOf, clientMembers, OldMessage } from './message.js';

const ESvrBadMessageNumber = 54;
const [ESesCountResourcesNotImplemented, ESesFoundResCountHeaven] = [1, 2];

class OldServerHandle extends ServerHandle.extend('RServer', { message: ['iMessage', OldMessage] }) {}

class SharableSession extends CBase.extend('CSharableSession', {
  resourceMark: ['iResourceCountMark', int32],
  link: ['iLink', DoubleLink],
  server: ['iServer', pointerTo(() => GuestObject)],
}) {}

class ThreadSession extends SharableSession.extend('CSession', { client: ['iClient', Handle] }) {}

class OldServer extends Active.extend('CServer', {
  sessionType: ['iSessionType', int32],
  handle: ['iServer', OldServerHandle],
  sessions: ['iSessionQ', DoubleQueue],
  iterator: ['iSessionIter', DoubleIterator],
}) {
  start(name: string): number {
    const code = this.handle.create(name, this.sessionType);
    if (code === KErrNone) {
      this.add();
      this.listen();
    }
    return code;
  }

  listen(): void {
    this.handle.receive(this.handle.message, this.status);
    this.setActive();
  }
}

function* connect(server: OldServer, { guest, message, words }: OldMessage): Task {
  const version = new Ref(guest, guest.temporary(int32, words[0]).address, TVersion);
  let session: SharableSession | undefined;
  const code = yield* trap(guest, function* () {
    session = new SharableSession(guest, (yield* server.callVirtual('NewSessionL', version)) >>> 0);
    yield* session.callVirtual('CreateL', server);
    session.link.insertAfter(server.sessions.previous);
    message.session.cookie = session.address;
  });
  if (code !== KErrNone) yield* guest.delete(session);
  message.complete(code);
}

function* disconnect({ guest, message, session }: OldMessage): Task {
  yield* guest.delete(new SharableSession(guest, session));
  for (const handle of clientHandlesOf(message.session).values()) guest.thread.closeHandle(handle);
  message.complete(KErrNone);
}

const { method, declarations } = declareExports({
  RServer: OldServerHandle,
  CServer: OldServer,
  CSharableSession: SharableSession,
  CSession: ThreadSession,
  RThread: Handle,
});

method('RServer::CreateGlobal(TDesC16 const&)', (handle: OldServerHandle, name: Descriptor) =>
  handle.create(name.text, SHARABLE),
);
method('RServer::Receive(TRequestStatus&)', (handle: OldServerHandle, status: RequestStatus) =>
  handle.receive(handle.message, status),
);
method('RServer::Receive()', (handle: OldServerHandle, guest: Guest) => {
  const status = guest.temporaryObject(RequestStatus);
  handle.receive(handle.message, status);
  return guest.waitForRequest(status);
});
method('RServer::Cancel()', (handle: OldServerHandle) => handle.object(Server).cancelReceive());

method(
  'CServer::CServer(int, CServer::TServerType)',
  (server: OldServer, priority: number, sessionType: number, guest: Guest) => {
    server.sessions.reset(guest.layouts.offsetOf(SharableSession.className, 'iLink'));
    server.iterator.start(server.sessions);
    Object.assign(server, { priority, sessionType });
  },
);
method('CServer::Start(TDesC16 const&)', (server: OldServer, name: Descriptor) => server.start(name.text));
method('CServer::StartL(TDesC16 const&)', (server: OldServer, name: Descriptor) =>
  leaveIfError(server.start(name.text)),
);
method('CServer::ReStart()', (server: OldServer) => server.listen());
method('CServer::DoCancel()', ({ handle }: OldServer) => handle.object(Server).cancelReceive());

method('CServer::~CServer()', function* (server: OldServer, guest: Guest) {
  const { sessions } = server;
  yield* server.cancel();
  while (!sessions.isEmpty) yield* guest.delete(new SharableSession(guest, sessions.next - sessions.offset));
  server.handle.close();
});

/** A leave from `ServiceL` goes to the scheduler's error handler, which must call `ReStart`. */
method('CServer::RunL()', function* (server: OldServer, guest: Guest) {
  const { message } = server.handle;
  const { functionNumber, session } = message;
  if (functionNumber === EConnect) yield* connect(server, message);
  else if (functionNumber === EDisConnect) yield* disconnect(message);
  else if (functionNumber < 0)
    throw cbasePanic(ESvrBadMessageNumber, `a message with function number ${functionNumber}`);
  else yield* new SharableSession(guest, session).callVirtual('ServiceL', message);
  if (!server.isActive) server.listen();
});

method('CSharableSession::CSharableSession()', () => {});
method('CSharableSession::~CSharableSession()', ({ link }: SharableSession) => link.unlink());
method(
  'CSharableSession::CreateL(CServer const&)',
  (session: SharableSession, server: OldServer) => void (session.server = server),
);

method('CSharableSession::CountResources()', () => {
  throw new Panic('CSession', ESesCountResourcesNotImplemented, 'the session does not override CountResources');
});

method('CSharableSession::ResourceCountMarkStart()', function* (session: SharableSession) {
  session.resourceMark = yield* session.callVirtual('CountResources');
});

method('CSharableSession::ResourceCountMarkEnd()', function* (session: SharableSession) {
  if (session.resourceMark === (yield* session.callVirtual('CountResources'))) return;
  const client = session.server!.as(OldServer).handle.message.client.object(Thread);
  client.end({
    type: 'panic',
    category: 'CSession',
    reason: ESesFoundResCountHeaven,
    detail: 'it left resources open in a server',
  });
});

method(
  'CSession::CSession(RThread)',
  (session: ThreadSession, { handle }: Handle) => void (session.client.handle = handle),
);
method('CSession::~CSession()', () => {});

export const serverExports = [
  ...declarations,
  ...clientMembers('RMessage', OldMessage),
  ...clientMembers('CSession', ThreadSession),
];
