// RSocket.
import { declareExports, Des8, type Descriptor, Handle, int32, Ref, type RequestStatus } from '../../abi/index.js';
import { KErrBadName, KErrNone, KErrNotSupported, KErrPermissionDenied } from '../../kernel/errors.js';
import { Unimplemented } from '../../kernel/failures.js';
import { permits } from '../../kernel/security.js';
import { NO_ADDRESS, PHONE_ADDRESS } from '../../services/bluetooth/addresses.js';
import { bluetoothOf } from '../../services/bluetooth/bluetooth.js';
import { BluetoothAddress } from '../bluetooth/socket-addresses.js';
import { Family } from './address.js';
import { described, LINK_MANAGER, type Protocol, protocolNamed, PROTOCOLS, RFCOMM, TProtocolDesc } from './server.js';
import { Socket } from './socket-state.js';
import { SubSession } from './sub-session.js';

const KUndefinedProtocol = 0xffff_fffe;
const EStopInput = 1;

export class SocketHandle extends SubSession {
  get socket(): Socket {
    return this.part(Socket);
  }

  openFor(server: Handle, protocol: Protocol | undefined): number {
    if (!protocol) return KErrBadName;
    if (protocol === LINK_MANAGER) throw new Unimplemented('a socket of the Bluetooth link manager');
    const { process, kernel } = this.guest;
    if (protocol.family === Family.bluetooth && !permits(process, 'LocalServices', 'use Bluetooth'))
      return KErrPermissionDenied;
    return this.open(server, new Socket(bluetoothOf(kernel), protocol));
  }

  openBlank(server: Handle): number {
    return this.open(server, new Socket(bluetoothOf(this.guest.kernel)));
  }

  shutDown(how: number, status: RequestStatus): void {
    if (how === EStopInput) this.socket.cancelRead();
    else this.socket.shutDown();
    status.begin().complete(KErrNone);
  }

  remoteName(into: BluetoothAddress): void {
    this.name(into, this.socket.link?.device.address ?? NO_ADDRESS);
  }

  read(into: Descriptor, status: RequestStatus, fewestBytes: number, length?: Descriptor): void {
    const place = length && new Ref(this.guest, length.pointer, int32);
    this.socket.read({ request: status.begin(), into, fewestBytes, length: place });
  }

  write({ text }: Descriptor, status: RequestStatus, length?: Descriptor): void {
    const code = this.socket.write(text);
    if (length) this.guest.memory.write32(length.pointer, code === KErrNone ? text.length : 0);
    status.begin().complete(code);
  }

  name(into: BluetoothAddress, device: string): void {
    const { protocol, port } = this.socket;
    if (protocol === RFCOMM) into.reset().device = device;
    else into.construct(Family.internet);
    into.port = port;
  }
}

const { method, declarations } = declareExports({
  RSocket: SocketHandle,
  RSocketServ: Handle,
  TSockAddr: BluetoothAddress,
  TProtocolDesc,
  'TPckgBuf<int>': Des8,
});
export const socketExports = declarations;

export function openByKind(handle: SocketHandle, server: Handle, family: number, type: number, id: number): number {
  const ofKind = PROTOCOLS.filter((protocol) => protocol.family === family && protocol.type === type);
  const protocol = ofKind.find((each) => each.id === id || id === KUndefinedProtocol);
  if (!protocol && (family === Family.sms || family === Family.bluetooth)) {
    throw new Unimplemented(family === Family.sms ? 'an SMS socket' : `a socket of the Bluetooth protocol ${id}`);
  }
  return handle.openFor(server, protocol);
}

const UINT = 'unsigned int';
const STATUS = 'TRequestStatus&';
const LENGTH = 'TPckgBuf<int>&';

method('RSocket::RSocket()', (handle) => handle.construct());
method('RSocket::Close()', (handle) => handle.close());
method(`RSocket::Open(RSocketServ&, ${UINT}, ${UINT}, ${UINT})`, openByKind);
method(`RSocket::Open(RSocketServ&, ${UINT}, ${UINT}, ${UINT}, RConnection&)`, openByKind);
method('RSocket::Open(RSocketServ&, TDesC16 const&)', (handle, server, name) =>
  handle.openFor(server, protocolNamed(name.text)),
);
method('RSocket::Open(RSocketServ&)', (handle, server) => handle.openBlank(server));
method('RSocket::Info(TProtocolDesc&)', ({ socket: { protocol } }, into) => {
  if (protocol) into.value = described(protocol);
  return protocol ? KErrNone : KErrBadName;
});

method('RSocket::Bind(TSockAddr&)', ({ socket }, { port }) => socket.bind(port));
method('RSocket::SetLocalPort(int)', ({ socket }, port) => socket.bind(port));
method('RSocket::LocalPort()', ({ socket }) => socket.port);
method('RSocket::LocalName(TSockAddr&)', (handle, into) => handle.name(into, PHONE_ADDRESS));
method('RSocket::RemoteName(TSockAddr&)', (handle, into) => handle.remoteName(into));
method(`RSocket::Listen(${UINT})`, ({ socket }, queueLength) => socket.listen(queueLength));
method(`RSocket::Accept(RSocket&, ${STATUS})`, ({ socket }, blank, status) =>
  socket.accept(blank.socket, status.begin()),
);
method(`RSocket::Connect(TSockAddr&, ${STATUS})`, ({ socket }, { device, port }, status) =>
  status.begin().complete(socket.connect(device, port)),
);
method(`RSocket::Shutdown(RSocket::TShutdown, ${STATUS})`, (handle, how, status) => handle.shutDown(how, status));

method(`RSocket::Write(TDesC8 const&, ${STATUS})`, (handle, data, status) => handle.write(data, status));
method(`RSocket::Send(TDesC8 const&, ${UINT}, ${STATUS})`, (handle, data, _flags, status) =>
  handle.write(data, status),
);
method(`RSocket::Send(TDesC8 const&, ${UINT}, ${STATUS}, ${LENGTH})`, (handle, data, _flags, status, length) =>
  handle.write(data, status, length),
);
method(`RSocket::SendTo(TDesC8 const&, TSockAddr&, ${UINT}, ${STATUS})`, ({ socket }, { text }, _to, _flags, status) =>
  status.begin().complete(socket.write(text, true)),
);

method(`RSocket::Read(TDes8&, ${STATUS})`, (handle, into, status) => handle.read(into, status, into.maxLength));
method(`RSocket::Recv(TDes8&, ${UINT}, ${STATUS})`, (handle, into, _flags, status) =>
  handle.read(into, status, into.maxLength),
);
method(`RSocket::Recv(TDes8&, ${UINT}, ${STATUS}, ${LENGTH})`, (handle, into, _flags, status, length) =>
  handle.read(into, status, into.maxLength, length),
);
method(`RSocket::RecvFrom(TDes8&, TSockAddr&, ${UINT}, ${STATUS})`, (handle, into, _from, _flags, status) =>
  handle.socket.link ? status.begin().complete(KErrNotSupported) : handle.read(into, status, into.maxLength),
);
method(`RSocket::RecvOneOrMore(TDes8&, ${UINT}, ${STATUS}, ${LENGTH})`, (handle, into, _flags, status, length) =>
  handle.read(into, status, 1, length),
);

method('RSocket::CancelRead()', ({ socket }) => socket.cancelRead());
method('RSocket::CancelRecv()', ({ socket }) => socket.cancelRead());
method('RSocket::CancelAccept()', ({ socket }) => socket.cancelAccept());
method('RSocket::CancelAll()', ({ socket }) => {
  socket.cancelRead();
  socket.cancelAccept();
});
// These requests complete at once, so all that is left to do is to check the handle.
for (const name of ['Connect', 'Write', 'Send'] as const)
  method(`RSocket::Cancel${name}()`, ({ socket }) => void socket);
