// CBitmapScaler, CBitmapRotator and CBitmapConverter. A request has completed by the time that the call returns.
import { CBase, declareExports, type RequestStatus } from '../../abi/index.js';
import type { Bitmap } from '../../graphics/bitmap.js';
import type { Size } from '../../graphics/geometry.js';
import { fitted, type Reorientation, reoriented, smoothlyScaled } from '../../graphics/images/transform.js';
import { KErrArgument, KErrNone } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import { errorOf } from '../efsrv/failures.js';
import { FbsBitmap } from '../fbscli/bitmap.js';
import { blankBitmapL } from '../fbscli/shared-bitmap.js';

/** For each pixel read and each written. See docs/timing.md. */
const CYCLES_PER_PIXEL = 20;
/** In the order of `TRotationAngle`. */
const ROTATIONS: readonly Reorientation[] = ['quarterTurn', 'halfTurn', 'threeQuarterTurn', 'upsideDown', 'mirrored'];

class Scaler extends CBase.extend('CBitmapScaler') {}
class Rotator extends CBase.extend('CBitmapRotator') {}
class Converter extends CBase.extend('CBitmapConverter') {}

const { method, func, inert, declarations } = declareExports({ CFbsBitmap: FbsBitmap });
export const transformExports = declarations;

/** The target keeps its display mode. */
function transform(
  status: RequestStatus | null,
  source: FbsBitmap,
  target: FbsBitmap,
  change: (bitmap: Bitmap) => Bitmap,
): void {
  const code = errorOf(() => {
    const [from, { shared }] = [source.bitmap, target];
    if (!from || !shared || from.bytes.length === 0) throw new Leave(KErrArgument);
    const result = change(from);
    shared.replace(result.converted(shared.bitmap.mode));
    source.guest.charge((from.width * from.height + result.width * result.height) * CYCLES_PER_PIXEL);
  });
  status?.begin().complete(code);
}

function scale(
  status: RequestStatus | null,
  source: FbsBitmap,
  target: FbsBitmap,
  box: Size | undefined,
  keepsShape: number,
): void {
  transform(status, source, target, (bitmap) => {
    if (!box || box.width <= 0 || box.height <= 0) throw new Leave(KErrArgument);
    const size = keepsShape ? fitted(bitmap, box, (length) => Math.max(1, Math.round(length))) : box;
    return smoothlyScaled(bitmap, blankBitmapL(source.guest.kernel, size, bitmap.mode));
  });
}

function rotate(status: RequestStatus | null, source: FbsBitmap, target: FbsBitmap, angle: number): void {
  transform(status, source, target, (bitmap) => {
    if (!(angle in ROTATIONS)) throw new Leave(KErrArgument);
    return reoriented(bitmap, ROTATIONS[angle]);
  });
}

for (const [name, view] of [
  ['CBitmapScaler', Scaler],
  ['CBitmapRotator', Rotator],
  ['CBitmapConverter', Converter],
] as const) {
  func(`${name}::NewL()`, (guest) => guest.createL(view));

  inert(`${name}::Cancel()`);
}
// These choose between algorithms, and there is one.
inert('CBitmapScaler::CustomCommand(TUid, void*)', KErrNone);
inert('CBitmapRotator::CustomCommand(TUid, void*)', KErrNone);

method(
  'CBitmapScaler::Scale(TRequestStatus*, CFbsBitmap&, TSize const&, int)',
  (_self, status, bitmap, size, keepsShape) => scale(status, bitmap, bitmap, size, keepsShape),
);
method(
  'CBitmapScaler::Scale(TRequestStatus*, CFbsBitmap&, CFbsBitmap&, int)',
  (_self, status, source, target, keepsShape) => scale(status, source, target, target.bitmap, keepsShape),
);
method(
  'CBitmapRotator::Rotate(TRequestStatus*, CFbsBitmap&, CBitmapRotator::TRotationAngle)',
  (_self, status, bitmap, angle) => rotate(status, bitmap, bitmap, angle),
);
method(
  'CBitmapRotator::Rotate(TRequestStatus*, CFbsBitmap&, CFbsBitmap&, CBitmapRotator::TRotationAngle)',
  (_self, status, source, target, angle) => rotate(status, source, target, angle),
);
method('CBitmapConverter::Convert(TRequestStatus*, CFbsBitmap&, CFbsBitmap&)', (_self, status, target, source) =>
  transform(status, source, target, (bitmap) => bitmap),
);
method('CBitmapScaler::~CBitmapScaler()', () => {});
method('CBitmapRotator::~CBitmapRotator()', () => {});
method('CBitmapConverter::~CBitmapConverter()', () => {});
