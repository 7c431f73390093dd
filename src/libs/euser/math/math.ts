// Math: rounding, random numbers and the transcendental functions.
import { declareExports, type Descriptor, type Guest, type Ref, type Task, waitForHost } from '../../../abi/index.js';
import { SeededRandom } from '../../../formats/seeded-random.js';
import {
  KErrArgument,
  KErrNone,
  KErrOverflow,
  KErrTotalLossOfPrecision,
  KErrUnderflow,
} from '../../../kernel/errors.js';
import { Panic } from '../../../kernel/failures.js';
import type { Kernel } from '../../../kernel/kernel.js';
import { lazyState } from '../../../kernel/lazy-state.js';
import { rounded, toDecimal } from '../text/real-format.js';
import type * as Transcendental from '../../../formats/transcendental.js';

const { func, declarations } = declareExports();
export const mathExports = declarations;

/** What the guest takes to be random is the same on every run. */
export const randomOf = lazyState((_kernel: Kernel) => new SeededRandom(0x5eed));

let transcendental: typeof Transcendental | undefined;

/** Loaded on first use, as most programs never need it. */
export function* transcendentalFunctions(): Task<typeof Transcendental> {
  return (transcendental ??= yield* waitForHost(import('../../../formats/transcendental.js')));
}

export const TRANSCENDENTAL_CYCLES = 400;

function store(target: Ref<number>, result: number): number {
  target.value = result;
  return Number.isNaN(result) ? KErrArgument : Number.isFinite(result) ? KErrNone : KErrOverflow;
}

/** For functions that are never truly zero here. */
function storeNonZero(target: Ref<number>, result: number): number {
  return store(target, result) || (result === 0 ? KErrUnderflow : KErrNone);
}

for (const [name, which] of [
  ['Sin', 'sin'],
  ['Cos', 'cos'],
  ['Tan', 'tan'],
  ['ASin', 'asin'],
  ['ACos', 'acos'],
  ['ATan', 'atan'],
  ['Ln', 'ln'],
  ['Log', 'log10'],
  ['Exp', 'exp'],
] as const) {
  func(`Math::${name}(double&, double const&)`, function* (target: Ref<number>, value: number, guest: Guest) {
    guest.charge(TRANSCENDENTAL_CYCLES);
    return (name === 'Exp' ? storeNonZero : store)(target, (yield* transcendentalFunctions())[which](value));
  });
}

func(
  'Math::ATan(double&, double const&, double const&)',
  function* (target: Ref<number>, y: number, x: number, guest: Guest) {
    guest.charge(TRANSCENDENTAL_CYCLES);
    return store(target, x === 0 && y === 0 ? NaN : (yield* transcendentalFunctions()).atan2(y, x));
  },
);

func(
  'Math::Pow(double&, double const&, double const&)',
  function* (target: Ref<number>, base: number, power: number, guest: Guest) {
    guest.charge(TRANSCENDENTAL_CYCLES);
    return (base === 0 ? store : storeNonZero)(target, (yield* transcendentalFunctions()).pow(base, power));
  },
);

func('Math::Pow10(double&, int)', (target: Ref<number>, power: number) => storeNonZero(target, Number(`1e${power}`)));
func('Math::Sqrt(double&, double const&)', (target: Ref<number>, value: number) => store(target, Math.sqrt(value)));
func('Math::Int(double&, double const&)', (target: Ref<number>, value: number) => store(target, Math.trunc(value)));
func('Math::Frac(double&, double const&)', (target: Ref<number>, value: number) =>
  store(target, Number.isFinite(value) ? value % 1 : value),
);

func('Math::Mod(double&, double const&, double const&)', (target: Ref<number>, value: number, modulus: number) => {
  const losesAll = Number.isFinite(value) && modulus !== 0 && Math.abs(value / modulus) > Number.MAX_SAFE_INTEGER;
  return store(target, losesAll ? 0 : value % modulus) || (losesAll ? KErrTotalLossOfPrecision : KErrNone);
});

func('Math::Round(double&, double const&, int)', (target: Ref<number>, value: number, places: number) => {
  if (!Number.isFinite(value)) return store(target, value);
  const decimal = toDecimal(value, 17);
  const { digits, exponent } = rounded(decimal, decimal.exponent + places);
  return store(target, Math.sign(value) * Number(`0.${digits}e${exponent}`));
});

for (const [type, most] of [
  ['short', 0x7fff],
  ['long', 0x7fff_ffff],
] as const) {
  func(`Math::Int(${type}&, double const&)`, (target: Ref<number>, value: number) => {
    const whole = Math.trunc(value);
    target.value = Math.max(-most - 1, Math.min(whole, most));
    return Number.isNaN(value)
      ? KErrArgument
      : whole > most
        ? KErrOverflow
        : whole < -most - 1
          ? KErrUnderflow
          : KErrNone;
  });
}

func('Math::IsNaN(double const&)', (value: number) => Number.isNaN(value));
func('Math::IsFinite(double const&)', (value: number) => Number.isFinite(value));
func('Math::IsInfinite(double const&)', (value: number) => Math.abs(value) === Infinity);
func('Math::IsZero(double const&)', (value: number) => value === 0);
func('Math::SetNaN(double&)', (target: Ref<number>) => void (target.value = NaN));
func(
  'Math::SetZero(double&, int)',
  (target: Ref<number>, isNegative: number) => void (target.value = isNegative ? -0 : 0),
);
func(
  'Math::SetInfinite(double&, int)',
  (target: Ref<number>, isNegative: number) => void (target.value = isNegative ? -Infinity : Infinity),
);

/** Symbian's linear congruential generator: programs that fix the seed get the same numbers as on a phone. */
export function nextRandom(seed: Ref<bigint>): number {
  seed.value = seed.value * 214_013n + 2_531_011n;
  return Number((seed.value >> 16n) & 0x7fff_ffffn);
}

func('Math::Rand(long long&)', nextRandom);
for (const name of ['Random', 'RandomL'] as const) {
  func(`Math::${name}()`, ({ kernel }: Guest) => randomOf(kernel).next());
  func(`Math::${name}(TDes8&)`, (target: Descriptor, { kernel }: Guest) =>
    target.setBytes(randomOf(kernel).bytes(target.length)),
  );
}

func('Math::FRand(long long&) -> double', (seed: Ref<bigint>) => {
  const low = BigInt(nextRandom(seed));
  return Number((BigInt(nextRandom(seed)) << 32n) | low) / Number(1n << 63n);
});

for (const [sign, type] of [
  ['', 'long long'],
  ['U', 'unsigned long long'],
] as const) {
  func(
    `Math::${sign}Mul64(${type}, ${type}, ${type}&, unsigned long long&)`,
    (a: bigint, b: bigint, high: Ref<bigint>, low: Ref<bigint>) => {
      high.value = (a * b) >> 64n;
      low.value = a * b;
    },
  );

  func(
    `Math::${sign}DivMod64(${type}, ${type}, ${type}&) -> ${type}`,
    (dividend: bigint, divisor: bigint, remainder: Ref<bigint>) => {
      if (divisor === 0n) throw new Panic('KERN-EXEC', 3, 'a division by zero');
      remainder.value = dividend % divisor;
      return dividend / divisor;
    },
  );
}
