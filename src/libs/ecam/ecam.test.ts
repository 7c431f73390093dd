import { expect, it } from 'vitest';
import { Des8, GuestObject, TRect, trap, TSize } from '../../abi/index.js';
import { hexOf } from '../../graphics/color.js';
import { rectAt } from '../../graphics/geometry.js';
import { camerasOf } from '../../services/camera/cameras.js';
import { displayOf } from '../../services/display/instance.js';
import { FbsBitmap } from '../fbscli/bitmap.js';
import { observe } from '../observer.test-support.js';
import { runGuest } from '../test-guest.js';
import { WsSession } from '../ws32/session.js';
import { WsWindowGroup } from '../ws32/window-group.js';
import { WsWindow } from '../ws32/window.js';
import { CameraBuffer, FrameBuffer } from './buffers.js';
import { Camera } from './connection.js';

const [JPEG, BITMAP_64K, YUV_420, YUV_422] = [0x10, 0x80, 0x800, 0x1000];
const PREPARE_STILL = 'PrepareImageCaptureL(CCamera::TFormat, int)';
const PREPARE_VIDEO = 'PrepareVideoCaptureL(CCamera::TFormat, int, int, int, int)';

/** The camera is on. Deleting it must free all that it has lent. */
function withCamera(version, body) {
  return runGuest(
    function* (guest, call) {
      const observed = yield* observe(guest, call, version === 2 ? 'MCameraObserver2' : 'MCameraObserver');
      const cells = guest.heap.cells.size;
      const camera = new Camera(
        guest,
        yield* version === 2
          ? call('CCamera::NewL(MCameraObserver2&, int, int)', observed.observer, 0, 0)
          : call('CCamera::NewL(MCameraObserver&, int)', observed.observer, 0),
      );
      for (const member of ['Reserve', 'PowerOn']) yield* camera.callVirtual(member);
      yield* body({ guest, camera, ...observed });
      yield* guest.delete(camera);
      expect(guest.heap.cells.size).toBe(cells);
    },
    { hardware: { cameras: [{ width: 320, height: 240 }] } },
  );
}

it('lends a photo as a buffer', () =>
  withCamera(2, function* ({ guest, camera, until }) {
    yield* camera.callVirtual(PREPARE_STILL, JPEG, 1);
    yield* camera.callVirtual('CaptureImage');
    const [address, error] = yield* until('ImageBufferReady');
    const buffer = new CameraBuffer(guest, address);
    expect([error, new Des8(guest, yield* buffer.callVirtual('DataL', 0)).text.slice(6, 10)]).toEqual([0, 'JFIF']);
    expect(yield* trap(guest, () => buffer.callVirtual('BitmapL', 0))).toBe(-5);
  }));

it('reports a capture that was not prepared, and refuses what it lacks', () =>
  withCamera(1, function* ({ guest, camera, until }) {
    yield* camera.callVirtual('CaptureImage');
    expect(yield* until('ImageReady')).toEqual([0, 0, -18]);
    expect(yield* trap(guest, () => camera.callVirtual(PREPARE_STILL, YUV_422, 0))).toBe(-5);
    expect(yield* trap(guest, () => camera.callVirtual(PREPARE_STILL, JPEG, 2))).toBe(-6);
    yield* camera.callVirtual('Release');
    expect(yield* trap(guest, () => camera.callVirtual(PREPARE_STILL, JPEG, 0))).toBe(-14);
  }));

it('ends a capture with an error if the camera is taken away meanwhile', () =>
  withCamera(1, function* ({ guest, camera, until }) {
    yield* camera.callVirtual(PREPARE_STILL, JPEG, 0);
    yield* camera.callVirtual('CaptureImage');
    camerasOf(guest.kernel).setBusy(true);
    expect(yield* until('ImageReady')).toEqual([0, 0, -14]);
  }));

it('fits the viewfinder to the shape of the camera', () =>
  withCamera(2, function* ({ guest, camera, until }) {
    const size = guest.temporary(TSize, { width: 200, height: 60 });
    yield* camera.callVirtual('StartViewFinderL(CCamera::TFormat, TSize&)', BITMAP_64K, size);
    const buffer = new CameraBuffer(guest, (yield* until('ViewFinderReady'))[0]);
    expect(size.value).toEqual({ width: 80, height: 60 });
    expect(new FbsBitmap(guest, yield* buffer.callVirtual('BitmapL', 0)).bitmap).toMatchObject(size.value);
  }));

it('drops video frames while the client holds its one buffer', () =>
  withCamera(1, function* ({ guest, camera, until, calls }) {
    yield* camera.callVirtual(PREPARE_VIDEO, YUV_420, 1, 0, 1, 1);
    yield* camera.callVirtual('StartVideoCapture');
    const buffer = new FrameBuffer(guest, (yield* until('FrameBufferReady'))[0]);
    expect(new Des8(guest, yield* buffer.callVirtual('DataL', 0)).length).toBe((176 * 144 * 3) / 2);
    yield* camera.callVirtual('CaptureImage');
    yield* until('ImageReady');
    expect(calls.filter((name) => name === 'FrameBufferReady')).toHaveLength(1);
    yield* buffer.callVirtual('Release');
    expect(new FrameBuffer(guest, (yield* until('FrameBufferReady'))[0]).frameNumber).toBe(2);
  }));

it('draws a direct viewfinder at a place on the screen', () =>
  withCamera(1, function* ({ guest, camera, until }) {
    const [session, group, window] = [WsSession, WsWindowGroup, WsWindow].map((view) => guest.temporaryObject(view));
    session.connect();
    for (const node of [group, window]) node.attach(session);
    group.construct(1, true);
    window.construct(group, 2, 'redrawn');
    window.window.setRect(rectAt(20, 40, 200, 200));
    window.window.activate();
    const area = guest.temporary(TRect, rectAt(40, 60, 160, 160));
    const member = 'StartViewFinderDirectL(RWsSession&, CWsScreenDevice&, RWindowBase&, TRect&)';
    yield* camera.callVirtual(member, session, new GuestObject(guest, session.address), window, area);
    yield* camera.callVirtual('CaptureImage');
    yield* until('ImageReady');
    expect(area.value).toEqual(rectAt(40, 80, 160, 120));
    const screen = displayOf(guest.kernel).screen();
    expect([60, 199].map((x) => hexOf(screen.colorAt(x, 80)))).toEqual(['#ffff00', '#000000']);
    session.close();
  }));
