import { describe, expect, it } from 'vitest';
import { Des16, float64, Handle, int32, int64, temporaryDescriptor, TVersion } from '../../../abi/index.js';
import { SeededRandom } from '../../../formats/seeded-random.js';
import { ON_EKA1, runGuest } from '../../test-guest.js';

const old = (body) => runGuest(body, ON_EKA1);
const HIGH_WORD = { 1.5: 0x3ff80000, 2: 0x40000000, NaN: 0x7ff80000 };

it("takes the handle of RProcess's inline constructor for the current process, and closing it does nothing", () =>
  old(function* (guest, call) {
    const [process, name] = [guest.temporary(int32, 0xffff_0000 | 0), new Des16(guest, guest.stackAlloc(520))];
    yield* call('RProcess::FileName() const', name, process);
    expect(name.text).toBe(guest.process.identity.path);
    yield* call('RHandleBase::Close()', process);
  }));

describe('TInt64', () => {
  it('agrees with integers of any size, wrapped to 64 bits', () =>
    old(function* (guest, call) {
      const random = new SeededRandom(9);
      const anyLong = () =>
        BigInt.asIntN(64, (BigInt(random.below(2 ** 32)) << BigInt(random.below(33))) * (random.below(2) ? 1n : -1n)) ||
        1n;
      const [left, right, result] = [0n, 0n, 0n].map((zero) => guest.temporary(int64, zero));
      const operators = {
        '+': (a, b) => a + b,
        '-': (a, b) => a - b,
        '*': (a, b) => a * b,
        '/': (a, b) => a / b,
        '%': (a, b) => a % b,
      };
      for (let round = 0; round < 100; round++) {
        for (const [operator, apply] of Object.entries(operators)) {
          const [a, b] = ([left.value, right.value] = [anyLong(), anyLong()]);
          expect(yield* call('TInt64::operator<(TInt64 const&) const', left, right)).toBe(Number(a < b));
          yield* call(`TInt64::operator${operator}(TInt64 const&) const`, result, left, right);
          yield* call(`TInt64::operator${operator}=(TInt64 const&)`, left, right);
          expect([result.value, left.value]).toEqual([BigInt.asIntN(64, apply(a, b)), result.value]);
        }
      }
    }));

  it('shifts with and without the sign, and counts up before and after', () =>
    old(function* (guest, call) {
      const [value, before] = [guest.temporary(int64, -16n), guest.temporary(int64, 0n)];
      yield* call('TInt64::operator>>=(int)', value, 2);
      yield* call('TInt64::operator++(int)', before, value, 0);
      expect([before.value, value.value]).toEqual([-4n, -3n]);
      yield* call('TInt64::Lsr(int)', value, 60);
      expect(value.value).toBe(15n);
    }));

  it.each([
    [1n << 32n, 1n << 33n, 2n, -2],
    [3n, 5n, 0n, -1],
    [1n << 62n, 6n, 1n, 0],
    [-1n, 2n, 1n, 1],
  ])('keeps the top of %s times %s', (a, b, top, rounding) =>
    old(function* (guest, call) {
      const value = guest.temporary(int64, a);
      expect([yield* call('TInt64::MulTop(TInt64 const&)', value, b), value.value]).toEqual([rounding, top]);
    }),
  );

  it('faults on a division by zero', () =>
    expect(
      old((guest, call) => call('TInt64::operator/=(TInt64 const&)', guest.temporary(int64, 1n), 0n)),
    ).rejects.toThrow('KERN-EXEC 3'));

  it('prints unsigned in a radix', () =>
    old(function* (guest, call) {
      const text = temporaryDescriptor(guest, Des16, '', 40);
      yield* call('TDes16::Num(int)', text, -12);
      yield* call('TDes16::AppendNumUC(TInt64, TRadix)', text, -2n, 16);
      expect(text.text).toBe('-12FFFFFFFFFFFFFFFE');
    }));
});

describe("GCC 2.9's helpers", () => {
  const helper = (guest, name, ...words) => guest.call(guest.runtime.functionAddress('euser', name), ...words);

  it('keep the high word of a double first', () =>
    old(function* (guest) {
      expect(guest.memory.readU32(guest.temporary(float64, 1.5).address)).toBe(HIGH_WORD[1.5]);
      expect(yield* helper(guest, '__muldf3', HIGH_WORD[1.5], 0, HIGH_WORD[2], 0)).toBe(0x40080000);
      expect(guest.registers[1]).toBe(0);
    }));

  it('make every ordered comparison with NaN false', () =>
    old(function* (guest) {
      const signs = [];
      for (const test of ['lt', 'le', 'gt', 'ge', 'eq'])
        signs.push(yield* helper(guest, `__${test}df2`, HIGH_WORD.NaN, 0, HIGH_WORD[2], 0));
      expect(signs).toEqual([1, 1, -1, -1, 1]);
    }));

  it('return a 64-bit product in two registers', () =>
    old(function* (guest) {
      expect([yield* helper(guest, '__muldi3', 0x10000, 0, 0x30001, 0), guest.registers[1]]).toEqual([0x10000, 3]);
    }));
});

it('returns a class of several members through memory, however small', () =>
  old(function* (guest, call) {
    const version = guest.temporary(TVersion, { major: 0, minor: 0, build: 0 });
    expect(yield* call('User::Version()', version)).toBe(version.address);
    expect(version.value.major).toBeGreaterThan(0);
  }));

it('counts a semaphore, and copies memory up to its end', () =>
  old(function* (guest, call) {
    const semaphore = guest.temporaryObject(Handle);
    yield* call('RSemaphore::CreateLocal(int, TOwnerType)', semaphore, 2, 0);
    yield* call('RSemaphore::Wait()', semaphore);
    expect(yield* call('RSemaphore::Count()', semaphore)).toBe(1);
    const [from, to] = [guest.temporary(int32, 7), guest.temporary(int32, 0)];
    expect([yield* call('Mem::Copy(void*, void const*, int)', to, from, 4), to.value]).toEqual([to.address + 4, 7]);
  }));
