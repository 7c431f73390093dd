// Division and 64-bit arithmetic, which these processors have no instructions for.
import { declareExports, type Guest } from '../../abi/index.js';
import { Panic } from '../../kernel/failures.js';

const { func, declarations } = declareExports();
export const integerExports = declarations;

export function divisionByZero(): never {
  throw new Panic('KERN-EXEC', 3, 'a division by zero');
}

/** The remainder goes in r1. */
export function divide(dividend: number, divisor: number, { registers }: Guest): number {
  if (divisor === 0) divisionByZero();
  registers[1] = dividend % divisor;
  return Math.trunc(dividend / divisor) | 0;
}

/** The remainder goes in r2 and r3. */
function divideLong(dividend: bigint, divisor: bigint, { registers }: Guest): bigint {
  if (divisor === 0n) divisionByZero();
  const remainder = dividend % divisor;
  registers[2] = Number(BigInt.asIntN(32, remainder));
  registers[3] = Number(remainder >> 32n);
  return dividend / divisor;
}

const compare = (a: bigint, b: bigint): number => (a < b ? -1 : Number(a > b));

func('__aeabi_idiv(int, int)', divide);
func('__aeabi_idivmod(int, int)', divide);
func('__aeabi_uidiv(unsigned int, unsigned int)', divide);
func('__aeabi_uidivmod(unsigned int, unsigned int)', divide);
func('__aeabi_ldivmod(long long, long long) -> long long', divideLong);
func('__aeabi_uldivmod(unsigned long long, unsigned long long) -> unsigned long long', divideLong);
func('__aeabi_idiv0()', divisionByZero);
func('__aeabi_ldiv0()', divisionByZero);

func('__aeabi_lmul(long long, long long) -> long long', (a: bigint, b: bigint) => a * b);
func('__aeabi_llsl(long long, unsigned char) -> long long', (value: bigint, bits: number) => value << BigInt(bits));
func('__aeabi_lasr(long long, unsigned char) -> long long', (value: bigint, bits: number) => value >> BigInt(bits));
func(
  '__aeabi_llsr(unsigned long long, unsigned char) -> long long',
  (value: bigint, bits: number) => value >> BigInt(bits),
);
func('__aeabi_lcmp(long long, long long)', compare);
func('__aeabi_ulcmp(unsigned long long, unsigned long long)', compare);
