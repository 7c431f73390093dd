import { expect, it } from 'vitest';
import { TSize } from '../../abi/index.js';
import { writeMbm } from '../../formats/mbm/mbm.js';
import { FIRST_MIF_ID, writeMif } from '../../formats/mif/mif.js';
import { DisplayMode } from '../../graphics/display-mode.js';
import { bitmapOf, BLUE, rowsOf } from '../../graphics/pictures.test-support.js';
import { toStored } from '../../graphics/stored-bitmap.js';
import { KErrEof, KErrNotFound } from '../../kernel/errors.js';
import { withFiles } from '../efsrv/with-files.test-support.js';
import { FbsBitmap } from '../fbscli/bitmap.js';
import { pointerResult } from '../fbscli/drawing.test-support.js';
import { ScaleMode } from './icon.js';

const SET_SIZE = 'AknIconUtils::SetSize(CFbsBitmap*, TSize const&, TScaleMode)';
const SQUARE = { width: 4, height: 4 };
const FILES = {
  'E:/icons/a.mif': writeMif([Buffer.from('<svg viewBox="0 0 20 10"><rect width="10" height="10" fill="red"/></svg>')]),
  'E:/icons/a.mbm': writeMbm([toStored(bitmapOf(['rb'])), toStored(bitmapOf(['.#'], DisplayMode.Gray2))]),
};

function withIcon(path, id, body) {
  return withFiles(FILES, function* ({ guest, call }) {
    const results = [pointerResult(guest), pointerResult(guest)];
    yield* call(
      'AknIconUtils::CreateIconL(CFbsBitmap*&, CFbsBitmap*&, TDesC16 const&, int, int)',
      ...results,
      path,
      id,
      id + 1,
    );
    const [bitmap, mask] = results.map(({ value }) => new FbsBitmap(guest, value));
    yield* body({ guest, call, bitmap, mask });
    for (const part of [bitmap, mask]) yield* guest.delete(part);
  });
}

it.each([
  ['a vector', FIRST_MIF_ID],
  ['a bitmap', 0],
])('sizes %s icon in each scale mode, from whichever drive has it', (_kind, id) =>
  withIcon('\\icons\\a.mbm', id, function* ({ call, bitmap, mask }) {
    expect(bitmap.bitmap && rowsOf(bitmap.bitmap)).toEqual(id === 0 ? ['rb'] : undefined);
    yield* call(SET_SIZE, bitmap, SQUARE, ScaleMode.Preserved);
    expect([rowsOf(mask.bitmap), rowsOf(bitmap.bitmap)[1].slice(0, 2)]).toEqual([
      ['####', '..##', '..##', '####'],
      'rr',
    ]);
    yield* call(SET_SIZE, mask, SQUARE, ScaleMode.Trimmed);
    expect(rowsOf(mask.bitmap)).toEqual(['..##', '..##']);
    yield* call('AknIconUtils::SetIconColor(CFbsBitmap*, TRgb)', bitmap, BLUE);
    yield* call(
      'AknIconUtils::SetSizeAndRotation(CFbsBitmap*, TSize const&, TScaleMode, int)',
      bitmap,
      SQUARE,
      ScaleMode.Stretched,
      90,
    );
    expect([rowsOf(mask.bitmap), rowsOf(bitmap.bitmap)[0]]).toEqual([['....', '....', '####', '####'], 'bbbb']);
  }),
);

it('gives the size of the content', () =>
  withIcon('E:\\icons\\a.mif', FIRST_MIF_ID, function* ({ guest, call, bitmap }) {
    const size = guest.temporary(TSize, SQUARE);
    yield* call('AknIconUtils::GetContentDimensions(CFbsBitmap*, TSize&)', bitmap, size);
    expect(size.value).toEqual({ width: 20, height: 10 });
  }));

it('leaves on creating an icon from a file that is not there', () =>
  expect(withIcon('C:\\none.mif', FIRST_MIF_ID, () => [])).rejects.toThrow(`Leave ${KErrNotFound}`));

it('fails only on sizing an icon that the file lacks', () =>
  withIcon('E:\\icons\\a.mif', FIRST_MIF_ID + 2, function* ({ call, bitmap }) {
    expect(yield* call(SET_SIZE, bitmap, SQUARE, ScaleMode.Preserved)).toBe(KErrEof);
  }));

it("draws Avkon's own icons from the skin", () =>
  withIcon('z:\\resource\\apps\\avkon2.mbm', 16518, function* ({ call, bitmap, mask }) {
    yield* call(SET_SIZE, bitmap, { width: 20, height: 20 }, ScaleMode.Preserved);
    expect([mask.bitmap.valueAt(0, 0), mask.bitmap.valueAt(10, 10)]).toEqual([0, 255]);
  }));
