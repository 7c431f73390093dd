import { expect, it } from 'vitest';
import { float64 } from '../../../abi/index.js';
import { SeededRandom } from '../../../formats/seeded-random.js';
import { runGuest } from '../../test-guest.js';
import {
  add,
  compare,
  divide,
  fromBits,
  fromNumber,
  fromScaled,
  multiply,
  remainder,
  toBits,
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

it('keeps the payload of a NaN, and makes it quiet in arithmetic', () => {
  const [signalling, larger] = [0x7f80_1234n, 0xff80_4321n].map((bits) => fromBits(bits, 'float'));
  expect(toBits(signalling, 'float')).toBe(0x7f80_1234n);
  expect(toBits(add(fromNumber(1), signalling), 'float')).toBe(0x7fc0_1234n);
  expect(toBits(multiply(signalling, larger), 'float')).toBe(0xffc0_4321n);
});

it('does not round twice on the way to a double', () => {
  const justOverHalfway = (1n << 80n) + (1n << 27n) + 1n;
  expect(toNumber(fromScaled(justOverHalfway, -80))).toBe(1 + Number.EPSILON);
});

it('evaluates a polynomial', () =>
  runGuest(function* (guest, call) {
    const bytes = new Uint8Array(Float64Array.of(0, 1, 2, 3).buffer).fill(3, 0, 1);
    yield* call('Math::Poly(double, SPoly const*)', 10, guest.runtime.area.addConstant(bytes));
    expect(new Float64Array(guest.registers.slice(0, 2).buffer)[0]).toBe(321);
  }));

it('reports a difference too small to hold as an underflow', () =>
  runGuest(function* (guest, call) {
    const [left, right] = [1n, 0n].map((last) => guest.temporary(TRealX, fromScaled((1n << 63n) + last, -32800)));
    expect(yield* call('TRealX::SubEq(TRealX const&)', left, right)).toBe(-10);
  }));

it('panics when an operator overflows', () =>
  expect(
    runGuest((guest, call) =>
      call(
        'TRealX::operator+=(TRealX const&)',
        ...[1, Infinity].map((value) => guest.temporary(TRealX, fromNumber(value))),
      ),
    ),
  ).rejects.toThrow('MATHX -9'));

it('drops an operand that is wholly below the last bit', () => {
  expect(compare(add(fromNumber(1), fromScaled(1n - (1n << 64n), -128)), fromNumber(1))).toBe(0);
});

it.each([
  [1, -41],
  [Infinity, -9],
  [0, -6],
])('divides %d by zero', (dividend, error) =>
  runGuest(function* (guest, call) {
    const operands = [dividend, 0].map((value) => guest.temporary(TRealX, fromNumber(value)));
    expect(yield* call('TRealX::DivEq(TRealX const&)', ...operands)).toBe(error);
  }),
);
