// TRawEvent, with which a program simulates the keypad or the touch screen.
import { declareExports, GuestObject, int32, TPoint, uint8, valueStruct } from '../../abi/index.js';
import { KErrNone, KErrPermissionDenied } from '../../kernel/errors.js';
import { permits } from '../../kernel/security.js';
import { displayOf } from '../../services/display/instance.js';
import { handleRawEvent } from '../../services/display/raw-events.js';
import { TPoint3D } from './geometry/point-3d.js';

/** `argument` is a position, or has a scan code or modifiers as its `x` and a count of repeats as its `y`. */
export class RawEvent extends GuestObject.extend('TRawEvent', { type: ['iType', uint8], argument: ['iU', TPoint] }) {
  set(type: number, x = this.argument.x, y = this.argument.y): void {
    // Before Symbian^3 the type fills the word, and inline code reads all of it.
    this.guest.memory.write32(this.address, type);
    this.argument = { x, y };
  }
}

/** The same union, as the events of a pen in three dimensions fill it. */
class PenEvent extends RawEvent.extend('TRawEvent', {
  pointerNumber: ['iPointerNumber', uint8],
  pen: ['iU', valueStruct({ x: int32, y: int32, z: int32, phi: int32, theta: int32, rotation: int32 })],
}) {
  setPen(type: number, change: Partial<PenEvent['pen']>): void {
    this.set(type);
    this.pen = { ...this.pen, ...change };
  }
}

const POWER_EVENTS = { ESwitchOff: 16, ECaseOpen: 18, ECaseClose: 19, ERestartSystem: 31 } as const;

const { method, func, declarations } = declareExports({
  TRawEvent: PenEvent,
  TPoint3D,
  TAngle3D: valueStruct({ phi: int32, theta: int32 }),
  'TRawEvent::TType': uint8,
});
export const rawEventExports = declarations;

method('TRawEvent::Set(TRawEvent::TType)', (event, type) => event.set(type));
method('TRawEvent::Set(TRawEvent::TType, int)', (event, type, scanCode) => event.set(type, scanCode));
method('TRawEvent::Set(TRawEvent::TType, int, int)', (event, type, x, y) => event.set(type, x, y));
method('TRawEvent::SetRepeat(TRawEvent::TType, int, int)', (event, type, scanCode, repeats) =>
  event.set(type, scanCode, repeats),
);
method('TRawEvent::Pos() const -> TPoint', ({ argument }) => argument);
method('TRawEvent::ScanCode() const', ({ argument }) => argument.x);
method('TRawEvent::Modifiers() const', ({ argument }) => argument.x);
method('TRawEvent::Repeats() const', ({ argument }) => argument.y);

method('TRawEvent::Set(TRawEvent::TType, int, int, int)', (event, type, x, y, z) => event.setPen(type, { x, y, z }));
method('TRawEvent::Set(TRawEvent::TType, int, int, int, unsigned char)', (event, type, x, y, z, pointerNumber) => {
  event.setPen(type, { x, y, z });
  event.pointerNumber = pointerNumber;
});
method('TRawEvent::Set(TRawEvent::TType, int, int, int, int, int, int)', (event, type, x, y, z, phi, theta, rotation) =>
  event.setPen(type, { x, y, z, phi, theta, rotation }),
);
method('TRawEvent::SetTilt(TRawEvent::TType, int, int)', (event, type, phi, theta) =>
  event.setPen(type, { phi, theta }),
);
method('TRawEvent::SetRotation(TRawEvent::TType, int)', (event, type, rotation) => event.setPen(type, { rotation }));
method('TRawEvent::Pos3D() const -> TPoint3D', ({ pen }) => pen);
method('TRawEvent::Tilt() const -> TAngle3D', ({ pen }) => pen);
method('TRawEvent::Rotation() const', ({ pen }) => pen.rotation);

func('UserSvr::AddEvent(TRawEvent const&)', ({ type, argument }, { kernel, process }) => {
  if (!permits(process, 'SwEvent', 'simulate input')) return KErrPermissionDenied;
  const concernsPower = Object.values<number>(POWER_EVENTS).includes(type);
  if (concernsPower && !permits(process, 'PowerMgmt', 'simulate a power event')) return KErrPermissionDenied;
  handleRawEvent(displayOf(kernel), type, argument);
  return KErrNone;
});
