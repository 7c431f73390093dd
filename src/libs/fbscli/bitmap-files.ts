// CFbsBitmap: loading and saving, by file name, through an open file or in a stream.
import { declareExports, Des16, type Descriptor, type Guest, int32, type Task } from '../../abi/index.js';
import { ByteReader, wordAt } from '../../formats/byte-reader.js';
import { ByteWriter } from '../../formats/byte-writer.js';
import { BITMAP_HEADER_SIZE, readBitmap, type StoredBitmap, writeBitmap } from '../../formats/mbm/bitmap.js';
import { writeMbm } from '../../formats/mbm/mbm.js';
import { Bitmap } from '../../graphics/bitmap.js';
import { encloses, isEmpty, ORIGIN, sizeOf } from '../../graphics/geometry.js';
import { Painter } from '../../graphics/painter.js';
import { DrawMode } from '../../graphics/raster.js';
import { toStored } from '../../graphics/stored-bitmap.js';
import { KErrArgument, KErrCorrupt } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import { errorOf } from '../efsrv/failures.js';
import { File } from '../efsrv/file.js';
import { ReadStream, WriteStream } from '../estor/streams.js';
import { bitmapInFileL, FbsBitmap } from './bitmap.js';
import { decodingL, filesFor, replaceFileL } from './files.js';
import { isOldSystemFile } from './system-bitmaps.js';

const TYPES = { CFbsBitmap: FbsBitmap, RFile: File, RReadStream: ReadStream, RWriteStream: WriteStream };

function load(self: FbsBitmap, source: Descriptor | File, index: number, offset = 0): number {
  return errorOf(() => {
    if (!(source instanceof File) && isOldSystemFile(self.guest, source.text))
      return self.restore(bitmapInFileL(self.guest, source.text, index));
    const bytes = source instanceof File ? source.file.contents() : filesFor(self.guest).read(source.text);
    self.loadL(bytes.subarray(offset), index);
  });
}

const shared = declareExports(TYPES);
/** For `implementedBy`: what `CWsBitmap` declares again. */
export const bitmapLoadingExports = shared.declarations;

shared.method('CFbsBitmap::Load(TDesC16 const&, long, int)', (self, name, index) => load(self, name, index));
shared.method('CFbsBitmap::InternalizeL(RReadStream&)', function* (self, stream) {
  self.reset();
  const header = yield* stream.readL(BITMAP_HEADER_SIZE);
  const dataLength = (wordAt(header, 0) | 0) - BITMAP_HEADER_SIZE;
  if (dataLength < 0) throw new Leave(KErrCorrupt);
  const bytes = Buffer.concat([header.slice(), yield* stream.readL(dataLength)]);
  self.restore(decodingL(() => readBitmap(new ByteReader(bytes, 'the bitmap'))));
});

const { method, func, declarations } = declareExports(TYPES);

method('CFbsBitmap::LoadAndCompress(TDesC16 const&, long, int)', (self, name, index) => load(self, name, index));
for (const member of ['Load', 'LoadAndCompress'] as const) {
  method(`CFbsBitmap::${member}(RFile&, long, int)`, (self, file, index) => load(self, file, index));
  method(`CFbsBitmap::${member}(RFile&, long, int, unsigned int)`, (self, file, index, _share, offset) =>
    load(self, file, index, offset),
  );
  method(`CFbsBitmap::${member}(TDesC16 const&, long, int, unsigned int)`, (self, name, index, _share, offset) =>
    load(self, name, index, offset),
  );
}
method('CFbsBitmap::Save(TDesC16 const&)', (self, name, guest) =>
  errorOf(() => replaceFileL(guest, name.text, writeMbm([self.storedL]))),
);
method('CFbsBitmap::Save(RFile&)', (self, file) => errorOf(() => file.writeL(writeMbm([self.storedL]))));

function collect(count: number, names: number, indexes: number, guest: Guest): Uint8Array {
  const { memory } = guest;
  const bitmaps: StoredBitmap[] = [];
  for (let at = 0; at < count; at++) {
    const name = new Des16(guest, memory.readU32(names + at * int32.size));
    bitmaps.push(bitmapInFileL(guest, name.text, memory.readI32(indexes + at * int32.size)));
  }
  return writeMbm(bitmaps);
}

func('CFbsBitmap::StoreL(TDesC16 const&, int, TDesC16 const**, long*)', (name, count, names, indexes, guest) =>
  replaceFileL(guest, name.text, collect(count, names, indexes, guest)),
);
func('CFbsBitmap::StoreL(RFile&, int, TDesC16 const**, long*)', (file, count, names, indexes, guest) =>
  file.writeL(collect(count, names, indexes, guest)),
);

function externalize(stored: StoredBitmap, stream: WriteStream): Task {
  const writer = new ByteWriter();
  writeBitmap(writer, stored);
  return stream.writeL(writer.finish());
}

method('CFbsBitmap::ExternalizeL(RWriteStream&) const', (self, stream) => externalize(self.storedL, stream));
method('CFbsBitmap::ExternalizeRectangleL(RWriteStream&, TRect const&) const', (self, stream, rect) => {
  const { bitmap } = self.sharedL;
  if (isEmpty(rect) || !encloses(bitmap.bounds, rect)) throw new Leave(KErrArgument);
  const painter = new Painter(new Bitmap(sizeOf(rect), bitmap.mode));
  painter.raster.mode = DrawMode.WriteAlpha;
  painter.blit(bitmap, ORIGIN, { from: rect });
  return externalize(toStored(painter.raster.target), stream);
});

export const bitmapFileExports = [...declarations, ...bitmapLoadingExports];
