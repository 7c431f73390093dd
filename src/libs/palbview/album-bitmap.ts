// CPAlbBitmap: an image file, from which parts are cut at any size and rotation.
import { CBase, declareExports, Des16, HostState, int32, newHeapDescriptorL, pointerTo } from '../../abi/index.js';
import type { Bitmap } from '../../graphics/bitmap.js';
import { DisplayMode } from '../../graphics/display-mode.js';
import type { Rect, Size } from '../../graphics/geometry.js';
import type { Frame } from '../../graphics/images/decode.js';
import { alphaMask, overWhite } from '../../graphics/images/transform.js';
import { KErrArgument } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import { errorOf } from '../efsrv/failures.js';
import { FbsBitmap } from '../fbscli/bitmap.js';
import { frameInfoOf } from '../imageconversion/frame-info.js';
import { MOST_REDUCTION, reducedSize } from '../imageconversion/frames.js';
import { TFrameInfo } from '../mediaclientimage/frames.js';
import { displayModeL, fit, isAnimation, loadFramesL, QUARTERS, resizedL, turned } from './pictures.js';

/** The pixels are always whole. `reduction` is how far a phone would have shrunk them to save memory. */
const loaded = new HostState<{ frames: readonly Frame[]; reduction: number }>('CPAlbBitmap');

/** A ratio of -2, -4 or -8 means a half, a quarter or an eighth. */
function reductionAt(ratio: number): number {
  let reduction = MOST_REDUCTION;
  while (reduction > 0 && ratio > -(1 << reduction)) reduction--;
  return reduction;
}

function put({ shared }: FbsBitmap, picture: Bitmap): void {
  shared?.replace(overWhite(picture, shared.bitmap.mode));
}

function sizeL({ bitmap }: FbsBitmap): Size {
  if (!bitmap) throw new Leave(KErrArgument);
  return bitmap;
}

class AlbumBitmap extends CBase.extend('CPAlbBitmap', {
  fileName: ['iFileName', pointerTo(() => Des16)],
  mode: ['iDisplayMode', int32],
  quarters: ['iRotation', int32],
}) {
  /** It is loaded again only to have more detail. */
  framesL(ratio: number): readonly Frame[] {
    const before = loaded.find(this);
    const frames = before?.frames ?? loadFramesL(this.guest, this.fileName!.text);
    return loaded.set(this, { frames, reduction: Math.min(reductionAt(ratio), before?.reduction ?? Infinity) }).frames;
  }

  /** Without loading it. */
  peekL(): readonly Frame[] {
    return loaded.find(this)?.frames ?? loadFramesL(this.guest, this.fileName!.text);
  }

  cutL(frame: Frame, area: Rect, keepsShape: number, target: FbsBitmap, mask?: FbsBitmap): void {
    const picture = resizedL(this.guest, turned(frame.bitmap, this.quarters), area, sizeL(target), keepsShape);
    put(target, overWhite(picture, displayModeL(this.mode)));
    if (mask?.shared) put(mask, alphaMask(picture));
    else mask?.adopt(alphaMask(picture).converted(DisplayMode.Gray2));
  }
}

const { method, func, inert, declarations } = declareExports({
  CPAlbBitmap: AlbumBitmap,
  CFbsBitmap: FbsBitmap,
  TDisplayMode: int32,
  TFrameInfo,
});
export const albumBitmapExports = declarations;

func('CPAlbBitmap::NewL(TDesC16 const&, TDisplayMode const&)', ({ text }, mode, guest) => {
  const self = guest.cleanup.push(guest.createL(AlbumBitmap));
  Object.assign(self, { fileName: newHeapDescriptorL(guest, Des16, text), mode });
  return guest.cleanup.popped(self);
});
method('CPAlbBitmap::~CPAlbBitmap()', ({ fileName }, { heap }) => heap.free(fileName?.address ?? 0));
method('CPAlbBitmap::FileName() const', ({ fileName }) => fileName);
method(
  'CPAlbBitmap::DisplayMode() const',
  ({ address }, { layouts }) => address + layouts.offsetOf('CPAlbBitmap', 'iDisplayMode'),
);
method('CPAlbBitmap::SetMaximumLoadingDepth(TDisplayMode)', (self, mode) => void (self.mode = mode));
// More bits for the same colours change nothing, and pictures are never dithered.
inert('CPAlbBitmap::SetMinimumLoadingDepth(TDisplayMode)');
inert('CPAlbBitmap::SetEnhancementAndDithering(int)');
// No call lets the scheduler run before it has finished.
method('CPAlbBitmap::IsBusy() const', () => false);

for (const member of ['SetRotation', 'SetRotationL'] as const) {
  method(`CPAlbBitmap::${member}(CPAlbBitmap::TPABRotationAngle)`, (self, quarters) => {
    self.quarters = quarters & (QUARTERS - 1);
  });
}
method('CPAlbBitmap::Rotation() const', ({ quarters }) => quarters);

method('CPAlbBitmap::ReleaseBitmap()', (self) => loaded.delete(self));
method('CPAlbBitmap::ReloadBitmapUsingDownscaleL(int)', (self, ratio) => void self.framesL(ratio));
method('CPAlbBitmap::DownScaleRatio() const', (self) => {
  const reduction = loaded.find(self)?.reduction;
  return reduction === undefined ? 0 : reduction === 0 ? 1 : -(1 << reduction);
});
method('CPAlbBitmap::IsAnimation()', (self) => {
  let frames: readonly Frame[] = [];
  errorOf(() => (frames = self.peekL()));
  return isAnimation(frames);
});
method('CPAlbBitmap::BitmapOriginalSizeL() -> TSize', (self) => self.peekL()[0].overallSize);
method('CPAlbBitmap::BitmapSizeL() -> TSize', (self) => {
  const { width, height } = reducedSize(self.peekL()[0].overallSize, loaded.find(self)?.reduction ?? 0);
  return self.quarters % 2 ? { width: height, height: width } : { width, height };
});

method('CPAlbBitmap::BitmapL(TRect const&, CFbsBitmap&, int, int)', (self, area, target, ratio, keepsShape) =>
  self.cutL(self.framesL(ratio)[0], area, keepsShape, target),
);
method(
  'CPAlbBitmap::BitmapL(TRect const&, CFbsBitmap&, CFbsBitmap&, int, int)',
  (self, area, target, mask, ratio, keepsShape) => self.cutL(self.framesL(ratio)[0], area, keepsShape, target, mask),
);
method(
  'CPAlbBitmap::GetAnimFrameWithMaskL(TRect const&, CFbsBitmap&, CFbsBitmap&, TFrameInfo&, int, int)',
  (self, area, target, mask, info, index, keepsShape) => {
    const frames = self.framesL(1);
    if (!(index in frames)) throw new Leave(KErrArgument);
    self.cutL(frames[index], area, keepsShape, target, mask);
    info.value = frameInfoOf(frames[index]);
    return index + 1 < frames.length;
  },
);

func('CPAlbBitmap::Fit(TSize const&, TSize const&) -> TSize', (content, box) => fit(content, box));
func('CPAlbBitmap::OptimizedLoadSize(TSize const&, TSize const&) -> TSize', (original, needed) => {
  const suffices = ({ width, height }: Size): boolean => width >= needed.width && height >= needed.height;
  let reduction = MOST_REDUCTION;
  while (reduction > 0 && !suffices(reducedSize(original, reduction))) reduction--;
  return reducedSize(original, reduction);
});
func(
  'CPAlbBitmap::ScaleBitmapL(CFbsBitmap const&, CFbsBitmap&, TRect const&, int)',
  ({ bitmap }, target, area, keepsShape, guest) => {
    if (!bitmap) throw new Leave(KErrArgument);
    put(target, resizedL(guest, bitmap, area, sizeL(target), keepsShape));
  },
);
