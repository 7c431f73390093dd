// CFbsBitmapDevice and CFbsScreenDevice.
import { declareExports, type Guest, pointerTo, type Ref } from '../../abi/index.js';
import { DisplayMode, isDisplayMode } from '../../graphics/display-mode.js';
import { rectOf } from '../../graphics/geometry.js';
import { Painter } from '../../graphics/painter.js';
import { type Density, sizeInTwips } from '../../graphics/twips.js';
import { KErrArgument, KErrNoMemory, KErrNone, KErrNotSupported } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import type { Display } from '../../services/display/display.js';
import { frameBufferAddress } from './frame-buffer.js';
import { displayOf } from '../../services/display/instance.js';
import { errorOf } from '../efsrv/failures.js';
import { resizeL, swapWidthAndHeight } from '../fbscli/bitmap-exports.js';
import { FbsBitmap } from '../fbscli/bitmap.js';
import type { SharedBitmap } from '../fbscli/shared-bitmap.js';
import { fontSourceExports, releaseFontExports } from '../fbscli/typeface-store.js';
import { Device, devicePixelExports, deviceSizeExports, samePixels, type Surface, surfaces } from '../gdi/device.js';
import { implementedBy } from '../gdi/shared-exports.js';
import { createBitGc } from './context.js';

/** It keeps a handle of its own to the bitmap. */
export class BitmapDevice extends Device.extend('CFbsBitmapDevice', {
  bitmap: ['iFbsBmp', pointerTo(() => FbsBitmap)],
}) {}
export class FbsScreenDevice extends Device.extend('CFbsScreenDevice') {}

function bitmapSurface(shared: SharedBitmap): Surface {
  return {
    get size() {
      return shared.bitmap;
    },
    get twips() {
      return shared.twips;
    },
    get mode() {
      return shared.bitmap.mode;
    },
    pixels: () => shared.bitmap,
    draw: (draw) => draw(new Painter(shared.bitmap)),
  };
}

export function screenSurface(display: Display, density: Density): Surface {
  return {
    get size() {
      return display.size;
    },
    get twips() {
      return sizeInTwips(display.size, density);
    },
    mode: display.mode,
    pixels: () => display.screen(),
    draw(draw) {
      display.revision++;
      return draw(new Painter(display.screen()));
    },
  };
}

export function createBitmapDeviceL(bitmap: FbsBitmap | null, guest: Guest): BitmapDevice {
  const shared = bitmap?.shared;
  if (!shared) throw new Leave(KErrArgument);
  const device = guest.createL(BitmapDevice);
  guest.cleanup.push(device);
  device.bitmap = guest.createL(FbsBitmap);
  guest.cleanup.pop();
  device.bitmap.attach(shared);
  surfaces.set(device, bitmapSurface(shared));
  return device;
}

export function createFbsScreenDeviceL(
  guest: Guest,
  surface = screenSurface(displayOf(guest.kernel), guest.kernel.hardware),
): FbsScreenDevice {
  const device = guest.createL(FbsScreenDevice);
  surfaces.set(device, surface);
  return device;
}

function openScreenL(mode: number, guest: Guest): FbsScreenDevice {
  if (!isDisplayMode(mode) || mode === DisplayMode.Rgb) throw new Leave(KErrNotSupported);
  return createFbsScreenDeviceL(guest);
}

const { method, func, inert, declarations } = declareExports({
  CFbsDevice: Device,
  CFbsBitmapDevice: BitmapDevice,
  CFbsScreenDevice: FbsScreenDevice,
  CFbsBitmap: FbsBitmap,
});

method('CFbsDevice::~CFbsDevice()', (device) => device.releaseAll());
method('CFbsDevice::CreateContext(CFbsBitGc*&)', (device, result: Ref<number>, guest) => {
  result.value = createBitGc(guest, device)?.address ?? 0;
  return result.value === 0 ? KErrNoMemory : KErrNone;
});
func('CFbsDevice::DisplayMode16M()', () => DisplayMode.Color16MU);
method('CFbsDevice::GetDrawRect(TRect&) const', ({ surface }, rect) => void (rect.value = rectOf(surface.size)));
method('CFbsDevice::SetCustomPalette(CPalette const*)', () => KErrNotSupported);
method(
  'CFbsDevice::RectCompare(TRect const&, CFbsDevice const&, TRect const&) const',
  (device, rect, other, otherRect) => samePixels(device.surface.pixels(), rect, other.surface.pixels(), otherRect),
);

func('CFbsBitmapDevice::NewL(CFbsBitmap*)', createBitmapDeviceL);
func('CFbsBitmapDevice::NewL(CFbsBitmap*, TDesC16 const&)', (bitmap, _driver, guest) =>
  createBitmapDeviceL(bitmap, guest),
);
method('CFbsBitmapDevice::~CFbsBitmapDevice()', (device, guest) => guest.delete(device.bitmap));
method('CFbsBitmapDevice::Resize(TSize const&)', ({ bitmap }, size) => errorOf(() => resizeL(bitmap!, size)));
method('CFbsBitmapDevice::SwapWidthAndHeight()', ({ bitmap }) => errorOf(() => swapWidthAndHeight(bitmap!.sharedL)));
inert('CFbsBitmapDevice::DrawingBegin(int)');
inert('CFbsBitmapDevice::DrawingEnd(int)');

func('CFbsScreenDevice::NewL(TDesC16 const&, TDisplayMode)', (_driver, mode, guest) => openScreenL(mode, guest));
func('CFbsScreenDevice::NewL(TDesC16 const&, TDisplayMode, TRgb)', (_driver, mode, _white, guest) =>
  openScreenL(mode, guest),
);
func('CFbsScreenDevice::NewL(int, TDisplayMode)', (screen, mode, guest) => {
  if (screen !== 0) throw new Leave(KErrNotSupported);
  return openScreenL(mode, guest);
});
method('CFbsScreenDevice::~CFbsScreenDevice()', () => {});
method('CFbsScreenDevice::ScreenNo() const', () => 0);
method('CFbsScreenDevice::Bits() const', (_device, { kernel }) => frameBufferAddress(kernel));
method('CFbsScreenDevice::Stride() const', ({ surface }) => surface.pixels().stride);
// What is drawn shows at once, but the program may also have written to the frame buffer.
method('CFbsScreenDevice::Update()', (_device, { kernel }) => displayOf(kernel).revision++);
method('CFbsScreenDevice::Update(TRegion const&)', (_device, _region, { kernel }) => displayOf(kernel).revision++);
inert('CFbsScreenDevice::SetAutoUpdate(int)');

export const deviceExports = [
  ...declarations,
  ...implementedBy('CFbsDevice', [...deviceSizeExports, ...fontSourceExports, ...releaseFontExports]),
  ...implementedBy('CFbsBitmapDevice', devicePixelExports),
  ...implementedBy('CFbsScreenDevice', devicePixelExports),
];
