// CAknLongTapDetector: tells its owner when the stylus has stayed in one place.
import { CBase, declareExports, type Guest, GuestObject, HostState } from '../../../abi/index.js';
import type { Point } from '../../../graphics/geometry.js';
import type { Timer } from '../../../kernel/clock.js';
import { PointerAction } from '../../../services/display/events.js';
import { ActivePriority, DeferredCalls } from '../../cone/deferred-calls.js';
import { required } from '../../cone/panics.js';
import { TPointerEvent } from '../../ws32/event.js';

const DEFAULT_DELAY = 800_000;
/** How far, in pixels, the stylus may wander. */
const TOLERANCE = 10;

interface Detection {
  readonly owner: LongTapOwner;
  readonly calls: DeferredCalls;
  delay: number;
  pending?: { readonly timer: Timer; readonly start: Point };
}

const detections = new HostState<Detection>('CAknLongTapDetector');

class LongTapOwner extends GuestObject.extend('MAknLongTapDetectorCallBack') {}
class Detector extends CBase.extend('CAknLongTapDetector') {}

function newLC(owner: LongTapOwner | null, guest: Guest): Detector {
  const detector = guest.cleanup.push(guest.createL(Detector));
  const calls = new DeferredCalls(guest, ActivePriority.Standard);
  detections.set(detector, {
    owner: required(owner, 'a long tap detector needs a callback'),
    calls,
    delay: DEFAULT_DELAY,
  });
  return detector;
}

function cancel(detection: Detection): void {
  detection.pending?.timer.cancel();
  detection.pending = undefined;
}

const { method, func, inert, declarations } = declareExports({
  CAknLongTapDetector: Detector,
  MAknLongTapDetectorCallBack: LongTapOwner,
  TPointerEvent,
});
export const longTapExports = declarations;

func('CAknLongTapDetector::NewLC(MAknLongTapDetectorCallBack*)', newLC);
func('CAknLongTapDetector::NewL(MAknLongTapDetectorCallBack*)', (owner, guest) =>
  guest.cleanup.popped(newLC(owner, guest)),
);
method('CAknLongTapDetector::SetLongTapDelay(int)', (detector, delay) => void (detections.of(detector).delay = delay));
method('CAknLongTapDetector::CancelAnimationL()', (detector) => cancel(detections.of(detector)));
method('CAknLongTapDetector::IsAnimationRunning() const', (detector) => detections.of(detector).pending !== undefined);
inert('CAknLongTapDetector::EnableLongTapAnimation(int)');
inert('CAknLongTapDetector::SetTimeDelayBeforeAnimation(int)');

method('CAknLongTapDetector::~CAknLongTapDetector()', (detector) => {
  const detection = detections.find(detector);
  if (detection) cancel(detection);
  return detection?.calls.close();
});

method(
  'CAknLongTapDetector::PointerEventL(TPointerEvent const&)',
  (detector, { action, position, parentPosition }, { kernel }) => {
    const detection = detections.of(detector);
    const { start = position } = detection.pending ?? {};
    const hasMoved = Math.max(Math.abs(position.x - start.x), Math.abs(position.y - start.y)) > TOLERANCE;
    if (action !== PointerAction.Drag || hasMoved) cancel(detection);
    if (action !== PointerAction.Down) return;
    const timer = kernel.clock.after(detection.delay, () => {
      detection.pending = undefined;
      detection.calls.post(() => detection.owner.callVirtual('HandleLongTapEventL', position, parentPosition));
    });
    detection.pending = { timer, start: position };
  },
);
