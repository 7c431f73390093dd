import { expect, it } from 'vitest';
import { float64 } from '../../../abi/index.js';
import { SeededRandom } from '../../../formats/seeded-random.js';
import { runGuest } from '../../test-guest.js';
import {
  add,
  compare,
  divide,
  fromNumber,
  fromScaled,
  multiply,
  remainder,
  toInteger,
  toNumber,
  TRealX,
} from './extended-real.js';

const SPECIAL = [0, -0, 1, -2.5, Infinity, -Infinity, NaN, 5e-324, Number.MAX_VALUE];

it('holds every double exactly', () => {
  for (const value of SPECIAL) expect(toNumber(fromNumber(value))).toBe(value);
});

it('agrees with doubles wherever they are exact', () => {
  const random = new SeededRandom(5);
  const values = [...SPECIAL.slice(0, 7), ...Array.from({ length: 30 }, () => (random.below(2000) - 1000) / 8)];
  for (const left of values) {
    for (const right of values) {
      const [one, other] = [left, right].map(fromNumber);
      expect([add, multiply, remainder].map((operation) => toNumber(operation(one, other)))).toEqual([
        left + right,
        left * right,
        left % right,
      ]);
      expect([compare(one, other) < 0, compare(one, other) === 0]).toEqual([left < right, left === right]);
    }
  }
});

it('keeps 64 bits, and rounds to nearest even', () => {
  const whole = (value: bigint) => toInteger(add(fromScaled(value), fromNumber(-(2 ** 64))), -99n, 99n);
  expect([-1n, 1n, 2n, 3n].map((offset) => whole(2n ** 64n + offset))).toEqual([-1n, 0n, 2n, 4n]);
  expect(divide(fromNumber(1), fromNumber(3)).mantissa).toBe(0xaaaa_aaaa_aaaa_aaabn);
});

it('reports what went wrong through its exports', () =>
  runGuest(function* (guest, call) {
    const variable = (value: number) => guest.temporary(TRealX, fromNumber(value));
    const huge = variable(1e300);
    expect(yield* call('TRealX::MultEq(TRealX const&)', huge, huge)).toBe(0);
    expect(yield* call('TRealX::GetTReal(double&) const', huge, guest.temporary(float64, 0))).toBe(-9);
    expect(yield* call('TRealX::DivEq(TRealX const&)', variable(1), variable(0))).toBe(-41);
    expect(yield* call('TRealX::DivEq(TRealX const&)', variable(0), variable(0))).toBe(-6);
    expect(yield* call('TRealX::operator int() const', variable(-7.9))).toBe(-7);
  }));
