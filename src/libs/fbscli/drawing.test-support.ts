// For specs: what a program sets up before it draws.
import { type Guest, type Ref, type Task, uint32 } from '../../abi/index.js';
import type { Bitmap } from '../../graphics/bitmap.js';
import { Context } from '../gdi/context.js';
import { Device } from '../gdi/device.js';
import { GuestFontSpec } from '../gdi/font-spec.js';
import { GuestFont } from '../gdi/font.js';
import type { CallExport } from '../test-guest.js';
import { createBitmapL, type FbsBitmap } from './bitmap.js';

export function pointerResult(guest: Guest): Ref<number> {
  return guest.temporary(uint32, 0);
}

export interface Canvas {
  readonly bitmap: FbsBitmap;
  readonly device: Device;
  readonly gc: Context;
  destroy(): Task;
}

export function* canvasOn(pixels: Bitmap, guest: Guest, call: CallExport): Task<Canvas> {
  const bitmap = createBitmapL(guest, pixels);
  const device = new Device(guest, yield* call('CFbsBitmapDevice::NewL(CFbsBitmap*)', bitmap));
  const result = pointerResult(guest);
  yield* call('CFbsDevice::CreateContext(CFbsBitGc*&)', device, result);
  const gc = new Context(guest, result.value);
  function* destroy(): Task {
    for (const part of [gc, device, bitmap]) yield* guest.delete(part);
  }
  return { bitmap, device, gc, destroy };
}

export function* fontFrom(device: Device, name: string, pixels: number, styleFlags = 0): Task<GuestFont> {
  const { guest } = device;
  const [spec, result] = [guest.temporaryObject(GuestFontSpec), pointerResult(guest)];
  spec.description = { name, height: pixels, typefaceFlags: 0, styleFlags };
  yield* device.callVirtual('GetNearestFontInPixels', result, spec);
  return new GuestFont(guest, result.value);
}
