import { expect, it } from 'vitest';
import { TPoint, TRect } from '../../../abi/index.js';
import { rectAt } from '../../../graphics/geometry.js';
import { runGuest } from '../../test-guest.js';
import { GuestRegion } from './region.js';

it.each([
  ['Grow(int, int)', [1, 2], rectAt(9, 18, 32, 44)],
  ['Move(TPoint const&)', [{ x: -1, y: 1 }], rectAt(9, 21, 30, 40)],
  ['Resize(int, int)', [1, 2], rectAt(10, 20, 31, 42)],
  ['SetSize(TSize const&)', [{ width: 1, height: 2 }], rectAt(10, 20, 1, 2)],
  ['Intersection(TRect const&)', [rectAt(0, 0, 15, 25)], rectAt(10, 20, 5, 5)],
  ['BoundingRect(TRect const&)', [rectAt(0, 0, 1, 1)], rectAt(0, 0, 40, 60)],
  ['SetRect(int, int, int, int)', [1, 2, 3, 4], rectAt(1, 2, 2, 2)],
])('changes a rectangle by %s', (member, values, expected) =>
  runGuest(function* (guest, call) {
    const rect = guest.temporary(TRect, rectAt(10, 20, 30, 40));
    yield* call(`TRect::${member}`, rect, ...values);
    expect(rect.value).toEqual(expected);
  }),
);

it('normalises a rectangle, and rounds its centre towards zero', () =>
  runGuest(function* (guest, call) {
    const [rect, center] = [guest.temporary(TRect, rectAt(0, 3, -3, -3)), guest.temporary(TPoint, { x: 0, y: 0 })];
    yield* call('TRect::Normalize()', rect);
    yield* call('TRect::Center() const', center, rect);
    expect([rect.value, center.value]).toEqual([rectAt(-3, 0, 3, 3), { x: -1, y: 1 }]);
  }));

it('keeps a region on the heap, and hands over what is subtracted', () =>
  runGuest(function* (guest, call) {
    const before = guest.heap.cells.size;
    const [region, removed] = [guest.temporaryObject(GuestRegion), guest.temporaryObject(GuestRegion)];
    yield* call('RRegion::RRegion(TRect const&, int)', region, rectAt(0, 0, 9, 9), 1);
    yield* call('RRegion::RRegion()', removed);
    yield* call('TRegion::SubRect(TRect const&, TRegion*)', region, rectAt(3, 3, 20, 3), removed);
    expect([region.count, removed.region.rects]).toEqual([3, [rectAt(3, 3, 6, 3)]]);
    yield* call('TRegion::Union(TRegion const&)', region, removed);
    yield* call('TRegion::Tidy()', region);
    expect(region.region.rects).toEqual([rectAt(0, 0, 9, 9)]);
    for (const each of [region, removed]) yield* call('RRegion::Close()', each);
    expect(guest.heap.cells.size).toBe(before);
  }));

it('flags an error when a fixed region is full, and panics past its end', async () => {
  const run = runGuest(function* (guest, call) {
    const region = new GuestRegion(guest, guest.stackAlloc(28));
    yield* call('TRegion::TRegion(int)', region, -1);
    yield* call('TRegion::AddRect(TRect const&)', region, rectAt(0, 0, 1, 1));
    expect(yield* call('TRegion::operator[](int) const', region, 0)).toBe(region.address + 12);
    yield* call('TRegion::AddRect(TRect const&)', region, rectAt(5, 5, 1, 1));
    expect([region.hasError, yield* call('TRegion::IsEmpty() const', region)]).toEqual([true, 0]);
    yield* call('TRegion::operator[](int) const', region, 0);
  });
  await expect(run).rejects.toThrow('USER 81');
});
