import { constants, deflateRawSync, deflateSync, gunzipSync, gzipSync, inflateSync } from 'node:zlib';
import { expect, it } from 'vitest';
import { Des8, temporaryDescriptor } from '../../abi/index.js';
import { File } from '../efsrv/file.js';
import { withFiles } from '../efsrv/with-files.test-support.js';
import { putString, stringAt } from '../estlib/text.js';
import { ZStream } from './z-stream.js';

const TEXT = 'To be, or not to be. '.repeat(30);
const [Z_FINISH, ROOM] = [4, 2000];

function feed(stream, data) {
  const { pointer, length } = temporaryDescriptor(stream.guest, Des8, data.toString('latin1'));
  return Object.assign(stream, { input: pointer, inputLeft: length });
}

function newStream(guest, data) {
  const start = guest.stackAlloc(ROOM);
  const stream = Object.assign(feed(guest.temporaryObject(ZStream), data), { output: start, outputLeft: ROOM });
  return [stream, (from = stream) => Buffer.from(guest.memory.readable(start, from.totalOut))];
}

it('changes the level of a stream half way, and finishes a copy of it', () =>
  withFiles({}, function* ({ guest, call }) {
    const [[stream, output], copy] = [newStream(guest, TEXT), guest.temporaryObject(ZStream)];
    yield* call('deflateInit_(void*, int)', stream, 0);
    yield* call('deflate(void*, int)', stream, 0);
    expect([
      yield* call('deflateParams(void*, int, int)', stream, 10, 0),
      yield* call('deflateParams(void*, int, int)', stream, 9, 0),
    ]).toEqual([-2, 0]);
    yield* call('deflateCopy(void*, void*)', copy, stream);
    yield* call('deflateEnd(void*)', stream);
    expect(yield* call('deflate(void*, int)', feed(copy, TEXT), Z_FINISH)).toBe(1);
    expect([inflateSync(output(copy)).toString(), copy.totalOut < TEXT.length + 100]).toEqual([TEXT + TEXT, true]);
    yield* call('deflateEnd(void*)', copy);
  }));

it('goes on from the next full flush after damage', () =>
  withFiles({}, function* ({ guest, call }) {
    const first = deflateRawSync('lost', { finishFlush: constants.Z_FULL_FLUSH }).fill(0xff, 0, 1);
    const [stream, output] = newStream(guest, Buffer.concat([first, deflateRawSync('found')]));
    yield* call('inflateInit2_(void*, int)', stream, -15);
    expect([yield* call('inflate(void*, int)', stream, 0), yield* call('inflateSync(void*)', stream)]).toEqual([-3, 0]);
    expect([yield* call('inflate(void*, int)', stream, 0), output().toString()]).toEqual([1, 'found']);
    yield* call('inflateEnd(void*)', stream);
  }));

it('writes a name in a gzip header, which inflating and EZGZipFile both find', () =>
  withFiles({}, function* ({ guest, call, files, fs }) {
    const [[packer, packed], header, name] = [newStream(guest, TEXT), guest.stackAlloc(52), guest.stackAlloc(16)];
    guest.memory.writeBytes(header + 28, new Uint8Array(Uint32Array.of(putString(guest, name, 'a.txt'), 16).buffer));
    yield* call('deflateInit2_(void*, int, int, int, int, int)', packer, 6, 8, 31, 8, 0);
    yield* call('deflateSetHeader(void*, void*)', packer, header);
    yield* call('deflate(void*, int)', packer, Z_FINISH);
    expect(gunzipSync(packed()).toString()).toBe(TEXT);

    const [unpacker] = newStream(guest, packed());
    putString(guest, name, '');
    yield* call('inflateInit2_(void*, int)', unpacker, 31);
    yield* call('inflateGetHeader(void*, void*)', unpacker, header);
    yield* call('inflate(void*, int)', unpacker, 0);
    expect([stringAt(guest, name), guest.memory.readI32(header + 48)]).toEqual(['a.txt', 1]);

    const [file, object, trailer] = [guest.temporaryObject(File), guest.stackAlloc(28), guest.stackAlloc(8)];
    files.writeFile('C:/a.gz', packed());
    file.openL(fs, 'C:\\a.gz', 2);
    yield* call('TEZGZipHeader::TEZGZipHeader()', object);
    yield* call('EZGZipFile::ReadHeaderL(RFile&, TEZGZipHeader&)', file, object);
    yield* call('EZGZipFile::LocateAndReadTrailerL(RFs&, TDesC16 const&, TEZGZipTrailer&)', fs, 'C:\\a.gz', trailer);
    expect([new Des8(guest, guest.memory.readU32(object + 16)).text, guest.memory.readI32(trailer + 4)]).toEqual([
      'a.txt',
      TEXT.length,
    ]);
    yield* call('TEZGZipHeader::~TEZGZipHeader()', object);
    yield* call('deflateEnd(void*)', packer);
    yield* call('inflateEnd(void*)', unpacker);
  }));

it('inflates through callbacks, a window at a time', () =>
  withFiles({}, function* ({ guest, call }) {
    const [[stream], window] = [newStream(guest, deflateRawSync(TEXT, { windowBits: 9 })), guest.stackAlloc(512)];
    // Any function that returns 0 accepts the output.
    const consume = guest.runtime.functionAddress('efsrv', 'CFileBase::CompleteOperationL()');
    yield* call('inflateBackInit_(void*, int, void*)', stream, 9, window);
    expect(yield* call('inflateBack(void*, void*, void*, void*, void*)', stream, 0, 0, consume, window)).toBe(1);
    expect([stream.totalOut, stringAt(guest, window, 100)]).toEqual([TEXT.length, TEXT.slice(512, 612)]);
    yield* call('inflateBackEnd(void*)', stream);
  }));

it('combines the checksums of two parts', () =>
  withFiles({}, function* ({ call }) {
    const adler = (text) => deflateSync(text).readInt32BE(deflateSync(text).length - 4);
    const crc = (text) => gzipSync(text).readInt32LE(gzipSync(text).length - 8);
    for (const [name, sum] of Object.entries({ adler32: adler, crc32: crc })) {
      expect(
        yield* call(`${name}_combine(unsigned long, unsigned long, long)`, sum('first'), sum(TEXT), TEXT.length),
      ).toBe(sum(`first${TEXT}`));
    }
  }));
