// CCamera's settings.
import { declareExports } from '../../abi/index.js';
import { KErrArgument, KErrNotSupported } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import {
  AUTOMATIC,
  type CameraSettings,
  Exposure,
  Flash,
  MOST_ADJUSTMENT,
  MOST_ZOOM_STEPS,
  WhiteBalance,
} from '../../services/camera/settings.js';
import { Camera } from './connection.js';

const BEST_QUALITY = 100;

const { method, declarations } = declareExports({ CCamera: Camera });
export const settingExports = declarations;

function set({ client }: Camera, change: Partial<CameraSettings>): void {
  client.settings = { ...client.settings, ...change };
}

function withinL(value: number, least: number, most: number): number {
  if (value < least || value > most) throw new Leave(KErrArgument);
  return value;
}

function modeL(mode: number, modes: Readonly<Record<string, number>>): number {
  if (!Object.values(modes).includes(mode)) throw new Leave(KErrNotSupported);
  return mode;
}

function adjustmentL(value: number): number {
  return value === AUTOMATIC ? value : withinL(value, -MOST_ADJUSTMENT, MOST_ADJUSTMENT);
}

// The lens is fixed.
method('CCamera::SetZoomFactorL(int)', (_camera, zoom) => void withinL(zoom, 0, 0));
method('CCamera::ZoomFactor() const', () => 0);

method('CCamera::SetDigitalZoomFactorL(int)', (camera, zoom) =>
  set(camera, { zoom: withinL(zoom, 0, MOST_ZOOM_STEPS) }),
);
method('CCamera::SetContrastL(int)', (camera, value) => set(camera, { contrast: adjustmentL(value) }));
method('CCamera::SetBrightnessL(int)', (camera, value) => set(camera, { brightness: adjustmentL(value) }));
method('CCamera::SetFlashL(CCamera::TFlash)', (camera, mode) =>
  set(camera, { flash: modeL(mode, camera.client.hasFlash ? Flash : { none: Flash.none }) }),
);
method('CCamera::SetExposureL(CCamera::TExposure)', (camera, mode) => set(camera, { exposure: modeL(mode, Exposure) }));
method('CCamera::SetWhiteBalanceL(CCamera::TWhiteBalance)', (camera, mode) =>
  set(camera, { whiteBalance: modeL(mode, WhiteBalance) }),
);
method('CCamera::SetJpegQuality(int)', (camera, quality) =>
  set(camera, { jpegQuality: Math.max(1, Math.min(quality, BEST_QUALITY)) }),
);

for (const [member, setting] of [
  ['DigitalZoomFactor', 'zoom'],
  ['Contrast', 'contrast'],
  ['Brightness', 'brightness'],
  ['Flash', 'flash'],
  ['Exposure', 'exposure'],
  ['WhiteBalance', 'whiteBalance'],
  ['JpegQuality', 'jpegQuality'],
] as const) {
  method(`CCamera::${member}() const`, ({ client }: Camera) => client.settings[setting]);
}
