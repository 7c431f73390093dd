// dfpaeabi.dll: floating point in software, for code that is built without VFP instructions.
import { declareExports, type Guest, Library } from '../../abi/index.js';
import { toInteger } from './to-integer.js';

const { func, declarations } = declareExports();

const FLAGS_SHIFT = 28;
/** N, Z, C and V as a comparison instruction leaves them. */
const [LESS, EQUAL, GREATER, UNORDERED] = [0b1000, 0b0110, 0b0010, 0b0011];

function compareIntoFlags(left: number, right: number, { kernel: { cpu } }: Guest): void {
  const flags = left < right ? LESS : left === right ? EQUAL : left > right ? GREATER : UNORDERED;
  cpu.cpsr = (cpu.cpsr & ((1 << FLAGS_SHIFT) - 1)) | (flags << FLAGS_SHIFT);
}

/** Going through a double would round twice, so the bits that a double drops are kept as one sticky bit. */
function longToFloat(value: bigint): number {
  const size = value < 0n ? -value : value;
  const kept = size < 1n << 53n || (size & 0x7ffn) === 0n ? size : (size & ~0x7ffn) | 0x800n;
  return Number(value < 0n ? -kept : kept);
}

// A double holds more than twice a float's digits, so working in doubles and rounding once gives the float result.
for (const [letter, type] of [
  ['d', 'double'],
  ['f', 'float'],
] as const) {
  const pair = `${type}, ${type}` as const;
  func(`__aeabi_${letter}add(${pair}) -> ${type}`, (a: number, b: number) => a + b);
  func(`__aeabi_${letter}sub(${pair}) -> ${type}`, (a: number, b: number) => a - b);
  func(`__aeabi_${letter}rsub(${pair}) -> ${type}`, (a: number, b: number) => b - a);
  func(`__aeabi_${letter}mul(${pair}) -> ${type}`, (a: number, b: number) => a * b);
  func(`__aeabi_${letter}div(${pair}) -> ${type}`, (a: number, b: number) => a / b);
  func(`__aeabi_${letter}neg(${type}) -> ${type}`, (a: number) => -a);

  func(`__aeabi_${letter}cmpeq(${pair})`, (a: number, b: number) => a === b);
  func(`__aeabi_${letter}cmplt(${pair})`, (a: number, b: number) => a < b);
  func(`__aeabi_${letter}cmple(${pair})`, (a: number, b: number) => a <= b);
  func(`__aeabi_${letter}cmpge(${pair})`, (a: number, b: number) => a >= b);
  func(`__aeabi_${letter}cmpgt(${pair})`, (a: number, b: number) => a > b);
  func(`__aeabi_${letter}cmpun(${pair})`, (a: number, b: number) => Number.isNaN(a) || Number.isNaN(b));
  func(`__aeabi_c${letter}cmpeq(${pair})`, compareIntoFlags);
  func(`__aeabi_c${letter}cmple(${pair})`, compareIntoFlags);
  func(`__aeabi_c${letter}rcmple(${pair})`, (a: number, b: number, guest: Guest) => compareIntoFlags(b, a, guest));

  func(`__aeabi_${letter}2iz(${type})`, (a: number) => Math.max(-0x8000_0000, Math.min(a, 0x7fff_ffff)) | 0);
  func(`__aeabi_${letter}2uiz(${type})`, (a: number) => Math.max(0, Math.min(a, 0xffff_ffff)) >>> 0);
  func(`__aeabi_${letter}2lz(${type}) -> long long`, (a: number) => toInteger(a, -(1n << 63n), (1n << 63n) - 1n));
  func(`__aeabi_${letter}2ulz(${type}) -> unsigned long long`, (a: number) => toInteger(a, 0n, (1n << 64n) - 1n));
  func(`__aeabi_i2${letter}(int) -> ${type}`, (a: number) => a);
  func(`__aeabi_ui2${letter}(unsigned int) -> ${type}`, (a: number) => a);

  const fromLong = (a: bigint): number => (letter === 'd' ? Number(a) : longToFloat(a));
  func(`__aeabi_l2${letter}(long long) -> ${type}`, fromLong);
  func(`__aeabi_ul2${letter}(unsigned long long) -> ${type}`, fromLong);
}

func('__aeabi_d2f(double) -> float', (a: number) => a);
func('__aeabi_f2d(float) -> double', (a: number) => a);

export const library = new Library(declarations);
