// CCamera: getting one, reserving it and switching it on.
import { declareExports, float32, type Guest, int32, TVersion, uint32, valueStruct } from '../../abi/index.js';
import { KErrNone, KErrNotFound, KErrNotSupported, KErrPermissionDenied, KErrInUse } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import { permits } from '../../kernel/security.js';
import { camerasOf } from '../../services/camera/cameras.js';
import { Exposure, Flash, MOST_ZOOM_STEPS, WhiteBalance, ZOOM_STEPS_PER_UNIT } from '../../services/camera/settings.js';
import { MOST_VIDEO_BUFFERS, VIDEO_SIZES } from './capture.js';
import { Camera, Connection, connections, Observer, Observer2, TECAMEvent } from './connection.js';
import { type Format, MOVING_FORMATS, SCREEN_FORMATS, STILL_FORMATS } from './formats.js';

/** Both viewfinders, stills, video, mirroring, contrast, brightness and the three kinds of clipping. */
const ALL_OPTIONS = 0x3ff;
const [EOrientationOutwards, EOrientationInwards] = [0, 1];
const VERSION = { major: 1, minor: 0, build: 0 };

const TCameraInfo = valueStruct({
  hardware: TVersion,
  software: TVersion,
  orientation: int32,
  options: uint32,
  flashModes: uint32,
  exposureModes: uint32,
  whiteBalanceModes: uint32,
  minZoom: int32,
  maxZoom: int32,
  maxDigitalZoom: int32,
  minZoomFactor: float32,
  maxZoomFactor: float32,
  maxDigitalZoomFactor: float32,
  imageSizes: int32,
  imageFormats: uint32,
  videoSizes: int32,
  videoRates: int32,
  videoFormats: uint32,
  framesPerBuffer: int32,
  buffers: int32,
});

const { method, func, declarations } = declareExports({
  CCamera: Camera,
  MCameraObserver: Observer,
  MCameraObserver2: Observer2,
  TCameraInfo,
  TECAMEvent,
});
export const cameraExports = declarations;

function createL(
  observer: Observer | Observer2,
  use: { index: number; priority: number } | { handle: number },
): Camera {
  const { guest } = observer;
  const cameras = camerasOf(guest.kernel);
  if (!permits(guest.process, 'UserEnvironment', 'use the camera')) throw new Leave(KErrPermissionDenied);
  if ('index' in use && !cameras.sensors[use.index]) throw new Leave(KErrNotSupported);
  const camera = guest.cleanup.push(guest.createL(Camera));
  const client = 'index' in use ? cameras.connect(use.index, use.priority) : cameras.clients.get(use.handle);
  if (!client) throw new Leave(KErrNotFound);
  connections.set(camera, new Connection(guest, client, observer)).constructL('handle' in use);
  return guest.cleanup.popped(camera);
}

func('CCamera::CamerasAvailable()', ({ kernel }: Guest) => camerasOf(kernel).sensors.length);
for (const form of ['L', '2L'] as const) {
  func(`CCamera::New${form}(MCameraObserver&, int)`, (observer, index) => createL(observer, { index, priority: 0 }));
  func(`CCamera::New${form}(MCameraObserver2&, int, int)`, (observer, index, priority) =>
    createL(observer, { index, priority }),
  );
  func(`CCamera::NewDuplicate${form}(MCameraObserver&, int)`, (observer, handle) => createL(observer, { handle }));
  func(`CCamera::NewDuplicate${form}(MCameraObserver2&, int)`, (observer, handle) => createL(observer, { handle }));
}
method('CCamera::~CCamera()', (camera) => connections.find(camera)?.destroy());
method('CCamera::Handle()', ({ client }) => client.handle);
// A phone answers so for an extension that it lacks, such as the advanced settings.
method('CCamera::CustomInterface(TUid)', () => null);

method('CCamera::CameraInfo(TCameraInfo&) const', ({ client }, info, { abi }) => {
  const union = (bits: readonly number[]): number => bits.reduce((all, bit) => all | bit, 0);
  const bitsOf = (formats: readonly Format[]): number =>
    union(formats.filter((each) => abi === 'eka2' || each !== SCREEN_FORMATS.eka2).map(({ bit }) => bit));
  info.value = {
    hardware: VERSION,
    software: VERSION,
    orientation: client.index === 0 ? EOrientationOutwards : EOrientationInwards,
    options: ALL_OPTIONS,
    flashModes: client.hasFlash ? union(Object.values(Flash)) : Flash.none,
    exposureModes: union(Object.values(Exposure)),
    whiteBalanceModes: union(Object.values(WhiteBalance)),
    minZoom: 0,
    maxZoom: 0,
    maxDigitalZoom: MOST_ZOOM_STEPS,
    minZoomFactor: 1,
    maxZoomFactor: 1,
    maxDigitalZoomFactor: 1 + MOST_ZOOM_STEPS / ZOOM_STEPS_PER_UNIT,
    imageSizes: client.sizes.length,
    imageFormats: bitsOf(STILL_FORMATS),
    videoSizes: VIDEO_SIZES.length,
    videoRates: 1,
    videoFormats: bitsOf(MOVING_FORMATS),
    framesPerBuffer: 1,
    buffers: MOST_VIDEO_BUFFERS,
  };
});

method('CCamera::Reserve()', ({ connection, client }) => connection.report('ReserveComplete', client.reserve()));
method('CCamera::Release()', ({ connection, client }) => {
  connection.stopAll();
  client.release();
});
method('CCamera::PowerOn()', ({ connection, client }) => {
  client.isOn = client.isReserved;
  connection.report('PowerOnComplete', client.isOn ? KErrNone : KErrInUse);
});
method('CCamera::PowerOff()', ({ connection, client }) => {
  connection.stopAll();
  client.isOn = false;
});

method('TECAMEvent::TECAMEvent()', (event) => void (event.value = { type: 0, error: KErrNone }));
method('TECAMEvent::TECAMEvent(TUid, int)', (event, type, error) => void (event.value = { type, error }));
