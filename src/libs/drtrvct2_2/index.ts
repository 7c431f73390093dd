// drtrvct2_2.dll: the helpers that ARM's own compiler calls, beyond those of the EABI.
import { declareExports, type Guest, Library } from '../../abi/index.js';
import { LR } from '../../cpu/cpu.js';
import { divide, divisionByZero } from '../drtaeabi/integers.js';
import { copyMemory, fillMemory } from '../euser/mem.js';
import { newAndDeleteExports } from '../scppnwdl/index.js';

const { func, declarations } = declareExports();

const [N, Z, C, V] = [1 << 31, 1 << 30, 1 << 29, 1 << 28];
const FLAGS = N | Z | C | V;
const SWITCH_INDEX_REGISTER = 3;

/** A Thumb `switch`: behind the call stand the number of cases, then a half-word offset for each and for the default. */
func('__ARM_switch8()', (guest: Guest) => {
  const { memory, registers } = guest;
  const table = registers[LR] & ~1;
  const index = Math.min(registers[SWITCH_INDEX_REGISTER] >>> 0, memory.readU8(table));
  guest.returnTo(registers[LR] + memory.readU8(table + 1 + index) * 2);
});

/** Leaves the flags as a 64-bit subtraction would. */
function compare(left: bigint, right: bigint, { kernel: { cpu } }: Guest): void {
  const difference = BigInt.asIntN(64, left - right);
  const noBorrow = BigInt.asUintN(64, left) >= BigInt.asUintN(64, right);
  cpu.cpsr =
    (cpu.cpsr & ~FLAGS) |
    (difference < 0n ? N : 0) |
    (difference === 0n ? Z : 0) |
    (noBorrow ? C : 0) |
    (difference !== left - right ? V : 0);
}

func('__ARM_ll_cmpu(long long, long long)', compare);
func('__ARM_ll_cmpge(long long, long long)', compare);
// The caller tests this one for "greater or equal" too, so its operands change places.
func('__ARM_ll_cmple(long long, long long)', (left: bigint, right: bigint, guest: Guest) =>
  compare(right, left, guest),
);

/** A name's last letters give its operands: long, signed or unsigned. */
const OPERANDS = [
  ['ls', 'long long, int'],
  ['lu', 'long long, unsigned int'],
  ['ss', 'int, int'],
  ['uu', 'unsigned int, unsigned int'],
] as const;
const ARITHMETIC = [
  ['add', (a: bigint, b: bigint): bigint => a + b],
  ['sub', (a: bigint, b: bigint): bigint => a - b],
  ['rsb', (a: bigint, b: bigint): bigint => b - a],
  ['mul', (a: bigint, b: bigint): bigint => a * b],
] as const;

for (const [name, operate] of ARITHMETIC) {
  for (const [suffix, operands] of OPERANDS) {
    func(`__ARM_ll_${name}${suffix}(${operands}) -> long long`, (a: bigint | number, b: number) =>
      operate(BigInt(a), BigInt(b)),
    );
  }
  func(`${name === 'mul' ? '' : '__ARM'}_ll_${name}(long long, long long) -> long long`, operate);
}

func('__ARM_ll_and(long long, long long) -> long long', (a: bigint, b: bigint) => a & b);
func('__ARM_ll_or(long long, long long) -> long long', (a: bigint, b: bigint) => a | b);
func('__ARM_ll_eor(long long, long long) -> long long', (a: bigint, b: bigint) => a ^ b);
func('__ARM_ll_neg(long long) -> long long', (a: bigint) => -a);
func('__ARM_ll_not(long long) -> long long', (a: bigint) => ~a);
func('__ARM_ll_from_l(int) -> long long', (a: number) => BigInt(a));
func('__ARM_ll_from_u(unsigned int) -> long long', (a: number) => BigInt(a));
func('__ARM_ll_to_l(long long)', (a: bigint) => Number(BigInt.asIntN(32, a)));

// These older forms take the divisor first.
func('__rt_sdiv(int, int)', (divisor: number, dividend: number, guest: Guest) => divide(dividend, divisor, guest));
func('__rt_udiv(unsigned int, unsigned int)', (divisor: number, dividend: number, guest: Guest) =>
  divide(dividend, divisor, guest),
);
func('__rt_sdiv10(int)', (dividend: number, guest: Guest) => divide(dividend, 10, guest));
func('__rt_udiv10(unsigned int)', (dividend: number, guest: Guest) => divide(dividend, 10, guest));
func('__rt_div0()', divisionByZero);
func('__rt_memcpy(void*, void const*, int)', copyMemory);
func('__rt_memset(void*, int, int)', fillMemory);
func('__rt_exit(int)', (reason: number, guest: Guest) => guest.exit(reason));
func('abs(int)', (value: number) => Math.abs(value));
func('llabs(long long) -> long long', (value: bigint) => (value < 0n ? -value : value));

export const library = new Library(declarations, newAndDeleteExports);
