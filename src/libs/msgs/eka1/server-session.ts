// RMsvServerSession. An old CMsvSession has one inside it, which its inline members call.
import { type Declaration, declareExports, type GuestObject } from '../../../abi/index.js';
import { KErrNone } from '../../../kernel/errors.js';
import { library } from '../index.js';
import { MessageSession } from '../session.js';

/** A member of `CMsvSession`, as one of the session inside it. */
function fromInside(member: string): Declaration {
  const declaration = library.find(`CMsvSession::${member}`)!;
  const run = (...[inner, ...values]: unknown[]): unknown => {
    const { guest, address } = inner as GuestObject;
    const session = new MessageSession(guest, address - guest.layouts.offsetOf('CMsvSession', 'iSession'));
    return declaration.run(session, ...values);
  };
  return { ...declaration, signature: `RMsvServerSession::${member}`, run };
}

const { method, inert, declarations } = declareExports();

// No operation outlasts the call that starts it, so there is never one to stop.
method('RMsvServerSession::StopService(long)', () => KErrNone);
// The phone's own programs keep the server running.
inert('RMsvServerSession::CloseMessageServer()');

export const serverSessionExports = [
  ...declarations,
  ...[
    'GetEntry(long, long&, TMsvEntry&)',
    'RemoveEntry(long)',
    'ServiceActive(long)',
    'ServiceProgress(long, TDes8&)',
    'SetReceiveEntryEvents(int)',
    'ChangeAttributesL(CMsvEntrySelection const&, unsigned int, unsigned int)',
    'GetChildIdsL(long, CMsvEntryFilter const&, CMsvEntrySelection&)',
  ].map(fromInside),
];
