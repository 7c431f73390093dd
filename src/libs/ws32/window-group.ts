// RWindowGroup: focus, names, captured keys and the text cursor.
import { declareExports, int32, TRgb, uint32, type ValueOf, valueStruct } from '../../abi/index.js';
import { intersection, rectAt } from '../../graphics/geometry.js';
import type { Point, Rect } from '../../graphics/geometry.js';
import { KErrArgument, KErrNone, KErrPermissionDenied } from '../../kernel/errors.js';
import { permits } from '../../kernel/security.js';
import { EventType } from '../../services/display/events.js';
import type { KeyCapture } from '../../services/display/keyboard.js';
import { handleRawEvent } from '../../services/display/raw-events.js';
import { WindowGroup } from '../../services/display/window-group.js';
import { RawEvent } from '../euser/raw-event.js';
import { copyName } from './session-groups.js';
import { WsSession } from './session.js';
import { subscribe, WsNode } from './window-node.js';
import { WsWindow } from './window.js';

const [ELongCaptureShortEventImmediately, ELongCaptureRepeatEvents] = [1, 2];
const ETypeHollowRectangle = 2;
/** A long press lasts this many of the delays before a key repeats. */
const LONG_PRESS_DELAYS = 2;

const TTextCursor = valueStruct({
  type: int32,
  height: int32,
  ascent: int32,
  width: int32,
  flags: uint32,
  color: TRgb,
});

export class WsWindowGroup extends WsNode.extend('RWindowGroup') {
  get group(): WindowGroup {
    return this.target(WindowGroup);
  }

  construct(clientHandle: number, takesFocus = true): number {
    const { connection } = this;
    this.wsHandle = connection.add(new WindowGroup(connection.client, clientHandle, takesFocus));
    return KErrNone;
  }

  constructChild(parentId: number, clientHandle: number, takesFocus = true): number {
    if (!this.connection.client.display.groupById(parentId)) return KErrArgument;
    this.construct(clientHandle, takesFocus);
    this.group.chainParentId = this.group.ownerId = parentId;
    return KErrNone;
  }

  /** Returns the handle that cancels it. */
  capture(wanted: Omit<KeyCapture, 'group'>): number {
    if (!permits(this.guest.process, 'SwEvent', 'capture a key')) return KErrPermissionDenied;
    if ((wanted.modifiers & ~wanted.modifierMask) !== 0) return KErrArgument;
    const { group } = this;
    const capture = { ...wanted, group };
    group.display.keyboard.captures.add(capture);
    return this.connection.add(capture);
  }

  cancelCapture(handle: number): void {
    const { objects, client } = this.connection;
    if (client.display.keyboard.captures.delete(objects.get(handle) as KeyCapture)) objects.delete(handle);
  }
}

const { method, inert, declarations } = declareExports({
  RWindowGroup: WsWindowGroup,
  RWindowBase: WsWindow,
  RWsSession: WsSession,
  TRawEvent: RawEvent,
  TTextCursor,
});
export const windowGroupExports = declarations;

method('RWindowGroup::RWindowGroup()', (self) => self.attach());
method('RWindowGroup::RWindowGroup(RWsSession&)', (self, session) => self.attach(session));
method('RWindowGroup::Construct(unsigned long)', (self, handle) => self.construct(handle));
method('RWindowGroup::Construct(unsigned long, CWsScreenDevice*)', (self, handle) => self.construct(handle));
method('RWindowGroup::Construct(unsigned long, int)', (self, handle, focus) => self.construct(handle, focus !== 0));
method('RWindowGroup::Construct(unsigned long, int, CWsScreenDevice*)', (self, handle, focus) =>
  self.construct(handle, focus !== 0),
);
method('RWindowGroup::ConstructChildApp(int, unsigned long)', (self, parent, handle) =>
  self.constructChild(parent, handle),
);
method('RWindowGroup::ConstructChildApp(int, unsigned long, int)', (self, parent, handle, focus) =>
  self.constructChild(parent, handle, focus !== 0),
);

method('RWindowGroup::Identifier() const', ({ group }) => group.id);
method('RWindowGroup::Name(TDes16&) const', ({ group }, name) => copyName(group, name));
method('RWindowGroup::SetName(TDesC16 const&)', ({ group }, { text }) => {
  group.name = text;
  return KErrNone;
});
method('RWindowGroup::EnableReceiptOfFocus(int)', ({ group }, accepts) => (group.acceptsFocus = accepts !== 0));
method('RWindowGroup::AutoForeground(int)', ({ group }, isOn) => (group.comesForwardOnTap = isOn !== 0));
method('RWindowGroup::SetOwningWindowGroup(int)', ({ group }, id) => (group.ownerId = id));
method('RWindowGroup::SetOrdinalPositionErr(int, int)', ({ group }, position, priority) => {
  group.setOrdinalPosition(position, priority);
  return KErrNone;
});
method('RWindowGroup::EnableScreenChangeEvents()', (self) => subscribe(self, EventType.ScreenDeviceChanged));
method('RWindowGroup::DisableScreenChangeEvents()', ({ group }) =>
  group.subscriptions.delete(EventType.ScreenDeviceChanged),
);
method('RWindowGroup::SimulatePointerEvent(TRawEvent)', ({ group }, event) =>
  handleRawEvent(group.display, event.type, event.argument),
);
inert('RWindowGroup::DisableKeyClick(int)');
// Any process may chain a group to any other.
inert('RWindowGroup::AllowProcessToCreateChildWindowGroups(TUid)');

for (const [member, kind] of [
  ['CaptureKey', 'press'],
  ['CaptureKeyUpAndDowns', 'upAndDown'],
] as const) {
  method(`RWindowGroup::${member}(unsigned int, unsigned int, unsigned int)`, (self, key, modifierMask, modifiers) =>
    self.capture({ kind, key, modifierMask, modifiers, priority: 0 }),
  );
  method(
    `RWindowGroup::${member}(unsigned int, unsigned int, unsigned int, int)`,
    (self, key, modifierMask, modifiers, priority) => self.capture({ kind, key, modifierMask, modifiers, priority }),
  );
}
for (const member of ['CancelCaptureKey', 'CancelCaptureKeyUpAndDowns', 'CancelCaptureLongKey'] as const) {
  method(`RWindowGroup::${member}(long)`, (self, handle) => self.cancelCapture(handle));
}

function captureLongKey(self: WsWindowGroup, wantedDelay: number, ...values: number[]): number {
  const [key, code, modifierMask, modifiers, priority, flags] = values;
  const delay =
    wantedDelay >= 0 ? wantedDelay : LONG_PRESS_DELAYS * self.group.display.keyboard.repeatRate.initialDelay;
  const holdsShortPress = (flags & ELongCaptureShortEventImmediately) === 0;
  const longPress = { code, delay, holdsShortPress, repeats: (flags & ELongCaptureRepeatEvents) !== 0 };
  return self.capture({ kind: 'longPress', key, modifierMask, modifiers, priority, longPress });
}

method(
  'RWindowGroup::CaptureLongKey(unsigned int, unsigned int, unsigned int, unsigned int, int, unsigned int)',
  (self, key, code, mask, modifiers, priority, flags) =>
    captureLongKey(self, -1, key, code, mask, modifiers, priority, flags),
);
method(
  'RWindowGroup::CaptureLongKey(TTimeIntervalMicroSeconds32, unsigned int, unsigned int, unsigned int, unsigned int, int, unsigned int)',
  (self, delay, key, code, mask, modifiers, priority, flags) =>
    captureLongKey(self, delay, key, code, mask, modifiers, priority, flags),
);

function setTextCursor(
  { group }: WsWindowGroup,
  { window }: WsWindow,
  baseline: Point,
  { type, width, height, ascent, color }: ValueOf<typeof TTextCursor>,
  clip: Rect = window.bounds,
): void {
  const rect = intersection(rectAt(baseline.x, baseline.y - ascent, width, height), clip);
  group.textCursor = { window, rect, color, isHollow: type === ETypeHollowRectangle };
}

method('RWindowGroup::SetTextCursor(RWindowBase&, TPoint const&, TTextCursor const&)', (self, window, at, cursor) =>
  setTextCursor(self, window, at, cursor),
);
method('RWindowGroup::SetTextCursor(RWindowBase&, TPoint const&, TTextCursor const&, TRect const&)', setTextCursor);
method('RWindowGroup::CancelTextCursor()', ({ group }) => (group.textCursor = undefined));
