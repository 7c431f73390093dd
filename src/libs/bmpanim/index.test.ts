import { expect, it } from 'vitest';
import { Bitmap } from '../../graphics/bitmap.js';
import { createBitmapL } from '../fbscli/bitmap.js';
import { ON_EKA1, runGuest } from '../test-guest.js';
import { AnimationData, Frame } from './index.js';

it('measures its frames, and deletes the bitmaps that they own, each once', () =>
  runGuest(function* (guest, call) {
    const cellsBefore = guest.heap.cells.size;
    const [owned, lent] = [4, 9].map((width) => createBitmapL(guest, new Bitmap({ width, height: 2 })));
    const data = new AnimationData(guest, yield* call('CBitmapAnimClientData::NewL()'));
    yield* call('CBitmapAnimClientData::SetFrameInterval(int)', data, 100);
    for (const [bitmap, milliseconds, position] of [
      [owned, -1, { x: 1, y: 5 }],
      [lent, 40, { x: 0, y: 0 }],
    ]) {
      const frame = yield* call('CBitmapFrameData::NewL(CFbsBitmap*, CFbsBitmap*)', bitmap, bitmap);
      Object.assign(new Frame(guest, frame), { position });
      yield* call('CBitmapFrameData::SetInterval(int)', frame, milliseconds);
      yield* call('CBitmapFrameData::SetBitmapsOwnedExternally(int)', frame, bitmap === lent);
      yield* call('CBitmapAnimClientData::AppendFrameL(CBitmapFrameData*)', data, frame);
    }
    expect(data.extent).toEqual({ width: 9, height: 7 });
    expect(yield* call('CBitmapAnimClientData::DurationInMilliSeconds() const', data)).toBe(140);
    yield* guest.delete(data);
    yield* guest.delete(lent);
    expect(guest.heap.cells.size).toBe(cellsBefore);
  }, ON_EKA1));
