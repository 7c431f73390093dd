import { expect, it } from 'vitest';
import { Des16, GuestObject, Ref, RequestStatus, temporaryDescriptor, uint32 } from '../../abi/index.js';
import { rectAt } from '../../graphics/geometry.js';
import { bitmapOf, BLUE, RED } from '../../graphics/pictures.test-support.js';
import { KErrCancel, KErrNotFound, KErrPermissionDenied } from '../../kernel/errors.js';
import { drain, shownWindow } from '../../services/display/display.test-support.js';
import { EventType } from '../../services/display/events.js';
import { WindowGroup } from '../../services/display/window-group.js';
import { Active } from '../euser/active/active.js';
import { RawEvent } from '../euser/raw-event.js';
import { createBitmapL } from '../fbscli/bitmap.js';
import { pointerResult } from '../fbscli/drawing.test-support.js';
import { Context } from '../gdi/context.js';
import { runGuest } from '../test-guest.js';
import { TWsRedrawEvent, WsEvent } from './event.js';
import { createScreenDeviceL } from './screen-device.js';
import { WsSession } from './session.js';
import { createWindowGcL } from './window-gc.js';
import { WsWindowGroup } from './window-group.js';
import { WsWindow } from './window.js';

const [GROUP_HANDLE, WINDOW_HANDLE] = [7, 8];

function withWindow(body, options) {
  return runGuest(function* (guest, call) {
    const session = guest.temporaryObject(WsSession);
    const group = guest.temporaryObject(WsWindowGroup);
    const window = new WsWindow(guest, guest.stackAlloc(24));
    yield* call('RWsSession::RWsSession()', session);
    yield* call('RWsSession::Connect()', session);
    yield* call('RWindowGroup::RWindowGroup(RWsSession&)', group, session);
    yield* call('RWindowGroup::Construct(unsigned long)', group, GROUP_HANDLE);
    yield* call('RWindow::RWindow(RWsSession&)', window, session);
    yield* call('RWindow::Construct(RWindowTreeNode const&, unsigned long)', window, group, WINDOW_HANDLE);
    yield* call('RWindow::SetExtent(TPoint const&, TSize const&)', window, { x: 10, y: 20 }, { width: 30, height: 40 });
    yield* call('RWindowBase::Activate()', window);
    const device = createScreenDeviceL(session);
    const status = guest.temporaryObject(RequestStatus);
    const { display } = session;
    yield* body({ guest, call, session, group, window, device, gc: createWindowGcL(device), status, display });
  }, options);
}

it('asks for a redraw, and shows what the context draws, until the session closes', () =>
  withWindow(function* ({ guest, call, session, window, gc, status, display }) {
    const redraw = guest.temporary(TWsRedrawEvent, { handle: 0, rect: rectAt(0, 0, 0, 0) });
    yield* call('RWsSession::RedrawReady(TRequestStatus*)', session, status);
    yield* guest.waitForRequest(status);
    yield* call('RWsSession::GetRedraw(TWsRedrawEvent&)', session, redraw);
    expect(redraw.value).toEqual({ handle: WINDOW_HANDLE, rect: rectAt(0, 0, 30, 40) });

    yield* call('RWindow::SetBackgroundColor(TRgb)', window, BLUE);
    yield* call('RWindow::BeginRedraw()', window);
    yield* gc.callVirtual('Activate', window);
    yield* gc.callVirtual('SetPenColor', RED);
    yield* gc.callVirtual('Plot', { x: 1, y: 0 });
    yield* call('RWindow::EndRedraw()', window);
    expect([display.screen().colorAt(10, 20), display.screen().colorAt(11, 20)]).toEqual([BLUE, RED]);

    yield* call('RWsSession::Close()', session);
    yield* call('RWindowTreeNode::Close()', window);
    expect([display.groups, guest.thread.handles.open]).toEqual([[], []]);
  }));

it('delivers focus and keys, and completes a cancelled wait', () =>
  withWindow(function* ({ guest, call, session, status }) {
    const event = guest.temporaryObject(WsEvent);
    const key = { code: 0x35, scanCode: 0x35, modifiers: 0, repeats: 0 };
    yield* call('RWsSession::GetEvent(TWsEvent&)', session, event);
    expect([event.type, event.handle]).toEqual([EventType.FocusGained, GROUP_HANDLE]);
    yield* call('RWsSession::EventReady(TRequestStatus*)', session, status);
    expect(status.isPending).toBe(true);
    yield* call('RWsSession::SimulateKeyEvent(TKeyEvent)', session, key);
    yield* guest.waitForRequest(status);
    yield* call('RWsSession::GetEvent(TWsEvent&)', session, event);
    expect(event.get()).toEqual({ type: EventType.Key, handle: GROUP_HANDLE, key });
    yield* call('RWsSession::EventReady(TRequestStatus*)', session, status);
    yield* call('RWsSession::EventReadyCancel()', session);
    expect(status.value).toBe(KErrCancel);
  }));

it('finds a group by a pattern, and passes it a message', () =>
  withWindow(function* ({ guest, call, session, group }) {
    const find = 'RWsSession::FindWindowGroupIdentifier(int, TDesC16 const&, int)';
    yield* call('RWindowGroup::SetName(TDesC16 const&)', group, '00\0Phonebook');
    const id = yield* call(find, session, 0, 'phone*', 3);
    expect([id, yield* call(find, session, id, '*', 0)]).toEqual([group.group.id, KErrNotFound]);

    const [event, uid, text] = [
      guest.temporaryObject(WsEvent),
      pointerResult(guest),
      temporaryDescriptor(guest, Des16, '', 8),
    ];
    yield* call('RWsSession::SendMessageToWindowGroup(int, TUid, TDesC8 const&)', session, id, 42, 'h\0i\0');
    while (event.type !== EventType.MessageReady) yield* call('RWsSession::GetEvent(TWsEvent&)', session, event);
    yield* call('RWsSession::FetchMessage(TUid&, TPtr8&, TWsEvent const&)', session, uid, text, event);
    expect([uid.value, text.length, text.text.slice(0, 2)]).toEqual([42, 4, 'hi']);
  }));

it.each([
  ['WSERV 9', ({ gc }) => gc.callVirtual('Clear()')],
  ['WSERV 11', ({ call, window }) => call('RWindowBase::Activate()', window)],
  ['WSERV 54', ({ call, device }) => call('CWsScreenDevice::SetScreenMode(int)', device, 2)],
  [
    'WSERV 10',
    function* ({ gc, window }) {
      yield* gc.callVirtual('Activate', window);
      yield* gc.callVirtual('Activate', window);
    },
  ],
])('panics with %s on misuse', (panic, misuse) => expect(withWindow(misuse)).rejects.toThrow(`${panic}:`));

it('turns a raw event that a program builds into a key press, given SwEvent', async () => {
  async function pressFive(options) {
    let outcome;
    await withWindow(function* ({ guest, call, session }) {
      const [raw, event] = [guest.temporaryObject(RawEvent), guest.temporaryObject(WsEvent)];
      yield* call('RWsSession::GetEvent(TWsEvent&)', session, event);
      yield* call('TRawEvent::Set(TRawEvent::TType, int)', raw, 3, 0x35);
      expect(yield* call('TRawEvent::ScanCode() const', raw)).toBe(0x35);
      const error = yield* call('UserSvr::AddEvent(TRawEvent const&)', raw);
      yield* call('RWsSession::GetEvent(TWsEvent&)', session, event);
      outcome = [error, event.get().key?.scanCode];
    }, options);
    return outcome;
  }
  expect(await pressFive()).toEqual([0, 0x35]);
  expect(await pressFive({ capabilities: 0 })).toEqual([KErrPermissionDenied, undefined]);
});

it('refuses to capture or simulate keys without SwEvent', async () => {
  function* misuse({ call, session, group }) {
    const capture = 'RWindowGroup::CaptureKey(unsigned int, unsigned int, unsigned int)';
    expect(yield* call(capture, group, 0x35, 0, 0)).toBe(KErrPermissionDenied);
    yield* call('RWsSession::SimulateKeyEvent(TKeyEvent)', session, { code: 0, scanCode: 0, modifiers: 0, repeats: 0 });
  }
  await expect(withWindow(misuse, { capabilities: 0 })).rejects.toThrow('WSERV 66');
});

it('floats an animated sprite over a window, and lets taps through it', () =>
  withWindow(function* ({ guest, call, session, window, display }) {
    const [sprite, member] = [guest.stackAlloc(8), guest.stackAlloc(28)];
    yield* call('RWsSprite::RWsSprite(RWsSession&)', sprite, session);
    yield* call('RWsSprite::Construct(RWindowTreeNode&, TPoint const&, int)', sprite, window, { x: 1, y: 2 }, 0);
    for (const row of ['r', 'b']) {
      guest.memory.write32(member, createBitmapL(guest, bitmapOf([row])).address);
      guest.memory.write32(member + 24, 1000);
      yield* call('RWsSpriteBase::AppendMember(TSpriteMember const&)', sprite, member);
    }
    yield* call('RWsSpriteBase::Activate()', sprite);
    const first = display.screen().colorAt(11, 22);
    yield* guest.sleep(1500);
    expect([first, display.screen().colorAt(11, 22)]).toEqual([RED, BLUE]);
    display.pointer.down({ x: 11, y: 22 });
    expect(drain(session.client).at(-1).handle).toBe(WINDOW_HANDLE);
  }));

it('lets a program draw directly, and tells it when its window is covered', () =>
  withWindow(function* ({ guest, call, session, window, device, display }) {
    const scheduler = guest.heap.allocZeroed(24);
    yield* call('CActiveScheduler::CActiveScheduler()', scheduler);
    yield* call('CActiveScheduler::Install(CActiveScheduler*)', new GuestObject(guest, scheduler));
    const before = guest.heap.cells.size;
    const create = 'CDirectScreenAccess::NewL(RWsSession&, CWsScreenDevice&, RWindowBase&, MDirectScreenAccess&)';
    const access = new Active(guest, yield* call(create, session, device, window, pointerResult(guest)));
    yield* call('CDirectScreenAccess::StartL()', access);
    const gcField = new Ref(guest, access.address + guest.layouts.offsetOf('CDirectScreenAccess', 'iGc'), uint32);
    const gc = new Context(guest, gcField.value);
    yield* gc.callVirtual('SetPenColor', RED);
    yield* gc.callVirtual('DrawLine', { x: 29, y: 0 }, { x: 40, y: 0 });
    expect([39, 40].map((x) => display.screen().colorAt(x, 20) === RED)).toEqual([true, false]);

    const other = new WindowGroup(display.connect());
    shownWindow(other, rectAt(100, 100, 5, 5));
    expect(access.status.isPending).toBe(true);
    shownWindow(other, rectAt(10, 20, 5, 5));
    expect(access.status.value).toBe(1);
    yield* guest.delete(access);
    expect(guest.heap.cells.size).toBe(before);
  }));
