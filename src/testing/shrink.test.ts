import { expect, it } from 'vitest';
import { shrink } from './shrink.js';

const STEPS = Array.from({ length: 100 }, (_, index) => index);

it('keeps only the steps that the failure needs, in order', async () => {
  const fails = async (steps: readonly number[]): Promise<boolean> => [3, 41, 99].every((step) => steps.includes(step));
  expect(await shrink(STEPS, fails, 1000)).toEqual([3, 41, 99]);
});

it('finds that a failure needs no steps', async () => {
  expect(await shrink(STEPS, async () => true, 1000)).toEqual([]);
});

it('stops after its tries, with steps that still fail', async () => {
  let tries = 0;
  const shortest = await shrink(STEPS, async (steps) => ++tries > 0 && steps.includes(99), 2);
  expect(tries).toBe(2);
  expect(shortest).toEqual(STEPS.slice(50));
});
