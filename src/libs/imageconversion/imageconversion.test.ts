import { expect, it } from 'vitest';
import { GuestObject, Ref, RequestStatus } from '../../abi/index.js';
import { Bitmap } from '../../graphics/bitmap.js';
import { DisplayMode } from '../../graphics/display-mode.js';
import { decodeImage } from '../../graphics/images/decode.js';
import { encodeImage } from '../../graphics/images/encode.js';
import { bitmapOf, rowsOf } from '../../graphics/pictures.test-support.js';
import { KErrCorrupt, KErrNone, KErrNotFound, KErrUnderflow } from '../../kernel/errors.js';
import { withFiles } from '../efsrv/with-files.test-support.js';
import { createBitmapL } from '../fbscli/bitmap.js';
import { TFrameInfo } from './frame-info.js';
import { IMAGE_TYPE_UIDS } from './image-types.js';

const OPEN = 'CImageDecoder::FileNewL(RFs&, TDesC16 const&, CImageDecoder::TOptions, TUid, TUid, TUid)';
const CONVERT = 'CImageDecoder::Convert(TRequestStatus*, CFbsBitmap&, CFbsBitmap&, int)';

const picture = bitmapOf(['rrbb', 'rrbb'], DisplayMode.Color16MA);
for (const index of [2, 3, 6, 7]) picture.words[index] &= 0xffffff;
const PNG = encodeImage(picture, 'png');
const FILES = { 'C:/a.png': PNG, 'C:/cut.png': PNG.slice(0, 40), 'C:/a.txt': 'plain text', 'C:/empty': '' };

it.each([
  [4, 2, ['rr', 'rr'], ['..##', '..##']],
  [2, 1, ['r'], ['.#']],
])('decodes a picture and its mask at %ix%i', (width, height, colors, shown) =>
  withFiles(FILES, function* ({ guest, call, fs }) {
    const decoder = new GuestObject(guest, yield* call(OPEN, fs, 'C:\\a.png', 0, 0, 0, 0));
    const info = new Ref(guest, yield* call('CImageDecoder::FrameInfo(int) const', decoder, 0), TFrameInfo).value;
    expect(info).toMatchObject({ overallSize: { width: 4, height: 2 }, bitsPerPixel: 32, flags: 0x33 });

    const status = guest.temporaryObject(RequestStatus);
    const [bitmap, mask] = [DisplayMode.Color64K, DisplayMode.Gray256].map((mode) =>
      createBitmapL(guest, new Bitmap({ width, height }, mode)),
    );
    yield* call(CONVERT, decoder, status, bitmap, mask, 0);
    yield* guest.waitForRequest(status);
    const leftHalf = rowsOf(bitmap.bitmap).map((row) => row.slice(0, width / 2));
    expect([status.value, leftHalf, rowsOf(mask.bitmap)]).toEqual([KErrNone, colors, shown]);
    for (const part of [decoder, bitmap, mask]) yield* guest.delete(part);
  }),
);

it.each([
  ['C:\\cut.png', KErrCorrupt],
  ['C:\\a.txt', KErrNotFound],
  ['C:\\empty', KErrUnderflow],
])('leaves on opening %s', (path, code) =>
  expect(withFiles(FILES, ({ call, fs }) => call(OPEN, fs, path, 0, 0, 0, 0))).rejects.toThrow(`Leave ${code}`),
);

it('turns, scales and encodes a bitmap', () =>
  withFiles({}, function* ({ guest, call, fs, files }) {
    const [bitmap, status] = [createBitmapL(guest, bitmapOf(['rrbb', 'rrbb'])), guest.temporaryObject(RequestStatus)];
    const [rotator, scaler] = [yield* call('CBitmapRotator::NewL()'), yield* call('CBitmapScaler::NewL()')];
    yield* call(
      'CBitmapRotator::Rotate(TRequestStatus*, CFbsBitmap&, CBitmapRotator::TRotationAngle)',
      rotator,
      status,
      bitmap,
      0,
    );
    yield* call(
      'CBitmapScaler::Scale(TRequestStatus*, CFbsBitmap&, TSize const&, int)',
      scaler,
      status,
      bitmap,
      { width: 9, height: 2 },
      1,
    );

    const create = 'CImageEncoder::FileNewL(RFs&, TDesC16 const&, CImageEncoder::TOptions, TUid, TUid, TUid)';
    const encoder = yield* call(create, fs, 'C:\\out.gif', 0, IMAGE_TYPE_UIDS.gif, 0, 0);
    yield* call(
      'CImageEncoder::Convert(TRequestStatus*, CFbsBitmap const&, CFrameImageData const*)',
      encoder,
      status,
      bitmap,
      null,
    );
    for (const address of [rotator, scaler, encoder, bitmap.address])
      yield* guest.delete(new GuestObject(guest, address));
    expect([files.isOpen('C:/out.gif'), rowsOf(decodeImage(files.readFile('C:/out.gif'))[0].bitmap)]).toEqual([
      false,
      ['r', 'b'],
    ]);
  }));
