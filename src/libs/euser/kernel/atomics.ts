// The __e32_atomic and bit functions. No thread switch falls inside a system call, so each is atomic as it stands.
import {
  declareExports,
  type Guest,
  readValue,
  writeValue,
  converted,
  uint16,
  uint32,
  uint64,
  uint8,
  type ValueType,
} from '../../../abi/index.js';

const { func, inert, declarations } = declareExports();
export const atomicExports = declarations;

type Operation = (old: bigint, operands: bigint[], bits: number) => bigint;

const widened = (type: ValueType<number>): ValueType<bigint> => converted(type, BigInt, Number);

const WIDTHS = [
  { bits: 8, name: 'unsigned char', type: widened(uint8) },
  { bits: 16, name: 'unsigned short', type: widened(uint16) },
  { bits: 32, name: 'unsigned long', type: widened(uint32) },
  { bits: 64, name: 'unsigned long long', type: uint64 },
];

/** With the number of operands that each takes. */
const OPERATIONS: Readonly<Record<string, readonly [number, Operation]>> = {
  swp: [1, (_old, [value]) => value],
  add: [1, (old, [value]) => old + value],
  and: [1, (old, [value]) => old & value],
  ior: [1, (old, [value]) => old | value],
  xor: [1, (old, [value]) => old ^ value],
  axo: [2, (old, [mask, value]) => (old & mask) ^ value],
  tau: [3, (old, [threshold, above, below]) => old + (old >= threshold ? above : below)],
  tas: [
    3,
    (old, [threshold, above, below], bits) =>
      old + (BigInt.asIntN(bits, old) >= BigInt.asIntN(bits, threshold) ? above : below),
  ],
};

/** The names are built at run time, so the compiler cannot check these functions against them. */
const declare = func as (signature: string, run: (...values: never[]) => unknown) => void;

for (const { bits, name, type } of WIDTHS) {
  const toResult = (value: bigint): bigint | number => (bits === 64 ? value : Number(value));

  /** `answer` picks the result from the values before and after. */
  const declareUpdate = (
    stem: string,
    count: number,
    operate: Operation,
    answer = (old: bigint, _now: bigint): bigint => old,
  ): void =>
    declare(
      `__e32_atomic_${stem}${bits}(void*${`, ${name}`.repeat(count)})${bits === 64 ? ` -> ${name}` : ''}`,
      (address: number, ...rest: (number | bigint | Guest)[]) => {
        const { memory } = rest.pop() as Guest;
        const old = readValue(memory, type, address);
        const now = BigInt.asUintN(bits, operate(old, (rest as (number | bigint)[]).map(BigInt), bits));
        if (count > 0) writeValue(memory, type, address, now);
        const result = answer(old, now);
        return toResult(stem.startsWith('tas') && bits < 64 ? BigInt.asIntN(bits, result) : result);
      },
    );

  declareUpdate('load_acq', 0, (old) => old);
  for (const order of ['rel', 'ord']) declareUpdate(`store_${order}`, 1, OPERATIONS.swp[1], (_old, now) => now);
  for (const order of ['rlx', 'acq', 'rel', 'ord']) {
    for (const [stem, [count, operate]] of Object.entries(OPERATIONS))
      declareUpdate(`${stem}_${order}`, count, operate);
    declare(
      `__e32_atomic_cas_${order}${bits}(void*, void*, ${name})`,
      (address: number, expected: number, value: number | bigint, { memory }: Guest) => {
        const old = readValue(memory, type, address);
        const matches = old === readValue(memory, type, expected);
        writeValue(memory, type, matches ? address : expected, matches ? BigInt(value) : old);
        return matches;
      },
    );
  }
  if (bits < 32) continue;
  const digits = (value: number | bigint): string[] => [...value.toString(2)].reverse();
  declare(
    `__e32_bit_count_${bits}(${name})`,
    (value: number | bigint) => digits(value).filter((digit) => digit === '1').length,
  );
  declare(`__e32_find_ls1_${bits}(${name})`, (value: number | bigint) => digits(value).indexOf('1'));
  declare(`__e32_find_ms1_${bits}(${name})`, (value: number | bigint) => digits(value).lastIndexOf('1'));
}

// There is one core and no cache.
inert('__e32_memory_barrier()');
inert('__e32_io_completion_barrier()');
