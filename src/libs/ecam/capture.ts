// CCamera: taking photos, and video as a stream of frames.
import { declareExports, type Descriptor, type Task, trap } from '../../abi/index.js';
import { type Rect, type Size, sizeOf } from '../../graphics/geometry.js';
import { KErrArgument, KErrInUse, KErrNone, KErrNotReady } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import { FbsBitmap } from '../fbscli/bitmap.js';
import { CameraBuffer, copyToGuestL, FrameBuffer, lend } from './buffers.js';
import { Camera, FRAME_MICROSECONDS, FRAMES_PER_SECOND, type Framing, Observer2, partL } from './connection.js';
import { type Format, formatL, type Frame, MOVING_FORMATS, STILL_FORMATS } from './formats.js';

export const VIDEO_SIZES: readonly Size[] = [
  { width: 352, height: 288 },
  { width: 176, height: 144 },
  { width: 128, height: 96 },
];
export const MOST_VIDEO_BUFFERS = 2;
const SHUTTER_MICROSECONDS = 100_000;
const NO_SIZE = { width: 0, height: 0 };

const { method, declarations } = declareExports({ CCamera: Camera });
export const captureExports = declarations;

function framingL(format: Format, size: Size | undefined, clip?: Rect): Framing {
  if (!size) throw new Leave(KErrArgument);
  return { format, size, part: partL(size, clip) };
}

function sizeIn(formats: readonly Format[], format: number, size: Size | undefined): Size {
  return (formats.some(({ bit }) => bit === format) && size) || NO_SIZE;
}

function prepareStillL({ connection, client }: Camera, format: number, index: number, clip?: Rect): void {
  connection.requireReadyL();
  connection.still = framingL(formatL(STILL_FORMATS, format), client.sizes[index], clip);
}

function takeL({ connection, client }: Camera): Frame {
  connection.requireReadyL();
  if (!connection.still) throw new Leave(KErrNotReady);
  const { format, size, part } = connection.still;
  return format.encode(client.takePhoto(size, format.name, part), connection.shot);
}

function* deliverStill(camera: Camera): Task {
  const { connection, guest } = camera;
  const { observer } = connection;
  const taken: { frame?: Frame; copy?: FbsBitmap | Descriptor } = {};
  connection.isCapturing = false;
  const error = yield* trap(guest, () => {
    taken.frame = takeL(camera);
    if (!(observer instanceof Observer2)) taken.copy = copyToGuestL(guest, taken.frame);
  });
  const { frame = new Uint8Array(), copy = null } = taken;
  if (observer instanceof Observer2) {
    const buffer = lend(guest.createL(CameraBuffer), connection.lentStills, () => frame);
    yield* observer.callVirtual('ImageBufferReady', buffer, error);
  } else {
    yield* observer.callVirtual('ImageReady', ...(copy instanceof FbsBitmap ? [copy, null] : [null, copy]), error);
  }
}

method('CCamera::EnumerateCaptureSizes(TSize&, int, CCamera::TFormat) const', ({ client }, size, index, format) => {
  size.value = sizeIn(STILL_FORMATS, format, client.sizes[index]);
});
method('CCamera::PrepareImageCaptureL(CCamera::TFormat, int)', (camera, format, index) =>
  prepareStillL(camera, format, index),
);
method('CCamera::PrepareImageCaptureL(CCamera::TFormat, int, TRect const&)', prepareStillL);
method('CCamera::CaptureImage()', (camera) => {
  const { connection } = camera;
  if (!connection.isCapturing) connection.call('still').after(SHUTTER_MICROSECONDS, () => deliverStill(camera));
  connection.isCapturing = true;
});
method('CCamera::CancelCaptureImage()', ({ connection }) => {
  connection.isCapturing = false;
  connection.call('still').clear();
});

type VideoChoice = [format: number, sizeIndex: number, rateIndex: number, buffers: number, framesPerBuffer: number];

function prepareVideoL({ connection, client }: Camera, choice: VideoChoice, clip?: Rect): void {
  const [format, sizeIndex, rateIndex, buffers, framesPerBuffer] = choice;
  connection.requireReadyL();
  if (client.isFilming) throw new Leave(KErrInUse);
  if (rateIndex !== 0 || buffers < 1 || buffers > MOST_VIDEO_BUFFERS || framesPerBuffer !== 1)
    throw new Leave(KErrArgument);
  connection.video = { ...framingL(formatL(MOVING_FORMATS, format), VIDEO_SIZES[sizeIndex], clip), buffers };
}

function* deliverFrame({ connection, client, guest }: Camera, frameNumber: number, error: number): Task {
  const { observer, video, lentFrames } = connection;
  if (error === KErrNone && lentFrames.size >= video!.buffers) return;
  const isNew = observer instanceof Observer2;
  if (error !== KErrNone && !isNew) return void (yield* observer.callVirtual('FrameBufferReady', null, error));
  const buffer = lend(guest.createL(isNew ? CameraBuffer : FrameBuffer), lentFrames, () =>
    video ? video.format.encode(client.view(video.size, video.part), connection.shot) : new Uint8Array(),
  );
  Object.assign(buffer, { frameNumber, elapsed: BigInt(frameNumber * FRAME_MICROSECONDS) });
  yield* observer.callVirtual(isNew ? 'VideoBufferReady' : 'FrameBufferReady', buffer, error);
}

method('CCamera::StartVideoCapture()', (camera) => {
  const { connection, client } = camera;
  const error = connection.obstacle || (connection.video ? KErrNone : KErrNotReady);
  const next = (frameNumber: number): void =>
    connection.call('video').after(FRAME_MICROSECONDS, () => {
      if (client.isFilming) next(frameNumber + 1);
      return client.isFilming || error !== KErrNone ? deliverFrame(camera, frameNumber, error) : undefined;
    });
  client.isFilming = error === KErrNone;
  next(0);
});
method('CCamera::StopVideoCapture()', ({ connection, client }) => {
  client.isFilming = false;
  connection.call('video').clear();
});
method('CCamera::PrepareVideoCaptureL(CCamera::TFormat, int, int, int, int)', (camera, ...choice) =>
  prepareVideoL(camera, choice.slice(0, -1) as VideoChoice),
);
method(
  'CCamera::PrepareVideoCaptureL(CCamera::TFormat, int, int, int, int, TRect const&)',
  (camera, format, size, rate, buffers, frames, clip) =>
    prepareVideoL(camera, [format, size, rate, buffers, frames], clip),
);
method('CCamera::VideoCaptureActive() const', ({ client }) => client.isFilming);
method('CCamera::EnumerateVideoFrameSizes(TSize&, int, CCamera::TFormat) const', (_camera, size, index, format) => {
  size.value = sizeIn(MOVING_FORMATS, format, VIDEO_SIZES[index]);
});
method(
  'CCamera::EnumerateVideoFrameRates(float&, int, CCamera::TFormat, int, CCamera::TExposure) const',
  (_camera, rate, rateIndex, format, sizeIndex) => {
    const exists = rateIndex === 0 && sizeIn(MOVING_FORMATS, format, VIDEO_SIZES[sizeIndex]) !== NO_SIZE;
    rate.value = exists ? FRAMES_PER_SECOND : 0;
  },
);
method('CCamera::GetFrameSize(TSize&) const', ({ connection: { video } }, size) => {
  size.value = video?.part ? sizeOf(video.part) : (video?.size ?? NO_SIZE);
});
method('CCamera::FrameRate() const -> float', ({ connection }) => (connection.video ? FRAMES_PER_SECOND : 0));
method('CCamera::BuffersInUse() const', ({ connection }) => connection.video?.buffers ?? 0);
method('CCamera::FramesPerBuffer() const', ({ connection }) => (connection.video ? 1 : 0));
