// CCamera's viewfinders: frames handed to the client, or drawn straight on its window.
import { declareExports, type Ref, type Task } from '../../abi/index.js';
import type { Bitmap } from '../../graphics/bitmap.js';
import { centered, type Rect, rectOf, type Size, sizeOf } from '../../graphics/geometry.js';
import { KErrArgument, KErrNone, KErrNotSupported } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import { WsWindow } from '../ws32/window.js';
import { CameraBuffer, copyToGuestL, freeCopy, lend } from './buffers.js';
import { Camera, type Connection, FRAME_MICROSECONDS, Observer2, partL } from './connection.js';
import { type Format, formatL, MOVING_FORMATS, SCREEN_FORMATS } from './formats.js';

/** While the client holds this many frames, further ones are dropped. */
const MOST_LENT = 2;
const LARGEST_WIDTH = 640;

const { method, declarations } = declareExports({ CCamera: Camera, RWindowBase: WsWindow });
export const viewfinderExports = declarations;

/** The largest picture of the camera's own shape that fits. */
function fittedL({ client }: Connection, { width, height }: Size): Size {
  const [full] = client.sizes;
  const fitting = Math.min(width, LARGEST_WIDTH, Math.floor((height * full.width) / full.height)) & ~1;
  if (fitting <= 0) throw new Leave(KErrArgument);
  return { width: fitting, height: Math.floor((fitting * full.height) / full.width) };
}

function run(
  connection: Connection,
  size: Size,
  part: Rect | undefined,
  show: (view: () => Bitmap) => Task | void,
): void {
  const { client } = connection;
  const next = (): void =>
    connection.call('viewfinder').after(FRAME_MICROSECONDS, () => {
      connection.isViewfinderOn = client.isOn;
      if (!client.isOn) return;
      next();
      return show(() => client.view(size, part, connection.isMirrored));
    });
  connection.isViewfinderOn = true;
  next();
}

function startDirectL({ connection }: Camera, { window }: WsWindow, area: Ref<Rect>, clip?: Ref<Rect>): void {
  connection.requireReadyL();
  const size = fittedL(connection, sizeOf(area.value));
  const part = partL(size, clip?.value);
  const { left, top } = (area.value = centered(size, area.value));
  run(connection, size, part, (view) => {
    if (window.isClosed) return;
    const { screenRect } = window;
    const place = { x: left + (part?.left ?? 0) - screenRect.left, y: top + (part?.top ?? 0) - screenRect.top };
    window.draw((painter) => painter.blit(view(), place));
  });
}

function startL({ connection, guest }: Camera, format: Format, wanted: Ref<Size>, clip?: Ref<Rect>): void {
  connection.requireReadyL();
  const { observer, lentViews } = connection;
  if (!(observer instanceof Observer2) && !format.name.endsWith('bitmap')) throw new Leave(KErrNotSupported);
  const size = (wanted.value = fittedL(connection, wanted.value));
  const part = partL(size, clip?.value);
  if (clip) clip.value = part ?? rectOf(size);
  run(connection, size, part, function* (view) {
    if (observer instanceof Observer2) {
      if (lentViews.size >= MOST_LENT) return;
      const buffer = lend(guest.createL(CameraBuffer), lentViews, () => format.encode(view(), connection.shot));
      yield* observer.callVirtual('ViewFinderReady', buffer, KErrNone);
    } else {
      const bitmap = copyToGuestL(guest, format.encode(view(), connection.shot));
      yield* observer.callVirtual('ViewFinderFrameReady', guest.cleanup.push(bitmap));
      yield* freeCopy(guest.cleanup.popped(bitmap));
    }
  });
}

method(
  'CCamera::StartViewFinderDirectL(RWsSession&, CWsScreenDevice&, RWindowBase&, TRect&)',
  (camera, _session, _device, window, area) => startDirectL(camera, window, area),
);
method(
  'CCamera::StartViewFinderDirectL(RWsSession&, CWsScreenDevice&, RWindowBase&, TRect&, TRect&)',
  (camera, _session, _device, window, area, clip) => startDirectL(camera, window, area, clip),
);
method('CCamera::StartViewFinderBitmapsL(TSize&)', (camera, size) =>
  startL(camera, SCREEN_FORMATS[camera.guest.abi], size),
);
method('CCamera::StartViewFinderBitmapsL(TSize&, TRect&)', (camera, size, clip) =>
  startL(camera, SCREEN_FORMATS[camera.guest.abi], size, clip),
);
method('CCamera::StartViewFinderL(CCamera::TFormat, TSize&)', (camera, format, size) =>
  startL(camera, formatL(MOVING_FORMATS, format), size),
);
method('CCamera::StartViewFinderL(CCamera::TFormat, TSize&, TRect&)', (camera, format, size, clip) =>
  startL(camera, formatL(MOVING_FORMATS, format), size, clip),
);
method('CCamera::StopViewFinder()', ({ connection }) => connection.stopViewfinder());
method('CCamera::ViewFinderActive() const', ({ connection }) => connection.isViewfinderOn);
method('CCamera::SetViewFinderMirrorL(int)', ({ connection }, mirrors) => void (connection.isMirrored = mirrors !== 0));
method('CCamera::ViewFinderMirror() const', ({ connection }) => connection.isMirrored);
