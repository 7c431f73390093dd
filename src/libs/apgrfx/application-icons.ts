// An application's icon as the application list gives it: bitmaps from an MBM file, or else the name of its file.
import { declareExports, Des16, type Guest, newHeapDescriptorL, type Task, trap, TSize } from '../../abi/index.js';
import type { Size } from '../../graphics/geometry.js';
import { KErrNone, KErrNotFound, KErrNotSupported } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import { applicationsOf } from '../../services/installer/instance.js';
import { errorOf } from '../efsrv/failures.js';
import { FixedArray } from '../euser/collections/array-views.js';
import { loadBitmapL } from '../fbscli/bitmap.js';
import { MaskedBitmap } from './masked-bitmap.js';

/** Leaves if the file is not of the wanted kind. */
function iconFileL({ kernel }: Guest, uid: number, wantsBitmaps: boolean): { file: string; count: number } {
  const application = applicationsOf(kernel).byUid(uid);
  const { iconFile, iconCount = 0 } = application?.localised ?? {};
  if (!application || !iconFile) throw new Leave(KErrNotFound);
  if (/\.mbm$/i.test(iconFile) !== wantsBitmaps) throw new Leave(KErrNotSupported);
  return { file: iconFile.replace(/^\\/, `${application.path[0]}:\\`), count: iconCount };
}

/** Each icon is two bitmaps: its picture and its mask. */
function* sizesL(guest: Guest, uid: number): Task<Size[]> {
  const { file, count } = iconFileL(guest, uid, true);
  const sizes: Size[] = [];
  for (let index = 0; index < count; index++) {
    const picture = loadBitmapL(guest, file, 2 * index);
    const { width, height } = picture.shared!.bitmap;
    sizes.push({ width, height });
    yield* guest.delete(picture);
  }
  return sizes;
}

function* fillL(target: MaskedBitmap, uid: number, choose: (sizes: Size[]) => Size | undefined): Task {
  const { guest } = target;
  const sizes = yield* sizesL(guest, uid);
  const chosen = choose(sizes.toSorted((one, other) => one.width - other.width));
  if (!chosen) throw new Leave(KErrNotFound);
  for (const [offset, part] of [target, target.mask].entries()) {
    const loaded = loadBitmapL(guest, iconFileL(guest, uid, true).file, 2 * sizes.indexOf(chosen) + offset);
    part?.attach(loaded.shared!);
    yield* guest.delete(loaded);
  }
}

const { method, declarations } = declareExports({ CApaMaskedBitmap: MaskedBitmap, 'CArrayFixFlat<TSize>': FixedArray });
export const applicationIconExports = declarations;

method('RApaLsSession::GetAppIcon(TUid, int, CApaMaskedBitmap&) const', (_session, uid, index, bitmap, guest) =>
  trap(guest, () => fillL(bitmap, uid, (sizes) => sizes[index] ?? sizes.at(-1))),
);
method('RApaLsSession::GetAppIcon(TUid, TSize, CApaMaskedBitmap&) const', (_session, uid, most, bitmap, guest) =>
  trap(guest, () =>
    fillL(bitmap, uid, (sizes) => sizes.findLast(({ width, height }) => width <= most.width && height <= most.height)),
  ),
);
method('RApaLsSession::GetAppIconSizes(TUid, CArrayFixFlat<TSize>&) const', (_session, uid, into, guest) =>
  trap(guest, function* () {
    const sizes = yield* sizesL(guest, uid);
    into.reset();
    for (const size of sizes) guest.write(TSize, yield* into.expandL(into.count), size);
  }),
);
method('RApaLsSession::GetAppIcon(TUid, HBufC16*&) const', (_session, uid, name, guest) =>
  errorOf(() => {
    name.value = newHeapDescriptorL(guest, Des16, iconFileL(guest, uid, false).file).address;
    return KErrNone;
  }),
);
