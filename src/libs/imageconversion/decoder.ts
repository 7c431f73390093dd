// CImageDecoder and CBufferedImageDecoder. A picture is decoded whole when it is opened, and a request has completed
// by the time that the call returns.
import { CBase, declareExports, type Guest, HostState, Ref, type RequestStatus } from '../../abi/index.js';
import type { Bitmap } from '../../graphics/bitmap.js';
import { decodeAny } from '../../graphics/images/any-format.js';
import type { Frame } from '../../graphics/images/decode.js';
import { IMAGE_FORMATS, type ImageFormat, imageFormatOf, LONGEST_SIGNATURE } from '../../graphics/images/formats.js';
import { KErrArgument, KErrCorrupt, KErrNone, KErrNotFound, KErrUnderflow } from '../../kernel/errors.js';
import { Leave, Panic } from '../../kernel/failures.js';
import { errorOf } from '../efsrv/failures.js';
import { File } from '../efsrv/file.js';
import { Fs } from '../efsrv/session.js';
import { FbsBitmap } from '../fbscli/bitmap.js';
import { decodingL } from '../fbscli/files.js';
import { implementedBy } from '../gdi/shared-exports.js';
import { createInfoStringsL, frameInfoOf, TFrameInfo } from './frame-info.js';
import { MOST_REDUCTION, paintFrame, reducedSize, reductionFor } from './frames.js';
import { formatByMimeTypeL, formatByUidL, IMAGE_TYPE_UIDS } from './image-types.js';

const EFrameNumberOutOfRange = 10;

interface Opened {
  readonly format: ImageFormat;
  readonly frames: readonly Frame[];
  /** A heap cell of one `TFrameInfo` for each frame. */
  readonly infos: number;
}

const pictures = new HostState<Opened>('image decoder');
const buffers = new HostState<{ bytes: Uint8Array }>('CBufferedImageDecoder');

function formatOfL(bytes: Uint8Array): ImageFormat {
  const format = imageFormatOf(bytes);
  if (!format) throw new Leave(bytes.length < LONGEST_SIGNATURE ? KErrUnderflow : KErrNotFound);
  return format;
}

class Decoder extends CBase.extend('CImageDecoder') {
  frame(index: number): Frame {
    const frame = pictures.of(this).frames[index] as Frame | undefined;
    if (!frame) throw new Panic('ImageConversion', EFrameNumberOutOfRange, `the picture has no frame ${index}`);
    return frame;
  }

  openL(bytes: Uint8Array, expected?: ImageFormat): void {
    const format = expected ?? formatOfL(bytes);
    if (format !== imageFormatOf(bytes)) throw new Leave(KErrCorrupt);
    const frames = decodingL(() => decodeAny(bytes));
    const infos = this.guest.allocL(frames.length * TFrameInfo.size);
    for (const [index, frame] of frames.entries()) {
      new Ref(this.guest, infos + index * TFrameInfo.size, TFrameInfo).value = frameInfoOf(frame);
    }
    pictures.set(this, { format, frames, infos });
  }

  close(): void {
    this.guest.heap.free(pictures.find(this)?.infos ?? 0);
    pictures.delete(this);
  }
}

class BufferedDecoder extends Decoder.extend('CBufferedImageDecoder') {
  /** Until all of the picture has arrived, there is no valid decoder. */
  tryOpenL(): void {
    if (pictures.find(this)) return;
    const code = errorOf(() => this.openL(buffers.of(this).bytes));
    if (![KErrNone, KErrUnderflow, KErrCorrupt].includes(code)) throw new Leave(code);
  }
}

function convert(
  self: Decoder,
  status: RequestStatus | null,
  index: number,
  { bitmap }: FbsBitmap,
  mask?: Bitmap,
): void {
  const frame = self.frame(index);
  if (!bitmap) return status?.begin().complete(KErrArgument);
  paintFrame(self.guest, frame.bitmap, bitmap, mask);
  return status?.begin().complete(KErrNone);
}

const TYPES = {
  CImageDecoder: Decoder,
  CBufferedImageDecoder: BufferedDecoder,
  CFbsBitmap: FbsBitmap,
  RFs: Fs,
  RFile: File,
};
const shared = declareExports(TYPES);

shared.method('CImageDecoder::FrameCount() const', (self) => pictures.find(self)?.frames.length ?? 0);
shared.method('CImageDecoder::IsImageHeaderProcessingComplete() const', (self) => pictures.find(self) !== undefined);
shared.method('CImageDecoder::ImplementationUid() const', (self) => IMAGE_TYPE_UIDS[pictures.of(self).format]);
shared.method('CImageDecoder::FrameInfo(int) const', (self, index) => {
  self.frame(index);
  return pictures.of(self).infos + index * TFrameInfo.size;
});
for (const suffix of ['L', 'LC'] as const) {
  shared.method(`CImageDecoder::FrameInfoStrings${suffix}(int)`, (self, index, guest) => {
    const strings = createInfoStringsL(guest, pictures.of(self).format, self.frame(index));
    if (suffix === 'LC') guest.cleanup.push(strings);
    return strings;
  });
}
shared.method('CImageDecoder::Convert(TRequestStatus*, CFbsBitmap&, int)', (self, status, target, index) =>
  convert(self, status, index, target),
);
shared.method(
  'CImageDecoder::Convert(TRequestStatus*, CFbsBitmap&, CFbsBitmap&, int)',
  (self, status, target, mask, index) => convert(self, status, index, target, mask.bitmap),
);
shared.method('CImageDecoder::ContinueConvert(TRequestStatus*)', (_self, status) => status?.begin().complete(KErrNone));
// Comments are not read.
shared.method('CImageDecoder::NumberOfImageComments() const', () => 0);
shared.method('CImageDecoder::NumberOfFrameComments(int) const', () => 0);
// A request has completed before it can be cancelled.
shared.inert('CImageDecoder::Cancel()');

const { method, func, inert, declarations } = declareExports(TYPES);

function createL(guest: Guest, bytes: Uint8Array, expected?: ImageFormat): Decoder {
  const decoder = guest.createL(Decoder);
  guest.cleanup.push(decoder);
  decoder.openL(bytes, expected);
  guest.cleanup.pop();
  return decoder;
}

const byUid = (uid: number): ImageFormat | undefined => (uid === 0 ? undefined : formatByUidL(uid));

func(
  'CImageDecoder::FileNewL(RFs&, TDesC16 const&, CImageDecoder::TOptions, TUid, TUid, TUid)',
  (fs, name, _options, type) => createL(fs.guest, fs.client.read(name.text), byUid(type)),
);
func(
  'CImageDecoder::FileNewL(RFs&, TDesC16 const&, ContentAccess::TIntent, CImageDecoder::TOptions, TUid, TUid, TUid)',
  (fs, name, _intent, _options, type) => createL(fs.guest, fs.client.read(name.text), byUid(type)),
);
func('CImageDecoder::FileNewL(RFs&, TDesC16 const&, TDesC8 const&, CImageDecoder::TOptions)', (fs, name, mimeType) =>
  createL(fs.guest, fs.client.read(name.text), formatByMimeTypeL(mimeType)),
);
func(
  'CImageDecoder::FileNewL(RFs&, TDesC16 const&, TDesC8 const&, ContentAccess::TIntent, CImageDecoder::TOptions)',
  (fs, name, mimeType) => createL(fs.guest, fs.client.read(name.text), formatByMimeTypeL(mimeType)),
);
func(
  'CImageDecoder::FileNewL(RFile&, ContentAccess::TIntent, CImageDecoder::TOptions, TUid, TUid, TUid)',
  ({ guest, file }, _intent, _options, type) => createL(guest, file.contents(), byUid(type)),
);
func(
  'CImageDecoder::FileNewL(RFile&, TDesC8 const&, ContentAccess::TIntent, CImageDecoder::TOptions)',
  ({ guest, file }, mimeType) => createL(guest, file.contents(), formatByMimeTypeL(mimeType)),
);
func(
  'CImageDecoder::DataNewL(RFs&, TDesC8 const&, CImageDecoder::TOptions, TUid, TUid, TUid)',
  (fs, data, _options, type) => createL(fs.guest, data.bytes.slice(), byUid(type)),
);
func('CImageDecoder::DataNewL(RFs&, TDesC8 const&, TDesC8 const&, CImageDecoder::TOptions)', (fs, data, mimeType) =>
  createL(fs.guest, data.bytes.slice(), formatByMimeTypeL(mimeType)),
);
func('CImageDecoder::GetMimeTypeDataL(TDesC8 const&, TDes8&)', ({ bytes }, result) =>
  result.setText(IMAGE_FORMATS[formatOfL(bytes)].mimeType),
);
func('CImageDecoder::GetMimeTypeFileL(RFs&, TDesC16 const&, TDes8&)', (fs, name, result) =>
  result.setText(IMAGE_FORMATS[formatOfL(fs.client.read(name.text))].mimeType),
);
method('CImageDecoder::~CImageDecoder()', (self) => self.close());
method('CImageDecoder::ImageType(int, TUid&, TUid&) const', (self, _frame, type, subtype) => {
  [type.value, subtype.value] = [IMAGE_TYPE_UIDS[pictures.of(self).format], 0];
});
method('CImageDecoder::ReductionFactor(TSize const&, TSize const&) const', (_self, original, wanted) =>
  reductionFor(original, wanted),
);
method('CImageDecoder::ReducedSize(TSize const&, int, TSize&) const', (_self, original, reduction, result) => {
  if (reduction < 0 || reduction > MOST_REDUCTION) return KErrArgument;
  result.value = reducedSize(original, reduction);
  return KErrNone;
});
// Thumbnails are not read, so only the main picture (2) is there.
method('CImageDecoder::SetImageTypeL(int)', (_self, type) => {
  if (type !== 2) throw new Leave(KErrNotFound);
});
// All of the header has been read on opening, and no thread does the work.
inert('CImageDecoder::ContinueProcessingHeaderL()');
inert('CImageDecoder::SetDecoderThreadPriority(TThreadPriority)', KErrNone);

function reset(self: BufferedDecoder, bytes: Uint8Array): void {
  self.close();
  buffers.set(self, { bytes });
  self.tryOpenL();
}

func('CBufferedImageDecoder::NewL(RFs&)', (_fs, guest) => {
  const self = guest.createL(BufferedDecoder);
  reset(self, new Uint8Array());
  return self;
});
method('CBufferedImageDecoder::~CBufferedImageDecoder()', (self) => self.close());
method('CBufferedImageDecoder::Reset()', (self) => reset(self, new Uint8Array()));
method('CBufferedImageDecoder::OpenL(TDesC8 const&, CImageDecoder::TOptions, TUid, TUid, TUid)', (self, { bytes }) =>
  reset(self, bytes.slice()),
);
method('CBufferedImageDecoder::OpenL(TDesC8 const&, TDesC8 const&, CImageDecoder::TOptions)', (self, { bytes }) =>
  reset(self, bytes.slice()),
);
method('CBufferedImageDecoder::AppendDataL(TDesC8 const&)', (self, { bytes }) => {
  buffers.set(self, { bytes: Buffer.concat([buffers.of(self).bytes, bytes]) });
});
method('CBufferedImageDecoder::ContinueOpenL()', (self) => self.tryOpenL());
method('CBufferedImageDecoder::ContinueProcessingHeaderL()', (self) => self.tryOpenL());
method('CBufferedImageDecoder::ValidDecoder() const', (self) => pictures.find(self) !== undefined);

export const decoderExports = [
  ...declarations,
  ...shared.declarations,
  ...implementedBy('CBufferedImageDecoder', shared.declarations),
];
