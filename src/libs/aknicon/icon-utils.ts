// AknIconUtils and CAknIcon.
import {
  CBase,
  declareExports,
  float32,
  type Guest,
  GuestObject,
  pointerTo,
  type Ref,
  type Task,
  trap,
  valueStruct,
} from '../../abi/index.js';
import { FIRST_MIF_ID } from '../../formats/mif/mif.js';
import type { Size } from '../../graphics/geometry.js';
import { Painter } from '../../graphics/painter.js';
import { DrawMode } from '../../graphics/raster.js';
import { KErrArgument, KErrNone } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import { File } from '../efsrv/file.js';
import { FbsBitmap } from '../fbscli/bitmap.js';
import { AVKON_ICON_FILE, bitmapPicture, findPictureL, NO_MASK } from './icon-source.js';
import {
  createIconFromL,
  createIconL,
  type Icon,
  isIcon,
  makeIconL,
  pictureOfL,
  setIconColor,
  setIconSize,
} from './icon.js';

const FILE_KINDS = ['mbm', 'mif'] as const;

class FileProvider extends GuestObject.extend('MAknIconFileProvider') {}

class AknIcon extends CBase.extend('CAknIcon', {
  bitmap: ['iBitmap', pointerTo(() => FbsBitmap)],
  mask: ['iMask', pointerTo(() => FbsBitmap)],
}) {}

const { method, func, inert, declarations } = declareExports({
  CFbsBitmap: FbsBitmap,
  CAknIcon: AknIcon,
  MAknIconFileProvider: FileProvider,
  RFile: File,
  TAknContentDimensions: valueStruct({ width: float32, height: float32 }),
});
export const iconUtilsExports = declarations;

/** Reads the provider's files at once, and so tells it at once that it is no longer needed. */
function* iconFromProviderL(provider: FileProvider, id: number, maskId: number, guest: Guest): Task<Icon> {
  const contents: { mbm?: Uint8Array; mif?: Uint8Array } = {};
  const errors = { mbm: KErrNone, mif: KErrNone };
  for (const kind of id < FIRST_MIF_ID ? (['mbm'] as const) : FILE_KINDS) {
    errors[kind] = yield* trap(guest, function* () {
      const file = guest.temporaryObject(File);
      yield* provider.callVirtual('RetrieveIconFileHandleL', file, FILE_KINDS.indexOf(kind));
      contents[kind] = file.file.contents().slice();
      file.close();
    });
  }
  yield* provider.callVirtual('Finished');
  const read = (kind: 'mbm' | 'mif'): Uint8Array => {
    if (!contents[kind]) throw new Leave(errors[kind]);
    return contents[kind];
  };
  return createIconFromL(guest, maskId >= 0, findPictureL(read, id, maskId));
}

function* iconFromL(
  source: { text: string } | File | FileProvider,
  id: number,
  maskId: number,
  guest: Guest,
): Task<Icon> {
  if (source instanceof FileProvider) return yield* iconFromProviderL(source, id, maskId, guest);
  if (!(source instanceof File)) return createIconL(guest, source.text, id, maskId);
  const bytes = source.file.contents().slice();
  return createIconFromL(
    guest,
    maskId >= 0,
    findPictureL(() => bytes, id, maskId),
  );
}

type Source = Parameters<typeof iconFromL>[0];

for (const type of ['TDesC16 const&', 'RFile&', 'MAknIconFileProvider&'] as const) {
  func(`AknIconUtils::CreateIconL(${type}, int)`, function* (source: Source, id: number, guest: Guest) {
    return (yield* iconFromL(source, id, NO_MASK, guest)).bitmap;
  });
  for (const suffix of ['L', 'LC'] as const) {
    func(
      `AknIconUtils::CreateIcon${suffix}(CFbsBitmap*&, CFbsBitmap*&, ${type}, int, int)`,
      function* (
        bitmapResult: Ref<number>,
        maskResult: Ref<number>,
        source: Source,
        id: number,
        maskId: number,
        guest: Guest,
      ) {
        bitmapResult.value = maskResult.value = 0;
        const { bitmap, mask } = yield* iconFromL(source, id, maskId, guest);
        [bitmapResult.value, maskResult.value] = [bitmap.address, mask?.address ?? 0];
        if (suffix === 'LC') for (const part of [bitmap, mask ?? new FbsBitmap(guest, 0)]) guest.cleanup.push(part);
      },
    );
  }
}

/** The bitmaps become the icon, and keep their present pixels as its picture. */
function iconOfBitmapsL(bitmap: FbsBitmap | null, mask: FbsBitmap | null): void {
  if (!bitmap?.bitmap) throw new Leave(KErrArgument);
  makeIconL(bitmap, mask, bitmapPicture(bitmap.bitmap.converted(), mask?.bitmap));
}

func('AknIconUtils::CreateIconL(CFbsBitmap*)', (bitmap) => {
  iconOfBitmapsL(bitmap, null);
  return bitmap;
});
func('AknIconUtils::CreateIconL(CAknIcon*)', (icon) => {
  iconOfBitmapsL(icon?.bitmap ?? null, icon?.mask ?? null);
  return icon;
});

func('AknIconUtils::SetSize(CFbsBitmap*, TSize const&, TScaleMode)', (bitmap, size, mode) =>
  bitmap ? setIconSize(bitmap, size, mode) : KErrNone,
);
func('AknIconUtils::SetSizeAndRotation(CFbsBitmap*, TSize const&, TScaleMode, int)', (bitmap, size, mode, angle) =>
  bitmap ? setIconSize(bitmap, size, mode, angle) : KErrNone,
);
func('AknIconUtils::SetIconColor(CFbsBitmap*, TRgb)', (bitmap, color) => bitmap && setIconColor(bitmap, color));

function contentSize(
  bitmap: FbsBitmap | null,
  result: Ref<Size>,
  round: (length: number) => number,
  guest: Guest,
): Task<number> {
  return trap(guest, function* () {
    if (!bitmap) throw new Leave(KErrArgument);
    const { width = 0, height = 0 } = (yield* pictureOfL(bitmap))?.size ?? bitmap.bitmap ?? {};
    result.value = { width: round(width), height: round(height) };
  });
}

func('AknIconUtils::GetContentDimensions(CFbsBitmap*, TSize&)', (bitmap, size, guest) =>
  contentSize(bitmap, size, Math.ceil, guest),
);
func('AknIconUtils::GetContentDimensions(CFbsBitmap*, TAknContentDimensions&)', (bitmap, size, guest) =>
  contentSize(bitmap, size, Number, guest),
);
func('AknIconUtils::IsMifIcon(CFbsBitmap const*)', function* (bitmap, guest) {
  let isVector = false;
  if (bitmap && isIcon(bitmap)) {
    yield* trap(guest, function* () {
      isVector = (yield* pictureOfL(bitmap))?.isVector ?? false;
    });
  }
  return isVector;
});

const isMifFile = ({ text }: { text: string }): boolean => /\.mif$/i.test(text);

func('AknIconUtils::IsMifFile(TDesC16 const&)', isMifFile);
func('AknIconUtils::ValidateLogicalAppIconId(TDesC16 const&, int&, int&)', (name, id, maskId) => {
  if (isMifFile(name)) for (const each of [id, maskId]) each.value += FIRST_MIF_ID;
});
func('AknIconUtils::AvkonIconFileName()', (guest) => guest.runtime.area.literal(AVKON_ICON_FILE));
func('AknIconUtils::ScaleBitmapL(TRect const&, CFbsBitmap*, CFbsBitmap*)', (rect, target, source) => {
  if (!target?.bitmap || target.bitmap.mode !== source?.bitmap?.mode) throw new Leave(KErrArgument);
  const painter = new Painter(target.bitmap);
  painter.raster.mode = DrawMode.WriteAlpha;
  painter.stretch(source.bitmap, rect);
});

// There is no icon server, and so no cache or compression to steer; icons are not animated.
for (const member of ['PreserveIconData', 'DestroyIconData', 'ExcludeFromCache', 'DisableCompression']) {
  inert(`AknIconUtils::${member}(CFbsBitmap*)`);
}
inert('AknIconUtils::SetObserver(CFbsBitmap*, MAknIconObserver*)');
inert('RAknIconSrvClient::Connect()', KErrNone);
inert('RAknIconSrvClient::Disconnect()');

func('CAknIcon::NewL()', (guest) => guest.createL(AknIcon));
method('CAknIcon::~CAknIcon()', function* ({ bitmap, mask }, guest) {
  for (const part of [bitmap, mask]) yield* guest.delete(part);
});
method('CAknIcon::Bitmap() const', (icon) => icon.bitmap);
method('CAknIcon::Mask() const', (icon) => icon.mask);
method('CAknIcon::SetBitmap(CFbsBitmap*)', (icon, bitmap) => void (icon.bitmap = bitmap));
method('CAknIcon::SetMask(CFbsBitmap*)', (icon, mask) => void (icon.mask = mask));
