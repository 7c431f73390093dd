// RHostResolver: discovery of Bluetooth devices. No internet name is ever found.
import {
  declareExports,
  Des16,
  Des8,
  type Descriptor,
  Handle,
  type RequestStatus,
  type Task,
} from '../../abi/index.js';
import type { Timer } from '../../kernel/clock.js';
import {
  KErrBadName,
  KErrCancel,
  KErrCouldNotConnect,
  KErrEof,
  KErrNone,
  KErrPermissionDenied,
} from '../../kernel/errors.js';
import type { Request } from '../../kernel/request.js';
import { permits } from '../../kernel/security.js';
import { bluetoothOf, type RemoteDevice } from '../../services/bluetooth/bluetooth.js';
import { BluetoothAddress } from '../bluetooth/socket-addresses.js';
import { classParts } from '../btdevice/device-class.js';
import { Family } from './address.js';
import { KErrPageTimedOut } from './socket-state.js';
import { Part, SubSession } from './sub-session.js';

const KHostResInquiry = 1;
const KHostResName = 2;
/** For each device to answer, in microseconds. */
const INQUIRY_TIME = 250_000;

class Resolver extends Part {
  readonly kind = 'host resolver';
  found: RemoteDevice[] = [];
  wantsNames = false;
  pending?: { request: Request; timer: Timer };

  constructor(readonly family: number) {
    super();
  }

  override shutDown(): void {
    this.pending?.timer.cancel();
    this.pending?.request.complete(KErrCancel);
  }

  /** Fills in a `TNameEntry` with the next device. */
  next(entry: Descriptor, none = KErrEof): number {
    const device = this.found.shift();
    if (!device) return none;
    const { guest, pointer } = entry;
    new Des16(guest, pointer).setText(this.wantsNames ? device.name : '');
    const { inquiry } = new BluetoothAddress(guest, pointer + guest.layouts.offsetOf('TNameRecord', 'iAddr')).reset();
    inquiry.value = { ...inquiry.value, device: device.address, ...classParts(device.deviceClass) };
    return KErrNone;
  }

  start(query: BluetoothAddress, entry: Descriptor): number {
    if (this.family !== Family.bluetooth) return KErrCouldNotConnect;
    const { action, device } = query.inquiry.value;
    const isInquiry = (action & KHostResInquiry) !== 0;
    this.wantsNames = (action & KHostResName) !== 0;
    this.found = bluetoothOf(query.guest.kernel).inRange.filter(({ address }) => isInquiry || address === device);
    return this.next(entry, isInquiry ? KErrEof : KErrPageTimedOut);
  }
}

class ResolverHandle extends SubSession {
  get resolver(): Resolver {
    return this.part(Resolver);
  }

  later(status: RequestStatus, code: number): void {
    const request = status.begin();
    this.resolver.pending = {
      request,
      timer: this.guest.kernel.clock.after(INQUIRY_TIME, () => request.complete(code)),
    };
  }

  *afterWaiting(code: number): Task<number> {
    yield* this.guest.sleep(INQUIRY_TIME);
    return code;
  }
}

const { method, declarations } = declareExports({
  RHostResolver: ResolverHandle,
  RSocketServ: Handle,
  TSockAddr: BluetoothAddress,
  'TPckgBuf<TNameRecord>': Des8,
});
export const resolverExports = declarations;

function open(handle: ResolverHandle, server: Handle, family: number): number {
  if (family !== Family.bluetooth && family !== Family.internet) return KErrBadName;
  const isAllowed = family === Family.internet || permits(handle.guest.process, 'LocalServices', 'use Bluetooth');
  return isAllowed ? handle.open(server, new Resolver(family)) : KErrPermissionDenied;
}

const ENTRY = 'TPckgBuf<TNameRecord>&';

method('RHostResolver::Open(RSocketServ&, unsigned int, unsigned int)', open);
method('RHostResolver::Open(RSocketServ&, unsigned int, unsigned int, RConnection&)', open);
method('RHostResolver::Close()', (handle) => handle.close());
method('RHostResolver::Cancel()', ({ resolver }) => resolver.shutDown());

method(`RHostResolver::GetByAddress(TSockAddr const&, ${ENTRY})`, (handle, query, entry) =>
  handle.afterWaiting(handle.resolver.start(query, entry)),
);
method(`RHostResolver::GetByAddress(TSockAddr const&, ${ENTRY}, TRequestStatus&)`, (handle, query, entry, status) =>
  handle.later(status, handle.resolver.start(query, entry)),
);
method(`RHostResolver::Next(${ENTRY})`, (handle, entry) => handle.afterWaiting(handle.resolver.next(entry)));
method(`RHostResolver::Next(${ENTRY}, TRequestStatus&)`, (handle, entry, status) =>
  handle.later(status, handle.resolver.next(entry)),
);
method(`RHostResolver::GetByName(TDesC16 const&, ${ENTRY})`, (handle) => handle.afterWaiting(KErrCouldNotConnect));
method(`RHostResolver::GetByName(TDesC16 const&, ${ENTRY}, TRequestStatus&)`, (handle, _name, _entry, status) =>
  handle.later(status, KErrCouldNotConnect),
);
