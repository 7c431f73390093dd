// CBluetoothSocket: an RSocket whose requests end in calls to a notifier.
import {
  CBase,
  declareExports,
  Des8,
  type Descriptor,
  type Guest,
  GuestObject,
  Handle,
  HostState,
  type RequestStatus,
  type Task,
} from '../../abi/index.js';
import { KErrInUse, KErrNone } from '../../kernel/errors.js';
import { leaveIfError } from '../../kernel/failures.js';
import { PHONE_ADDRESS } from '../../services/bluetooth/addresses.js';
import { doNothing } from '../cone/defaults.js';
import { Family } from '../esock/address.js';
import { getNumberOption, getOption, setOption } from '../esock/options.js';
import { protocolNamed } from '../esock/server.js';
import { openByKind, SocketHandle } from '../esock/socket.js';
import { createActiveL, type HostActive } from '../euser/active/host-active.js';
import { BluetoothAddress } from './socket-addresses.js';

class Notifier extends GuestObject.extend('MBluetoothSocketNotifier') {}

/** As the notifier's functions name them. */
type Kind = 'Connect' | 'Accept' | 'Shutdown' | 'Send' | 'Receive';

const states = new HostState<{ notifier: Notifier; readonly requests: Map<Kind, HostActive> }>('CBluetoothSocket');

class ActiveSocket extends CBase.extend('CBluetoothSocket', { handle: ['iSocket', SocketHandle] }) {
  /** There may be one request of each kind at a time. */
  request(kind: Kind, start: (status: RequestStatus) => void): number {
    const state = states.of(this);
    const active =
      state.requests.get(kind) ??
      createActiveL(this.guest, 0, {
        run: (code) => this.tell(kind, code),
        cancel: () => {
          if (kind === 'Accept') this.handle.socket.cancelAccept();
          if (kind === 'Receive') this.handle.socket.cancelRead();
        },
      });
    state.requests.set(kind, active);
    if (active.isActive) return KErrInUse;
    start(active.status);
    active.setActive();
    return KErrNone;
  }

  *cancel(only?: Kind): Task {
    for (const [kind, active] of states.of(this).requests) if (kind === (only ?? kind)) yield* active.cancel();
  }

  read(into: Descriptor, fewestBytes: number, length?: Descriptor): number {
    return this.request('Receive', (status) => this.handle.read(into, status, fewestBytes, length));
  }

  write(data: Descriptor, length?: Descriptor): number {
    return this.request('Send', (status) => this.handle.write(data, status, length));
  }

  private *tell(kind: Kind, code: number): Task {
    yield* states.of(this).notifier.callVirtual(`Handle${kind}CompleteL`, code);
  }
}

function createL(notifier: Notifier, suffix: string, open: (handle: SocketHandle) => number): ActiveSocket {
  const { guest } = notifier;
  const socket = guest.createL(ActiveSocket);
  states.set(socket, { notifier, requests: new Map() });
  guest.cleanup.push(socket);
  leaveIfError(open(socket.handle));
  return suffix === 'LC' ? socket : guest.cleanup.popped(socket);
}

const { method, func, inert, declarations } = declareExports({
  CBluetoothSocket: ActiveSocket,
  MBluetoothSocketNotifier: Notifier,
  RSocketServ: Handle,
  TSockAddr: BluetoothAddress,
  TBTSockAddr: BluetoothAddress,
  'TPckgBuf<int>': Des8,
});

const [SOCKET, UINT, LENGTH] = ['CBluetoothSocket', 'unsigned int', 'TPckgBuf<int>&'] as const;

for (const suffix of ['L', 'LC'] as const) {
  const NEW = `${SOCKET}::New${suffix}(MBluetoothSocketNotifier&, RSocketServ&` as const;
  func(`${NEW})`, (notifier, server) => createL(notifier, suffix, (handle) => handle.openBlank(server)));
  func(`${NEW}, TDesC16 const&)`, (notifier, server, { text }) =>
    createL(notifier, suffix, (handle) => handle.openFor(server, protocolNamed(text))),
  );
  func(`${NEW}, ${UINT}, ${UINT})`, (notifier, server, type, id) =>
    createL(notifier, suffix, (handle) => openByKind(handle, server, Family.bluetooth, type, id)),
  );
}
method(`${SOCKET}::~${SOCKET}()`, function* (socket: ActiveSocket, guest: Guest) {
  for (const active of states.of(socket).requests.values()) yield* guest.delete(active);
  socket.handle.close();
});
method(
  `${SOCKET}::SetNotifier(MBluetoothSocketNotifier&)`,
  (socket, other) => void (states.of(socket).notifier = other),
);

method(`${SOCKET}::Bind(TSockAddr&)`, ({ handle }, { port }) => handle.socket.bind(port));
method(`${SOCKET}::SetLocalPort(int)`, ({ handle }, port) => handle.socket.bind(port));
method(`${SOCKET}::LocalPort()`, ({ handle }) => handle.socket.port);
method(`${SOCKET}::LocalName(TSockAddr&)`, ({ handle }, into) => handle.name(into, PHONE_ADDRESS));
method(`${SOCKET}::RemoteName(TSockAddr&)`, ({ handle }, into) => handle.remoteName(into));
method(`${SOCKET}::GetOpt(${UINT}, ${UINT}, int&)`, ({ handle }, name, level, into) =>
  getNumberOption(handle, name, level, into),
);
method(`${SOCKET}::GetOpt(${UINT}, ${UINT}, TDes8&)`, ({ handle }, name, level, into) =>
  getOption(handle, name, level, into),
);
for (const member of [
  `SetOpt(${UINT}, ${UINT}, int)`,
  `SetOpt(${UINT}, ${UINT}, TDesC8 const&)`,
  `SetOption(${UINT}, ${UINT}, TDesC8 const&)`,
] as const) {
  method(`${SOCKET}::${member}`, ({ handle }, name, level, value) => setOption(handle, name, level, value));
}
method(`${SOCKET}::Listen(${UINT})`, ({ handle }, queueLength) => handle.socket.listen(queueLength));

method(`${SOCKET}::Accept(${SOCKET}&)`, (self, blank) =>
  self.request('Accept', (status) => self.handle.socket.accept(blank.handle.socket, status.begin())),
);
method(`${SOCKET}::Connect(TBTSockAddr&)`, (self, { device, port }) =>
  self.request('Connect', (status) => status.begin().complete(self.handle.socket.connect(device, port))),
);
method(`${SOCKET}::Shutdown(RSocket::TShutdown)`, (self, how) =>
  self.request('Shutdown', (status) => self.handle.shutDown(how, status)),
);

method(`${SOCKET}::Write(TDesC8 const&)`, (socket, data) => socket.write(data));
method(`${SOCKET}::Send(TDesC8 const&, ${UINT})`, (socket, data) => socket.write(data));
method(`${SOCKET}::Send(TDesC8 const&, ${UINT}, ${LENGTH})`, (socket, data, _flags, length) =>
  socket.write(data, length),
);
method(`${SOCKET}::Read(TDes8&)`, (socket, into) => socket.read(into, into.maxLength));
method(`${SOCKET}::Recv(TDes8&, ${UINT})`, (socket, into) => socket.read(into, into.maxLength));
method(`${SOCKET}::Recv(TDes8&, ${UINT}, ${LENGTH})`, (socket, into, _flags, length) =>
  socket.read(into, into.maxLength, length),
);
method(`${SOCKET}::RecvOneOrMore(TDes8&, ${UINT}, ${LENGTH})`, (socket, into, _flags, length) =>
  socket.read(into, 1, length),
);

for (const [name, kind] of [
  ['All', undefined],
  ['Accept', 'Accept'],
  ['Connect', 'Connect'],
  ['Read', 'Receive'],
  ['Recv', 'Receive'],
  ['Send', 'Send'],
  ['Write', 'Send'],
] as const) {
  method(`${SOCKET}::Cancel${name}()`, (socket) => socket.cancel(kind));
}

// A link has no roles and no power modes.
for (const member of [
  'AllowRoleSwitch()',
  'PreventRoleSwitch()',
  'RequestMasterRole()',
  'RequestSlaveRole()',
  'AllowLowPowerModes(unsigned long)',
  'PreventLowPowerModes(unsigned long)',
  'ActivateParkRequester()',
  'ActivateSniffRequester()',
  'CancelLowPowerModeRequester()',
]) {
  inert(`${SOCKET}::${member}`);
}

export const activeSocketExports = [
  ...declarations,
  ...doNothing('MBluetoothSocketNotifier', 'MBSN_ExtensionInterfaceL(TUid, void*&)'),
];
