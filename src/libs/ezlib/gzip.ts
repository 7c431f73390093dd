// CEZFileToGZip and CEZGZipToFile, which convert a whole file in one step, and the test for a gzip file.
import * as pako from 'pako';
import { CBase, declareExports, HostState, type Descriptor, type Guest } from '../../abi/index.js';
import { Leave } from '../../kernel/failures.js';
import { EFileShareAny, EFileWrite } from '../../services/files/open-file.js';
import { errorOf } from '../efsrv/failures.js';
import { File } from '../efsrv/file.js';
import { Fs } from '../efsrv/session.js';
import { leaveIfFailed } from './compressors.js';
import { CYCLES_PER_BYTE } from './z-stream.js';

const KEZlibErrNotGZipFile = -11509;
const KEZlibErrBadGZipCrc = -11513;
const MAGIC = [0x1f, 0x8b];
const ALL = 0x7fff_ffff;

class FileToGzip extends CBase.extend('CEZFileToGZip', { gzipFile: ['iGZipFile', File] }) {}
class GzipToFile extends CBase.extend('CEZGZipToFile', { gzipFile: ['iGZipFile', File] }) {}

const plainFileOf = new HostState<File>('gzip converter');

const { method, func, declarations } = declareExports({
  CEZFileToGZip: FileToGzip,
  CEZGZipToFile: GzipToFile,
  RFs: Fs,
  RFile: File,
});
export const gzipExports = declarations;

function isGzipL({ client }: Fs, { text }: Descriptor): boolean {
  return client.files.withFile(client.resolveFile(text, 'read'), EFileShareAny, 'open', (file) => {
    const start = file.read(MAGIC.length);
    return MAGIC.every((byte, index) => start[index] === byte);
  });
}

func('EZGZipFile::IsGzipFileL(RFs&, TDesC16 const&)', isGzipL);
func('EZGZipFile::IsGzipFile(RFs&, TDesC16 const&)', (fs: Fs, name: Descriptor) => {
  let isGzip = false;
  errorOf(() => (isGzip = isGzipL(fs, name)));
  return isGzip;
});

for (const [owner, view] of [
  ['CEZFileToGZip', FileToGzip],
  ['CEZGZipToFile', GzipToFile],
] as const) {
  const resetL = (converter: FileToGzip, fs: Fs, name: Descriptor, plain: File): void => {
    converter.gzipFile.close();
    if (view === FileToGzip) converter.gzipFile.openL(fs, name.text, EFileWrite, 'replace');
    else if (isGzipL(fs, name)) converter.gzipFile.openL(fs, name.text, EFileShareAny);
    else throw new Leave(KEZlibErrNotGZipFile);
    plainFileOf.set(converter, plain);
  };
  for (const form of ['NewL', 'NewLC'] as const) {
    func(
      `${owner}::${form}(RFs&, TDesC16 const&, RFile&, int)`,
      (fs: Fs, name: Descriptor, plain: File, _size: number, guest: Guest) => {
        const converter = guest.cleanup.push(guest.createL(view));
        resetL(converter, fs, name, plain);
        return form === 'NewL' ? guest.cleanup.popped(converter) : converter;
      },
    );
  }
  method(`${owner}::ResetL(RFs&, TDesC16 const&, RFile&, int)`, resetL);
  method(`${owner}::~${owner as 'CEZFileToGZip'}()`, ({ gzipFile }: FileToGzip) => gzipFile.close());
}

method('CEZFileToGZip::DeflateL()', (converter: FileToGzip, guest: Guest) => {
  const bytes = plainFileOf.of(converter).readL(ALL);
  guest.charge(bytes.length * CYCLES_PER_BYTE.deflate);
  converter.gzipFile.writeL(pako.gzip(bytes, { legacyHash: true }));
  converter.gzipFile.close();
  return false;
});

method('CEZGZipToFile::InflateL()', (converter: GzipToFile, guest: Guest) => {
  const inflater = new pako.Inflate();
  // Writing as it goes lets a full disk stop a file that inflates without end.
  inflater.onData = (chunk: Uint8Array): void => {
    guest.charge(chunk.length * CYCLES_PER_BYTE.inflate);
    plainFileOf.of(converter).writeL(chunk);
  };
  inflater.push(converter.gzipFile.readL(ALL), true);
  converter.gzipFile.close();
  if (inflater.msg === 'incorrect data check') throw new Leave(KEZlibErrBadGZipCrc);
  leaveIfFailed(inflater.err);
  return false;
});
