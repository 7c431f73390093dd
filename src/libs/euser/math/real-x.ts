// TRealX, the extended-precision real.
import {
  declareExports,
  doubleOf,
  float64,
  inAbi,
  type Guest,
  type GuestObject,
  readValue,
  type Ref,
  uint32,
  uint64,
} from '../../../abi/index.js';
import {
  KErrArgument,
  KErrDivideByZero,
  KErrNone,
  KErrOverflow,
  KErrTotalLossOfPrecision,
  KErrUnderflow,
} from '../../../kernel/errors.js';
import { Panic } from '../../../kernel/failures.js';
import * as real from './extended-real.js';
import { type ExtendedReal, TRealX } from './extended-real.js';

type Variable = Ref<ExtendedReal>;
type Operation = (left: ExtendedReal, right: ExtendedReal) => ExtendedReal;

const Order = { LessThan: 1, Equal: 2, GreaterThan: 4, Unordered: 8 } as const;
const ONE = real.fromScaled(1n);

const { method, func, declarations } = declareExports({ TRealX });
/** These see floats and doubles as their bits. */
const bitwise = declareExports({ TRealX, float: uint32, double: doubleOf(uint64) });
export const realXExports = declarations;
export const realXConversionExports = bitwise.declarations;

function errorOf({ kind }: ExtendedReal): number {
  return kind === 'nan' ? KErrArgument : kind === 'infinite' ? KErrOverflow : KErrNone;
}

function assign(target: Variable, value: ExtendedReal): number {
  target.value = value;
  return errorOf(value);
}

/** For operators, which give back the variable. */
function assigned(target: Variable, value: ExtendedReal): Variable {
  target.value = value;
  return target;
}

method('TRealX::TRealX()', (target: Variable) => assign(target, real.zero(false)));
method('TRealX::SetZero(int)', (target: Variable, isNegative: number) => assign(target, real.zero(isNegative !== 0)));
method('TRealX::SetInfinite(int)', (target: Variable, isNegative: number) =>
  assign(target, real.infinity(isNegative !== 0)),
);
method('TRealX::SetNaN()', (target: Variable) => assign(target, real.NOT_A_NUMBER));
method('TRealX::IsZero() const', real.isZero);
method('TRealX::IsNaN() const', ({ kind }: ExtendedReal) => kind === 'nan');
method('TRealX::IsInfinite() const', ({ kind }: ExtendedReal) => kind === 'infinite');
method('TRealX::IsFinite() const', ({ kind }: ExtendedReal) => kind === 'finite');

method(
  'TRealX::TRealX(unsigned int, unsigned int, unsigned int)',
  (target: Variable, exponentAndSign: number, high: number, low: number) =>
    target.guest.memory.writeBytes(target.address, new Uint8Array(Uint32Array.of(low, high, exponentAndSign).buffer)),
);

for (const type of ['int', 'unsigned int', 'long long const&'] as const) {
  const convert = (value: number | bigint): ExtendedReal =>
    typeof value === 'bigint' ? real.fromScaled(value) : real.fromNumber(value);
  method(`TRealX::TRealX(${type})`, (target: Variable, value: number | bigint) => assign(target, convert(value)));
  method(`TRealX::Set(${type})`, (target: Variable, value: number | bigint) => assign(target, convert(value)));
  method(`TRealX::operator=(${type})`, (target: Variable, value: number | bigint) => assigned(target, convert(value)));
}

for (const type of ['float', 'double'] as const) {
  type Bits = number | bigint;
  const convert = (bits: Bits): ExtendedReal => real.fromBits(BigInt(bits), type);
  const bitsOf = (value: ExtendedReal): Bits => (type === 'float' ? Number : BigInt)(real.toBits(value, type));
  bitwise.method(`TRealX::TRealX(${type})`, (target: Variable, bits: Bits) => assign(target, convert(bits)));
  bitwise.method(`TRealX::Set(${type})`, (target: Variable, bits: Bits) => assign(target, convert(bits)));
  bitwise.method(`TRealX::operator=(${type})`, (target: Variable, bits: Bits) => assigned(target, convert(bits)));
  bitwise.method(`TRealX::GetTReal(${type}&) const`, (value: ExtendedReal, target: Ref<Bits>) => {
    target.value = bitsOf(value);
    const result = real.toNumber(value, type);
    return result === 0 && !real.isZero(value) ? KErrUnderflow : errorOf(real.fromNumber(result));
  });
}

bitwise.method('TRealX::operator float() const', (value: ExtendedReal) => Number(real.toBits(value, 'float')));
bitwise.method('TRealX::operator double() const -> double', (value: ExtendedReal) => real.toBits(value, 'double'));

method('TRealX::operator int() const', (value: ExtendedReal) =>
  Number(real.toInteger(value, -(2n ** 31n), 2n ** 31n - 1n)),
);
method('TRealX::operator unsigned int() const', (value: ExtendedReal) =>
  Number(real.toInteger(value, 0n, 2n ** 32n - 1n)),
);
method('TRealX::operator long long() const -> long long', (value: ExtendedReal) =>
  real.toInteger(value, -(2n ** 63n), 2n ** 63n - 1n),
);

const subtract: Operation = (left, right) => real.add(left, real.negated(right));

const OPERATIONS = {
  Add: real.add,
  Sub: subtract,
  Mult: real.multiply,
  Div: real.divide,
  Mod: real.remainder,
} as const;
type Name = keyof typeof OPERATIONS;

function errorFrom(name: Name, left: ExtendedReal, right: ExtendedReal, result: ExtendedReal): number {
  if (name === 'Mod') return real.losesAllPrecision(left, right) ? KErrTotalLossOfPrecision : errorOf(result);
  if (name === 'Div' && real.isZero(right) && left.kind === 'finite' && !real.isZero(left)) return KErrDivideByZero;
  if (!real.isZero(result)) return errorOf(result);
  const isExact =
    name === 'Add' || name === 'Sub'
      ? real.compare(left, name === 'Add' ? real.negated(right) : right) === 0
      : real.isZero(left) || real.isZero(right) || right.kind !== 'finite';
  return isExact ? KErrNone : KErrUnderflow;
}

/** An operator has no way to return an error, so it panics, after storing the result if it has a variable. */
function operate(name: Name, left: ExtendedReal, right: ExtendedReal, target?: Variable): ExtendedReal {
  const result = OPERATIONS[name](left, right);
  if (target) target.value = result;
  const error = errorFrom(name, left, right, result);
  if (error !== KErrNone) throw new Panic('MATHX', error, 'a TRealX operator has no finite result that it can hold');
  return result;
}

for (const [name, symbol] of [
  ['Add', '+'],
  ['Sub', '-'],
  ['Mult', '*'],
  ['Div', '/'],
  ['Mod', '%'],
] as const) {
  const store = (left: ExtendedReal, target: Variable, right: ExtendedReal): number =>
    errorFrom(name, left, right, (target.value = OPERATIONS[name](left, right)));
  method(`TRealX::${name}(TRealX&, TRealX const&) const`, store);
  method(`TRealX::${name}Eq(TRealX const&)`, (target: Variable, right: ExtendedReal) =>
    store(target.value, target, right),
  );
  method(`TRealX::operator${symbol}(TRealX const&) const -> TRealX`, (left: ExtendedReal, right: ExtendedReal) =>
    operate(name, left, right),
  );
  method(`TRealX::operator${symbol}=(TRealX const&)`, (target: Variable, right: ExtendedReal) => {
    operate(name, target.value, right, target);
    return target;
  });
}

for (const [symbol, name] of [
  ['++', 'Add'],
  ['--', 'Sub'],
] as const) {
  method(`TRealX::operator${symbol}()`, (target: Variable) => {
    operate(name, target.value, ONE, target);
    return target;
  });
  method(`TRealX::operator${symbol}(int) -> TRealX`, (target: Variable, _postfix: number) => {
    const before = target.value;
    operate(name, before, ONE, target);
    return before;
  });
}

method('TRealX::operator+() const -> TRealX', (value: ExtendedReal) => value);
method('TRealX::operator-() const -> TRealX', real.negated);

method('TRealX::Compare(TRealX const&) const', (left: ExtendedReal, right: ExtendedReal) => {
  const order = real.compare(left, right);
  return Number.isNaN(order)
    ? Order.Unordered
    : order < 0
      ? Order.LessThan
      : order > 0
        ? Order.GreaterThan
        : Order.Equal;
});

func(
  'Math::PolyX(TRealX&, TRealX const&, int, TRealX const*)',
  (target: Variable, x: ExtendedReal, degree: number, coefficients: Variable | null, guest: Guest) => {
    const coefficient = (power: number): ExtendedReal =>
      readValue(guest.memory, TRealX, (coefficients?.address ?? 0) + power * TRealX.size);
    let sum = coefficient(degree);
    for (let power = degree - 1; power >= 0; power--) sum = real.add(real.multiply(sum, x), coefficient(power));
    target.value = sum;
  },
);

/** An `SPoly` is a count and then that many coefficients, the constant first. */
func('Math::Poly(double, SPoly const*) -> double', (x: number, polynomial: GuestObject | null, guest: Guest) => {
  const address = polynomial?.address ?? 0;
  const { alignment } = inAbi(guest.abi, float64);
  let sum = real.zero(false);
  for (let term = guest.memory.readI32(address); term > 0; term--)
    sum = real.add(
      real.multiply(sum, real.fromNumber(x)),
      real.fromNumber(guest.read(float64, address + alignment + (term - 1) * float64.size)),
    );
  return real.toNumber(sum);
});
