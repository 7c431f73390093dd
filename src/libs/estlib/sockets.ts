// BSD sockets and internet addresses. As with RSocket, a socket opens and then reaches nothing.
import { declareExports, type Guest, type Task } from '../../abi/index.js';
import { KErrAlreadyExists, KErrBadName, KErrCouldNotConnect, KErrNotReady } from '../../kernel/errors.js';
import { PROTOCOLS, type Protocol, UDP } from '../esock/server.js';
import { KErrNetUnreach } from '../esock/socket-state.js';
import { Channel, Ready } from './channels.js';
import { Errno, errorNumberOf } from './errno.js';
import { failingWith, libcOf } from './state.js';
import { bytesAt, putBytes, putString, stringAt } from './text.js';

const AF_INET = 0x800;
/** A family, a port and an address. */
const ADDRESS_SIZE = 8;
const INADDR_NONE = -1;
const HOST_NAME = 'localhost';

const failure = (code: number): Errno => new Errno(errorNumberOf(code));

class SocketChannel extends Channel {
  override readonly kind = 'socket';
  address?: string;
  isListening = false;
  /** By level and name. They are kept, and change nothing. */
  readonly options = new Map<string, string>();

  constructor(private readonly protocol: Protocol) {
    super();
  }

  override get readiness(): number {
    return this.protocol === UDP ? Ready.toWrite : 0;
  }

  override read(guest: Guest): Task<never> {
    if (this.protocol !== UDP) throw failure(KErrNotReady);
    return forEver(guest, 'a datagram');
  }

  override write(): void {
    throw failure(this.protocol === UDP ? KErrNetUnreach : KErrNotReady);
  }

  override seek(): number {
    throw new Errno('ESPIPE');
  }
}

function* forEver(guest: Guest, what: string): Task<never> {
  for (;;) yield* guest.block(`${what} from the network`);
}

function socketAt(guest: Guest, descriptor: number): SocketChannel {
  const channel = libcOf(guest).system.channel(descriptor);
  if (!(channel instanceof SocketChannel)) throw new Errno('ENOTSOCK');
  return channel;
}

/** Copies as much as the caller's size allows, and sets the size to that. */
function answer(guest: Guest, bytes: string, target: number, size: number): void {
  const part = bytes.slice(0, guest.memory.readU32(size));
  putBytes(guest, target, part);
  guest.memory.write32(size, part.length);
}

const { func, declarations } = declareExports();
export const socketExports = declarations;

/** Declares a function whose first parameter is a socket, and whose others are each one word. */
function onSocket(
  name: string,
  count: number,
  work: (socket: SocketChannel, words: number[], guest: Guest) => void | Task<number>,
): void {
  const run = failingWith(-1, (...values: [...number[], Guest]) => {
    const [descriptor, ...words] = values.slice(0, -1) as number[];
    return work(socketAt(values.at(-1) as Guest, descriptor), words, values.at(-1) as Guest);
  });
  (func as (signature: string, run: unknown) => void)(`${name}(int${', unsigned int'.repeat(count)})`, run);
}

func(
  'socket(int, int, int)',
  failingWith(-1, (family: number, type: number, id: number, guest: Guest) => {
    const protocol = PROTOCOLS.find(
      (each) => each.family === family && each.type === type && (id === 0 || each.id === id),
    );
    if (family !== AF_INET || !protocol) throw failure(KErrBadName);
    return libcOf(guest).system.attach(new SocketChannel(protocol));
  }),
);

onSocket('bind', 2, (socket, [address, size], guest) => {
  if (socket.address) throw failure(KErrAlreadyExists);
  if (size < ADDRESS_SIZE) throw new Errno('EINVAL');
  socket.address = bytesAt(guest, address, ADDRESS_SIZE);
});

onSocket('listen', 1, (socket) => {
  if (!socket.address) throw failure(KErrBadName);
  socket.isListening = true;
});

onSocket('accept', 2, ({ isListening }, _words, guest) => {
  if (!isListening) throw failure(KErrNotReady);
  return forEver(guest, 'a connection');
});

for (const [name, code] of [
  ['connect', KErrNetUnreach],
  ['getpeername', KErrNotReady],
] as const) {
  onSocket(name, 2, () => {
    throw failure(code);
  });
}

onSocket('send', 3, (socket) => socket.write());
onSocket('sendto', 5, (socket) => socket.write());
onSocket('recv', 3, (socket, _words, guest) => socket.read(guest));
onSocket('recvfrom', 5, (socket, _words, guest) => socket.read(guest));
onSocket('shutdown', 1, (socket) => void (socket.isListening = false));
onSocket('getsockname', 2, ({ address }, [target, size], guest) =>
  answer(guest, address ?? '\0'.repeat(ADDRESS_SIZE), target, size),
);
onSocket(
  'setsockopt',
  4,
  ({ options }, [level, name, value, size], guest) => void options.set(`${level} ${name}`, bytesAt(guest, value, size)),
);
onSocket('getsockopt', 4, ({ options }, [level, name, target, size], guest) =>
  answer(guest, options.get(`${level} ${name}`) ?? '\0\0\0\0', target, size),
);

for (const signature of ['gethostbyname(void const*)', 'gethostbyaddr(void const*, int, int)'] as const) {
  func(
    signature,
    failingWith(0, (..._values: [...number[], Guest]) => {
      throw failure(KErrCouldNotConnect);
    }),
  );
}

func(
  'gethostname(void*, unsigned int)',
  failingWith(-1, (target: number, size: number, guest: Guest) => {
    if (size <= HOST_NAME.length) throw new Errno('ENAMETOOLONG');
    putString(guest, target, HOST_NAME);
  }),
);

const swapped = (word: number): number => Buffer.from(Uint32Array.of(word).buffer).readUInt32BE();

/** One to four numbers as C writes them, of which the last fills the bytes that are left. In the network's order. */
function parseAddress(text: string): number | undefined {
  const parts = text.split(/\s/)[0].split('.');
  if (parts.length > 4 || !parts.every((part) => /^(0x[\da-f]+|0[0-7]*|[1-9]\d*)$/i.test(part))) return undefined;
  const numbers = parts.map((part) => Number(part.replace(/^0(?=\d)/, '0o')));
  const last = numbers.pop()!;
  if (numbers.some((byte) => byte > 0xff) || last > 0xffff_ffff >>> (numbers.length * 8)) return undefined;
  return swapped(numbers.reduce((address, byte, index) => address | (byte << (24 - index * 8)), last));
}

/** How many low bits name the host, by the address's class. */
const hostBits = (address: number): number => (address < 0x8000_0000 ? 24 : address < 0xc000_0000 ? 16 : 8);

func('inet_addr(void const*)', (text: number, guest: Guest) => parseAddress(stringAt(guest, text)) ?? INADDR_NONE);
func('inet_netof(unsigned int)', (address: number) => swapped(address) >>> hostBits(swapped(address)));
func('inet_lnaof(unsigned int)', (address: number) => swapped(address) & ((1 << hostBits(swapped(address))) - 1));

func('inet_aton(void const*, void*)', (text: number, target: number, guest: Guest) => {
  const address = parseAddress(stringAt(guest, text));
  if (address !== undefined && target !== 0) guest.memory.write32(target, address);
  return address !== undefined;
});

func('inet_makeaddr(unsigned int, unsigned int)', (network: number, host: number) => {
  const bits = network < 0x80 ? 24 : network < 0x1_0000 ? 16 : network < 0x100_0000 ? 8 : 0;
  return swapped((network << bits) | (bits === 0 ? host : host & ((1 << bits) - 1)));
});

func('inet_ntoa(unsigned int)', (address: number, guest: Guest) =>
  libcOf(guest).result('address', `${new Uint8Array(Uint32Array.of(address).buffer).join('.')}\0`),
);
