// TPoint, TSize and TRect.
import { declareExports, type Ref } from '../../../abi/index.js';
import * as geometry from '../../../graphics/geometry.js';
import type { Point, Rect, Size } from '../../../graphics/geometry.js';

const { method, declarations } = declareExports();
export const shapeExports = declarations;

const asPoint = ({ width, height }: Size): Point => ({ x: width, y: height });
const asSize = ({ x, y }: Point): Size => ({ width: x, height: y });
const plus = (a: Point, b: Point): Point => ({ x: a.x + b.x, y: a.y + b.y });
const minus = (a: Point, b: Point): Point => ({ x: a.x - b.x, y: a.y - b.y });
const between = (from: Point, to: Point): Rect => ({ left: from.x, top: from.y, right: to.x, bottom: to.y });

/** Returns the object, as C++'s compound assignments do. */
function assign<T>(self: Ref<T>, value: T): Ref<T> {
  self.value = value;
  return self;
}

method('TPoint::AsSize() const -> TSize', asSize);
method('TPoint::SetXY(int, int)', (self, x, y) => assign(self, { x, y }));
method('TPoint::operator==(TPoint const&) const', (a, b) => a.x === b.x && a.y === b.y);
method('TPoint::operator!=(TPoint const&) const', (a, b) => a.x !== b.x || a.y !== b.y);
method('TPoint::operator+(TPoint const&) const -> TPoint', plus);
method('TPoint::operator-(TPoint const&) const -> TPoint', minus);
method('TPoint::operator+(TSize const&) const -> TPoint', (a, b) => plus(a, asPoint(b)));
method('TPoint::operator-(TSize const&) const -> TPoint', (a, b) => minus(a, asPoint(b)));
method('TPoint::operator-() const -> TPoint', (a) => minus(geometry.ORIGIN, a));
method('TPoint::operator+=(TPoint const&)', (self, b) => assign(self, plus(self.value, b)));
method('TPoint::operator-=(TPoint const&)', (self, b) => assign(self, minus(self.value, b)));
method('TPoint::operator+=(TSize const&)', (self, b) => assign(self, plus(self.value, asPoint(b))));
method('TPoint::operator-=(TSize const&)', (self, b) => assign(self, minus(self.value, asPoint(b))));

const enlarged = (size: Size, by: Point): Size => asSize(plus(asPoint(size), by));
const reduced = (size: Size, by: Point): Size => asSize(minus(asPoint(size), by));

method('TSize::AsPoint() const -> TPoint', asPoint);
method('TSize::SetSize(int, int)', (self, width, height) => assign(self, { width, height }));
method('TSize::operator==(TSize const&) const', geometry.sameSize);
method('TSize::operator!=(TSize const&) const', (a, b) => !geometry.sameSize(a, b));
method('TSize::operator+(TPoint const&) const -> TSize', enlarged);
method('TSize::operator-(TPoint const&) const -> TSize', reduced);
method('TSize::operator+(TSize const&) const -> TSize', (a, b) => enlarged(a, asPoint(b)));
method('TSize::operator-(TSize const&) const -> TSize', (a, b) => reduced(a, asPoint(b)));
method('TSize::operator-() const -> TSize', ({ width, height }) => ({ width: -width, height: -height }));
method('TSize::operator+=(TPoint const&)', (self, b) => assign(self, enlarged(self.value, b)));
method('TSize::operator-=(TPoint const&)', (self, b) => assign(self, reduced(self.value, b)));
method('TSize::operator+=(TSize const&)', (self, b) => assign(self, enlarged(self.value, asPoint(b))));
method('TSize::operator-=(TSize const&)', (self, b) => assign(self, reduced(self.value, asPoint(b))));

const { moved, rectOf, shrunk } = geometry;
const resized = (rect: Rect, dx: number, dy: number): Rect => ({
  ...rect,
  right: rect.right + dx,
  bottom: rect.bottom + dy,
});

method('TRect::TRect()', (self) => assign(self, geometry.EMPTY_RECT));
method('TRect::TRect(TSize const&)', (self, size) => assign(self, rectOf(size)));
for (const member of ['TRect', 'SetRect'] as const) {
  method(`TRect::${member}(int, int, int, int)`, (self, left, top, right, bottom) =>
    assign(self, { left, top, right, bottom }),
  );
  method(`TRect::${member}(TPoint const&, TPoint const&)`, (self, from, to) => assign(self, between(from, to)));
  method(`TRect::${member}(TPoint const&, TSize const&)`, (self, from, size) => assign(self, rectOf(size, from)));
}
method('TRect::operator==(TRect const&) const', geometry.sameRect);
method('TRect::operator!=(TRect const&) const', (a, b) => !geometry.sameRect(a, b));
method('TRect::Width() const', geometry.widthOf);
method('TRect::Height() const', geometry.heightOf);
method('TRect::Size() const -> TSize', geometry.sizeOf);
method('TRect::Center() const -> TPoint', geometry.centerOf);
method('TRect::IsEmpty() const', geometry.isEmpty);
method('TRect::IsNormalized() const', (rect) => rect.left <= rect.right && rect.top <= rect.bottom);
method('TRect::Intersects(TRect const&) const', geometry.intersects);
method('TRect::Contains(TPoint const&) const', (rect, { x, y }) => geometry.contains(rect, x, y));
method('TRect::Move(int, int)', (self, x, y) => assign(self, moved(self.value, x, y)));
method('TRect::Move(TPoint const&)', (self, { x, y }) => assign(self, moved(self.value, x, y)));
method('TRect::Resize(int, int)', (self, x, y) => assign(self, resized(self.value, x, y)));
method('TRect::Resize(TSize const&)', (self, by) => assign(self, resized(self.value, by.width, by.height)));
method('TRect::Shrink(int, int)', (self, x, y) => assign(self, shrunk(self.value, x, y)));
method('TRect::Shrink(TSize const&)', (self, by) => assign(self, shrunk(self.value, by.width, by.height)));
method('TRect::Grow(int, int)', (self, x, y) => assign(self, shrunk(self.value, -x, -y)));
method('TRect::Grow(TSize const&)', (self, by) => assign(self, shrunk(self.value, -by.width, -by.height)));
method('TRect::SetSize(TSize const&)', (self, size) => assign(self, rectOf(size, geometry.topLeftOf(self.value))));
method('TRect::SetWidth(int)', (self, width) => assign(self, { ...self.value, right: self.value.left + width }));
method('TRect::SetHeight(int)', (self, height) => assign(self, { ...self.value, bottom: self.value.top + height }));
method('TRect::BoundingRect(TRect const&)', (self, other) => assign(self, geometry.boundingRect(self.value, other)));
method('TRect::Intersection(TRect const&)', (self, other) => assign(self, geometry.intersection(self.value, other)));
method('TRect::Normalize()', (self) => {
  const { left, top, right, bottom } = self.value;
  const [first, second] = [geometry.rectAt(left, top, 0, 0), geometry.rectAt(right, bottom, 0, 0)];
  self.value = geometry.boundingRect(first, second);
});
