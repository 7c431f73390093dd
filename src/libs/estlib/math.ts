// math.h.
import { declareExports, type Guest, type Ref } from '../../abi/index.js';
import { TRANSCENDENTAL_CYCLES, transcendentalFunctions } from '../euser/math/math.js';
import { errorNumber } from './errno.js';
import { libcOf } from './state.js';

const { func, declarations } = declareExports();
export const mathExports = declarations;

/** Sets `errno` if finite arguments have no finite result, or if `isTooSmall`. */
function checked(guest: Guest, result: number, operands: readonly number[], isTooSmall = false): number {
  if ((!Number.isFinite(result) || isTooSmall) && !operands.some(Number.isNaN)) {
    if (Number.isNaN(result)) libcOf(guest).reent.errno = errorNumber('EDOM');
    else if (operands.every(Number.isFinite)) libcOf(guest).reent.errno = errorNumber('ERANGE');
  }
  return result;
}

for (const name of [
  'acos',
  'asin',
  'atan',
  'cos',
  'cosh',
  'exp',
  'expm1',
  'log',
  'log10',
  'sin',
  'sinh',
  'tan',
  'tanh',
] as const) {
  func(`${name}(double) -> double`, function* (value: number, guest: Guest) {
    guest.charge(TRANSCENDENTAL_CYCLES);
    const result = (yield* transcendentalFunctions())[name === 'log' ? 'ln' : name](value);
    return checked(guest, result, [value], name === 'exp' && result === 0);
  });
}

for (const name of ['atan2', 'pow'] as const) {
  func(`${name}(double, double) -> double`, function* (left: number, right: number, guest: Guest) {
    guest.charge(TRANSCENDENTAL_CYCLES);
    const result = (yield* transcendentalFunctions())[name](left, right);
    return checked(guest, result, [left, right], name === 'pow' && result === 0 && left !== 0);
  });
}

for (const name of ['ldexp', 'scalbn'] as const) {
  func(`${name}(double, int) -> double`, function* (value: number, exponent: number, guest: Guest) {
    const result = (yield* transcendentalFunctions()).ldexp(value, exponent);
    return checked(guest, result, [value], result === 0 && value !== 0);
  });
}

func('frexp(double, int&) -> double', function* (value: number, exponent: Ref<number>) {
  const [fraction, power] = (yield* transcendentalFunctions()).frexp(value);
  exponent.value = power;
  return fraction;
});

const isNegative = (value: number): boolean => value < 0 || Object.is(value, -0);
const withSignOf = (value: number, model: number): number => (isNegative(model) ? -Math.abs(value) : Math.abs(value));

func('sqrt(double) -> double', (value: number, guest: Guest) => checked(guest, Math.sqrt(value), [value]));
func('fmod(double, double) -> double', (value: number, modulus: number, guest: Guest) =>
  checked(guest, value % modulus, [value, modulus]),
);
func('ceil(double) -> double', (value: number) => Math.ceil(value));
func('floor(double) -> double', (value: number) => Math.floor(value));
func('fabs(double) -> double', (value: number) => Math.abs(value));
/** As on a phone, a half goes away from zero. */
func('rint(double) -> double', (value: number) => withSignOf(Math.round(Math.abs(value)), value));
func('copysign(double, double) -> double', withSignOf);
func('modf(double, double&) -> double', (value: number, whole: Ref<number>) => {
  whole.value = Math.trunc(value);
  return Math.abs(value) === Infinity ? withSignOf(0, value) : value % 1;
});
func('finite(double)', (value: number) => Number.isFinite(value));
func('isnan(double)', (value: number) => Number.isNaN(value));
func('isinf(double)', (value: number) => Math.abs(value) === Infinity);
