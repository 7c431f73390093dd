// CFbsBitmap: a handle to a bitmap in the font and bitmap server.
import { CBase, type Guest, int32, uint32 } from '../../abi/index.js';
import { readMbm } from '../../formats/mbm/mbm.js';
import type { StoredBitmap } from '../../formats/mbm/bitmap.js';
import type { Bitmap } from '../../graphics/bitmap.js';
import { DisplayMode, isDisplayMode } from '../../graphics/display-mode.js';
import type { Size } from '../../graphics/geometry.js';
import { toStored } from '../../graphics/stored-bitmap.js';
import { KErrArgument, KErrEof, KErrGeneral } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import { EOwnerProcess } from '../../kernel/thread.js';
import { decodingL, filesFor } from './files.js';
import { fromStoredOn } from './pixel-formats.js';
import { bitmapByHandle, blankBitmapL, SharedBitmap } from './shared-bitmap.js';
import { isOldSystemFile, oldSystemBitmap } from './system-bitmaps.js';

export class FbsBitmap extends CBase.extend('CFbsBitmap', {
  addressPointer: ['iAddressPointer', uint32],
  handle: ['iHandle', int32],
  serverHandle: ['iServerHandle', int32],
}) {
  /** Undefined until it is created or loaded. */
  get shared(): SharedBitmap | undefined {
    return bitmapByHandle(this.guest.kernel, this.handle);
  }

  get bitmap(): Bitmap | undefined {
    return this.shared?.bitmap;
  }

  get sharedL(): SharedBitmap {
    const { shared } = this;
    if (!shared) throw new Leave(KErrGeneral);
    return shared;
  }

  get storedL(): StoredBitmap {
    return toStored(this.sharedL.bitmap, this.sharedL.twips);
  }

  construct(): void {
    this.addressPointer = this.handle = this.serverHandle = 0;
  }

  attach(shared: SharedBitmap): void {
    const serverHandle = this.guest.thread.openHandle(shared, EOwnerProcess);
    this.reset();
    Object.assign(this, { serverHandle, handle: shared.handle });
  }

  /** Takes over a host bitmap. */
  adopt(bitmap: Bitmap, twips?: Size): void {
    this.attach(new SharedBitmap(this.guest.kernel, bitmap, twips));
  }

  createL(size: Size, mode: number): void {
    if (!isDisplayMode(mode) || mode === DisplayMode.Rgb) throw new Leave(KErrArgument);
    this.reset();
    this.adopt(blankBitmapL(this.guest.kernel, size, mode));
  }

  restore(stored: StoredBitmap): void {
    this.adopt(fromStoredOn(this.guest.kernel, stored), stored.twips);
  }

  /** `file` is the contents of an MBM file. */
  loadL(file: Uint8Array, index: number): void {
    this.reset();
    this.restore(storedBitmapL(file, index));
  }

  reset(): void {
    if (this.serverHandle !== 0) this.guest.thread.closeHandle(this.serverHandle);
    this.construct();
  }
}

export function storedBitmapL(file: Uint8Array, index: number): StoredBitmap {
  const stored = decodingL(() => readMbm(file).bitmap(index));
  if (!stored) throw new Leave(KErrEof);
  return stored;
}

export function bitmapInFileL(guest: Guest, fileName: string, index: number): StoredBitmap {
  if (!isOldSystemFile(guest, fileName)) return storedBitmapL(filesFor(guest).read(fileName), index);
  const stored = oldSystemBitmap(index);
  if (!stored) throw new Leave(KErrEof);
  return stored;
}

/** A `CFbsBitmap` on the heap that holds `bitmap`. */
export function createBitmapL(guest: Guest, bitmap: Bitmap): FbsBitmap {
  const object = guest.createL(FbsBitmap);
  object.adopt(bitmap);
  return object;
}

/** A `CFbsBitmap` on the heap, from an MBM file. */
export function loadBitmapL(guest: Guest, fileName: string, index: number): FbsBitmap {
  const stored = bitmapInFileL(guest, fileName, index);
  const object = guest.createL(FbsBitmap);
  object.restore(stored);
  return object;
}
