// The control behind CPAlbImageViewerBasic: an image, the part of it that shows, and its animation.
import { GuestObject, HostState, pointerTo, type Task } from '../../abi/index.js';
import type { Bitmap } from '../../graphics/bitmap.js';
import { DisplayMode } from '../../graphics/display-mode.js';
import { composed } from '../../graphics/images/animation.js';
import type { Frame } from '../../graphics/images/decode.js';
import { overWhite } from '../../graphics/images/transform.js';
import { KErrNotReady } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import { ImageViewport } from '../../ui/image-viewport.js';
import { Control } from '../cone/control.js';
import { DelayedCall } from '../euser/active/delayed-call.js';
import { createBitmapL, FbsBitmap } from '../fbscli/bitmap.js';
import { isAnimation, loadFramesL, QUARTERS, resizedL, turned } from './pictures.js';

const AnimationEvent = { Started: 1, Played: 2, Cancelled: 3 } as const;
/** For a frame that names no delay. */
const USUAL_DELAY = 100_000;

export class AnimationObserver extends GuestObject.extend('MPAlbAnimationObserver') {}

export interface LoadedImage {
  readonly frames: readonly Frame[];
  readonly viewport: ImageViewport;
  /** The frame that shows, and the whole picture as it then is, before it is turned. */
  index: number;
  picture: Bitmap;
  quarters: number;
  /** The largest zoom ratio, up to 1, at which it has been shown. */
  detail: number;
}

interface ViewerState {
  fileName: string;
  mode: DisplayMode;
  image?: LoadedImage;
  readonly timer: DelayedCall;
  isPlaying: boolean;
  isLooping: boolean;
  observer?: AnimationObserver | null;
  unlock?: () => void;
}

export const viewers = new HostState<ViewerState>('CPAlbImageViewerBasic');

export class Viewer extends Control.extend('CPAlbImageViewerBasic', {
  shown: ['iViewBitmap', pointerTo(() => FbsBitmap)],
}) {
  get viewer(): ViewerState {
    return viewers.of(this);
  }

  get imageL(): LoadedImage {
    const { image } = this.viewer;
    if (!image) throw new Leave(KErrNotReady);
    return image;
  }

  get pictureL(): Bitmap {
    return turned(this.imageL.picture, this.imageL.quarters);
  }

  constructL(): void {
    const timer = new DelayedCall(this.guest);
    viewers.set(this, { fileName: '', mode: DisplayMode.Color4K, timer, isPlaying: false, isLooping: false });
  }

  /** If it cannot be loaded, the last image stays. */
  *loadL(): Task {
    const frames = loadFramesL(this.guest, this.viewer.fileName);
    const picture = composed(frames, 0);
    const viewport = new ImageViewport(picture, this.size);
    this.stop();
    this.viewer.image = { frames, viewport, index: 0, picture, quarters: 0, detail: viewport.ratio };
    yield* this.showL();
  }

  /** Does nothing until there is an image. */
  *changeL(change: (viewport: ImageViewport, image: LoadedImage) => void): Task {
    const { image } = this.viewer;
    if (!image) return;
    change(image.viewport, image);
    yield* this.showL();
  }

  rotateL(isClockwise: boolean): Task {
    return this.changeL((viewport, image) => {
      image.quarters = (image.quarters + (isClockwise ? 1 : QUARTERS - 1)) % QUARTERS;
      viewport.turn(isClockwise);
    });
  }

  *playL(): Task {
    const { viewer, imageL } = this;
    if (!isAnimation(imageL.frames)) return yield* this.changeL((viewport) => viewport.fit());
    if (viewer.isPlaying) return;
    if (imageL.index === imageL.frames.length - 1) yield* this.showFrameL(0);
    this.awaitNextFrame();
    yield* this.notify(AnimationEvent.Started);
  }

  stop(): void {
    this.viewer.timer.clear();
    this.viewer.isPlaying = false;
  }

  *cancel(): Task {
    if (!this.viewer.isPlaying) return;
    this.stop();
    yield* this.showFrameL(0);
    yield* this.notify(AnimationEvent.Cancelled);
  }

  *releaseShown(): Task {
    const { shown } = this;
    this.shown = null;
    yield* this.guest.delete(shown);
  }

  private *showL(): Task {
    const { guest, imageL: image } = this;
    const { part, size, ratio } = image.viewport;
    image.detail = Math.min(1, Math.max(image.detail, ratio));
    const pixels = overWhite(resizedL(guest, this.pictureL, part, size, false), this.viewer.mode);
    if (this.shown) this.shown.adopt(pixels);
    else this.shown = createBitmapL(guest, pixels);
    if (this.isReadyToDraw) yield* this.drawNow();
  }

  private showFrameL(index: number): Task {
    return this.changeL((_viewport, image) => Object.assign(image, { index, picture: composed(image.frames, index) }));
  }

  private awaitNextFrame(): void {
    const { frames, index } = this.imageL;
    this.viewer.isPlaying = true;
    this.viewer.timer.after(frames[index].delayMicroseconds || USUAL_DELAY, () => this.advanceL());
  }

  /** The observer is told last, because it may delete the viewer. */
  private *advanceL(): Task {
    const { viewer, imageL } = this;
    const next = (imageL.index + 1) % imageL.frames.length;
    viewer.isPlaying = next > 0 || viewer.isLooping;
    if (viewer.isPlaying) {
      yield* this.showFrameL(next);
      this.awaitNextFrame();
    }
    if (next === 0) yield* this.notify(AnimationEvent.Played);
  }

  private *notify(event: number): Task {
    const { observer } = this.viewer;
    if (observer) yield* observer.callVirtual('Notify', event);
  }
}
