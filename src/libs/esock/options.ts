// A socket's options and control commands. One that is not modelled fails by name.
import { declareExports, type Descriptor, type Ref } from '../../abi/index.js';
import {
  KErrAccessDenied,
  KErrAlreadyExists,
  KErrArgument,
  KErrInUse,
  KErrNone,
  KErrNotSupported,
} from '../../kernel/errors.js';
import { Unimplemented } from '../../kernel/failures.js';
import { PHONE_ADDRESS } from '../../services/bluetooth/addresses.js';
import { TBTDevAddr } from '../bluetooth/values.js';
import { L2CAP, RFCOMM } from './server.js';
import { KSocketDefaultBufferSize } from './socket-state.js';
import { SocketHandle } from './socket.js';

const Level = { socket: 1, hci: 0x1010, rfcomm: 0x1013, anyBluetooth: 0x2020 } as const;
const SocketOption = { receiveBuffer: 2, sendBuffer: 3, nonBlocking: 4, blocking: 5, bytesPending: 7 } as const;
const BluetoothOption = { freeChannel: 1, largestFrame: 2, serviceClass: 0x998 } as const;
const KSocketInternalOptionBit = 0x8000_0000;
const KHCILocalAddressIoctl = 25;
const VALID_SERVICE_CLASSES = 0x7f9;
const [HALF_WORD, WORD] = [2, 4];

function bytesOf(value: number, size: number = WORD): Buffer {
  const bytes = Buffer.alloc(WORD);
  bytes.writeUInt32LE(value >>> 0);
  return bytes.subarray(0, size);
}

/** Bytes that are missing count as zero. */
function numberIn(bytes: Uint8Array, size: number): number {
  return Buffer.concat([bytes], size).readUIntLE(0, size);
}

function unmodelled(what: string, name: number, level: number): Unimplemented {
  return new Unimplemented(`${what} ${name} at level ${level}`);
}

function valueOf({ socket }: SocketHandle, name: number, level: number): Buffer {
  if (level === Level.socket) {
    if (name === SocketOption.receiveBuffer) return bytesOf(socket.options.receiveBuffer);
    if (name === SocketOption.sendBuffer) return bytesOf(socket.options.sendBuffer);
    if (name === SocketOption.nonBlocking) return bytesOf(0);
    if (name === SocketOption.bytesPending) return bytesOf(socket.link?.unread.length ?? 0);
  }
  if (level === Level.rfcomm && socket.protocol === RFCOMM) {
    // With every channel taken the call still succeeds, and the error is the value.
    if (name === BluetoothOption.freeChannel) return bytesOf(socket.bluetooth.freeChannel ?? KErrInUse);
    if (name === BluetoothOption.largestFrame) return bytesOf(socket.options.largestFrame, HALF_WORD);
  }
  throw unmodelled('the socket option', name, level);
}

export function getOption(handle: SocketHandle, name: number, level: number, into: Descriptor): number {
  if (name & KSocketInternalOptionBit) return KErrAccessDenied;
  into.setBytes(valueOf(handle, name, level));
  return KErrNone;
}

/** An option of two bytes leaves the number's upper half alone. */
export function getNumberOption(handle: SocketHandle, name: number, level: number, into: Ref<number>): number {
  if (name & KSocketInternalOptionBit) return KErrAccessDenied;
  const bytes = bytesOf(into.value);
  bytes.set(valueOf(handle, name, level));
  into.value = bytes.readInt32LE();
  return KErrNone;
}

function setGeneralOption({ socket: { options } }: SocketHandle, name: number, value: number): number | undefined {
  if (name === SocketOption.receiveBuffer) options.receiveBuffer = value;
  else if (name === SocketOption.sendBuffer) options.sendBuffer = value || KSocketDefaultBufferSize;
  else if (name === SocketOption.bytesPending) return KErrNotSupported;
  else if (name !== SocketOption.blocking) return undefined;
  return KErrNone;
}

/** No device searches for the phone, so none sees its class. */
function setServiceClass({ socket }: SocketHandle, bytes: Uint8Array): number {
  if (numberIn(bytes, HALF_WORD) & ~VALID_SERVICE_CLASSES) return KErrArgument;
  return socket.isLive ? KErrAlreadyExists : KErrNone;
}

function setRfcommOption(handle: SocketHandle, name: number, level: number, bytes: Uint8Array): number | undefined {
  const { guest, socket } = handle;
  const isServiceClass = guest.abi === 'eka2' && name === BluetoothOption.serviceClass;
  if (level === Level.anyBluetooth && isServiceClass)
    return bytes.length === WORD ? setServiceClass(handle, bytes) : KErrArgument;
  if (level !== Level.rfcomm) return undefined;
  if (isServiceClass) return setServiceClass(handle, bytes);
  if (name === BluetoothOption.freeChannel) return KErrNotSupported;
  if (name !== BluetoothOption.largestFrame) return undefined;
  if (bytes.length !== HALF_WORD) return KErrArgument;
  socket.options.largestFrame = numberIn(bytes, HALF_WORD);
  return KErrNone;
}

export function setOption(handle: SocketHandle, name: number, level: number, value: Descriptor | number): number {
  if (name & KSocketInternalOptionBit) return KErrAccessDenied;
  const bytes = typeof value === 'number' ? bytesOf(value) : value.bytes;
  let code: number | undefined;
  if (level === Level.socket) code = setGeneralOption(handle, name, numberIn(bytes, WORD));
  else if (handle.socket.protocol === RFCOMM) code = setRfcommOption(handle, name, level, bytes);
  if (code === undefined) throw unmodelled('setting the socket option', name, level);
  return code;
}

function control({ guest, socket }: SocketHandle, command: number, level: number, into: Descriptor | null): number {
  if (level === Level.hci && command === KHCILocalAddressIoctl && socket.protocol === L2CAP) {
    // Symbian 9 still declares the command, but its stack does not answer it.
    if (guest.abi === 'eka2') return KErrNotSupported;
    if (into) {
      into.setBytes(Buffer.concat([Buffer.from(PHONE_ADDRESS, 'hex')], Math.min(into.maxLength, TBTDevAddr.size)));
      return KErrNone;
    }
  }
  throw unmodelled('the socket control command', command, level);
}

const { method, declarations } = declareExports({ RSocket: SocketHandle });
export const optionExports = declarations;

const UINT = 'unsigned int';

method(`RSocket::GetOpt(${UINT}, ${UINT}, TDes8&)`, getOption);
method(`RSocket::GetOpt(${UINT}, ${UINT}, int&)`, getNumberOption);
method(`RSocket::SetOpt(${UINT}, ${UINT}, TDesC8 const&)`, setOption);
method(`RSocket::SetOpt(${UINT}, ${UINT}, int)`, setOption);
method(`RSocket::Ioctl(${UINT}, TRequestStatus&, TDes8*, ${UINT})`, (handle, command, status, into, level) => {
  const code = control(handle, command, level, into);
  status.begin().complete(code);
});
// A command completes at once, so all that is left to do is to check the handle.
method('RSocket::CancelIoctl()', ({ socket }) => void socket);
