// For specs: a small display with a clock that is moved by hand.
import type { Color } from '../../graphics/color.js';
import type { Rect, Size } from '../../graphics/geometry.js';
import { Clock } from '../../kernel/clock.js';
import type { Client } from './client.js';
import { Display } from './display.js';
import type { QueuedEvent } from './events.js';
import type { WindowNode } from './window-node.js';
import { Window, type WindowOptions } from './window.js';

export function testDisplay(size: Size = { width: 6, height: 2 }): {
  display: Display;
  pass(milliseconds: number): void;
} {
  const counter = { cycles: 0 };
  const clock = new Clock(counter, 1000, () => {});
  const pass = (milliseconds: number): void => {
    for (let count = 0; count < milliseconds; count++) {
      counter.cycles++;
      clock.fireDueTimers();
    }
  };
  return { display: new Display(size, clock), pass };
}

export function shownWindow(parent: WindowNode, rect: Rect, color?: Color, options: WindowOptions = {}): Window {
  const window = new Window(parent, { rect, ...options });
  if (color !== undefined) window.background = color;
  window.activate();
  return window;
}

export function drain(client: Client): QueuedEvent[] {
  const events: QueuedEvent[] = [];
  while (client.hasEvents) events.push(client.takeEvent());
  return events;
}
