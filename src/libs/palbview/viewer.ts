// CPAlbImageViewerBasic: a control that shows an image file, and zooms, pans, turns and animates it.
import { declareExports, int32 } from '../../abi/index.js';
import { WHITE } from '../../graphics/color.js';
import { centered } from '../../graphics/geometry.js';
import { overWhite } from '../../graphics/images/transform.js';
import { KErrArgument, KErrNone } from '../../kernel/errors.js';
import { EFileShareReadersOnly } from '../../services/files/open-file.js';
import { Control } from '../cone/control.js';
import { paintControl } from '../cone/widget-control.js';
import { createBitmapL } from '../fbscli/bitmap.js';
import { displayModeL, fit, isAnimation, resizedL } from './pictures.js';
import { AnimationObserver, Viewer, viewers } from './viewer-control.js';

const { method, func, inert, declarations } = declareExports({
  CPAlbImageViewerBasic: Viewer,
  CCoeControl: Control,
  MPAlbAnimationObserver: AnimationObserver,
  TDisplayMode: int32,
});
export const viewerExports = declarations;

func('CPAlbImageViewerBasic::NewL(CCoeControl const*, TRect const&)', function* (parent, rect, guest) {
  const self = guest.cleanup.push(guest.createL(Viewer).construct());
  self.constructL();
  if (parent) yield* self.setContainerWindowL(parent);
  else self.createWindowL();
  yield* self.setRect(rect);
  yield* self.activateL();
  return guest.cleanup.popped(self);
});
method('CPAlbImageViewerBasic::~CPAlbImageViewerBasic()', function* (self) {
  const viewer = viewers.find(self);
  viewer?.unlock?.();
  if (viewer) yield* viewer.timer.destroy();
  yield* self.releaseShown();
});

method('CPAlbImageViewerBasic::SizeChanged()', (self) => self.changeL((viewport) => viewport.resize(self.size)));
method('CPAlbImageViewerBasic::Draw(TRect const&) const', (self) => {
  const { rect } = self;
  const bitmap = self.shown?.bitmap;
  paintControl(self, (canvas) => {
    canvas.fill(rect, WHITE);
    if (bitmap) canvas.clipped(rect, () => canvas.picture(bitmap, centered(bitmap, rect)));
  });
});

function setImageL({ viewer }: Viewer, fileName: string, mode: number): void {
  Object.assign(viewer, { fileName, mode: displayModeL(mode) });
}

method('CPAlbImageViewerBasic::SetImageNameAndDisplaymodeL(TDesC16 const&, TDisplayMode const&)', (self, name, mode) =>
  setImageL(self, name.text, mode),
);
method('CPAlbImageViewerBasic::LoadImageL()', (self) => self.loadL());
method('CPAlbImageViewerBasic::LoadImageL(TDesC16 const&, TDisplayMode)', function* (self, name, mode) {
  setImageL(self, name.text, mode);
  yield* self.loadL();
  return KErrNone;
});

method('CPAlbImageViewerBasic::Bitmap() const', ({ shown }) => shown);
method('CPAlbImageViewerBasic::VisibleSize() -> TSize', ({ shown }) => shown?.bitmap ?? { width: 0, height: 0 });
method('CPAlbImageViewerBasic::UnscaledSizeL() -> TSize', ({ imageL }) => imageL.picture);
method('CPAlbImageViewerBasic::ZoomRatio() const', ({ viewer }) => viewer.image?.viewport.ratio ?? 1);
method('CPAlbImageViewerBasic::OptimumScale() const', ({ viewer }) => viewer.image?.viewport.isFitted ?? false);
method(
  'CPAlbImageViewerBasic::ActualPixelsShown() const',
  ({ viewer }) => viewer.image?.viewport.isActualSize ?? false,
);
method('CPAlbImageViewerBasic::DownscaleRatioInMemory() const', ({ viewer }) => viewer.image?.detail ?? 0);
// No call lets the scheduler run before it has finished.
method('CPAlbImageViewerBasic::IsBusy() const', () => false);

method('CPAlbImageViewerBasic::ScaleOptimumL()', (self) => self.changeL((viewport) => viewport.fit()));
method('CPAlbImageViewerBasic::ZoomInL()', (self) => self.changeL((viewport) => viewport.zoom(1)));
method('CPAlbImageViewerBasic::ZoomOutL()', (self) => self.changeL((viewport) => viewport.zoom(-1)));
method('CPAlbImageViewerBasic::RotateLeftL()', (self) => self.rotateL(false));
method('CPAlbImageViewerBasic::RotateRightL()', (self) => self.rotateL(true));
method('CPAlbImageViewerBasic::Scroll(TSize)', (self, step) => self.changeL((viewport) => viewport.scroll(step)));
method('CPAlbImageViewerBasic::SetPanningCenter(TPoint)', (self, point) =>
  self.changeL((viewport) => viewport.centerOn(point)),
);
for (const [side, across, down] of [
  ['Left', -1, 0],
  ['Right', 1, 0],
  ['Up', 0, -1],
  ['Down', 0, 1],
] as const) {
  method(`CPAlbImageViewerBasic::Pan${side}()`, (self) => self.changeL((viewport) => viewport.pan(across, down)));
}

method('CPAlbImageViewerBasic::FreeScaleL(TSize, int)', function* (self, box, keepsShape) {
  if (box.width <= 0 || box.height <= 0) return KErrArgument;
  const size = keepsShape ? fit(self.pictureL, box) : box;
  yield* self.changeL((viewport) => viewport.scaleTo(size));
  return KErrNone;
});
method('CPAlbImageViewerBasic::FreeScaleLC(TRect const&, TSize const&, int)', (self, area, box, keepsShape, guest) => {
  const pixels = overWhite(resizedL(guest, self.pictureL, area, box, keepsShape), self.viewer.mode);
  return guest.cleanup.push(createBitmapL(guest, pixels));
});

method('CPAlbImageViewerBasic::IsAnimation() const', ({ viewer }) => isAnimation(viewer.image?.frames ?? []));
method('CPAlbImageViewerBasic::PlayAnimationL()', (self) => self.playL());
method('CPAlbImageViewerBasic::StopAnimation()', (self) => self.stop());
method('CPAlbImageViewerBasic::CancelAnimation()', (self) => self.cancel());
method('CPAlbImageViewerBasic::SetAnimationObserver(MPAlbAnimationObserver*, int)', ({ viewer }, observer, loops) => {
  Object.assign(viewer, { observer, isLooping: loops !== 0 });
});

// The image itself is on the host, and takes none of the program's memory.
method('CPAlbImageViewerBasic::ReleaseMemory()', (self) => self.stop());
method('CPAlbImageViewerBasic::ReleaseMemoryAndVisibleBitmap()', (self) => {
  self.stop();
  return self.releaseShown();
});

function unlock({ viewer }: Viewer): void {
  viewer.unlock?.();
  viewer.unlock = undefined;
}

method('CPAlbImageViewerBasic::LockImageFileL()', (self) => {
  const { client } = self.coeEnv.fs;
  unlock(self);
  self.viewer.unlock = client.keep(client.open(self.viewer.fileName, EFileShareReadersOnly));
});
method('CPAlbImageViewerBasic::ReleaseImageFileLock()', unlock);
method('CPAlbImageViewerBasic::ReleaseImageLoader()', unlock);
// Pictures are never dithered, and the background is white with any skin.
inert('CPAlbImageViewerBasic::SetEnhancementAndDithering(int)');
inert('CPAlbImageViewerBasic::SetSkinSupport(int)');
