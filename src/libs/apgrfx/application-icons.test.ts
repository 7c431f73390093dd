import { expect, it, onTestFinished, vi } from 'vitest';
import { Des16, TSize, uint32 } from '../../abi/index.js';
import { writeMbm } from '../../formats/mbm/mbm.js';
import { Bitmap } from '../../graphics/bitmap.js';
import { toStored } from '../../graphics/stored-bitmap.js';
import { fileSystemOf } from '../../services/files/instance.js';
import { ApplicationRegistry } from '../../services/installer/application-registry.js';
import { createFlatArrayL } from '../euser/collections/array-views.js';
import { runGuest } from '../test-guest.js';
import { MaskedBitmap } from './masked-bitmap.js';

const SIZES = 'RApaLsSession::GetAppIconSizes(TUid, CArrayFixFlat<TSize>&) const';
const square = (side) => ({ width: side, height: side });

function register(iconFile) {
  const spy = vi.spyOn(ApplicationRegistry.prototype, 'byUid');
  onTestFinished(() => spy.mockRestore());
  spy.mockReturnValue({ path: 'C:\\sys\\bin\\own.exe', localised: { iconFile, iconCount: 2 } });
}

it('gives the largest bitmap icon that fits', () =>
  runGuest(function* (guest, call) {
    register('\\own.mbm');
    const bitmaps = [16, 16, 32, 32].map((side) => toStored(new Bitmap(square(side))));
    fileSystemOf(guest.kernel).writeFile('C:\\own.mbm', writeMbm(bitmaps));
    const [sizes, icon] = [createFlatArrayL(guest, TSize.size), yield* call('CApaMaskedBitmap::NewLC()')];
    expect(yield* call(SIZES, 0, 1, sizes)).toBe(0);
    expect(sizes.values(TSize)).toEqual([square(16), square(32)]);
    yield* call('RApaLsSession::GetAppIcon(TUid, TSize, CApaMaskedBitmap&) const', 0, 1, square(24), icon);
    expect(new MaskedBitmap(guest, icon).mask.shared.bitmap.width).toBe(16);
  }));

it('gives only the name of a scalable icon', () =>
  runGuest(function* (guest, call) {
    register('\\own.mif');
    const name = guest.temporary(uint32, 0);
    expect(yield* call(SIZES, 0, 1, createFlatArrayL(guest, TSize.size))).toBe(-5);
    expect(yield* call('RApaLsSession::GetAppIcon(TUid, HBufC16*&) const', 0, 1, name)).toBe(0);
    expect(new Des16(guest, name.value).text).toBe('C:\\own.mif');
  }));
