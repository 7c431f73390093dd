// RWsSession: connecting, waiting for events, and the settings of the whole window server.
import { declareExports, type Guest, Handle, type RequestStatus } from '../../abi/index.js';
import { BLACK } from '../../graphics/color.js';
import { EMPTY_RECT, rectOf } from '../../graphics/geometry.js';
import { KErrArgument, KErrCancel, KErrNone, KErrNotFound, KErrPermissionDenied } from '../../kernel/errors.js';
import { permits } from '../../kernel/security.js';
import type { Client } from '../../services/display/client.js';
import type { Display } from '../../services/display/display.js';
import { EventType } from '../../services/display/events.js';
import { displayOf } from '../../services/display/instance.js';
import { handleRawEvent } from '../../services/display/raw-events.js';
import { connectToBitmapServer, disconnectFromBitmapServer } from '../fbscli/session.js';
import { colorCount } from '../gdi/color.js';
import { Connection, WsObject, wservPanic } from './connection.js';
import { RawEvent } from '../euser/raw-event.js';
import { TWsRedrawEvent, WsEvent } from './event.js';

const [ETurnOnModifier, ETurnOffModifier] = [0x40, 0x20];
const MOST_GRAYS = 256;

type Queue = 'event' | 'redraw';

export class WsSession extends WsObject.extend('RWsSession', { session: ['iHandle', Handle] }) {
  get client(): Client {
    return this.connection.client;
  }

  get display(): Display {
    return this.client.display;
  }

  construct(): void {
    this.attach();
    this.session.handle = 0;
  }

  connect(): number {
    const { kernel, thread, process } = this.guest;
    const connection = new Connection(displayOf(kernel).connect(thread.id), process);
    this.session.open(connection);
    this.wsHandle = this.connectionId = connection.id;
    return connectToBitmapServer(this.guest);
  }

  close(): void {
    if (this.openConnection) {
      this.session.close();
      disconnectFromBitmapServer(this.guest);
    }
    this.construct();
  }

  /** `EventReady` and `RedrawReady`. */
  request(queue: Queue, status: RequestStatus): void {
    const { requests } = this.connection;
    if (requests[queue]?.isPending)
      throw wservPanic('readOutstanding', `the session already waits for its next ${queue}`);
    const request = (requests[queue] = status.begin());
    this.wait(queue, () => request.complete(KErrNone));
  }

  cancel(queue: Queue): void {
    this.wait(queue);
    this.connection.requests[queue]?.complete(KErrCancel);
  }

  private wait(queue: Queue, ready?: () => void): void {
    if (queue === 'event') this.client.whenEvent(ready);
    else this.client.whenRedraw(ready);
  }
}

const { method, inert, declarations } = declareExports({
  RWsSession: WsSession,
  TWsEvent: WsEvent,
  TRawEvent: RawEvent,
  TWsRedrawEvent,
});
export const sessionExports = declarations;

method('RWsSession::RWsSession()', (session) => session.construct());
method('RWsSession::Connect()', (session) => session.connect());
method('RWsSession::Connect(RFs&)', (session) => session.connect());
method('RWsSession::Close()', (session) => session.close());
method('RWsSession::Version() -> TVersion', () => ({ major: 1, minor: 0, build: 151 }));
method('RWsSession::ResourceCount()', ({ connection }) => connection.objects.size);

method('RWsSession::EventReady(TRequestStatus*)', (session, status) => session.request('event', status!));
method('RWsSession::EventReadyCancel()', (session) => session.cancel('event'));
method('RWsSession::GetEvent(TWsEvent&)', ({ client }, event) => event.set(client.takeEvent()));
method('RWsSession::RedrawReady(TRequestStatus*)', (session, status) => session.request('redraw', status!));
method('RWsSession::RedrawReadyCancel()', (session) => session.cancel('redraw'));
method('RWsSession::GetRedraw(TWsRedrawEvent&)', ({ client }, event) => {
  const redraw = client.takeRedraw();
  event.value = { handle: redraw?.window.handle ?? 0, rect: redraw?.rect ?? EMPTY_RECT };
});
method('RWsSession::PurgePointerEvents()', ({ client }) =>
  client.discardEvents(({ type }) => type === EventType.Pointer),
);

function requireSimulation({ process }: Guest): void {
  if (!permits(process, 'SwEvent', 'simulate input'))
    throw wservPanic('permissionDenied', 'simulating input needs SwEvent');
}

const maySet = ({ process }: Guest, setting: string): boolean => permits(process, 'WriteDeviceData', `set ${setting}`);

method('RWsSession::SimulateKeyEvent(TKeyEvent)', ({ display }, key, guest) => {
  requireSimulation(guest);
  display.keyboard.send(EventType.Key, key);
});
method('RWsSession::SimulateRawEvent(TRawEvent)', ({ display }, event, guest) => {
  requireSimulation(guest);
  handleRawEvent(display, event.type, event.argument);
});
method('RWsSession::GetModifierState() const', ({ display }) => display.keyboard.modifiers);
method('RWsSession::SetModifierState(TEventModifier, TModifierState)', ({ display }, modifier, state, guest) => {
  if (!maySet(guest, 'a modifier key')) return KErrPermissionDenied;
  const { keyboard } = display;
  const before = keyboard.modifiers;
  if (state === ETurnOnModifier) keyboard.modifiers |= modifier;
  else keyboard.modifiers = state === ETurnOffModifier ? before & ~modifier : before ^ modifier;
  const changed = before ^ keyboard.modifiers;
  if (changed !== 0) display.broadcast(EventType.ModifiersChanged, [changed, keyboard.modifiers]);
  return KErrNone;
});
method(
  'RWsSession::SetKeyboardRepeatRate(TTimeIntervalMicroSeconds32 const&, TTimeIntervalMicroSeconds32 const&)',
  ({ display }, initialDelay, interval, guest) => {
    if (!maySet(guest, 'the key repeat rate')) return KErrPermissionDenied;
    if (initialDelay < 0 || interval < 0) return KErrArgument;
    display.keyboard.repeatRate = { initialDelay, interval };
    return KErrNone;
  },
);
method(
  'RWsSession::GetKeyboardRepeatRate(TTimeIntervalMicroSeconds32&, TTimeIntervalMicroSeconds32&)',
  ({ display }, initialDelay, interval) => {
    ({ initialDelay: initialDelay.value, interval: interval.value } = display.keyboard.repeatRate);
  },
);
method('RWsSession::PointerCursorPosition() const -> TPoint', ({ display }) => display.pointer.position);
method('RWsSession::PointerCursorArea() const -> TRect', ({ display }) => rectOf(display.size));

method('RWsSession::NumberOfScreens() const', () => 1);
method('RWsSession::GetFocusScreen()', () => 0);
method('RWsSession::SetFocusScreen(int)', (_session, screen) => (screen === 0 ? KErrNone : KErrNotFound));
method('RWsSession::GetBackgroundColor() const -> TRgb', () => BLACK);
method('RWsSession::GetDefModeMaxNumColors(int&, int&) const', ({ display }, colors, grays) => {
  colors.value = colorCount(display.mode);
  grays.value = MOST_GRAYS;
  return display.mode;
});
method('RWsSession::SetDefaultFadingParameters(unsigned char, unsigned char)', ({ display }, black, white) =>
  display.setFading({ fade: { black, white } }),
);
method('RWsSession::SetSystemFaded(int)', ({ display }, isFaded, guest) => {
  if (!maySet(guest, 'the fading of the screen')) return KErrPermissionDenied;
  display.setFading({ isAllFaded: isFaded !== 0 });
  return KErrNone;
});
method('RWsSession::SetSystemFaded(int, unsigned char, unsigned char)', ({ display }, isFaded, black, white, guest) => {
  if (!maySet(guest, 'the fading of the screen')) return KErrPermissionDenied;
  display.setFading({ isAllFaded: isFaded !== 0, fade: { black, white } });
  return KErrNone;
});

// Commands take effect at once: there is no buffer to fill or flush.
method('RWsSession::SetAutoFlush(int)', ({ connection }, isOn) => {
  const was = connection.autoFlushes;
  connection.autoFlushes = isOn !== 0;
  return was;
});
// Nor are there redraw stores, priority boosts, shadows, a pointer cursor or a server log.
for (const member of [
  'Flush()',
  'Finish()',
  'SyncMsgBuf()',
  'SetBufferSizeL(int)',
  'SetMaxBufferSizeL(int)',
  'EnableWindowSizeCacheL()',
  'ClearAllRedrawStores()',
  'ComputeMode(RWsSession::TComputeMode)',
  'SetShadowVector(TPoint const&)',
  'SetPointerCursorMode(TPointerCursorMode)',
  'SetPointerCursorArea(TRect const&)',
  'LogCommand(RWsSession::TLoggingCommand)',
  'LogMessage(TBuf<128> const&)',
]) {
  inert(`RWsSession::${member}`, KErrNone);
}
