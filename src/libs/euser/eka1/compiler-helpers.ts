// The division, 64-bit and floating-point helpers of GCC 2.9, which euser exported in place of a compiler's library.
import { declareExports, int64, type Ref, uint64, type ValueType } from '../../../abi/index.js';
import { divide, divisionByZero } from '../../drtaeabi/integers.js';

/** The compiler's own 64-bit integer comes back in registers, which the class `TInt64` does not. */
const native = (type: ValueType<bigint>): ValueType<bigint> => ({ ...type, alignment: 4, eka1: undefined });

const { func, declarations } = declareExports({ DItype: native(int64), UDItype: native(uint64) });
export const compilerHelperExports = declarations;

function divisor<T extends number | bigint>(value: T): T {
  return Number(value) === 0 ? divisionByZero() : value;
}

func('__divsi3(int, int)', divide);
func('__udivsi3(unsigned int, unsigned int)', divide);
func('__modsi3(int, int)', (a: number, b: number) => a % divisor(b));
func('__umodsi3(unsigned int, unsigned int)', (a: number, b: number) => a % divisor(b));

func('__muldi3(DItype, DItype) -> DItype', (a: bigint, b: bigint) => a * b);
func('__divdi3(DItype, DItype) -> DItype', (a: bigint, b: bigint) => a / divisor(b));
func('__moddi3(DItype, DItype) -> DItype', (a: bigint, b: bigint) => a % divisor(b));
func('__negdi2(DItype) -> DItype', (a: bigint) => -a);
func('__ashldi3(DItype, unsigned char) -> DItype', (a: bigint, bits: number) => a << BigInt(bits));
func('__ashrdi3(DItype, unsigned char) -> DItype', (a: bigint, bits: number) => a >> BigInt(bits));
func('__lshrdi3(UDItype, unsigned char) -> DItype', (a: bigint, bits: number) => a >> BigInt(bits));
func('__udivmoddi4(UDItype, UDItype, UDItype*) -> DItype', (a: bigint, b: bigint, remainder: Ref<bigint> | null) => {
  const quotient = a / divisor(b);
  if (remainder) remainder.value = a % b;
  return quotient;
});

/** The caller compares the result with 0 as it would have compared the operands, so NaN must make that false. */
const comparing =
  (whenUnordered: number) =>
  (a: number, b: number): number =>
    a < b ? -1 : a > b ? 1 : a === b ? 0 : whenUnordered;

// A double holds more than twice a float's digits, so working in doubles and rounding once gives the float result.
for (const [mode, type] of [
  ['df', 'double'],
  ['sf', 'float'],
] as const) {
  const pair = `${type}, ${type}` as const;
  func(`__add${mode}3(${pair}) -> ${type}`, (a: number, b: number) => a + b);
  func(`__sub${mode}3(${pair}) -> ${type}`, (a: number, b: number) => a - b);
  func(`__mul${mode}3(${pair}) -> ${type}`, (a: number, b: number) => a * b);
  func(`__div${mode}3(${pair}) -> ${type}`, (a: number, b: number) => a / b);
  func(`__neg${mode}2(${type}) -> ${type}`, (a: number) => -a);
  func(`__cmp${mode}3(${pair})`, comparing(1));
  for (const test of ['eq', 'ne', 'lt', 'le'] as const) func(`__${test}${mode}2(${pair})`, comparing(1));
  for (const test of ['gt', 'ge'] as const) func(`__${test}${mode}2(${pair})`, comparing(-1));
  func(`__fix${mode}si(${type})`, (a: number) => Math.max(-0x8000_0000, Math.min(a, 0x7fff_ffff)) | 0);
  func(`__floatsi${mode}(int) -> ${type}`, (a: number) => a);
}

func('__extendsfdf2(float) -> double', (a: number) => a);
func('__truncdfsf2(double) -> float', (a: number) => a);
