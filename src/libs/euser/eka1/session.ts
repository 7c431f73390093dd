// The client's end of IPC before Symbian 9: a message is four bare words, and any of them may be an address.
import { borrowFrom } from '../../../abi/eka1/same-as.js';
import { declareExports, type Guest, type RequestStatus } from '../../../abi/index.js';
import { KErrNone } from '../../../kernel/errors.js';
import { type MessageArguments, NO_ARGUMENTS, Session } from '../../../kernel/ipc.js';
import { library } from '../index.js';
import { checkFunction, SessionHandle, SubSession } from '../kernel/session.js';

const { method, declarations } = declareExports({ RSessionBase: SessionHandle, RSubSessionBase: SubSession });
const { sameAs, borrowed } = borrowFrom(library);

function argumentsAt({ memory }: Guest, address: number): MessageArguments {
  if (address === 0) return NO_ARGUMENTS;
  return { ...NO_ARGUMENTS, words: NO_ARGUMENTS.words.map((_, index) => memory.readI32(address + index * 4)) };
}

method('RSessionBase::Send(int, void*) const', (session: SessionHandle, number: number, words: number, guest: Guest) =>
  session.send(checkFunction(number), argumentsAt(guest, words)),
);
method(
  'RSessionBase::SendReceive(int, void*) const',
  (session: SessionHandle, number: number, words: number, guest: Guest) =>
    session.sendAndWait(checkFunction(number), argumentsAt(guest, words)),
);
method(
  'RSessionBase::SendReceive(int, void*, TRequestStatus&) const',
  (session: SessionHandle, number: number, words: number, status: RequestStatus, guest: Guest) =>
    session.sendAsync(checkFunction(number), argumentsAt(guest, words), status),
);

sameAs('RSessionBase::Share(RSessionBase::TAttachMode)', 'RSessionBase::DoShare(int)');
/** Every thread of the process can use a shared session already, so this only checks the handle. */
method('RSessionBase::Attach() const', (session: SessionHandle) => {
  session.object(Session);
  return KErrNone;
});

method(
  'RSubSessionBase::CreateSubSession(RSessionBase&, int, void const*)',
  (sub: SubSession, session: SessionHandle, number: number, words: number, guest: Guest) =>
    sub.create(session, number, argumentsAt(guest, words)),
);
method(
  'RSubSessionBase::Send(int, void const*) const',
  (sub: SubSession, number: number, words: number, guest: Guest) =>
    sub.session.send(checkFunction(number), sub.addressed(argumentsAt(guest, words))),
);
method(
  'RSubSessionBase::SendReceive(int, void const*) const',
  (sub: SubSession, number: number, words: number, guest: Guest) =>
    sub.session.sendAndWait(checkFunction(number), sub.addressed(argumentsAt(guest, words))),
);
method(
  'RSubSessionBase::SendReceive(int, void const*, TRequestStatus&) const',
  (sub: SubSession, number: number, words: number, status: RequestStatus, guest: Guest) =>
    sub.session.sendAsync(checkFunction(number), sub.addressed(argumentsAt(guest, words)), status),
);

export const sessionExports = [...declarations, ...borrowed];
