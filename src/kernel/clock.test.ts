import { expect, it } from 'vitest';
import { Clock } from './clock.js';

it('fires timers by their due time, then by the order of setting, and not once cancelled', () => {
  const counter = { cycles: 0 };
  const clock = new Clock(counter, 220_000_000, () => {});
  const fired = [];
  const timers = [30, 10, 10, 20].map((delay, index) => clock.after(delay, () => fired.push(index)));
  timers[3].cancel();
  counter.cycles = clock.cyclesIn(29);
  clock.fireDueTimers();
  expect([fired, clock.nextDueCycle]).toEqual([[1, 2], 6600]);
});

it('stays exact to the microsecond after a hundred days', () => {
  const counter = { cycles: 0 };
  const clock = new Clock(counter, 369_000_000, () => {});
  const start = clock.now;
  counter.cycles = clock.cyclesIn(100 * 86_400_000_000 + 1);
  expect(clock.now - start).toBe(8_640_000_000_001n);
});
