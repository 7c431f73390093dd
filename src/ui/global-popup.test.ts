import { expect, it } from 'vitest';
import { Clock } from '../kernel/clock.js';
import { Display } from '../services/display/display.js';
import { showGlobalNote } from './global-popup.js';
import { showIdleScreen } from './idle-screen.js';

function idlePhone() {
  const counter = { cycles: 0 };
  const clock = new Clock(counter, 1_000_000, () => {});
  const display = new Display({ width: 240, height: 320 }, clock);
  showIdleScreen(display);
  const wait = (microseconds) => {
    counter.cycles += microseconds;
    clock.fireDueTimers();
  };
  return { display, wait, kinds: () => display.widgets().map(({ kind }) => kind) };
}

it('shows a note in front until it times out, and leaves the screen as it was', () => {
  const { display, wait, kinds } = idlePhone();
  const before = Buffer.from(display.screen().bytes);
  showGlobalNote(display, 'error', 'Not found');
  wait(2_999_999);
  expect(display.widgets()[1]).toMatchObject({ kind: 'note', text: 'Not found', rect: { top: 201, bottom: 293 } });
  expect(display.visibleText().map(({ text }) => text)).toContain('Not found');
  wait(1);
  expect(kinds()).toEqual(['idle']);
  expect(before.equals(display.screen().bytes)).toBe(true);
});

it('closes a note at any key, once', () => {
  const { display, wait, kinds } = idlePhone();
  let closes = 0;
  showGlobalNote(display, 'information', 'Hello', () => closes++);
  display.keyboard.down({ scanCode: 0x35, code: 0x35, modifiers: 0 });
  expect(kinds()).toEqual(['idle']);
  wait(5_000_000);
  expect(closes).toBe(1);
});

it('lays the idle screen out again when the screen turns', () => {
  const { display } = idlePhone();
  display.resize({ width: 320, height: 240 });
  expect(display.widgets()[0].rect).toEqual({ left: 0, top: 0, right: 320, bottom: 240 });
});
