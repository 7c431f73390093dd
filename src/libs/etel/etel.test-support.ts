// For specs: a thread on an old phone that has the telephony server, its phone and its voice line open.
import { Des16, type Guest, int32, type Ref, RequestStatus, type Task, temporaryDescriptor } from '../../abi/index.js';
import { type Calls, callsOf } from '../../services/telephony/calls.js';
import { type CallExport, ON_EKA1, runGuest } from '../test-guest.js';

const HANDLE_SIZE = 64;

export interface OldTelephone {
  readonly guest: Guest;
  readonly call: CallExport;
  readonly calls: Calls;
  readonly server: number;
  readonly phone: number;
  readonly line: number;
  /** Room for an `RCall`, or for any other sub-session. */
  readonly handle: number;
  readonly status: RequestStatus;
  readonly word: Ref<number>;
  readonly name: Des16;
}

export function withTelephone(body: (telephone: OldTelephone) => Task): Promise<void> {
  return runGuest(function* (guest, call) {
    const [server, phone, line, handle] = Array.from({ length: 4 }, () => guest.stackAlloc(HANDLE_SIZE));
    yield* call('RTelServer::Connect(int)', server, 32);
    yield* call('RBasicGsmPhone::RBasicGsmPhone()', phone);
    yield* call('RPhone::Open(RTelServer&, TDesC16 const&)', phone, server, 'DefaultPhone');
    yield* call('RLine::Open(RPhone&, TDesC16 const&)', line, phone, 'Voice1');
    const [status, word] = [guest.temporaryObject(RequestStatus), guest.temporary(int32, -1)];
    const name = temporaryDescriptor(guest, Des16, '', 256);
    yield* body({ guest, call, calls: callsOf(guest.kernel), server, phone, line, handle, status, word, name });
  }, ON_EKA1);
}
