// TRawEvent, with which a program simulates the keypad or the touch screen.
import { declareExports, GuestObject, TPoint, uint8 } from '../../abi/index.js';
import { KErrNone, KErrPermissionDenied } from '../../kernel/errors.js';
import { permits } from '../../kernel/security.js';
import { displayOf } from '../../services/display/instance.js';
import { handleRawEvent } from '../../services/display/raw-events.js';

/** `argument` is a position, or has a scan code or modifiers as its `x` and a count of repeats as its `y`. */
export class RawEvent extends GuestObject.extend('TRawEvent', { type: ['iType', uint8], argument: ['iU', TPoint] }) {
  set(type: number, x = this.argument.x, y = this.argument.y): void {
    // Before Symbian^3 the type fills the word, and inline code reads all of it.
    this.guest.memory.write32(this.address, type);
    this.argument = { x, y };
  }
}

const POWER_EVENTS = { ESwitchOff: 16, ECaseOpen: 18, ECaseClose: 19, ERestartSystem: 31 } as const;

const { method, func, declarations } = declareExports({ TRawEvent: RawEvent, 'TRawEvent::TType': uint8 });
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

func('UserSvr::AddEvent(TRawEvent const&)', ({ type, argument }, { kernel, process }) => {
  if (!permits(process, 'SwEvent', 'simulate input')) return KErrPermissionDenied;
  const concernsPower = Object.values<number>(POWER_EVENTS).includes(type);
  if (concernsPower && !permits(process, 'PowerMgmt', 'simulate a power event')) return KErrPermissionDenied;
  handleRawEvent(displayOf(kernel), type, argument);
  return KErrNone;
});
