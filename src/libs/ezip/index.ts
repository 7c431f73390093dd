// ezip.dll: CZipFile, its members, and the streams that read them.
import * as pako from 'pako';
import {
  CBase,
  declareExports,
  Des16,
  type Descriptor,
  type Guest,
  GuestObject,
  HostState,
  int32,
  Library,
  pointerTo,
  type Ref,
  textBuffer,
  uint32,
  writeValue,
} from '../../abi/index.js';
import { foldCase } from '../../formats/unicode.js';
import { KErrCorrupt, KErrEof, KErrNone, KErrNotReady } from '../../kernel/errors.js';
import { Leave, leaveIfError } from '../../kernel/failures.js';
import { errorOf } from '../efsrv/failures.js';
import { File } from '../efsrv/file.js';
import { Fs } from '../efsrv/session.js';
import { CYCLES_PER_BYTE, MAX_WBITS } from '../ezlib/z-stream.js';
import { type Member, readMembersL } from './archive.js';

const KZipArchiveError = -256;
const KCompressionMethodNotSupported = -260;
const [EStored, EDeflated] = [0, 8];
const KMaxFileName = 0x100;
const TFileName = textBuffer(KMaxFileName);

const archives = new HostState<{ size: number; members: readonly Member[] }>('open CZipFile');
const members = new HostState<Member>('CZipFileMember');
/** Gives up to so many more bytes, or undefined if the data is damaged. */
type Source = (length: number) => Uint8Array | undefined;
const streams = new HostState<{ source: Source; size: number; left: number }>('RZipFileMemberReaderStream');

class ZipMember extends CBase.extend('CZipFileMember', { name: ['iName', uint32] }) {}
class MemberStream extends CBase.extend('RZipFileMemberReaderStream') {}

class ZipFile extends CBase.extend('CZipFile', {
  fileName: ['iFileName', pointerTo<Descriptor>(() => Des16)],
  fs: ['iFs', pointerTo(() => Fs)],
}) {
  loadL(bytes: Uint8Array): void {
    archives.set(this, { size: bytes.length, members: readMembersL(bytes) });
  }

  openL({ text }: Descriptor): void {
    let bytes: Uint8Array = new Uint8Array();
    if (errorOf(() => (bytes = this.fs!.client.read(text))) !== KErrNone) throw new Leave(KZipArchiveError);
    this.loadL(bytes);
  }

  findL({ text }: Descriptor, ...forms: ((name: string) => string)[]): ZipMember | null {
    const wanted = text.replaceAll('/', '\\');
    const found = forms.flatMap(
      (form) => archives.of(this).members.find(({ name }) => form(name) === form(wanted)) ?? [],
    );
    return newMemberL(this.guest, found[0]);
  }
}

class MemberIterator extends GuestObject.extend('CZipFileMemberIterator', {
  file: ['iZipFile', pointerTo(() => ZipFile)],
  index: ['iIndex', int32],
}) {}

function newMemberL(guest: Guest, member: Member | undefined): ZipMember | null {
  if (!member?.data) return null;
  const object = guest.cleanup.push(guest.createL(ZipMember));
  object.name = guest.allocL(TFileName.size);
  writeValue(guest.memory, TFileName, object.name, member.name.slice(0, KMaxFileName));
  members.set(object, member);
  return guest.cleanup.popped(object);
}

function stored(data: Uint8Array): Source {
  let position = 0;
  return (length) => (position + length > data.length ? undefined : data.subarray(position, (position += length)));
}

function inflating(data: Uint8Array): Source {
  const engine = Object.assign(new pako.ZStream(), { input: data, avail_in: data.length });
  pako.zlibInflateInit2(engine, -MAX_WBITS);
  return (length) => {
    const output = new Uint8Array(length);
    Object.assign(engine, { output, next_out: 0, avail_out: length });
    pako.zlibInflate(engine, pako.Z_SYNC_FLUSH);
    return engine.avail_out === 0 ? output : undefined;
  };
}

/** A read that finds nothing left is the end of the file, unless the member is empty. */
function read(stream: MemberStream, target: Descriptor, wanted: number): number {
  const state = streams.of(stream);
  const asked = Math.min(Math.max(0, wanted) * target.unitSize, state.size);
  const length = Math.min(asked, state.left);
  target.setLength(Math.floor(length / target.unitSize));
  const bytes = state.source(length);
  state.left -= length;
  target.setBytes(bytes ?? new Uint8Array());
  stream.guest.charge(length * CYCLES_PER_BYTE.inflate);
  if (!bytes) return KErrCorrupt;
  return length === 0 && asked > 0 ? KErrEof : KErrNone;
}

const { method, func, declarations } = declareExports({
  CZipFile: ZipFile,
  CZipFileMember: ZipMember,
  CZipFileMemberIterator: MemberIterator,
  RZipFileMemberReaderStream: MemberStream,
  RFs: Fs,
  RFile: File,
});

const exact = (name: string): string => name;

function newZipFileL(fs: Fs, construct: (zip: ZipFile) => void): ZipFile {
  const { guest } = fs;
  const zip = guest.cleanup.push(Object.assign(guest.createL(ZipFile), { fs }));
  construct(zip);
  return guest.cleanup.popped(zip);
}

func('CZipFile::NewL(RFs&, TDesC16 const&)', (fs: Fs, fileName: Descriptor) =>
  newZipFileL(fs, (zip) => Object.assign(zip, { fileName }).openL(fileName)),
);
func('CZipFile::NewL(RFs&, RFile&)', (fs: Fs, { file }: File) => newZipFileL(fs, (zip) => zip.loadL(file.contents())));
method(
  'CZipFile::CZipFile(RFs&, TDesC16 const&)',
  (zip: ZipFile, fs: Fs, fileName: Descriptor) => void Object.assign(zip, { fs, fileName }),
);
method('CZipFile::ConstructL(TDesC16 const&)', (zip: ZipFile, name: Descriptor) => zip.openL(name));
method('CZipFile::ConstructL(RFile&)', (zip: ZipFile, { file }: File) => zip.loadL(file.contents()));
method('CZipFile::OpenL()', (zip: ZipFile) =>
  archives.find(zip) ? KErrNone : zip.openL(zip.fileName ?? new Des16(zip.guest, 0)),
);
method('CZipFile::Close()', (zip: ZipFile) => archives.delete(zip));
method('CZipFile::~CZipFile()', () => {});

method('CZipFile::Size(int&) const', (zip: ZipFile, size: Ref<number>) => {
  const archive = archives.find(zip);
  if (archive) size.value = archive.size;
  return archive ? KErrNone : KErrNotReady;
});

method('CZipFile::MemberL(TDesC16 const&)', (zip: ZipFile, name: Descriptor) => zip.findL(name, exact));
method('CZipFile::CaseInsensitiveMemberL(TDesC16 const&)', (zip: ZipFile, name: Descriptor) =>
  zip.findL(name, foldCase),
);
method('CZipFile::CaseSensitiveOrCaseInsensitiveMemberL(TDesC16 const&)', (zip: ZipFile, name: Descriptor) =>
  zip.findL(name, exact, foldCase),
);
method('CZipFile::GetMembersL()', (file: ZipFile, guest: Guest) =>
  Object.assign(guest.createL(MemberIterator), { file }),
);
method('CZipFileMemberIterator::NextL()', (iterator: MemberIterator, guest: Guest) =>
  newMemberL(guest, archives.of(iterator.file!).members[iterator.index++]),
);

method(
  'CZipFile::GetInputStreamL(CZipFileMember const*, RZipFileMemberReaderStream*&)',
  (_zip: ZipFile, member: ZipMember | null, result: Ref<number>, guest: Guest) => {
    const { method: compression, data, size } = members.of(member ?? new ZipMember(guest, 0));
    if (compression !== EStored && compression !== EDeflated) return KCompressionMethodNotSupported;
    const stream = guest.createL(MemberStream);
    streams.set(stream, { source: (compression === EStored ? stored : inflating)(data!), size, left: size });
    result.value = stream.address;
    return KErrNone;
  },
);

method('CZipFileMember::Name() const', ({ name }: ZipMember) => name);
method('CZipFileMember::CRC32() const', (member: ZipMember) => members.of(member).crc);
method('CZipFileMember::CompressedSize() const', (member: ZipMember) => members.of(member).compressedSize);
method('CZipFileMember::UncompressedSize() const', (member: ZipMember) => members.of(member).size);
method('CZipFileMember::~CZipFileMember()', ({ name }: ZipMember, { heap }: Guest) => heap.free(name));

method('RZipFileMemberReaderStream::Read(TDes8&, int)', read);
method('RZipFileMemberReaderStream::Read(TDes16&, int)', read);
method('RZipFileMemberReaderStream::ReadL(TDes16&, int)', (stream: MemberStream, target: Descriptor, length: number) =>
  leaveIfError(read(stream, target, length)),
);
method('RZipFileMemberReaderStream::~RZipFileMemberReaderStream()', () => {});

export const library = new Library(declarations);
