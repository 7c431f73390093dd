// bmpanim.dll: the frames of an animation, and how they follow each other.
import {
  bool32,
  CBase,
  declareExports,
  type Guest,
  int32,
  Library,
  pointerTo,
  type Task,
  TPoint,
} from '../../abi/index.js';
import type { Size } from '../../graphics/geometry.js';
import { FixedArray } from '../euser/collections/array-views.js';
import { FbsBitmap } from '../fbscli/bitmap.js';

export const PlayMode = { Once: 0, Cycle: 1, Bounce: 2 } as const;

export class Frame extends CBase.extend('CBitmapFrameData', {
  bitmap: ['iBitmap', pointerTo(() => FbsBitmap)],
  mask: ['iMaskBitmap', pointerTo(() => FbsBitmap)],
  isOwnedExternally: ['iBitmapsOwnedExternally', bool32],
  /** Negative if it takes the animation's. */
  milliseconds: ['iIntervalInMilliSeconds', int32],
  position: ['iPosition', TPoint],
}) {
  /** One bitmap may be its own mask, and then lives until neither refers to it. */
  *replace(part: 'bitmap' | 'mask', replacement: FbsBitmap | null): Task {
    const old = this[part];
    this[part] = replacement;
    const isKept = this.isOwnedExternally || [this.bitmap, this.mask].some((each) => each?.address === old?.address);
    if (!isKept) yield* this.guest.delete(old);
  }
}

export class AnimationData extends CBase.extend('CBitmapAnimClientData', {
  flashes: ['iFlash', bool32],
  playMode: ['iPlayMode', int32],
  milliseconds: ['iFrameIntervalInMilliSeconds', int32],
  array: ['iFrameArray', FixedArray],
  background: ['iBackgroundFrame', pointerTo(() => Frame)],
}) {
  static createL(guest: Guest): AnimationData {
    const data = guest.createL(AnimationData);
    data.array.constructFlat(int32.size);
    return data;
  }

  get frames(): Frame[] {
    return this.array.words.map((address) => new Frame(this.guest, address >>> 0));
  }

  /** What holds every frame at its position. */
  get extent(): Size {
    const corners = [...this.frames, this.background].flatMap((frame) => {
      const picture = frame?.bitmap?.bitmap;
      return picture ? { x: frame.position.x + picture.width, y: frame.position.y + picture.height } : [];
    });
    return { width: Math.max(0, ...corners.map(({ x }) => x)), height: Math.max(0, ...corners.map(({ y }) => y)) };
  }

  millisecondsOf({ milliseconds }: Frame): number {
    return Math.max(0, milliseconds < 0 ? this.milliseconds : milliseconds);
  }

  appendL({ address }: Frame): Task {
    return this.array.insertWordL(this.array.count, address);
  }

  *setBackground(frame: Frame | null): Task {
    yield* this.guest.delete(this.background);
    this.background = frame;
  }

  *deleteFrames(): Task {
    for (const frame of this.frames) yield* this.guest.delete(frame);
    this.array.reset();
  }
}

const { method, func, declarations } = declareExports({
  CBitmapAnimClientData: AnimationData,
  CBitmapFrameData: Frame,
  CFbsBitmap: FbsBitmap,
});

const FRAME = 'CBitmapFrameData';

func(`${FRAME}::NewL()`, (guest) => guest.createL(Frame));
func(`${FRAME}::NewL(CFbsBitmap*, CFbsBitmap*)`, (bitmap, mask, guest) =>
  Object.assign(guest.createL(Frame), { bitmap, mask }),
);
func(`${FRAME}::NewL(CFbsBitmap*, CFbsBitmap*, int, TPoint)`, (bitmap, mask, milliseconds, position, guest) =>
  Object.assign(guest.createL(Frame), { bitmap, mask, milliseconds, position }),
);
method(`${FRAME}::~${FRAME}()`, function* (frame) {
  yield* frame.replace('bitmap', null);
  yield* frame.replace('mask', null);
});
method(`${FRAME}::Bitmap() const`, (frame) => frame.bitmap);
method(`${FRAME}::Mask() const`, (frame) => frame.mask);
method(`${FRAME}::Position() const -> TPoint`, (frame) => frame.position);
method(`${FRAME}::IntervalInMilliSeconds() const`, (frame) => frame.milliseconds);
method(`${FRAME}::BitmapsOwnedExternally() const`, (frame) => frame.isOwnedExternally);
method(`${FRAME}::SetBitmap(CFbsBitmap*)`, (frame, bitmap) => frame.replace('bitmap', bitmap));
method(`${FRAME}::SetMask(CFbsBitmap*)`, (frame, mask) => frame.replace('mask', mask));
method(`${FRAME}::SetPosition(TPoint)`, (frame, position) => void (frame.position = position));
method(`${FRAME}::SetInterval(int)`, (frame, milliseconds) => void (frame.milliseconds = milliseconds));
method(`${FRAME}::SetBitmapsOwnedExternally(int)`, (frame, is) => void (frame.isOwnedExternally = is !== 0));

const DATA = 'CBitmapAnimClientData';

func(`${DATA}::NewL()`, (guest) => AnimationData.createL(guest));
method(`${DATA}::~${DATA}()`, function* (data, guest) {
  yield* data.deleteFrames();
  yield* data.setBackground(null);
  yield* guest.delete(data.array.buffer);
});
method(`${DATA}::AppendFrameL(${FRAME}*)`, (data, frame) => data.appendL(frame!));
method(`${DATA}::ResetFrameArray()`, (data) => data.deleteFrames());
method(`${DATA}::SetBackgroundFrame(${FRAME}*)`, (data, frame) => data.setBackground(frame));
method(`${DATA}::SetFlash(int)`, (data, flashes) => void (data.flashes = flashes !== 0));
method(`${DATA}::SetFrameInterval(int)`, (data, milliseconds) => void (data.milliseconds = milliseconds));
method(`${DATA}::SetPlayMode(${DATA}::TPlayMode)`, (data, mode) => void (data.playMode = mode));
method(`${DATA}::BackgroundFrame() const`, (data) => data.background);
method(`${DATA}::Flash() const`, (data) => data.flashes);
method(`${DATA}::FrameArray() const`, (data) => data.array);
method(`${DATA}::FrameIntervalInMilliSeconds() const`, (data) => data.milliseconds);
method(`${DATA}::PlayMode() const`, (data) => data.playMode);
method(`${DATA}::Size() const -> TSize`, (data) => data.extent);
method(`${DATA}::DurationInMilliSeconds() const`, (data) =>
  data.frames.reduce((sum, frame) => sum + data.millisecondsOf(frame), 0),
);

export const library = new Library(declarations);
