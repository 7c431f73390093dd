// RComm. A Bluetooth port connects, on first use, to the device that the registry names for it.
import { declareExports, type Descriptor, type Guest, Handle, type RequestStatus } from '../../abi/index.js';
import type { Timer } from '../../kernel/clock.js';
import {
  KErrAccessDenied,
  KErrCancel,
  KErrCouldNotConnect,
  KErrDisconnected,
  KErrInUse,
  KErrNone,
  KErrNotFound,
  KErrNotSupported,
  KErrTimedOut,
} from '../../kernel/errors.js';
import type { Kernel } from '../../kernel/kernel.js';
import { lazyState } from '../../kernel/lazy-state.js';
import type { Request } from '../../kernel/request.js';
import { bluetoothOf, type Link } from '../../services/bluetooth/bluetooth.js';
import { deviceRegistryOf } from '../../services/bluetooth/registry.js';
import { channelOf, mentions } from '../../services/bluetooth/service-records.js';
import { Part, SubSession } from '../esock/sub-session.js';
import { BLUETOOTH_PORTS, type PortModule, PortSession } from './server.js';

const ECommShared = 1;
const KCommResetRx = 1;
/** CTS, DSR and DCD, which a connected device holds up. */
const INPUT_SIGNALS = 0x7;
const OUTPUT_SIGNALS = 0x30;
const CONFIG_SIZE = 52;
const EBps9600 = 14;
const EData8 = 3;

type Direction = 'Read' | 'Write' | 'NotifyDataAvailable';

interface Transfer {
  readonly request: Request;
  readonly timer?: Timer;
  /** Gives the code to complete with, or nothing to go on waiting. */
  readonly attempt: (link: Link) => number | undefined;
}

const openPortsOf = lazyState((_kernel: Kernel) => new Set<Port>());

class Port extends Part {
  readonly kind = 'serial port';
  link?: Link;
  /** A `TCommConfigV01`. It is kept, and changes nothing. */
  config: Uint8Array = Uint8Array.from({ length: CONFIG_SIZE }, (_, at) => ({ 0: EBps9600, 4: EData8 })[at] ?? 0);
  bufferLength = 1024;
  outputSignals = 0;
  private readonly transfers = new Map<Direction, Transfer>();

  constructor(
    readonly guest: Guest,
    readonly module: PortModule,
    readonly unit: number,
    readonly isShared: boolean,
  ) {
    super();
  }

  /** With nothing at the other end, a transfer waits until it times out or is cancelled. */
  start(direction: Direction, status: RequestStatus, timeout: number | undefined, attempt: Transfer['attempt']): void {
    const request = status.begin();
    if (this.transfers.has(direction)) return request.complete(KErrInUse);
    if (this.module === BLUETOOTH_PORTS && !(this.link ??= this.connect()))
      return request.complete(KErrCouldNotConnect);
    const { clock } = this.guest.kernel;
    const timer = timeout === undefined ? undefined : clock.after(timeout, () => this.finish(direction, KErrTimedOut));
    this.transfers.set(direction, { request, timer, attempt });
    this.update();
  }

  finish(direction: Direction, code: number): void {
    const transfer = this.transfers.get(direction);
    this.transfers.delete(direction);
    transfer?.timer?.cancel();
    transfer?.request.complete(code);
  }

  cancel(): void {
    for (const direction of this.transfers.keys()) this.finish(direction, KErrCancel);
  }

  override shutDown(): void {
    this.cancel();
    this.link?.close();
    openPortsOf(this.guest.kernel).delete(this);
  }

  private connect(): Link | undefined {
    const bluetooth = bluetoothOf(this.guest.kernel);
    const settings = deviceRegistryOf(this.guest.kernel).serialPorts.get(this.unit);
    const device = settings && bluetooth.reachable(settings.device);
    const record = device?.records.find((each) => mentions(each, settings!.uuid));
    const link = record && bluetooth.connectTo(device!, channelOf(record) ?? 0);
    return link && Object.assign(link, { onChange: () => this.update() });
  }

  private update(): void {
    const { link } = this;
    if (!link) return;
    for (const [direction, { attempt }] of this.transfers) {
      const code = this.guest.process.withMemory(() => attempt(link)) ?? (link.isOpen ? undefined : KErrDisconnected);
      if (code !== undefined) this.finish(direction, code);
    }
  }
}

class PortHandle extends SubSession {
  get port(): Port {
    return this.part(Port);
  }

  openNamed(server: Handle, fullName: string, access: number): number {
    const [name, digits] = fullName.split('::');
    const [module, unit] = [server.object(PortSession).find(name), Number(digits)];
    if (!module) return KErrNotFound;
    if (!(unit >= module.lowUnit && unit <= module.highUnit)) return KErrNotSupported;
    const [ports, isShared] = [openPortsOf(this.guest.kernel), access === ECommShared];
    const other = [...ports].find((port) => port.module === module && port.unit === unit);
    if (other && !(other.isShared && isShared)) return KErrAccessDenied;
    const port = new Port(this.guest, module, unit, isShared);
    ports.add(port);
    return this.open(server, port);
  }

  read(status: RequestStatus, into: Descriptor, most: number, timeout?: number, fewest: number = most): void {
    into.setLength(0);
    this.port.start('Read', status, timeout, (link) => {
      const taken = link.unread.slice(0, Math.min(most, into.maxLength) - into.length);
      link.unread = link.unread.slice(taken.length);
      into.append(taken);
      return into.length >= fewest ? KErrNone : undefined;
    });
  }

  write(status: RequestStatus, data: string, timeout?: number): void {
    this.port.start('Write', status, timeout, (link) => {
      if (link.isOpen) link.device.received += data;
      return link.isOpen ? KErrNone : undefined;
    });
  }
}

const { method, declarations } = declareExports({ RComm: PortHandle, RCommServ: Handle });
export const portExports = declarations;

const STATUS = 'TRequestStatus&';
const TIMED = `${STATUS}, TTimeIntervalMicroSeconds32`;

method('RComm::RComm()', (handle) => handle.construct());
method('RComm::Close()', (handle) => handle.close());
for (const role of ['', ', TCommRole'] as const) {
  method(`RComm::Open(RCommServ&, TDesC16 const&, TCommAccess${role as ''})`, (handle, server, { text }, access) =>
    handle.openNamed(server, text, access),
  );
}

method(`RComm::Read(${STATUS}, TDes8&)`, (handle, status, into) => handle.read(status, into, into.maxLength));
method(`RComm::Read(${STATUS}, TDes8&, int)`, (handle, status, into, length) => handle.read(status, into, length));
method(`RComm::Read(${TIMED}, TDes8&)`, (handle, status, timeout, into) =>
  handle.read(status, into, into.maxLength, timeout),
);
method(`RComm::Read(${TIMED}, TDes8&, int)`, (handle, status, timeout, into, length) =>
  handle.read(status, into, length, timeout),
);
method(`RComm::ReadOneOrMore(${STATUS}, TDes8&)`, (handle, status, into) =>
  handle.read(status, into, into.maxLength, undefined, 1),
);

method(`RComm::Write(${STATUS}, TDesC8 const&)`, (handle, status, { text }) => handle.write(status, text));
method(`RComm::Write(${STATUS}, TDesC8 const&, int)`, (handle, status, { text }, length) =>
  handle.write(status, text.slice(0, length)),
);
method(`RComm::Write(${TIMED}, TDesC8 const&)`, (handle, status, timeout, { text }) =>
  handle.write(status, text, timeout),
);
method(`RComm::Write(${TIMED}, TDesC8 const&, int)`, (handle, status, timeout, { text }, length) =>
  handle.write(status, text.slice(0, length), timeout),
);

method('RComm::Cancel()', ({ port }) => port.cancel());
method(`RComm::NotifyDataAvailable(${STATUS}) const`, ({ port }, status) =>
  port.start('NotifyDataAvailable', status, undefined, ({ unread }) => (unread === '' ? undefined : KErrNone)),
);
method('RComm::NotifyDataAvailableCancel() const', ({ port }) => port.finish('NotifyDataAvailable', KErrCancel));
for (const direction of ['Read', 'Write'] as const) {
  method(`RComm::${direction}Cancel()`, ({ port }) => port.finish(direction, KErrCancel));
}

method(
  'RComm::Signals(unsigned int) const',
  ({ port }, mask) => (port.outputSignals | (port.link?.isOpen ? INPUT_SIGNALS : 0)) & mask,
);
method('RComm::SetSignalsToMark(unsigned int)', ({ port }, mask) => {
  port.outputSignals |= mask & OUTPUT_SIGNALS;
  return KErrNone;
});
method('RComm::SetSignalsToSpace(unsigned int)', ({ port }, mask) => {
  port.outputSignals &= ~mask;
  return KErrNone;
});

method('RComm::QueryReceiveBuffer() const', ({ port }) => port.link?.unread.length ?? 0);
method('RComm::ResetBuffers(unsigned int)', ({ port: { link } }, which) => {
  if (link && which & KCommResetRx) link.unread = '';
  return KErrNone;
});
method('RComm::ReceiveBufferLength() const', ({ port }) => port.bufferLength);
method('RComm::SetReceiveBufferLength(int)', ({ port }, length) => {
  port.bufferLength = length;
  return KErrNone;
});
method('RComm::Config(TDes8&) const', ({ port }, into) => {
  into.setBytes(port.config.subarray(0, into.maxLength));
  return KErrNone;
});
method('RComm::SetConfig(TDesC8 const&)', ({ port }, { bytes }) => {
  port.config = bytes.slice();
  return KErrNone;
});
