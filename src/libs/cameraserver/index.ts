// cameraserver.dll: RCameraServ, the camera of Series 60 1st Edition.
import { declareExports, Handle, int32, Library } from '../../abi/index.js';
import { sameSize } from '../../graphics/geometry.js';
import { KErrArgument, KErrBadHandle, KErrNone } from '../../kernel/errors.js';
import { CameraSession, LIGHTINGS, QUALITIES } from '../../services/camera/camera-server.js';
import { errorOf } from '../efsrv/failures.js';
import { FbsBitmap } from '../fbscli/bitmap.js';
import { bitmapByHandle } from '../fbscli/shared-bitmap.js';

class CameraServ extends Handle.extend('RCameraServ', { quality: ['iImageQuality', int32] }) {
  get session(): CameraSession {
    return this.object(CameraSession);
  }
}

const { method, inert, declarations } = declareExports({ RCameraServ: CameraServ, CFbsBitmap: FbsBitmap });

method('RCameraServ::RCameraServ()', (camera) => void (camera.handle = camera.quality = 0));
// As with any handle, closing it is left to its owner.
method('RCameraServ::~RCameraServ()', () => {});
method('RCameraServ::Version() const -> TVersion', () => ({ major: 0, minor: 0, build: 0 }));
for (const number of [1, 2, 3, 4]) inert(`RCameraServ::ReservedFunction${number}()`);

method('RCameraServ::Connect()', (camera, { kernel }) => {
  const session = new CameraSession(kernel);
  const code = session.reserve();
  if (code === KErrNone) camera.open(session);
  else session.destroy();
  return code;
});

method('RCameraServ::TurnCameraOn(TRequestStatus&)', ({ session }, status) => {
  const request = status.begin();
  session.turnOn((code) => request.complete(code));
});
method('RCameraServ::TurnCameraOff()', ({ session }) => {
  session.turnOff();
  return KErrNone;
});

method('RCameraServ::SetImageQuality(RCameraServ::TImageQuality)', (camera, quality) => {
  const { session } = camera;
  if (!(quality in QUALITIES)) return KErrArgument;
  session.quality = QUALITIES[(camera.quality = quality)];
  return KErrNone;
});
method('RCameraServ::SetLightingConditions(RCameraServ::TLighting)', ({ session }, lighting) => {
  if (!(lighting in LIGHTINGS)) return KErrArgument;
  session.exposure = LIGHTINGS[lighting];
  return KErrNone;
});

method('RCameraServ::GetImage(TRequestStatus&, CFbsBitmap&)', ({ session }, status, target, { kernel }) => {
  const { size, mode } = session.quality;
  const request = status.begin();
  // A viewfinder's last frame stays on show while the next is taken.
  const suits = target.bitmap?.mode === mode && sameSize(target.bitmap, size);
  const failure = suits ? KErrNone : errorOf(() => target.createL(size, mode));
  if (failure !== KErrNone) return request.complete(failure);
  const { handle } = target;
  session.capture((code, picture) => {
    const shared = bitmapByHandle(kernel, handle);
    if (picture) shared?.replace(picture);
    request.complete(shared ? code : KErrBadHandle);
  });
});

export const library = new Library(declarations);
