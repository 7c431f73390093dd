// TBitmapUtil: a cursor for reading and writing stored pixel values.
import { declareExports, GuestObject, int32, pointerTo } from '../../abi/index.js';
import type { Bitmap } from '../../graphics/bitmap.js';
import { contains, type Point } from '../../graphics/geometry.js';
import { Panic } from '../../kernel/failures.js';
import { FbsBitmap } from './bitmap.js';

/** Its fields are private, so two of them serve to hold the position. */
class BitmapUtil extends GuestObject.extend('TBitmapUtil', {
  owner: ['iFbsBitmap', pointerTo(() => FbsBitmap)],
  x: ['iWordPos', int32],
  y: ['iMinWordPos', int32],
}) {
  get bitmap(): Bitmap {
    const bitmap = this.owner?.bitmap;
    if (bitmap && contains(bitmap.bounds, this.x, this.y)) return bitmap;
    throw new Panic('KERN-EXEC', 3, `TBitmapUtil is at (${this.x}, ${this.y}), outside its bitmap`);
  }

  get value(): number {
    return this.bitmap.valueAt(this.x, this.y);
  }

  set value(value: number) {
    this.bitmap.setValue(this.x, this.y, value);
  }

  moveTo({ x, y }: Point): void {
    this.x = x;
    this.y = y;
  }

  /** As with a pointer, stepping off one end of a row arrives at the other end of the next. */
  step(dx: number): void {
    const width = this.owner?.bitmap?.width ?? 0;
    const x = this.x + dx;
    if (x >= 0 && x < width) this.x = x;
    else this.moveTo({ x: x < 0 ? width - 1 : 0, y: this.y + dx });
  }
}

const { method, inert, declarations } = declareExports({ TBitmapUtil: BitmapUtil, CFbsBitmap: FbsBitmap });
export const bitmapUtilExports = declarations;

method('TBitmapUtil::TBitmapUtil(CFbsBitmap*)', (util, owner) => Object.assign(util, { owner, x: 0, y: 0 }));
method('TBitmapUtil::Begin(TPoint const&)', (util, point) => util.moveTo(point));
method('TBitmapUtil::Begin(TPoint const&, TBitmapUtil const&)', (util, point) => util.moveTo(point));
method('TBitmapUtil::SetPos(TPoint const&)', (util, point) => util.moveTo(point));
inert('TBitmapUtil::End()');
method('TBitmapUtil::GetPixel() const', (util) => util.value);
method('TBitmapUtil::SetPixel(unsigned long)', (util, value) => (util.value = value));
method('TBitmapUtil::SetPixel(TBitmapUtil const&)', (util, source) => (util.value = source.value));
method('TBitmapUtil::IncXPos()', (util) => util.step(1));
method('TBitmapUtil::DecXPos()', (util) => util.step(-1));
method('TBitmapUtil::IncYPos()', (util) => util.y++);
method('TBitmapUtil::DecYPos()', (util) => util.y--);
