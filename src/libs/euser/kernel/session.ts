// RSessionBase and RSubSessionBase: the client's end of IPC.
import {
  declareExports,
  Des8,
  type Descriptor,
  type Guest,
  GuestObject,
  Handle,
  int32,
  type Ref,
  RequestStatus,
  type Task,
  temporaryDescriptor,
  TVersion,
  type ValueOf,
  valueStruct,
  converted,
} from '../../../abi/index.js';
import {
  KErrArgument,
  KErrNone,
  KErrNotFound,
  KErrPermissionDenied,
  KErrServerTerminated,
} from '../../../kernel/errors.js';
import { Panic } from '../../../kernel/failures.js';
import { findGlobals } from '../../../kernel/global-objects.js';
import { KernelObject, NO_CLOSE, THREAD_OWNED } from '../../../kernel/handles.js';
import {
  EConnect,
  GLOBALLY_SHARABLE,
  KMaxMsgLimit,
  type MessageArguments,
  NO_ARGUMENTS,
  Server,
  Session,
  SHARABLE,
  UNSHARABLE,
} from '../../../kernel/ipc.js';
import { ALWAYS_PASS, passes, type SecurityPolicy } from '../../../kernel/security-policy.js';
import { EOwnerProcess, EOwnerThread, type Thread } from '../../../kernel/thread.js';
import { kernelPanic } from './failures.js';
import { BITS_PER_TYPE, EFlagDes } from './message.js';
import { objectInMessage, openOn, openParameter } from './opening.js';
import { TSecurityPolicy } from './security.js';
import { setParameter } from './process.js';

const ETMesBadFunctionNumber = 72;
const KCreateProtectedObject = 0x8000_0000;
const USE_GLOBAL_POOL = -1;
/** A sub-session's messages carry its handle here. */
const SUB_SESSION_SLOT = 3;

export const TIpcArgs = converted(
  valueStruct({ a: int32, b: int32, c: int32, d: int32, types: int32 }),
  ({ a, b, c, d, types }): MessageArguments => ({ words: [a, b, c, d], types }),
  ({ words: [a, b, c, d], types }) => ({ a, b, c, d, types }),
);

type Arguments = Ref<MessageArguments> | null;

export function checkFunction(functionNumber: number): number {
  if (functionNumber < 0)
    throw new Panic('USER', ETMesBadFunctionNumber, `a message with function number ${functionNumber}`);
  return functionNumber;
}

/** Whether a thread may have a handle to a session that `holder` has. */
export function mayOpenSession({ server, type }: Session, holder: Thread, thread: Thread): boolean {
  if (holder.process !== thread.process) return type === GLOBALLY_SHARABLE;
  return holder === thread || server.sessionType !== UNSHARABLE;
}

export class SessionHandle extends Handle.extend('RSessionBase') {
  /** Blind: nobody is told the result. */
  send(functionNumber: number, parameters: MessageArguments): number {
    return this.object(Session).send(this.guest.thread, functionNumber, parameters, true, () => {});
  }

  /** An error in sending is returned as well as given to the request. */
  sendAsync(functionNumber: number, parameters: MessageArguments, status: RequestStatus, takesSlot = true): number {
    const session = this.object(Session);
    const request = status.begin();
    const code = session.send(
      this.guest.thread,
      functionNumber,
      { ...parameters, status: status.address },
      takesSlot,
      (result) => request.complete(result),
    );
    if (code !== KErrNone) request.complete(code);
    return code;
  }

  *sendAndWait(functionNumber: number, parameters: MessageArguments): Task<number> {
    const { guest } = this;
    const status = guest.temporaryObject(RequestStatus);
    this.sendAsync(functionNumber, parameters, status, false);
    yield* guest.waitingFor(
      `the server "${this.object(Session).name}" to answer message ${functionNumber}`,
      guest.waitForRequest(status),
    );
    return status.value;
  }

  *connect(
    server: Server | undefined,
    version: ValueOf<typeof TVersion>,
    slots: number,
    type = UNSHARABLE,
    policy = ALWAYS_PASS,
    status?: RequestStatus | null,
  ): Task<number> {
    if (slots < USE_GLOBAL_POOL || slots > KMaxMsgLimit || type >>> 0 > GLOBALLY_SHARABLE)
      return openOn(this, KErrArgument, 0);
    if (!server) return openOn(this, KErrNotFound, 0);
    const refusal = checkServer(server, policy) || (type > server.sessionType ? KErrPermissionDenied : KErrNone);
    if (refusal !== KErrNone) return openOn(this, refusal, 0);
    this.open(
      new Session(server, slots === USE_GLOBAL_POOL ? KMaxMsgLimit : slots, type),
      type === UNSHARABLE ? EOwnerThread : EOwnerProcess,
    );
    const parameters = {
      ...NO_ARGUMENTS,
      words: [(version.major & 0xff) | ((version.minor & 0xff) << 8) | (version.build << 16), 0, 0, 0],
    };
    if (status) {
      this.sendAsync(EConnect, parameters, status, false);
      return KErrNone;
    }
    const code = yield* this.sendAndWait(EConnect, parameters);
    if (code !== KErrNone) this.close();
    return code;
  }
}

function checkServer(server: Server, policy: SecurityPolicy): number {
  if (server.isTerminated) return KErrServerTerminated;
  return passes(server.thread.process, policy, 'be trusted by its client') ? KErrNone : KErrPermissionDenied;
}

export class SubSession extends GuestObject.extend('RSubSessionBase', {
  session: ['iSession', SessionHandle],
  id: ['iSubSessionHandle', int32],
}) {
  /** The arguments with this sub-session's handle, or something else, in the last slot. */
  addressed({ words, types }: MessageArguments, word = this.id, type = 0): MessageArguments {
    const shift = SUB_SESSION_SLOT * BITS_PER_TYPE;
    return { words: words.with(SUB_SESSION_SLOT, word), types: (types & ((1 << shift) - 1)) | (type << shift) };
  }

  /** The server writes the new sub-session's handle to a descriptor in the last slot. */
  *create(session: SessionHandle, functionNumber: number, parameters: MessageArguments): Task<number> {
    const reply = temporaryDescriptor(this.guest, Des8, '\0\0\0\0');
    const code = yield* session.sendAndWait(
      checkFunction(functionNumber),
      this.addressed(parameters, reply.address, EFlagDes),
    );
    this.id = code === KErrNone ? this.guest.memory.readI32(reply.pointer) : 0;
    this.session.handle = code === KErrNone ? session.handle | NO_CLOSE : 0;
    return code;
  }
}

const { method, declarations } = declareExports({
  RSessionBase: SessionHandle,
  RSubSessionBase: SubSession,
  RProcess: Handle,
  TIpcArgs,
  TSecurityPolicy,
});
export const sessionExports = declarations;

type Version = ValueOf<typeof TVersion>;

const given = (parameters: Arguments): MessageArguments => parameters?.value ?? NO_ARGUMENTS;
const named = ({ guest, text }: Descriptor): Server | undefined => findGlobals(guest.kernel, Server, text)[0];
const OPTIONS = 'TIpcSessionType, TSecurityPolicy const*, TRequestStatus*';

method(
  'RSessionBase::CreateSession(TDesC16 const&, TVersion const&, int)',
  (session: SessionHandle, name: Descriptor, version: Version, slots: number) =>
    session.connect(named(name), version, slots),
);
method(
  'RSessionBase::CreateSession(RServer2, TVersion const&, int)',
  (session: SessionHandle, server: number, version: Version, slots: number, { thread }: Guest) =>
    session.connect(thread.objectAt(server, Server), version, slots),
);

method(
  `RSessionBase::CreateSession(TDesC16 const&, TVersion const&, int, ${OPTIONS})`,
  (
    session: SessionHandle,
    name: Descriptor,
    version: Version,
    slots: number,
    type: number,
    policy: Ref<SecurityPolicy> | null,
    status: RequestStatus | null,
  ) => session.connect(named(name), version, slots, type, policy?.value, status),
);

method(
  `RSessionBase::CreateSession(RServer2, TVersion const&, int, ${OPTIONS})`,
  (
    session: SessionHandle,
    server: number,
    version: Version,
    slots: number,
    type: number,
    policy: Ref<SecurityPolicy> | null,
    status: RequestStatus | null,
    { thread }: Guest,
  ) => session.connect(thread.objectAt(server, Server), version, slots, type, policy?.value, status),
);

method(
  'RSessionBase::DoSend(int, TIpcArgs const*) const',
  (session: SessionHandle, number: number, parameters: Arguments) =>
    session.send(checkFunction(number), given(parameters)),
);
method(
  'RSessionBase::DoSendReceive(int, TIpcArgs const*) const',
  (session: SessionHandle, number: number, parameters: Arguments) =>
    session.sendAndWait(checkFunction(number), given(parameters)),
);
method(
  'RSessionBase::DoSendReceive(int, TIpcArgs const*, TRequestStatus&) const',
  (session: SessionHandle, number: number, parameters: Arguments, status: RequestStatus) =>
    session.sendAsync(checkFunction(number), given(parameters), status),
);

/** It serves the sessions of our own libraries too, such as `RFs`, which are always sharable. */
method('RSessionBase::DoShare(int)', (handle: SessionHandle, mode: number, { thread }: Guest) => {
  const session = handle.object(KernelObject);
  const type = mode & KCreateProtectedObject ? GLOBALLY_SHARABLE : SHARABLE;
  if (session instanceof Session) {
    if (session.server.sessionType === UNSHARABLE)
      throw kernelPanic('unsharableSession', `the server "${session.name}" does not allow sharing`);
    if (session.server.sessionType < type) return KErrPermissionDenied;
    session.type = Math.max(session.type, type);
  }
  const old = handle.handle;
  if (old & THREAD_OWNED) {
    handle.open(session, EOwnerProcess);
    thread.closeHandle(old);
  }
  return KErrNone;
});

/** 0 if the session may be taken over. Those of our own libraries always may. */
function checkPassed(session: KernelObject, policy: SecurityPolicy): number {
  if (!(session instanceof Session)) return KErrNone;
  return checkServer(session.server, policy) || (session.type === GLOBALLY_SHARABLE ? KErrNone : KErrPermissionDenied);
}

function openFromMessage(
  handle: SessionHandle,
  message: number,
  index: number,
  policy: SecurityPolicy,
  owner: number,
): number {
  const session = objectInMessage(handle.guest, message, index, KernelObject);
  return openOn(handle, (typeof session === 'number' ? session : checkPassed(session, policy)) || session, owner);
}

method('RSessionBase::Open(RMessagePtr2, int, TSecurityPolicy const&, TOwnerType)', openFromMessage);
method(
  'RSessionBase::Open(RMessagePtr2, int, TOwnerType)',
  (handle: SessionHandle, message: number, index: number, owner: number) =>
    openFromMessage(handle, message, index, ALWAYS_PASS, owner),
);
method(
  'RSessionBase::Open(int, TSecurityPolicy const&, TOwnerType)',
  (handle: SessionHandle, slot: number, policy: SecurityPolicy, owner: number) =>
    openParameter(handle, slot, KernelObject, owner, (session) => checkPassed(session, policy)),
);
method('RSessionBase::Open(int, TOwnerType)', (handle: SessionHandle, slot: number, owner: number) =>
  openParameter(handle, slot, KernelObject, owner, (session) => checkPassed(session, ALWAYS_PASS)),
);

method(
  'RSessionBase::SetReturnedHandle(int, TSecurityPolicy const&)',
  (handle: SessionHandle, handleOrError: number, policy: SecurityPolicy) => {
    handle.handle = Math.max(0, handleOrError);
    if (handleOrError < 0) return handleOrError;
    const code = checkServer(handle.object(Session).server, policy);
    if (code !== KErrNone) handle.close();
    return code;
  },
);

method(
  'RSubSessionBase::DoCreateSubSession(RSessionBase const&, int, TIpcArgs const*)',
  (sub: SubSession, session: SessionHandle, number: number, parameters: Arguments) =>
    sub.create(session, number, given(parameters)),
);
method(
  'RSubSessionBase::DoSend(int, TIpcArgs const*) const',
  (sub: SubSession, number: number, parameters: Arguments) =>
    sub.session.send(checkFunction(number), sub.addressed(given(parameters))),
);
method(
  'RSubSessionBase::DoSendReceive(int, TIpcArgs const*) const',
  (sub: SubSession, number: number, parameters: Arguments) =>
    sub.session.sendAndWait(checkFunction(number), sub.addressed(given(parameters))),
);
method(
  'RSubSessionBase::DoSendReceive(int, TIpcArgs const*, TRequestStatus&) const',
  (sub: SubSession, number: number, parameters: Arguments, status: RequestStatus) =>
    sub.session.sendAsync(checkFunction(number), sub.addressed(given(parameters)), status),
);

/** A sub-session keeps a handle that it may not close, unless it owns the session; the caller gets the opposite. */
method('RSubSessionBase::Session() const', ({ session: { handle } }: SubSession) =>
  handle === 0 ? 0 : handle ^ NO_CLOSE,
);

method(
  'RSubSessionBase::CreateAutoCloseSubSession(RSessionBase&, int, TIpcArgs const&)',
  function* (sub: SubSession, session: SessionHandle, number: number, parameters: MessageArguments) {
    const code = yield* sub.create(session, number, parameters);
    if (code === KErrNone) [sub.session.handle, session.handle] = [session.handle, 0];
    else session.close();
    return code;
  },
);

method('RSubSessionBase::CloseSubSession(int)', function* (sub: SubSession, number: number) {
  if (sub.id !== 0) yield* sub.session.sendAndWait(checkFunction(number), sub.addressed(NO_ARGUMENTS));
  sub.id = 0;
  sub.session.close();
});

method('RProcess::SetParameter(int, RSubSessionBase const&)', (process: Handle, slot: number, { id }: SubSession) =>
  setParameter(process, slot, id),
);
