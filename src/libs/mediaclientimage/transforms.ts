// CMdaBitmapScaler and CMdaBitmapRotator. The work is done when the scheduler next has a turn.
import { CBase, declareExports, type GuestObject, HostState } from '../../abi/index.js';
import { rotateL, scaleL } from '../bitmaptransforms/changes.js';
import { errorOf } from '../efsrv/failures.js';
import { DelayedCall } from '../euser/active/delayed-call.js';
import { FbsBitmap } from '../fbscli/bitmap.js';
import { ImageObserver } from './utility.js';

const calls = new HostState<DelayedCall>('bitmap scaler or rotator');

function begin(self: GuestObject, observer: ImageObserver, work: () => void): void {
  calls.of(self).after(0, () => observer.callVirtual('MiuoConvertComplete', errorOf(work)));
}

const { method, func, declarations } = declareExports({ CFbsBitmap: FbsBitmap, MMdaImageUtilObserver: ImageObserver });
export const transformExports = declarations;

for (const [name, cancel] of [
  ['CMdaBitmapScaler', 'CancelScaling'],
  ['CMdaBitmapRotator', 'CancelRotation'],
] as const) {
  const view = CBase.extend(name);
  func(`${name}::NewL()`, (guest) => {
    const self = guest.cleanup.push(guest.createL(view));
    calls.set(self, new DelayedCall(guest));
    return guest.cleanup.popped(self);
  });
  method(`${name}::~${name}()`, (self: GuestObject) => calls.find(self)?.destroy());
  method(`${name}::${cancel}()`, (self: GuestObject) => calls.of(self).clear());
}

method(
  'CMdaBitmapScaler::ScaleL(MMdaImageUtilObserver&, CFbsBitmap&, TSize, int)',
  (self, observer, bitmap, size, keepsShape) => begin(self, observer, () => scaleL(bitmap, bitmap, size, keepsShape)),
);
method(
  'CMdaBitmapScaler::ScaleL(MMdaImageUtilObserver&, CFbsBitmap&, CFbsBitmap&, int)',
  (self, observer, source, target, keepsShape) =>
    begin(self, observer, () => scaleL(source, target, target.bitmap, keepsShape)),
);
method(
  'CMdaBitmapRotator::RotateL(MMdaImageUtilObserver&, CFbsBitmap&, CMdaBitmapRotator::TRotationAngle)',
  (self, observer, bitmap, angle) => begin(self, observer, () => rotateL(bitmap, bitmap, angle)),
);
method(
  'CMdaBitmapRotator::RotateL(MMdaImageUtilObserver&, CFbsBitmap&, CFbsBitmap&, CMdaBitmapRotator::TRotationAngle)',
  (self, observer, source, target, angle) => begin(self, observer, () => rotateL(source, target, angle)),
);
