// CWsScreenDevice: the screen's size and modes, its fonts, and screenshots.
import { declareExports, type Guest, int32, TPoint, TRect, TSize, valueStruct } from '../../abi/index.js';
import { ORIGIN, rectOf, sameSize } from '../../graphics/geometry.js';
import type { Rect, Size } from '../../graphics/geometry.js';
import { Painter } from '../../graphics/painter.js';
import { sizeInTwips } from '../../graphics/twips.js';
import { KErrArgument, KErrNoMemory, KErrNone, KErrNotSupported } from '../../kernel/errors.js';
import type { Display } from '../../services/display/display.js';
import { displayOf } from '../../services/display/instance.js';
import { screenSurface } from '../bitgdi/devices.js';
import { RArray } from '../euser/collections/r-array-views.js';
import { FbsBitmap } from '../fbscli/bitmap.js';
import { fontSourceExports, releaseFontExports } from '../fbscli/typeface-store.js';
import { CYCLES_PER_PIXEL } from '../gdi/context.js';
import { Device, devicePixelExports, deviceSizeExports, samePixels, surfaces } from '../gdi/device.js';
import { implementedBy } from '../gdi/shared-exports.js';
import { WsObject, wservPanic } from './connection.js';
import { fillArray } from './session-groups.js';
import { WsSession } from './session.js';
import { WindowGc } from './window-gc.js';

/** Mode 0 is the screen as it is built, and mode 1 is the screen turned by a quarter. */
const SCREEN_MODES = [0, 1];

const TPixelsAndRotation = valueStruct({ pixels: TSize, rotation: int32 });
const TSizeMode = valueStruct({
  rotation: int32,
  origin: TPoint,
  pixels: TSize,
  twips: TSize,
  otherRotations: int32,
  pointerArea: TRect,
  scale: TSize,
  displayMode: int32,
});
const TPixelsTwipsAndRotation = valueStruct({ pixels: TSize, twips: TSize, rotation: int32 });

export class ScreenDevice extends Device.extend('CWsScreenDevice') {
  get display(): Display {
    return displayOf(this.guest.kernel);
  }

  get currentMode(): number {
    return sameSize(this.display.size, this.sizeInMode(0)) ? 0 : 1;
  }

  construct(session?: WsSession): void {
    this.asBase(WsObject).attach(session);
    surfaces.set(this, screenSurface(this.display, this.guest.kernel.hardware));
  }

  sizeInMode(mode: number): Size {
    if (!SCREEN_MODES.includes(mode)) throw wservPanic('screenMode', `there is no screen mode ${mode}`);
    const { width, height } = this.guest.kernel.hardware.screen;
    return mode === 0 ? { width, height } : { width: height, height: width };
  }

  describeMode(mode: number): { pixels: Size; twips: Size; rotation: number } {
    const pixels = this.sizeInMode(mode);
    return { pixels, twips: sizeInTwips(pixels, this.guest.kernel.hardware), rotation: mode };
  }

  setMode(mode: number): void {
    if (mode !== this.currentMode) this.display.resize(this.sizeInMode(mode));
  }
}

export function createScreenDeviceL(session: WsSession): ScreenDevice {
  const device = session.guest.createL(ScreenDevice);
  device.construct(session);
  return device;
}

const { method, inert, declarations } = declareExports({
  CWsScreenDevice: ScreenDevice,
  RWsSession: WsSession,
  CFbsBitmap: FbsBitmap,
  TPixelsAndRotation,
  TPixelsTwipsAndRotation,
  TSizeMode,
});

method('CWsScreenDevice::CWsScreenDevice()', (device) => device.construct());
method('CWsScreenDevice::CWsScreenDevice(RWsSession&)', (device, session) => device.construct(session));
method('CWsScreenDevice::~CWsScreenDevice()', (device) => device.releaseAll());
method('CWsScreenDevice::Construct()', (device) => (device.asBase(WsObject).openConnection ? KErrNone : KErrArgument));
method('CWsScreenDevice::Construct(int)', (_device, screen) => (screen === 0 ? KErrNone : KErrArgument));
method('CWsScreenDevice::CreateContext(CGraphicsContext*&)', (device, result, guest) => {
  const gc = guest.create(WindowGc);
  gc?.construct(device);
  result.value = gc?.address ?? 0;
  return gc ? KErrNone : KErrNoMemory;
});
method('CWsScreenDevice::GetScreenNumber() const', () => 0);
method('CWsScreenDevice::PointerRect() const -> TRect', ({ display }) => rectOf(display.size));
method('CWsScreenDevice::SetCustomPalette(CPalette const*)', () => KErrNotSupported);
method('CWsScreenDevice::GetInterface(unsigned int)', () => null);
// The screen is never dark.
inert('CWsScreenDevice::SetBackLight(int)', KErrNone);

function copyScreen({ display }: ScreenDevice, target: FbsBitmap | null, from: Rect | undefined, guest: Guest): number {
  if (!target?.bitmap) throw wservPanic('badBitmap', 'the bitmap has not been created');
  const painter = new Painter(target.bitmap);
  painter.blit(display.screen(), ORIGIN, { from });
  guest.charge(painter.raster.work * CYCLES_PER_PIXEL);
  return KErrNone;
}

method('CWsScreenDevice::CopyScreenToBitmap(CFbsBitmap const*) const', (device, target, guest) =>
  copyScreen(device, target, undefined, guest),
);
method('CWsScreenDevice::CopyScreenToBitmap(CFbsBitmap const*, TRect const&) const', copyScreen);
method('CWsScreenDevice::RectCompare(TRect const&, TRect const&)', ({ display }, a, b) =>
  samePixels(display.screen(), a, display.screen(), b),
);

method('CWsScreenDevice::NumScreenModes() const', () => SCREEN_MODES.length);
method('CWsScreenDevice::GetScreenSizeModeList(RArray<int>*)', (_device, list) => {
  const array = RArray.ofWords(list!);
  array.reset();
  return SCREEN_MODES.reduce((error, mode) => error || array.appendWord(mode), KErrNone) || SCREEN_MODES.length;
});
method('CWsScreenDevice::GetRotationsList(int, CArrayFixFlat<int>*) const', (device, mode, list, guest) =>
  fillArray(list, [device.describeMode(mode).rotation], guest),
);
method('CWsScreenDevice::CurrentScreenMode() const', (device) => device.currentMode);
method('CWsScreenDevice::GetCurrentScreenModeAttributes() const -> TSizeMode', (device) => {
  const mode = device.describeMode(device.currentMode);
  const pointerArea = { left: 0, top: 0, right: mode.pixels.width, bottom: mode.pixels.height };
  const fixed = { origin: ORIGIN, scale: { width: 1, height: 1 }, displayMode: device.display.mode };
  return { ...mode, ...fixed, pointerArea, otherRotations: 1 << mode.rotation };
});
method('CWsScreenDevice::SetScreenMode(int)', (device, mode) => device.setMode(mode));
method('CWsScreenDevice::GetScreenModeDisplayMode(int const&) const', ({ display }) => display.mode);
for (const type of ['TPixelsAndRotation', 'TPixelsTwipsAndRotation'] as const) {
  method(
    `CWsScreenDevice::GetDefaultScreenSizeAndRotation(${type}&) const`,
    (device: ScreenDevice, result: { value: object }) => {
      result.value = device.describeMode(device.currentMode);
    },
  );
  method(
    `CWsScreenDevice::GetScreenModeSizeAndRotation(int, ${type}&) const`,
    (device: ScreenDevice, mode: number, result: { value: object }) => void (result.value = device.describeMode(mode)),
  );
  // A device always follows the screen, so there is no size of its own to set.
  inert(`CWsScreenDevice::SetScreenSizeAndRotation(${type} const&)`);
}
inert('CWsScreenDevice::SetAppScreenMode(int)');
inert('CWsScreenDevice::SetScreenModeEnforcement(TScreenModeEnforcement) const');
method('CWsScreenDevice::ScreenModeEnforcement() const', () => 0);
for (const member of [
  'GetDefaultScreenModeOrigin()',
  'GetScreenModeOrigin(int)',
  'GetCurrentScreenModeScaledOrigin()',
] as const) {
  method(`CWsScreenDevice::${member} const -> TPoint`, () => ORIGIN);
}
for (const member of ['GetCurrentScreenModeScale()', 'GetScreenModeScale(int)'] as const) {
  method(`CWsScreenDevice::${member} const -> TSize`, () => ({ width: 1, height: 1 }));
}

export const screenDeviceExports = [
  ...declarations,
  ...implementedBy('CWsScreenDevice', [
    ...deviceSizeExports,
    ...devicePixelExports,
    ...fontSourceExports,
    ...releaseFontExports,
  ]),
];
