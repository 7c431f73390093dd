// RSocketServ and its protocols. No socket has anything to do with the host's network.
import {
  declareExports,
  Handle,
  int32,
  type Ref,
  textBuffer,
  TVersion,
  type ValueOf,
  valueStruct,
} from '../../abi/index.js';
import { foldCase } from '../../formats/unicode.js';
import { KErrNone, KErrNotFound } from '../../kernel/errors.js';
import { Family } from './address.js';
import { Session } from './sub-session.js';

const STREAM = 1;
const DATAGRAM = 2;
const SEQUENCED_PACKETS = 3;
const UNLIMITED_SIZE = -1;

export interface Protocol {
  readonly name: string;
  readonly family: number;
  readonly type: number;
  readonly id: number;
}

export const RFCOMM: Protocol = { name: 'RFCOMM', family: Family.bluetooth, type: STREAM, id: 3 };
export const LINK_MANAGER: Protocol = {
  name: 'BTLinkManager',
  family: Family.bluetooth,
  type: SEQUENCED_PACKETS,
  id: 0x99,
};
/** No device has a service on it, and none connects through it. */
export const L2CAP: Protocol = { name: 'L2CAP', family: Family.bluetooth, type: SEQUENCED_PACKETS, id: 0x100 };
export const UDP: Protocol = { name: 'udp', family: Family.internet, type: DATAGRAM, id: 17 };
export const PROTOCOLS: readonly Protocol[] = [
  { name: 'tcp', family: Family.internet, type: STREAM, id: 6 },
  UDP,
  LINK_MANAGER,
  RFCOMM,
  L2CAP,
];

export const TProtocolDesc = valueStruct({
  name: textBuffer(32),
  family: int32,
  type: int32,
  id: int32,
  version: TVersion,
  byteOrder: int32,
  services: int32,
  naming: int32,
  security: int32,
  messageSize: int32,
});

export function described(protocol: Protocol): ValueOf<typeof TProtocolDesc> {
  const version = { major: 1, minor: 0, build: 0 };
  return { ...protocol, version, byteOrder: 0, services: 0, naming: 0, security: 0, messageSize: UNLIMITED_SIZE };
}

export function protocolNamed(name: string): Protocol | undefined {
  return PROTOCOLS.find((protocol) => foldCase(protocol.name) === foldCase(name));
}

const { method, declarations } = declareExports({ RSocketServ: Handle, TProtocolDesc });
export const serverExports = declarations;

method('RSocketServ::RSocketServ()', (server) => void (server.handle = 0));
method('RSocketServ::Connect(unsigned int)', (server) => {
  server.open(new Session());
  return KErrNone;
});
method('RSocketServ::NumProtocols(unsigned int&)', (_server, count) => {
  count.value = PROTOCOLS.length;
  return KErrNone;
});

function describe(protocol: Protocol | undefined, into: Ref<ValueOf<typeof TProtocolDesc>>): number {
  if (protocol) into.value = described(protocol);
  return protocol ? KErrNone : KErrNotFound;
}

method('RSocketServ::FindProtocol(TBuf<32> const&, TProtocolDesc&)', (_server, name, into) =>
  describe(protocolNamed(name.text), into),
);
method('RSocketServ::GetProtocolInfo(unsigned int, TProtocolDesc&)', (_server, number, into) =>
  describe(PROTOCOLS[number - 1], into),
);
