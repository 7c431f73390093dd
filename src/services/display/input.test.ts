import { describe, expect, it } from 'vitest';
import { rectAt } from '../../graphics/geometry.js';
import { drain, shownWindow, testDisplay } from './display.test-support.js';
import { EventType, PointerAction } from './events.js';
import { EKeyDevice0, EKeyUpArrow, EStdKeyDevice0, EStdKeyHash, EStdKeyLeftShift, EStdKeyUpArrow } from './keys.js';
import { keyCodeFor } from './raw-events.js';
import { WindowGroup } from './window-group.js';

const UP = { scanCode: EStdKeyUpArrow, code: EKeyUpArrow };
const NAMES = { [EventType.KeyDown]: 'down', [EventType.KeyUp]: 'up' };

function setUp() {
  const { display, pass } = testDisplay({ width: 100, height: 100 });
  const [behind, front] = [new WindowGroup(display.connect(), 1), new WindowGroup(display.connect(), 2)];
  for (const { client } of [behind, front]) drain(client);
  return { ...display, display, pass, behind, front };
}

const keysOf = ({ client }) =>
  drain(client).map(({ type, key }) => NAMES[type] ?? (key ? [key.code, key.repeats] : type));
const capture = (group, more) => ({
  group,
  kind: 'press',
  key: UP.code,
  modifierMask: 0,
  modifiers: 0,
  priority: 0,
  ...more,
});

describe('keys', () => {
  it('repeat while held, and a client that falls behind gets the repeats as one event', () => {
    const { keyboard, pass, front } = setUp();
    keyboard.down(UP);
    pass(299);
    expect(keysOf(front)).toEqual(['down', [UP.code, 0]]);
    pass(400);
    keyboard.up(UP);
    pass(1000);
    expect(keysOf(front)).toEqual([[UP.code, 3], 'up']);
  });

  it('stop repeating when the focus moves', () => {
    const { keyboard, pass, behind } = setUp();
    keyboard.down(UP);
    behind.setOrdinalPosition(0);
    pass(1000);
    expect(keysOf(behind)).toEqual([EventType.FocusGained]);
  });

  it('go to the capture of highest priority whose modifiers match', () => {
    const { keyboard, behind, front } = setUp();
    keyboard.captures.add(capture(behind, { priority: 1, modifierMask: 0x400, modifiers: 0 })).add(capture(front));
    keyboard.down(UP);
    keyboard.down({ ...UP, modifiers: 0x400 });
    expect([keysOf(behind), keysOf(front)]).toEqual([[[UP.code, 0]], ['down', 'down', [UP.code, 0]]]);
  });

  it.each([
    [100, [], ['down', [UP.code, 0], 'up']],
    [700, [[99, 1]], ['down', 'up']],
  ])('held for %i ms under a long capture are a long press or a short one, not both', (held, captured, focused) => {
    const { keyboard, pass, behind, front } = setUp();
    const longPress = { code: 99, delay: 600_000, holdsShortPress: true, repeats: false };
    keyboard.captures.add(capture(behind, { kind: 'longPress', longPress }));
    keyboard.down(UP);
    pass(held);
    keyboard.up(UP);
    expect([keysOf(behind), keysOf(front)]).toEqual([captured, focused]);
  });

  it('have codes for simulated scan codes', () => {
    const scanCodes = [EStdKeyDevice0, EStdKeyHash, 0x35, 0x41, EStdKeyLeftShift];
    expect(scanCodes.map(keyCodeFor)).toEqual([EKeyDevice0, 0x23, 0x35, 0x61, 0]);
  });
});

describe('the pointer', () => {
  const touchesOf = ({ client }) =>
    drain(client).flatMap(({ handle, pointer }) => (pointer ? [[handle, pointer.action, pointer.position.x]] : []));

  function drag(pointer, ...columns) {
    pointer.down({ x: columns[0], y: 5 });
    for (const x of columns.slice(1)) pointer.move({ x, y: 5 });
    pointer.up(pointer.position);
  }

  it('goes to the window under it, with no drags unless that asks for them', () => {
    const { pointer, front } = setUp();
    shownWindow(front, rectAt(0, 0, 50, 50), undefined, { handle: 10 });
    shownWindow(front, rectAt(50, 0, 50, 50), undefined, { handle: 20 });
    drag(pointer, 5, 20, 60);
    expect(touchesOf(front)).toEqual([
      [10, PointerAction.Down, 5],
      [20, PointerAction.Up, 10],
    ]);
  });

  it('stays with a window that grabs it, and brings its group forward', () => {
    const { display, pointer, behind } = setUp();
    Object.assign(shownWindow(behind, rectAt(10, 0, 40, 50), undefined, { handle: 10 }), {
      grabsPointer: true,
      pointerFilter: 0,
    });
    drag(pointer, 15, 20, 90);
    expect(touchesOf(behind)).toEqual([
      [10, PointerAction.Down, 5],
      [10, PointerAction.Drag, 80],
      [10, PointerAction.Up, 80],
    ]);
    expect(display.focusedGroup).toBe(behind);
  });

  it('is captured from windows behind, and repeats on request', () => {
    const { pointer, pass, front } = setUp();
    shownWindow(front, rectAt(0, 0, 100, 100), undefined, { handle: 10 });
    const dialog = Object.assign(shownWindow(front, rectAt(50, 50, 9, 9), undefined, { handle: 20 }), {
      capturesPointer: 'group',
    });
    pointer.down({ x: 5, y: 5 });
    pointer.requestRepeat(dialog, 10_000, rectAt(-50, -50, 100, 100));
    pass(50);
    expect(touchesOf(front)).toEqual([
      [20, PointerAction.Down, -45],
      [20, PointerAction.Repeat, -45],
    ]);
  });
});
