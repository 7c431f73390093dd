// The functions of CFbsBitmap.
import { CBase, declareExports, GuestObject, int32 } from '../../abi/index.js';
import { bitmapHeader } from '../../formats/mbm/bitmap.js';
import { Compression } from '../../formats/mbm/run-length.js';
import { Bitmap } from '../../graphics/bitmap.js';
import { BLACK, WHITE } from '../../graphics/color.js';
import { DisplayMode, isDisplayMode, pixelFormat, strideOf } from '../../graphics/display-mode.js';
import { contains, type Size } from '../../graphics/geometry.js';
import { Painter } from '../../graphics/painter.js';
import { DrawMode } from '../../graphics/raster.js';
import { rescaled } from '../../graphics/twips.js';
import { KErrArgument, KErrGeneral, KErrNone, KErrNotSupported, KErrUnknown } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import { errorOf } from '../efsrv/failures.js';
import { DeviceMap } from '../gdi/device-map.js';
import { FbsBitmap } from './bitmap.js';
import { copyScanLine } from './scan-lines.js';
import { bitmapByHandle, blankBitmapL, type SharedBitmap } from './shared-bitmap.js';

const NO_SIZE: Size = { width: 0, height: 0 };
const KMaxLargeBitmapAlloc = 0x4000;

class BitmapHeader extends GuestObject.extend('SEpocBitmapHeader') {}

const TYPES = { CFbsBitmap: FbsBitmap, MGraphicsDeviceMap: DeviceMap, SEpocBitmapHeader: BitmapHeader };

const lifetime = declareExports(TYPES);

lifetime.method('CFbsBitmap::Create(TSize const&, TDisplayMode)', (self, size, mode) =>
  errorOf(() => self.createL(size, mode)),
);
lifetime.method('CFbsBitmap::Reset()', (self) => self.reset());
lifetime.method('CFbsBitmap::Duplicate(int)', (self, handle, { kernel }) => {
  const shared = bitmapByHandle(kernel, handle);
  if (shared) self.attach(shared);
  return shared ? KErrNone : KErrUnknown;
});

/** For `implementedBy`: what `CWsBitmap` declares again. */
export const bitmapLifetimeExports = lifetime.declarations;

const { method, func, inert, declarations } = declareExports(TYPES);

method('CFbsBitmap::CFbsBitmap()', (self) => self.construct());
method('CFbsBitmap::~CFbsBitmap()', (self) => self.reset());
method('CFbsBitmap::CreateHardwareBitmap(TSize const&, TDisplayMode, TUid)', () => KErrNotSupported);

method('CFbsBitmap::Handle() const', (self) => self.handle);
method('CFbsBitmap::SerialNumber() const -> long long', (self) => BigInt(self.handle));
method('CFbsBitmap::SizeInPixels() const -> TSize', ({ bitmap }) => bitmap ?? NO_SIZE);
method('CFbsBitmap::SizeInTwips() const -> TSize', ({ shared }) => shared?.twips ?? NO_SIZE);
method('CFbsBitmap::DisplayMode() const', ({ bitmap }) => bitmap?.mode ?? 0);
method('CFbsBitmap::InitialDisplayMode() const', ({ shared }) => shared?.initialMode ?? 0);
method('CFbsBitmap::DataAddress() const', ({ shared }) => shared?.address ?? 0);
method('CFbsBitmap::DataStride() const', ({ bitmap }) => bitmap?.stride ?? 0);
method('CFbsBitmap::DataSize() const', ({ bitmap }) => bitmap?.bytes.length ?? 0);
method('CFbsBitmap::IsLargeBitmap() const', ({ bitmap }) => (bitmap?.bytes.length ?? 0) >= KMaxLargeBitmapAlloc);
method('CFbsBitmap::IsRomBitmap() const', () => false);
method('CFbsBitmap::IsCompressedInRAM() const', () => false);
method('CFbsBitmap::HardwareBitmapHandle() const', () => 0);
method('CFbsBitmap::ExtendedBitmapType() const', () => 0);
func('CFbsBitmap::IsFileInRom(TDesC16 const&, unsigned long*&)', () => false);
func('CFbsBitmap::ScanLineLength(int, TDisplayMode)', (width, mode) =>
  isDisplayMode(mode) ? strideOf(width, mode) : 0,
);
method('CFbsBitmap::Header() const -> SEpocBitmapHeader', (self, guest) => (header) => {
  const words = self.shared ? bitmapHeader(self.storedL, self.storedL.pixels.length, Compression.None) : [];
  guest.memory.fill(header.address, guest.layoutOf(BitmapHeader).size, 0);
  words.forEach((word, index) => guest.memory.write32(header.address + index * int32.size, word));
});
method(
  'CFbsBitmap::IsMonochrome() const',
  ({ bitmap }) =>
    bitmap?.converted(DisplayMode.Color16MU).words.every((color) => color === BLACK || color === WHITE) ?? false,
);

method('CFbsBitmap::SetSizeInTwips(TSize const&)', ({ shared }, twips) => {
  if (shared) shared.twips = twips;
});
method('CFbsBitmap::SetSizeInTwips(MGraphicsDeviceMap const*)', function* ({ shared }, map) {
  if (!shared || !map) return;
  const { x, y } = yield* map.convert('PixelsToTwips', { x: shared.bitmap.width, y: shared.bitmap.height });
  shared.twips = { width: x, height: y };
});
for (const [axis, side] of [
  ['Horizontal', 'width'],
  ['Vertical', 'height'],
] as const) {
  method(`CFbsBitmap::${axis}PixelsToTwips(int) const`, ({ shared }, pixels) =>
    shared ? rescaled(pixels, shared.bitmap[side], shared.twips[side]) : 0,
  );
  method(`CFbsBitmap::${axis}TwipsToPixels(int) const`, ({ shared }, twips) =>
    shared ? rescaled(twips, shared.twips[side], shared.bitmap[side]) : 0,
  );
}

/** Keeps the pixels that are still inside it, and its physical scale. */
export function resizeL(self: FbsBitmap, size: Size): void {
  const shared = self.sharedL;
  const { bitmap, twips } = shared;
  const painter = new Painter(blankBitmapL(self.guest.kernel, size, bitmap.mode));
  painter.raster.mode = DrawMode.WriteAlpha;
  painter.blit(bitmap, { x: 0, y: 0 });
  shared.replace(painter.raster.target);
  shared.twips = {
    width: rescaled(size.width, bitmap.width, twips.width),
    height: rescaled(size.height, bitmap.height, twips.height),
  };
}

/** The bytes stay as they are; only their division into rows changes. */
export function swapWidthAndHeight(shared: SharedBitmap): void {
  const { bitmap, twips } = shared;
  const swapped = new Bitmap({ width: bitmap.height, height: bitmap.width }, bitmap.mode, undefined, bitmap.format);
  swapped.bytes.set(bitmap.bytes.subarray(0, swapped.bytes.length));
  shared.replace(swapped);
  shared.twips = { width: twips.height, height: twips.width };
}

method('CFbsBitmap::Resize(TSize const&)', (self, size) => errorOf(() => resizeL(self, size)));
method('CFbsBitmap::SwapWidthAndHeight()', (self) => errorOf(() => swapWidthAndHeight(self.sharedL)));
method('CFbsBitmap::SetDisplayMode(TDisplayMode)', (self, mode) =>
  errorOf(() => {
    const shared = self.sharedL;
    const fits = isDisplayMode(mode) && pixelFormat(mode).bits <= pixelFormat(shared.initialMode).bits;
    if (!fits || mode === DisplayMode.Rgb) throw new Leave(KErrArgument);
    shared.replace(shared.bitmap.converted(mode));
  }),
);

method('CFbsBitmap::GetPixel(TRgb&, TPoint const&) const', ({ bitmap }, color, { x, y }) => {
  if (!bitmap || !contains(bitmap.bounds, 0, 0)) return;
  const wrap = (value: number, length: number): number => ((value % length) + length) % length;
  color.value = bitmap.colorAt(wrap(x, bitmap.width), wrap(y, bitmap.height));
});
method(
  'CFbsBitmap::GetScanLine(TDes8&, TPoint const&, int, TDisplayMode) const',
  ({ bitmap }, buffer, start, length, mode) => bitmap && copyScanLine(buffer, bitmap, start, length, mode),
);
method(
  'CFbsBitmap::GetScanLine(TDes8&, TPoint const&, int, TPoint const&, TDisplayMode) const',
  ({ bitmap }, buffer, start, length, _dither, mode) => bitmap && copyScanLine(buffer, bitmap, start, length, mode),
);
method(
  'CFbsBitmap::GetVerticalScanLine(TDes8&, int, TDisplayMode) const',
  ({ bitmap }, buffer, x, mode) => bitmap && copyScanLine(buffer, bitmap, { x, y: 0 }, bitmap.height, mode, 'column'),
);
method(
  'CFbsBitmap::GetVerticalScanLine(TDes8&, int, TPoint const&, TDisplayMode) const',
  ({ bitmap }, buffer, x, _dither, mode) =>
    bitmap && copyScanLine(buffer, bitmap, { x, y: 0 }, bitmap.height, mode, 'column'),
);
method('CFbsBitmap::SetScanLine(TDes8&, int) const', ({ bitmap }, { bytes }, y) => {
  if (!bitmap || y < 0 || y >= bitmap.height) return;
  bitmap.bytes.set(bytes.subarray(0, bitmap.stride), y * bitmap.stride);
  bitmap.text.erase({ ...bitmap.bounds, top: y, bottom: y + 1 });
});

// Bitmaps have no palettes of their own on a phone either, where SetPalette is an empty function.
method('CFbsBitmap::PaletteAttributes(int&, int&) const', (_self, isModifiable, count) => {
  isModifiable.value = count.value = 0;
});
method('CFbsBitmap::GetPalette(CPalette*&) const', () => KErrNotSupported);
method('CFbsBitmap::SetPalette(CPalette*)', () => {});

// Pixels never move or get compressed behind a program's back, so there is nothing to lock.
for (const member of ['LockHeap(int) const', 'UnlockHeap(int) const', 'UnlockHeap(void*)'])
  inert(`CFbsBitmap::${member}`);
for (const member of ['BeginDataAccess() const', 'EndDataAccess(int) const']) inert(`CFbsBitmap::${member}`);
method('CFbsBitmap::LockHeapLC(int) const', (_self, _always, guest) => guest.cleanup.push(new CBase(guest, 0)));
for (const scheme of ['', 'TBitmapfileCompressionScheme']) {
  inert(`CFbsBitmap::Compress(${scheme})`, KErrNone);
  inert(`CFbsBitmap::CompressInBackground(${scheme})`, KErrNone);
}
method('CFbsBitmap::CompressInBackground(TRequestStatus&)', (self, status) =>
  status.begin().complete(self.shared ? KErrNone : KErrGeneral),
);

export const bitmapExports = [...declarations, ...bitmapLifetimeExports];
