import { expect, it } from 'vitest';
import { writeMbm } from '../../formats/mbm/mbm.js';
import { DisplayMode } from '../../graphics/display-mode.js';
import { bitmapOf, rowsOf } from '../../graphics/pictures.test-support.js';
import { toStored } from '../../graphics/stored-bitmap.js';
import * as errors from '../../kernel/errors.js';
import { withFiles } from '../efsrv/with-files.test-support.js';
import { createBitmapL, FbsBitmap } from './bitmap.js';

const LOAD = 'CFbsBitmap::Load(TDesC16 const&, long, int)';
const FILES = {
  'C:/two.mbm': writeMbm([toStored(bitmapOf(['r'])), toStored(bitmapOf(['b#'], DisplayMode.Color4K))]),
  'C:/text.mbm': 'not a bitmap',
  'C:/private/12345678/theirs.mbm': writeMbm([]),
};

function withBitmap(body, options) {
  return withFiles(
    FILES,
    function* (test) {
      const bitmap = createBitmapL(test.guest, bitmapOf(['rb', '#r']));
      yield* body({ ...test, bitmap });
      yield* test.guest.delete(bitmap);
      expect(test.guest.process.handles.open).toEqual([]);
    },
    options,
  );
}

it('loads a bitmap by its number, and saves it', () =>
  withBitmap(function* ({ call, bitmap }) {
    expect(yield* call(LOAD, bitmap, '\\two.mbm', 1, 1)).toBe(errors.KErrNone);
    expect(yield* call('CFbsBitmap::Save(TDesC16 const&)', bitmap, 'C:\\copy.mbm')).toBe(errors.KErrNone);
    yield* call(LOAD, bitmap, 'C:\\copy.mbm', 0, 1);
    expect([rowsOf(bitmap.bitmap), yield* call('CFbsBitmap::DisplayMode() const', bitmap)]).toEqual([
      ['b#'],
      DisplayMode.Color4K,
    ]);
  }));

it.each([
  ['C:\\two.mbm', 2, errors.KErrEof],
  ['C:\\none.mbm', 0, errors.KErrNotFound],
  ['C:\\text.mbm', 0, errors.KErrCorrupt],
  ['C:\\private\\12345678\\theirs.mbm', 0, errors.KErrPermissionDenied],
])('fails to load %s %i with %i', (path, index, code) =>
  withBitmap(
    function* ({ call, bitmap }) {
      expect(yield* call(LOAD, bitmap, path, index, 1)).toBe(code);
    },
    { capabilities: 0 },
  ),
);

it.each([
  [-1, DisplayMode.Gray2, errors.KErrArgument],
  [1, 0, errors.KErrArgument],
  [50_000, DisplayMode.Color16MU, errors.KErrNoMemory],
])('refuses to create %i pixels square in mode %i', (side, mode, code) =>
  withBitmap(function* ({ call, bitmap }) {
    expect(
      yield* call('CFbsBitmap::Create(TSize const&, TDisplayMode)', bitmap, { width: side, height: side }, mode),
    ).toBe(code);
  }),
);

it('shares pixels with a duplicate, which outlives the original', () =>
  withBitmap(function* ({ guest, call, bitmap }) {
    const duplicate = guest.createL(FbsBitmap);
    yield* call('CFbsBitmap::Duplicate(int)', duplicate, yield* call('CFbsBitmap::Handle() const', bitmap));
    yield* call('CFbsBitmap::Resize(TSize const&)', bitmap, { width: 3, height: 1 });
    yield* call('CFbsBitmap::Reset()', bitmap);
    expect([rowsOf(duplicate.bitmap), yield* call('CFbsBitmap::Handle() const', bitmap)]).toEqual([['rb.'], 0]);
    yield* guest.delete(duplicate);
  }));

it('gives a row in another mode, and changes only to a mode that is no larger', () =>
  withBitmap(function* ({ call, bitmap, buffer8 }) {
    const line = buffer8(16);
    const getLine = 'CFbsBitmap::GetScanLine(TDes8&, TPoint const&, int, TDisplayMode) const';
    yield* call(getLine, bitmap, line, { x: 0, y: 0 }, 9, DisplayMode.Color64K);
    expect([...line.bytes]).toEqual([0x00, 0xf8, 0x1f, 0x00]);
    yield* call(LOAD, bitmap, 'C:\\two.mbm', 1, 1);
    expect(yield* call('CFbsBitmap::SetDisplayMode(TDisplayMode)', bitmap, DisplayMode.Color16M)).toBe(
      errors.KErrArgument,
    );
    expect(yield* call('CFbsBitmap::SetDisplayMode(TDisplayMode)', bitmap, DisplayMode.Color256)).toBe(errors.KErrNone);
    expect(rowsOf(bitmap.bitmap)).toEqual(['b#']);
  }));

it('walks the pixels with TBitmapUtil', () =>
  withBitmap(function* ({ guest, call, bitmap }) {
    const util = guest.stackAlloc(40);
    yield* call('TBitmapUtil::TBitmapUtil(CFbsBitmap*)', util, bitmap);
    yield* call('TBitmapUtil::Begin(TPoint const&)', util, { x: 1, y: 0 });
    const blue = yield* call('TBitmapUtil::GetPixel() const', util);
    yield* call('TBitmapUtil::IncXPos()', util);
    yield* call('TBitmapUtil::SetPixel(unsigned long)', util, blue);
    expect(rowsOf(bitmap.bitmap)).toEqual(['rb', 'br']);
  }));
