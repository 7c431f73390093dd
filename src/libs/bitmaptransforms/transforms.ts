// CBitmapScaler, CBitmapRotator and CBitmapConverter. A request has completed by the time that the call returns.
import { CBase, declareExports, type RequestStatus } from '../../abi/index.js';
import { KErrNone } from '../../kernel/errors.js';
import { errorOf } from '../efsrv/failures.js';
import { FbsBitmap } from '../fbscli/bitmap.js';
import { changeL, rotateL, scaleL } from './changes.js';

class Scaler extends CBase.extend('CBitmapScaler') {}
class Rotator extends CBase.extend('CBitmapRotator') {}
class Converter extends CBase.extend('CBitmapConverter') {}

const { method, func, inert, declarations } = declareExports({ CFbsBitmap: FbsBitmap });
export const transformExports = declarations;

function complete(status: RequestStatus | null, work: () => void): void {
  const code = errorOf(work);
  status?.begin().complete(code);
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
  (_self, status, bitmap, size, keepsShape) => complete(status, () => scaleL(bitmap, bitmap, size, keepsShape)),
);
method(
  'CBitmapScaler::Scale(TRequestStatus*, CFbsBitmap&, CFbsBitmap&, int)',
  (_self, status, source, target, keepsShape) =>
    complete(status, () => scaleL(source, target, target.bitmap, keepsShape)),
);
method(
  'CBitmapRotator::Rotate(TRequestStatus*, CFbsBitmap&, CBitmapRotator::TRotationAngle)',
  (_self, status, bitmap, angle) => complete(status, () => rotateL(bitmap, bitmap, angle)),
);
method(
  'CBitmapRotator::Rotate(TRequestStatus*, CFbsBitmap&, CFbsBitmap&, CBitmapRotator::TRotationAngle)',
  (_self, status, source, target, angle) => complete(status, () => rotateL(source, target, angle)),
);
method('CBitmapConverter::Convert(TRequestStatus*, CFbsBitmap&, CFbsBitmap&)', (_self, status, target, source) =>
  complete(status, () => changeL(source, target, (bitmap) => bitmap)),
);
method('CBitmapScaler::~CBitmapScaler()', () => {});
method('CBitmapRotator::~CBitmapRotator()', () => {});
method('CBitmapConverter::~CBitmapConverter()', () => {});
