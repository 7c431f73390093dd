// EZGZipFile: the header and the trailer of a gzip file.
import {
  declareExports,
  Des8,
  type Descriptor,
  type Guest,
  GuestObject,
  int16,
  int32,
  newHeapDescriptorL,
  pointerTo,
  type Ref,
  uint8,
  type ValueOf,
  valueStruct,
} from '../../abi/index.js';
import { Leave } from '../../kernel/failures.js';
import { EFileShareAny } from '../../services/files/open-file.js';
import { File } from '../efsrv/file.js';
import { Fs } from '../efsrv/session.js';

const KEZlibErrBadGZipHeader = -11511;
const KEZlibErrBadGZipTrailer = -11512;
/** The two magic bytes, deflate, no flags, no time, and an unknown system. The object starts with the same bytes. */
const PLAIN_HEADER = Uint8Array.of(0x1f, 0x8b, 8, 0, 0, 0, 0, 0, 0, 0xff);
const Flag = { checksum: 2, extra: 4, name: 8, comment: 16 } as const;

class Header extends GuestObject.extend('TEZGZipHeader', {
  flags: ['iFlags', uint8],
  extraLength: ['iXlen', int16],
  extra: ['iExtra', pointerTo<Descriptor>(() => Des8)],
  name: ['iFname', pointerTo<Descriptor>(() => Des8)],
  comment: ['iComment', pointerTo<Descriptor>(() => Des8)],
  checksum: ['iCrc', int16],
}) {}

const TEZGZipTrailer = valueStruct({ crc: int32, size: int32 });
type Trailer = Ref<ValueOf<typeof TEZGZipTrailer>>;

function exactlyL(file: Pick<File, 'readL'>, length: number, failure = KEZlibErrBadGZipHeader): Buffer {
  const bytes = Buffer.from(file.readL(Math.max(0, length)));
  if (bytes.length !== length) throw new Leave(failure);
  return bytes;
}

function checkMagicL(bytes: Uint8Array): void {
  if (bytes[0] !== PLAIN_HEADER[0] || bytes[1] !== PLAIN_HEADER[1]) throw new Leave(KEZlibErrBadGZipHeader);
}

const { method, func, declarations } = declareExports({ TEZGZipHeader: Header, TEZGZipTrailer, RFile: File, RFs: Fs });
export const gzipHeaderExports = declarations;

method('TEZGZipHeader::TEZGZipHeader()', (header: Header, { memory }: Guest) => {
  memory.writeBytes(header.address, PLAIN_HEADER);
  Object.assign(header, { extraLength: 0, extra: null, name: null, comment: null, checksum: 0 });
});

method('TEZGZipHeader::~TEZGZipHeader()', ({ extra, name, comment }: Header, { heap }: Guest) => {
  for (const text of [extra, name, comment]) heap.free(text?.address ?? 0);
});

method('TEZGZipTrailer::TEZGZipTrailer()', (trailer: Trailer) => void (trailer.value = { crc: 0, size: 0 }));
method(
  'TEZGZipTrailer::TEZGZipTrailer(long, long)',
  (trailer: Trailer, crc: number, size: number) => void (trailer.value = { crc, size }),
);

func('EZGZipFile::ReadHeaderL(RFile&, TEZGZipHeader&)', (file: File, header: Header, guest: Guest) => {
  const start = exactlyL(file, PLAIN_HEADER.length);
  guest.memory.writeBytes(header.address, start);
  checkMagicL(start);
  if (header.flags & Flag.extra) {
    header.extraLength = exactlyL(file, 2).readInt16LE();
    header.extra = newHeapDescriptorL(guest, Des8, exactlyL(file, header.extraLength).toString('latin1'));
  }
  for (const part of ['name', 'comment'] as const) {
    if (!(header.flags & Flag[part])) continue;
    let text = '';
    for (let byte; (byte = exactlyL(file, 1)[0]) !== 0;) text += String.fromCharCode(byte);
    header[part] = newHeapDescriptorL(guest, Des8, text);
  }
  if (header.flags & Flag.checksum) header.checksum = exactlyL(file, 2).readInt16LE();
});

func('EZGZipFile::WriteHeaderL(RFile&, TEZGZipHeader&)', (file: File, header: Header, guest: Guest) => {
  const half = (value: number): Uint8Array => Uint8Array.of(value, value >> 8);
  const bytesOf = (text: Descriptor | null): Uint8Array => (text ?? new Des8(guest, 0)).bytes;
  const parts = [guest.memory.readable(header.address, PLAIN_HEADER.length)];
  if (header.flags & Flag.extra) parts.push(half(header.extraLength), bytesOf(header.extra));
  for (const part of ['name', 'comment'] as const)
    if (header.flags & Flag[part]) parts.push(bytesOf(header[part]), Uint8Array.of(0));
  if (header.flags & Flag.checksum) parts.push(half(header.checksum));
  file.writeL(Buffer.concat(parts));
});

func('EZGZipFile::ReadTrailerL(RFile&, TEZGZipTrailer&)', (file: File, { address }: Trailer, { memory }: Guest) =>
  memory.writeBytes(address, exactlyL(file, TEZGZipTrailer.size, KEZlibErrBadGZipTrailer)),
);
func('EZGZipFile::WriteTrailerL(RFile&, TEZGZipTrailer&)', (file: File, { address }: Trailer, { memory }: Guest) =>
  file.writeL(memory.readable(address, TEZGZipTrailer.size)),
);

func(
  'EZGZipFile::LocateAndReadTrailerL(RFs&, TDesC16 const&, TEZGZipTrailer&)',
  ({ client }: Fs, { text }: Descriptor, { address }: Trailer, { memory }: Guest) => {
    const bytes = client.files.withFile(client.resolveFile(text, 'read'), EFileShareAny, 'open', (file) =>
      file.contents(),
    );
    checkMagicL(bytes);
    memory.writeBytes(address, bytes.subarray(-TEZGZipTrailer.size));
  },
);
