// TRegion and RRegion: a list of rectangles on the heap, or in a buffer that follows the object.
import { bool32, declareExports, GuestObject, int32, Ref, TRect, uint32 } from '../../../abi/index.js';
import { intersects, ORIGIN } from '../../../graphics/geometry.js';
import type { Point, Rect } from '../../../graphics/geometry.js';
import { Region } from '../../../graphics/region.js';
import { Panic } from '../../../kernel/failures.js';

/** In a negative capacity, this bit is set for a `TRegionFix`, which cannot grow, and clear for an `RRegionBuf`. */
const FIXED = 0x4000_0000;
const DEFAULT_GRANULARITY = 5;
const ETRegionOutOfRange = 81;

/** `granularity` and `heapList` are there only in an `RRegion`. */
export class GuestRegion extends GuestObject.extend('RRegion', {
  count: ['iCount', int32],
  hasError: ['iError', bool32],
  capacity: ['iAllocedRects', int32],
  granularity: ['iGranularity', int32],
  heapList: ['iRectangleList', uint32],
}) {
  get list(): number {
    if (this.capacity >= 0) return this.heapList;
    return this.address + this.guest.layouts.of(this.capacity & FIXED ? 'TRegion' : 'RRegion').size;
  }

  get region(): Region {
    return Region.ofDisjoint(Array.from({ length: this.count }, (_, index) => this.slot(index).value));
  }

  /** Sets the error flag instead if there is no room. */
  set region({ rects }: Region) {
    if (!this.reserve(rects.length)) {
      this.forceError();
      return;
    }
    rects.forEach((rect, index) => (this.slot(index).value = rect));
    this.count = rects.length;
    this.hasError = false;
  }

  construct(capacity = 0, granularity = DEFAULT_GRANULARITY): void {
    Object.assign(this, { count: 0, hasError: false, capacity, granularity, heapList: 0 });
  }

  slot(index: number): Ref<Rect> {
    return new Ref(this.guest, this.list + index * TRect.size, TRect);
  }

  /** An error in either region spreads to this one. */
  change(compute: (region: Region) => Region, ...others: GuestRegion[]): void {
    if (this.hasError || others.some((other) => other.hasError)) this.forceError();
    else this.region = compute(this.region);
  }

  clear(): void {
    if (this.capacity >= 0) {
      this.guest.heap.free(this.heapList);
      this.heapList = this.capacity = 0;
    }
    this.count = 0;
    this.hasError = false;
  }

  forceError(): void {
    this.clear();
    this.hasError = true;
  }

  private reserve(count: number): boolean {
    const { capacity, guest } = this;
    if (count <= (capacity < 0 ? -(capacity | FIXED) : capacity)) return true;
    if (capacity < 0 && capacity & FIXED) return false;
    const larger = Math.max(count, Math.max(0, capacity) + this.granularity);
    const list = guest.heap.alloc(larger * TRect.size);
    if (list === 0) return false;
    guest.heap.free(this.heapList);
    Object.assign(this, { heapList: list, capacity: larger });
    return true;
  }
}

const { method, declarations } = declareExports({ TRegion: GuestRegion, RRegion: GuestRegion });
export const regionExports = declarations;

method('TRegion::TRegion(int)', (self, capacity) => Object.assign(self, { count: 0, hasError: false, capacity }));
method('RRegion::RRegion()', (self) => self.construct());
method('RRegion::RRegion(int)', (self, granularity) => self.construct(0, granularity));
method('RRegion::RRegion(int, int)', (self, capacity, granularity) => self.construct(capacity, granularity));
method('RRegion::RRegion(TRect const&, int)', (self, rect, granularity) => {
  self.construct(0, granularity);
  self.region = Region.of(rect);
});
method('RRegion::RRegion(int, TRect*, int)', (self, count, list, granularity) => {
  self.construct(count, granularity);
  Object.assign(self, { count, heapList: list?.address ?? 0 });
});
method('RRegion::RRegion(RRegion const&)', (self, other, { memory, layouts }) =>
  memory.copy(self.address, other.address, layouts.of('RRegion').size),
);
method('RRegion::Close()', (self) => self.clear());
method('RRegion::Destroy()', (self, guest) => {
  self.clear();
  guest.heap.free(self.address);
});

method('TRegion::Clear()', (self) => self.clear());
method('TRegion::ForceError()', (self) => self.forceError());
method('TRegion::RectangleListW()', (self) => self.list);
method('TRegion::IsEmpty() const', (self) => self.count === 0 && !self.hasError);
method('TRegion::BoundingRect() const -> TRect', (self) => self.region.bounds);
method('TRegion::Contains(TPoint const&) const', (self, { x, y }) => self.region.contains(x, y));
method('TRegion::Intersects(TRect const&) const', (self, rect) =>
  self.region.rects.some((each) => intersects(each, rect)),
);
method('TRegion::IsContainedBy(TRect const&) const', (self, rect) => self.region.subtract(rect).isEmpty);
method('TRegion::operator[](int) const', (self, index) => {
  if (index >= 0 && index < self.count) return self.slot(index);
  throw new Panic('USER', ETRegionOutOfRange, `a region of ${self.count} rectangles has none at ${index}`);
});

method('TRegion::Copy(TRegion const&)', (self, other) => {
  self.hasError = false;
  self.change(() => other.region, other);
});
method('TRegion::Intersection(TRegion const&, TRegion const&)', (self, a, b) => {
  self.hasError = false;
  self.change(() => a.region.intersect(b.region), a, b);
});
method('TRegion::AddRect(TRect const&)', (self, rect) => self.change((region) => region.union(rect)));
method('TRegion::ClipRect(TRect const&)', (self, rect) => self.change((region) => region.intersect(rect)));
method('TRegion::Union(TRegion const&)', (self, other) => self.change((region) => region.union(other.region), other));
method('TRegion::Intersect(TRegion const&)', (self, other) => self.change((own) => own.intersect(other.region), other));
method('TRegion::Offset(int, int)', (self, x, y) => self.change((region) => region.moved(x, y)));
method('TRegion::Offset(TPoint const&)', (self, { x, y }) => self.change((region) => region.moved(x, y)));
method('TRegion::Tidy()', (self) => self.change((region) => region.tidied()));

function subtract(self: GuestRegion, hole: Rect | Region, removed: GuestRegion | null): void {
  removed?.change((region) => region.union(self.region.intersect(hole)));
  self.change((region) => region.subtract(hole));
}

method('TRegion::SubRect(TRect const&, TRegion*)', subtract);
method('TRegion::SubRegion(TRegion const&, TRegion*)', (self, other, removed) =>
  other.hasError ? self.forceError() : subtract(self, other.region, removed),
);

/** Puts the rectangles in an order in which each can be moved by `offset` without landing on a later one. */
function sort(self: GuestRegion, offset: Point): number {
  const [down, right] = [offset.y > 0 ? -1 : 1, offset.x > 0 ? -1 : 1];
  const compare = (a: Rect, b: Rect): number =>
    a.bottom <= b.top ? -down : b.bottom <= a.top ? down : (a.left - b.left) * right;
  self.change(({ rects }) => Region.ofDisjoint(rects.toSorted(compare)));
  return 0;
}

method('TRegion::Sort()', (self) => sort(self, ORIGIN));
method('TRegion::Sort(TPoint const&)', sort);
