// The bitmaps that the font and bitmap server holds. Pixels stay on the host until a program asks for their address.
import { Bitmap } from '../../graphics/bitmap.js';
import { type DisplayMode, strideOf } from '../../graphics/display-mode.js';
import type { Size } from '../../graphics/geometry.js';
import { READ_WRITE, type Region } from '../../kernel/address-space.js';
import { KErrArgument, KErrNoMemory, KErrTooBig } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import { KernelObject } from '../../kernel/handles.js';
import type { Kernel } from '../../kernel/kernel.js';
import { lazyState } from '../../kernel/lazy-state.js';
import { formatOn, inFormatOf } from './pixel-formats.js';

/** More than any of the phones has free, and little enough that a runaway program cannot exhaust the host. */
const MOST_BITMAP_BYTES = 128 * 1024 * 1024;
const KMaxPixelSize = 0x1fff_ffff;

const serverOf = lazyState((_kernel: Kernel) => ({
  bitmaps: new Map<number, SharedBitmap>(),
  lastHandle: 0,
  bytes: 0,
}));

export function bitmapByHandle(kernel: Kernel, handle: number): SharedBitmap | undefined {
  return serverOf(kernel).bitmaps.get(handle);
}

/** A white bitmap, if the server has room for it. */
export function blankBitmapL(kernel: Kernel, size: Size, mode: DisplayMode): Bitmap {
  if (size.width < 0 || size.height < 0) throw new Leave(KErrArgument);
  if (size.width > KMaxPixelSize || size.height > KMaxPixelSize) throw new Leave(KErrTooBig);
  if (serverOf(kernel).bytes + strideOf(size.width, mode) * size.height > MOST_BITMAP_BYTES)
    throw new Leave(KErrNoMemory);
  const bitmap = new Bitmap(size, mode, undefined, formatOn(kernel, mode));
  bitmap.bytes.fill(0xff);
  return bitmap;
}

export class SharedBitmap extends KernelObject {
  readonly kind = 'bitmap';
  /** The same in every process. */
  readonly handle: number;
  readonly initialMode: DisplayMode;
  private region: Region | undefined;

  constructor(
    private readonly kernel: Kernel,
    private current: Bitmap,
    public twips: Size = { width: 0, height: 0 },
  ) {
    super();
    this.current = inFormatOf(kernel, current);
    const server = serverOf(kernel);
    this.handle = ++server.lastHandle;
    this.initialMode = current.mode;
    server.bitmaps.set(this.handle, this);
    server.bytes += current.bytes.length;
  }

  get bitmap(): Bitmap {
    return this.current;
  }

  /** Where its pixels are in every process, or 0 if it has none. */
  get address(): number {
    const { addressSpace, memory } = this.kernel;
    const { bytes } = this.current;
    if (!this.region && bytes.length > 0) {
      this.region = addressSpace.allocate(addressSpace.shared, 'data', bytes.length, READ_WRITE);
      if (this.region) this.current = this.current.movedTo(memory.rawBytes.subarray(this.region.start));
    }
    return this.region?.start ?? 0;
  }

  /** Pixels that still fit keep their address. */
  replace(replacement: Bitmap): void {
    const bitmap = inFormatOf(this.kernel, replacement);
    serverOf(this.kernel).bytes += bitmap.bytes.length - this.current.bytes.length;
    if (this.region && bitmap.bytes.length > this.region.size) this.unmap();
    this.current = this.region ? bitmap.movedTo(this.kernel.memory.rawBytes.subarray(this.region.start)) : bitmap;
  }

  protected override destroy(): void {
    const server = serverOf(this.kernel);
    server.bitmaps.delete(this.handle);
    server.bytes -= this.current.bytes.length;
    this.unmap();
  }

  /** A context may still use it as a brush, and must not then read memory that has gone to someone else. */
  private unmap(): void {
    if (!this.region) return;
    const { addressSpace } = this.kernel;
    this.current = this.current.converted();
    addressSpace.release(addressSpace.shared, this.region);
    this.region = undefined;
  }
}
