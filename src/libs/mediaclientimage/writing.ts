// The utilities that convert a bitmap into a file or a descriptor.
import { declareExports, GuestObject, HostState, int32, type Task, uint32, valueStruct } from '../../abi/index.js';
import { DisplayMode, isDisplayMode } from '../../graphics/display-mode.js';
import { intersection, isEmpty, type Rect } from '../../graphics/geometry.js';
import { type AnyFormat, encodeAny } from '../../graphics/images/any-format.js';
import type { EncodeOptions } from '../../graphics/images/encode.js';
import { cropped } from '../../graphics/images/transform.js';
import { KErrArgument, KErrNotReady, KErrNotSupported } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import { FbsBitmap } from '../fbscli/bitmap.js';
import { replaceFileL } from '../fbscli/files.js';
import { chargeForCoding } from '../imageconversion/frames.js';
import { Utility } from './utility.js';

const PACKAGES = 'TMdaClipFormat*, TMdaPackage*, TMdaPackage*';
const CLIP_FORMATS = new Map<number, AnyFormat>([
  [0x1000397c, 'mbm'],
  [0x1000397e, 'bmp'],
  [0x1000398a, 'jpeg'],
  [0x10003998, 'wbmp'],
  [0x1000399a, 'ota'],
  [0x100039a1, 'png'],
]);
/** A BMP file is always written with 24 bits, but has only the colours that its codec allows. */
const BMP_CODECS = new Map<number, DisplayMode>([
  [0x10003980, DisplayMode.Gray2],
  [0x10003981, DisplayMode.Color16],
  [0x10003982, DisplayMode.Color256],
]);
const EMonochrome = 0;

class Package extends GuestObject.extend('TMdaPackage', { uid: ['iUid', uint32] }) {}
class MbmFormat extends Package.extend('TMdaMbmClipFormat', { mode: ['iDisplayMode', int32] }) {}
class JfifFormat extends Package.extend('TMdaJfifClipFormat', {
  settings: ['iSettings', valueStruct({ sampling: int32, quality: int32 })],
}) {}

interface Destination {
  readonly format: AnyFormat;
  readonly options: EncodeOptions;
  writeL(bytes: Uint8Array): void;
}

const destinations = new HostState<Destination>('image utility that has created a picture');

function optionsFor(format: AnyFormat | undefined, clip: Package, codec: Package | null): EncodeOptions {
  if (format === 'bmp') return { mode: BMP_CODECS.get(codec?.uid ?? 0) };
  if (format === 'jpeg') {
    const { sampling, quality } = clip.as(JfifFormat).settings;
    return { quality, mode: sampling === EMonochrome ? DisplayMode.Gray256 : undefined };
  }
  const mode = format === 'mbm' ? clip.as(MbmFormat).mode : 0;
  return { mode: isDisplayMode(mode) && mode !== DisplayMode.Rgb ? mode : undefined };
}

/** The destination is emptied at once, and holds one frame: the last that was converted. */
function* createL(utility: Utility, clip: Package | null, codec: Package | null, writeL: Destination['writeL']): Task {
  const format = CLIP_FORMATS.get(clip?.uid ?? 0);
  const options = clip ? optionsFor(format, clip, codec) : {};
  yield* utility.close();
  utility.beginL('Create', () => {
    if (!format) throw new Leave(KErrNotSupported);
    writeL(new Uint8Array());
    destinations.set(utility, { format, options, writeL });
    utility.state.close = () => destinations.delete(utility);
  });
}

function convertL(utility: Utility, { shared }: FbsBitmap, part?: Rect): void {
  const destination = destinations.find(utility);
  if (!destination) throw new Leave(KErrNotReady);
  utility.beginL('Convert', () => {
    const area = shared && intersection(shared.bitmap.bounds, part ?? shared.bitmap.bounds);
    if (!area || isEmpty(area)) throw new Leave(KErrArgument);
    const bitmap = cropped(shared.bitmap, area);
    chargeForCoding(utility.guest, bitmap);
    destination.writeL(encodeAny(bitmap, destination.format, destination.options));
  });
}

const { method, declarations } = declareExports({
  CMdaImageDataWriteUtility: Utility,
  CMdaImageBitmapToFileUtility: Utility,
  CMdaImageBitmapToDescUtility: Utility,
  CFbsBitmap: FbsBitmap,
  TMdaClipFormat: Package,
  TMdaPackage: Package,
});
export const writingExports = declarations;

method(`CMdaImageBitmapToFileUtility::CreateL(TDesC16 const&, ${PACKAGES})`, (utility, { text }, clip, codec) =>
  createL(utility, clip, codec, (bytes) => replaceFileL(utility.guest, text, bytes)),
);
method(`CMdaImageBitmapToDescUtility::CreateL(TDes8&, ${PACKAGES})`, (utility, target, clip, codec) =>
  createL(utility, clip, codec, (bytes) => {
    if (bytes.length > target.maxLength) throw new Leave(KErrArgument);
    target.setBytes(bytes);
  }),
);

method('CMdaImageDataWriteUtility::ConvertL(CFbsBitmap&, int)', (utility, source) => convertL(utility, source));
method('CMdaImageDataWriteUtility::ConvertL(CFbsBitmap&, TRect const&, int)', (utility, source, part) =>
  convertL(utility, source, part),
);
// None of the formats is written with a mask.
method('CMdaImageDataWriteUtility::ConvertL(CFbsBitmap&, CFbsBitmap&, int)', (utility, source) =>
  convertL(utility, source),
);
