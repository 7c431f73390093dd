import { deflateSync, gunzipSync, gzipSync, inflateSync } from 'node:zlib';
import { expect, it } from 'vitest';
import { Des8, GuestObject, temporaryDescriptor, trap } from '../../abi/index.js';
import { EFileWrite } from '../../services/files/open-file.js';
import { File } from '../efsrv/file.js';
import { withFiles } from '../efsrv/with-files.test-support.js';
import { ZStream } from './z-stream.js';

const TEXT = Array.from({ length: 400 }, (_, index) => `${index} squared is ${index * index}\n`).join('');
const [KEZlibErrData, KEZlibErrBuf, KEZlibErrBadGZipCrc] = [-11502, -11503, -11513];

function opened({ guest, fs }, path, disposition) {
  const file = guest.temporaryObject(File);
  file.openL(fs, path, EFileWrite, disposition);
  return file;
}

it('inflates a stream into a buffer that is too small for all of it at once', () =>
  withFiles({}, function* ({ guest, call }) {
    const packed = temporaryDescriptor(guest, Des8, deflateSync(TEXT).toString('latin1'));
    const [stream, buffer] = [guest.temporaryObject(ZStream), guest.stackAlloc(100)];
    Object.assign(stream, { input: packed.pointer, inputLeft: packed.length });
    let [text, code] = ['', yield* call('inflateInit_(void*)', stream)];
    while (code === 0) {
      Object.assign(stream, { output: buffer, outputLeft: 100 });
      code = yield* call('inflate(void*, int)', stream, 0);
      text += Buffer.from(guest.memory.readable(buffer, 100 - stream.outputLeft));
    }
    expect([code, text, stream.totalIn]).toEqual([1, TEXT, packed.length]);
    expect([yield* call('deflateEnd(void*)', stream), yield* call('inflateEnd(void*)', stream)]).toEqual([-2, 0]);
  }));

it('converts a descriptor at once, and leaves if it cannot', () =>
  withFiles({}, function* ({ guest, call, buffer8 }) {
    const packed = buffer8(4000);
    yield* call('CEZCompressor::CompressL(TDes8&, TDesC8 const&, int)', packed, TEXT, 9);
    expect(inflateSync(packed.bytes).toString()).toBe(TEXT);
    const unpack = (source) =>
      trap(guest, () => call('CEZDecompressor::DecompressL(TDes8&, TDesC8 const&)', buffer8(99), source));
    expect([yield* unpack(packed), yield* unpack('not packed')]).toEqual([KEZlibErrBuf, KEZlibErrData]);
  }));

it('compresses one file into another through a buffer manager', () =>
  withFiles({ 'C:/plain': TEXT }, function* (test) {
    const { guest, call, files } = test;
    const [input, output] = [opened(test, 'C:\\plain', 'open'), opened(test, 'C:\\packed', 'create')];
    const manager = yield* call('CEZFileBufferManager::NewL(RFile&, RFile&, int)', input, output, 256);
    const newL = 'CEZCompressor::NewL(MEZBufferManager&, int, int, int, CEZCompressor::TStrategy)';
    const compressor = yield* call(newL, new GuestObject(guest, manager + 4), -1, 15, 9, 0);
    while (yield* call('CEZCompressor::DeflateL()', compressor));
    expect(inflateSync(files.readFile('C:/packed')).toString()).toBe(TEXT);
    for (const address of [compressor, manager]) yield* guest.delete({ address });
  }));

it('writes and reads gzip files, and checks their sums', () => {
  const damaged = gzipSync(TEXT);
  damaged[damaged.length - 8] ^= 1;
  return withFiles({ 'C:/plain': TEXT, 'C:/damaged.gz': damaged }, function* (test) {
    const { guest, call, fs, files, contents } = test;
    function* convert(owner, member, name, plain) {
      const address = yield* call(`${owner}::NewL(RFs&, TDesC16 const&, RFile&, int)`, fs, name, plain, 512);
      const code = yield* trap(guest, () => call(`${owner}::${member}()`, address));
      yield* guest.delete({ address });
      return code;
    }
    yield* convert('CEZFileToGZip', 'DeflateL', 'C:\\a.gz', opened(test, 'C:\\plain', 'open'));
    expect(gunzipSync(files.readFile('C:/a.gz')).toString()).toBe(TEXT);
    const copy = opened(test, 'C:\\copy', 'create');
    expect([yield* convert('CEZGZipToFile', 'InflateL', 'C:\\a.gz', copy), contents('C:/copy')]).toEqual([0, TEXT]);
    expect(yield* convert('CEZGZipToFile', 'InflateL', 'C:\\damaged.gz', copy)).toBe(KEZlibErrBadGZipCrc);
  });
});
