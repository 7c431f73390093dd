import { expect, it } from 'vitest';
import { runGuest } from '../test-guest.js';

function registersAfter(signature, ...values) {
  return runGuest(function* (guest, call) {
    yield* call(signature, ...values);
    return { words: guest.registers.slice(0, 4), flags: guest.kernel.cpu.cpsr >>> 28 };
  });
}

it('divides doubles in register pairs, with one pattern for NaN', async () => {
  expect(new Float64Array((await registersAfter('__aeabi_ddiv(double, double)', 1, 8)).words.buffer)[0]).toBe(0.125);
  expect(Array.from((await registersAfter('__aeabi_ddiv(double, double)', 0, 0)).words.slice(0, 2))).toEqual([
    0, 0x7ff8_0000,
  ]);
});

it('saturates conversions and rounds a long to a float once', async () => {
  expect((await registersAfter('__aeabi_d2iz(double)', -1e30)).words[0]).toBe(-0x8000_0000);
  const { words } = await registersAfter('__aeabi_l2f(long long)', 2n ** 60n + 2n ** 36n + 1n);
  expect(new Float32Array(words.buffer)[0]).toBe(2 ** 60 + 2 ** 37);
});

it.each([
  [1, 2, 0b1000],
  [2, 2, 0b0110],
  [3, 2, 0b0010],
  [NaN, 2, 0b0011],
])('compares %d with %d into the flags', async (a, b, flags) => {
  expect((await registersAfter('__aeabi_cdcmple(double, double)', a, b)).flags).toBe(flags);
});

it('gives quotient and remainder together, and faults on zero', async () => {
  expect(Array.from((await registersAfter('__aeabi_idivmod(int, int)', -7, 2)).words.slice(0, 2))).toEqual([-3, -1]);
  expect([...(await registersAfter('__aeabi_ldivmod(long long, long long)', -(2n ** 33n) - 1n, 2n)).words]).toEqual([
    0, -1, -1, -1,
  ]);
  await expect(registersAfter('__aeabi_uidiv(unsigned int, unsigned int)', 1, 0)).rejects.toThrow('KERN-EXEC 3');
});
