// TPoint3D.
import { declareExports, int32, type Ref, type ValueOf, valueStruct } from '../../../abi/index.js';
import type { Point } from '../../../graphics/geometry.js';

export const TPoint3D = valueStruct({ x: int32, y: int32, z: int32 });
type Point3D = ValueOf<typeof TPoint3D>;
type Either = Point & { readonly z?: number };

const { method, declarations } = declareExports({ TPoint3D });
export const point3DExports = declarations;

function moved({ x, y, z }: Point3D, by: Either, sign: number): Point3D {
  return { x: x + sign * by.x, y: y + sign * by.y, z: z + sign * (by.z ?? 0) };
}

const areEqual = (one: Point3D, other: Point3D): boolean => one.x === other.x && one.y === other.y && one.z === other.z;

for (const [operator, sign] of [
  ['+', 1],
  ['-', -1],
] as const) {
  for (const other of ['TPoint', 'TPoint3D'] as const) {
    method(`TPoint3D::operator${operator}(${other} const&) const -> TPoint3D`, (point: Point3D, by: Either) =>
      moved(point, by, sign),
    );
    method(`TPoint3D::operator${operator}=(${other} const&)`, (point: Ref<Point3D>, by: Either) => {
      point.value = moved(point.value, by, sign);
    });
  }
}

method('TPoint3D::operator-() const -> TPoint3D', (point: Point3D) => moved({ x: 0, y: 0, z: 0 }, point, -1));
method('TPoint3D::operator==(TPoint3D const&) const', areEqual);
method('TPoint3D::operator!=(TPoint3D const&) const', (one: Point3D, other: Point3D) => !areEqual(one, other));
method('TPoint3D::AsPoint() const -> TPoint', (point: Point3D) => point);
method(
  'TPoint3D::SetPoint(TPoint const&)',
  (point: Ref<Point3D>, from: Point) => void (point.value = { ...from, z: 0 }),
);
method(
  'TPoint3D::SetXYZ(int, int, int)',
  (point: Ref<Point3D>, x: number, y: number, z: number) => void (point.value = { x, y, z }),
);
