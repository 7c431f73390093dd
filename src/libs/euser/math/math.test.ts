import { expect, it } from 'vitest';
import { float64, int64 } from '../../../abi/index.js';
import { runGuest } from '../../test-guest.js';

it.each([
  ['Sin(double&, double const&)', [0.5], 0, 0.479425538604203],
  ['Ln(double&, double const&)', [0], -9, -Infinity],
  ['Sqrt(double&, double const&)', [-1], -6, NaN],
  ['Exp(double&, double const&)', [-1000], -10, 0],
  ['Pow(double&, double const&, double const&)', [2, 10], 0, 1024],
  ['Round(double&, double const&, int)', [-2.5, 0], 0, -3],
  ['Round(double&, double const&, int)', [1234.567, -2], 0, 1200],
])('Math::%s of %j', async (member, values, code, value) => {
  const result = await runGuest(function* (guest, call) {
    const target = guest.temporary(float64, 0);
    return [yield* call(`Math::${member}`, target, ...values), target.value];
  });
  expect(result).toEqual([code, value]);
});

it('steps a seed as a phone does', async () => {
  const result = await runGuest(function* (guest, call) {
    const seed = guest.temporary(int64, 1n);
    return [yield* call('Math::Rand(long long&)', seed), seed.value];
  });
  expect(result).toEqual([41, 2745024n]);
});
