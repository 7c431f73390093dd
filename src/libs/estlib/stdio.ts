// Opening, reading, writing and positioning streams.
import { declareExports, type Guest, type Ref, type Task } from '../../abi/index.js';
import { SEEK_SET } from './channels.js';
import { Errno, errorText } from './errno.js';
import { failingWith, failureOf, libcOf, processStateOf } from './state.js';
import { Buffering, GuestFile, type Stream, type StreamMode } from './stream.js';
import { O_APPEND, O_CREAT, O_RDWR, O_TRUNC, O_WRONLY, TEMPORARY_FOLDER } from './system.js';
import { bytesAt, putBytes, putString, stringAt, WIDTHS } from './text.js';

export const EOF = -1;
const FLAGS_BY_MODE: Partial<Record<string, number>> = { r: 0, w: O_CREAT | O_TRUNC, a: O_CREAT | O_APPEND };

const { func, declarations } = declareExports();
export const stdioExports = declarations;

/** A null pointer faults, and a closed stream is an error. */
export function streamAt(guest: Guest, address: number): Stream {
  const stream = processStateOf(guest.process).streams.get(address);
  if (stream) return stream;
  guest.memory.readU8(address);
  throw new Errno('EBADF');
}

export const standardInput = (guest: Guest): Stream => streamAt(guest, libcOf(guest).standardFile(0));
export const standardOutput = (guest: Guest): Stream => streamAt(guest, libcOf(guest).standardFile(1));
export const standardError = (guest: Guest): Stream => streamAt(guest, libcOf(guest).standardFile(2));

['__stdin', '__stdout', '__stderr'].forEach((name, descriptor) =>
  func(`${name as '__stdin'}()`, (guest: Guest) => libcOf(guest).standardFile(descriptor)),
);

function parseMode(text: string): StreamMode & { flags: number } {
  const flags = FLAGS_BY_MODE[text[0]];
  if (flags === undefined) throw new Errno('EINVAL');
  if (text.slice(1, 3).includes('+')) return { reads: true, writes: true, flags: flags | O_RDWR };
  return { reads: flags === 0, writes: flags !== 0, flags: flags && flags | O_WRONLY };
}

/** In the `FILE` at `address`, or with 0 in a new one. */
function open(guest: Guest, address: number, modeText: string, descriptorFor: (flags: number) => number): number {
  const [libc, mode] = [libcOf(guest), parseMode(modeText)];
  const file = address || guest.heap.allocZeroed(guest.layoutOf(GuestFile).size);
  if (file === 0) throw new Errno('ENOMEM');
  try {
    return libc.openStream(file, descriptorFor(mode.flags), mode).address;
  } catch (thrown) {
    if (address === 0) guest.heap.free(file);
    throw thrown;
  }
}

function openNamed(guest: Guest, address: number, name: string, mode: string): number {
  return open(guest, address, mode, (flags) => libcOf(guest).system.open(guest, name, flags));
}

function unusedName(guest: Guest): string {
  const libc = libcOf(guest);
  for (;;) {
    const name = `${TEMPORARY_FOLDER}t${guest.process.id.toString(16)}.${(libc.temporaryNames++).toString(16)}`;
    if (!libc.system.withPath(guest, name, (client, path) => client.exists(path))) return name;
  }
}

for (const [w, width] of WIDTHS) {
  func(
    `${w}fopen(void const*, void const*)`,
    failingWith(0, (name: number, mode: number, guest: Guest) =>
      openNamed(guest, 0, width.read(guest, name), width.read(guest, mode)),
    ),
  );
  func(
    `${w}freopen(void const*, void const*, void*)`,
    failingWith(0, function* (name: number, mode: number, file: number, guest: Guest) {
      yield* failureOf(libcOf(guest).closeStream(guest, streamAt(guest, file), true));
      return openNamed(guest, file, width.read(guest, name), width.read(guest, mode));
    }),
  );
  func(
    `${w}fdopen(int, void const*)`,
    failingWith(0, (descriptor: number, mode: number, guest: Guest) => {
      libcOf(guest).system.channel(descriptor);
      return open(guest, 0, width.read(guest, mode), () => descriptor);
    }),
  );
  func(`${w}tmpnam(void*)`, (buffer: number, guest: Guest) => {
    const own = libcOf(guest).reent[w ? 'wideTemporaryName' : 'temporaryName'];
    return putBytes(guest, buffer || own.address, width.encode(unusedName(guest)));
  });
}
func(
  'tmpfile()',
  failingWith(0, (guest: Guest) => openNamed(guest, 0, 'TMP:', 'w+')),
);

/** A function whose first argument is a stream. */
function onStream<Rest extends [...unknown[], Guest]>(
  failure: number,
  work: (stream: Stream, ...rest: Rest) => number | void | Task<number | void>,
): (file: number, ...rest: Rest) => Task<number> {
  return (file, ...rest) =>
    failingWith(failure, (...values: Rest) => work(streamAt(rest.at(-1) as Guest, file), ...values))(...rest);
}

func(
  'fclose(void*)',
  onStream(EOF, (stream, guest: Guest) => libcOf(guest).closeStream(guest, stream)),
);
func(
  'fflush(void*)',
  failingWith(EOF, function* (file: number, guest: Guest) {
    for (const stream of file === 0 ? libcOf(guest).streams : [streamAt(guest, file)]) yield* stream.flush(guest);
  }),
);
func(
  'fileno(void*)',
  onStream(-1, (stream, _guest: Guest) => stream.descriptor),
);
func(
  'feof(void*)',
  onStream(0, (stream, _guest: Guest) => Number(stream.isAtEnd)),
);
func(
  'ferror(void*)',
  onStream(0, (stream, _guest: Guest) => Number(stream.hasFailed)),
);
func(
  'clearerr(void*)',
  onStream(0, (stream, _guest: Guest) => void (stream.isAtEnd = stream.hasFailed = false)),
);

/** The program's own buffer is not used. */
function* setBuffering(stream: Stream, buffering: number, guest: Guest): Task {
  if (buffering < Buffering.Full || buffering > Buffering.None) throw new Errno('EINVAL');
  yield* stream.flush(guest);
  stream.buffering = buffering;
}

func(
  'setvbuf(void*, char*, int, unsigned int)',
  onStream(EOF, (stream, _buffer: number, buffering: number, _size: number, guest: Guest) =>
    setBuffering(stream, buffering, guest),
  ),
);
func(
  'setbuf(void*, char*)',
  onStream(EOF, (stream, buffer: number, guest: Guest) =>
    setBuffering(stream, buffer ? Buffering.Full : Buffering.None, guest),
  ),
);

func(
  'ftell(void*)',
  onStream(-1, (stream, _guest: Guest) => stream.tell()),
);
func(
  'fseek(void*, long, int)',
  onStream(-1, (stream, offset: number, whence: number, guest: Guest) => stream.seek(guest, offset, whence)),
);
func(
  'fgetpos(void*, long&)',
  onStream(-1, (stream, position: Ref<number>, _guest: Guest) => void (position.value = stream.tell())),
);
func(
  'fsetpos(void*, long const&)',
  onStream(-1, (stream, position: number, guest: Guest) => stream.seek(guest, position, SEEK_SET)),
);
func(
  'rewind(void*)',
  onStream(-1, (stream, guest: Guest) => {
    stream.hasFailed = false;
    return stream.seek(guest, 0, SEEK_SET);
  }),
);

const readByte = onStream(EOF, function* (stream, guest: Guest) {
  const byte = yield* stream.read(guest, 1);
  return byte === '' ? EOF : byte.charCodeAt(0);
});

/** Programs read whole files this way, so the usual case makes no task. */
const getByte = (file: number, guest: Guest): number | Task<number> =>
  processStateOf(guest.process).streams.get(file)?.takeBuffered() ?? readByte(file, guest);

const putByte = failingWith(EOF, function* (byte: number, file: number, guest: Guest) {
  yield* streamAt(guest, file).write(guest, String.fromCharCode(byte & 0xff));
  return byte & 0xff;
});

func('getc(void*)', getByte);
func('fgetc(void*)', getByte);
func('getchar()', (guest: Guest) => getByte(libcOf(guest).standardFile(0), guest));
func('putc(int, void*)', putByte);
func('fputc(int, void*)', putByte);
func('putchar(int)', (byte: number, guest: Guest) => putByte(byte, libcOf(guest).standardFile(1), guest));
func(
  'ungetc(int, void*)',
  failingWith(EOF, (byte: number, file: number, guest: Guest) => {
    if (byte !== EOF) streamAt(guest, file).unread(String.fromCharCode(byte & 0xff));
    return byte === EOF ? EOF : byte & 0xff;
  }),
);

func(
  'fgets(char*, int, void*)',
  failingWith(0, function* (buffer: number, size: number, file: number, guest: Guest) {
    const line = yield* streamAt(guest, file).read(guest, size - 1, '\n');
    return line === '' ? 0 : putString(guest, buffer, line);
  }),
);
func(
  'gets(char*)',
  failingWith(0, function* (buffer: number, guest: Guest) {
    const line = yield* standardInput(guest).read(guest, 0x7fff_ffff, '\n');
    return line === '' ? 0 : putString(guest, buffer, line.replace(/\n$/, ''));
  }),
);
func(
  'fread(void*, unsigned int, unsigned int, void*)',
  failingWith(0, function* (buffer: number, size: number, count: number, file: number, guest: Guest) {
    const bytes = yield* streamAt(guest, file).read(guest, size * count);
    putBytes(guest, buffer, bytes);
    return size && Math.floor(bytes.length / size);
  }),
);
func(
  'fwrite(void const*, unsigned int, unsigned int, void*)',
  failingWith(0, function* (buffer: number, size: number, count: number, file: number, guest: Guest) {
    yield* streamAt(guest, file).write(guest, bytesAt(guest, buffer, size * count));
    return size && count;
  }),
);
func(
  'fputs(char const*, void*)',
  failingWith(EOF, (text: number, file: number, guest: Guest) =>
    streamAt(guest, file).write(guest, stringAt(guest, text)),
  ),
);
func(
  'puts(char const*)',
  failingWith(EOF, (text: number, guest: Guest) => standardOutput(guest).write(guest, `${stringAt(guest, text)}\n`)),
);
func(
  'perror(char const*)',
  failingWith(EOF, (text: number, guest: Guest) => {
    const parts = [text === 0 ? '' : stringAt(guest, text), errorText(libcOf(guest).reent.errno)];
    return standardError(guest).write(guest, `${parts.filter(Boolean).join(': ')}\n`);
  }),
);
