// TInt64, which was a class before compilers could be trusted with `long long`.
import { declareExports, type Ref } from '../../../abi/index.js';
import { toInteger } from '../../dfpaeabi/to-integer.js';
import { divisionByZero } from '../../drtaeabi/integers.js';

type Long = Ref<bigint>;

const [LEAST, MOST] = [-(1n << 63n), (1n << 63n) - 1n];
const SHIFT_MASK = 63;

const { method, declarations } = declareExports();
export const int64Exports = declarations;

function assign(self: Long, value: bigint): Long {
  self.value = value;
  return self;
}

const unsigned = (value: bigint): bigint => BigInt.asUintN(64, value);

method('TInt64::TInt64(int)', (self: Long, value: number) => assign(self, BigInt(value)));
method('TInt64::TInt64(double)', (self: Long, value: number) => assign(self, toInteger(value, LEAST, MOST)));
method('TInt64::operator=(int)', (self: Long, value: number) => assign(self, BigInt(value)));
method('TInt64::operator=(double)', (self: Long, value: number) => assign(self, toInteger(value, LEAST, MOST)));
method('TInt64::GetTInt() const', (self: bigint) => Number(BigInt.asIntN(32, self)));
method('TInt64::GetTReal() const -> double', (self: bigint) => Number(self));
method('TInt64::operator+() const -> TInt64', (self: bigint) => self);
method('TInt64::operator-() const -> TInt64', (self: bigint) => -self);

const ARITHMETIC = [
  ['+', (a: bigint, b: bigint): bigint => a + b],
  ['-', (a: bigint, b: bigint): bigint => a - b],
  ['*', (a: bigint, b: bigint): bigint => a * b],
  ['/', (a: bigint, b: bigint): bigint => (b === 0n ? divisionByZero() : a / b)],
  ['%', (a: bigint, b: bigint): bigint => (b === 0n ? divisionByZero() : a % b)],
] as const;

for (const [operator, apply] of ARITHMETIC) {
  method(`TInt64::operator${operator}(TInt64 const&) const -> TInt64`, apply);
  method(`TInt64::operator${operator}=(TInt64 const&)`, (self: Long, other: bigint) =>
    assign(self, apply(self.value, other)),
  );
}

for (const [operator, shift] of [
  ['<<', (value: bigint, bits: number): bigint => value << BigInt(bits & SHIFT_MASK)],
  ['>>', (value: bigint, bits: number): bigint => value >> BigInt(bits & SHIFT_MASK)],
] as const) {
  method(`TInt64::operator${operator}(int) const -> TInt64`, shift);
  method(`TInt64::operator${operator}=(int)`, (self: Long, bits: number) => assign(self, shift(self.value, bits)));
}

for (const [operator, step] of [
  ['++', 1n],
  ['--', -1n],
] as const) {
  method(`TInt64::operator${operator}()`, (self: Long) => assign(self, self.value + step));
  method(`TInt64::operator${operator}(int) -> TInt64`, (self: Long) => assign(self, self.value + step).value - step);
}

method('TInt64::operator==(TInt64 const&) const', (a: bigint, b: bigint) => a === b);
method('TInt64::operator!=(TInt64 const&) const', (a: bigint, b: bigint) => a !== b);
method('TInt64::operator<(TInt64 const&) const', (a: bigint, b: bigint) => a < b);
method('TInt64::operator<=(TInt64 const&) const', (a: bigint, b: bigint) => a <= b);
method('TInt64::operator>(TInt64 const&) const', (a: bigint, b: bigint) => a > b);
method('TInt64::operator>=(TInt64 const&) const', (a: bigint, b: bigint) => a >= b);

method('TInt64::Lsr(int)', (self: Long, bits: number) =>
  assign(self, unsigned(self.value) >> BigInt(bits & SHIFT_MASK)),
);
method('TInt64::Mul10()', (self: Long) => assign(self, self.value * 10n));

/** Keeps the top half of the unsigned product. The bottom half was zero (-2), or below, at or above its midpoint. */
method('TInt64::MulTop(TInt64 const&)', (self: Long, other: bigint) => {
  const product = unsigned(self.value) * unsigned(other);
  const bottom = unsigned(product);
  self.value = product >> 64n;
  return bottom === 0n ? -2 : Math.sign(Number(bottom + LEAST));
});

method('TInt64::DivMod(TInt64 const&, TInt64&)', (self: Long, other: bigint, remainder: Long) => {
  const { value } = self;
  self.value = other === 0n ? divisionByZero() : value / other;
  remainder.value = value % other;
});
