// CImageEncoder, and the blocks of settings that a program can give it.
import {
  bool32,
  CBase,
  declareExports,
  Des8,
  type Guest,
  GuestObject,
  HostState,
  int32,
  newHeapDescriptorL,
  type Ref,
  uint32,
} from '../../abi/index.js';
import { DisplayMode, isDisplayMode } from '../../graphics/display-mode.js';
import { encodeImage, type EncodeOptions } from '../../graphics/images/encode.js';
import type { ImageFormat } from '../../graphics/images/formats.js';
import { KErrArgument, KErrNone } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import { EFileWrite } from '../../services/files/open-file.js';
import { errorOf } from '../efsrv/failures.js';
import { File } from '../efsrv/file.js';
import { Fs } from '../efsrv/session.js';
import { FbsBitmap } from '../fbscli/bitmap.js';
import { chargeForCoding } from './frames.js';
import { formatByMimeTypeL, formatByUidL, IMAGE_TYPE_UIDS } from './image-types.js';

const BLOCK_UIDS = {
  TBmpImageData: 0x101f45bf,
  TJpegImageData: 0x101f45da,
  TMbmEncodeData: 0x101f45e9,
  TPngEncodeData: 0x101f460a,
};
const EMonochrome = 0;

class Block extends GuestObject.extend('TImageDataBlock', { type: ['iDataType', uint32] }) {}
class JpegBlock extends Block.extend('TJpegImageData', {
  sampling: ['iSampleScheme', int32],
  quality: ['iQualityFactor', int32],
}) {}
class PngBlock extends Block.extend('TPngEncodeData', { isColor: ['iColor', bool32] }) {}
class MbmBlock extends Block.extend('TMbmEncodeData', { mode: ['iDisplayMode', int32] }) {}

class FrameImageData extends CBase.extend('CFrameImageData') {}
class Encoder extends CBase.extend('CImageEncoder') {}

interface Destination {
  readonly format: ImageFormat;
  write(bytes: Uint8Array): void;
  close?(): void;
}

/** The blocks are heap cells that it owns. */
const blocksOf = new HostState<{ Image: number[]; Frame: number[] }>('CFrameImageData');
const destinations = new HostState<Destination>('CImageEncoder');

/** BMP files are always 24-bit, and PNG files true-colour. */
function optionsIn(settings: FrameImageData | null): EncodeOptions {
  if (!settings) return {};
  const blocks = Object.values(blocksOf.of(settings)).flatMap((list) =>
    list.map((address) => new Block(settings.guest, address)),
  );
  const find = (name: keyof typeof BLOCK_UIDS): Block | undefined =>
    blocks.find(({ type }) => type === BLOCK_UIDS[name]);
  const [jpeg, png, mbm] = [
    find('TJpegImageData')?.as(JpegBlock),
    find('TPngEncodeData')?.as(PngBlock),
    find('TMbmEncodeData')?.as(MbmBlock),
  ];
  const isGray = jpeg?.sampling === EMonochrome || png?.isColor === false;
  const wanted = mbm?.mode ?? (isGray ? DisplayMode.Gray256 : 0);
  return { quality: jpeg?.quality, mode: isDisplayMode(wanted) && wanted !== DisplayMode.Rgb ? wanted : undefined };
}

function createL(guest: Guest, open: () => Destination): Encoder {
  const encoder = guest.createL(Encoder);
  guest.cleanup.push(encoder);
  destinations.set(encoder, open());
  guest.cleanup.pop();
  return encoder;
}

function toFileL(fs: Fs, name: string, format: ImageFormat): Encoder {
  return createL(fs.guest, () => {
    const file = fs.client.open(name, EFileWrite, 'replace');
    return { format, write: (bytes) => file.write(bytes), close: fs.client.keep(file) };
  });
}

function toOpenFileL({ guest, file }: File, format: ImageFormat): Encoder {
  return createL(guest, () => ({ format, write: (bytes) => file.write(bytes) }));
}

/** The caller's pointer gets a new `HBufC8` when the picture has been encoded. */
function toBufferL(result: Ref<number>, format: ImageFormat): Encoder {
  const { guest } = result;
  const write = (bytes: Uint8Array): void => {
    result.value = newHeapDescriptorL(guest, Des8, Buffer.from(bytes).toString('latin1')).address;
  };
  return createL(guest, () => ({ format, write }));
}

const { method, func, inert, declarations } = declareExports({
  CImageEncoder: Encoder,
  CFrameImageData: FrameImageData,
  TImageDataBlock: Block,
  TFrameDataBlock: Block,
  CFbsBitmap: FbsBitmap,
  RFs: Fs,
  RFile: File,
});
export const encoderExports = declarations;

func(
  'CImageEncoder::FileNewL(RFs&, TDesC16 const&, CImageEncoder::TOptions, TUid, TUid, TUid)',
  (fs, name, _options, type) => toFileL(fs, name.text, formatByUidL(type)),
);
func('CImageEncoder::FileNewL(RFs&, TDesC16 const&, TDesC8 const&, CImageEncoder::TOptions)', (fs, name, mimeType) =>
  toFileL(fs, name.text, formatByMimeTypeL(mimeType)),
);
func('CImageEncoder::FileNewL(RFile&, CImageEncoder::TOptions, TUid, TUid, TUid)', (file, _options, type) =>
  toOpenFileL(file, formatByUidL(type)),
);
func('CImageEncoder::FileNewL(RFile&, TDesC8 const&, CImageEncoder::TOptions)', (file, mimeType) =>
  toOpenFileL(file, formatByMimeTypeL(mimeType)),
);
func('CImageEncoder::DataNewL(HBufC8*&, CImageEncoder::TOptions, TUid, TUid, TUid)', (result, _options, type) =>
  toBufferL(result, formatByUidL(type)),
);
func('CImageEncoder::DataNewL(HBufC8*&, TDesC8 const&, CImageEncoder::TOptions)', (result, mimeType) =>
  toBufferL(result, formatByMimeTypeL(mimeType)),
);
method('CImageEncoder::~CImageEncoder()', (self) => destinations.find(self)?.close?.());
method('CImageEncoder::ImplementationUid() const', (self) => IMAGE_TYPE_UIDS[destinations.of(self).format]);
method(
  'CImageEncoder::Convert(TRequestStatus*, CFbsBitmap const&, CFrameImageData const*)',
  (self, status, { bitmap }, settings, guest) => {
    const destination = destinations.of(self);
    const code = errorOf(() => {
      if (!bitmap || bitmap.bytes.length === 0) throw new Leave(KErrArgument);
      chargeForCoding(guest, bitmap);
      destination.write(encodeImage(bitmap, destination.format, optionsIn(settings)));
    });
    status?.begin().complete(code);
  },
);
// A request has completed before it can be cancelled, no thread does the work, and no EXIF thumbnail is written.
inert('CImageEncoder::Cancel()');
inert('CImageEncoder::SetThumbnail(int)');
inert('CImageEncoder::SetEncoderThreadPriority(TThreadPriority)', KErrNone);

const markAs =
  (name: keyof typeof BLOCK_UIDS) =>
  (block: GuestObject): void =>
    void (block.as(Block).type = BLOCK_UIDS[name]);

method('TBmpImageData::TBmpImageData()', markAs('TBmpImageData'));
method('TJpegImageData::TJpegImageData()', markAs('TJpegImageData'));
method('TMbmEncodeData::TMbmEncodeData()', markAs('TMbmEncodeData'));
method('TPngEncodeData::TPngEncodeData()', (block) => {
  markAs('TPngEncodeData')(block);
  block.as(PngBlock).isColor = true;
});
method('TImageDataBlock::DataType() const', (block) => block.type);
method('TFrameDataBlock::DataType() const', (block) => block.type);

func('CFrameImageData::NewL()', (guest) => {
  const settings = guest.createL(FrameImageData);
  blocksOf.set(settings, { Image: [], Frame: [] });
  return settings;
});
method('CFrameImageData::~CFrameImageData()', (self, { heap }) => {
  for (const address of Object.values(blocksOf.of(self)).flat()) heap.free(address);
});

function append(list: number[], block: Block | null): number {
  if (block) list.push(block.address);
  return block ? KErrNone : KErrArgument;
}

method('CFrameImageData::AppendImageData(TImageDataBlock const*)', (self, block) =>
  append(blocksOf.of(self).Image, block),
);
method('CFrameImageData::AppendFrameData(TFrameDataBlock const*)', (self, block) =>
  append(blocksOf.of(self).Frame, block),
);
for (const kind of ['Image', 'Frame'] as const) {
  method(`CFrameImageData::${kind}DataCount() const`, (self) => blocksOf.of(self)[kind].length);
  method(`CFrameImageData::Remove${kind}Data(int)`, (self, index) => void blocksOf.of(self)[kind].splice(index, 1));
  for (const qualifier of ['', ' const'] as const) {
    method(`CFrameImageData::Get${kind}Data(int)${qualifier}`, (self, index) => blocksOf.of(self)[kind][index] ?? 0);
  }
}
