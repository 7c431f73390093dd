// stdlib.h and locale.h: the heap, sorting, random numbers and the environment.
import {
  allocate,
  allocateZeroed,
  declareExports,
  int32,
  reallocate,
  release,
  valueStruct,
  type Guest,
} from '../../abi/index.js';
import { binarySearch, FIND_ANY, sortedIndexes } from '../euser/collections/ordering.js';
import { nextRandom } from '../euser/math/math.js';
import { Errno } from './errno.js';
import { failingWith, libcOf } from './state.js';
import { constantString, stringAt, WIDTHS } from './text.js';

/** The heap panics at this size and above. */
const MAX_SIZE = 0x3fff_ffff;
const LCONV_TEXTS = 10;
const LCONV_NUMBERS = 8;
const CHAR_MAX = '\xff';

const { func, declarations } = declareExports({ div_t: valueStruct({ quotient: int32, remainder: int32 }) });
export const stdlibExports = declarations;

func('malloc(unsigned int)', (size: number, guest: Guest) => (size < MAX_SIZE ? allocate(guest, size) : 0));
func('calloc(unsigned int, unsigned int)', (count: number, size: number, guest: Guest) =>
  count * size < MAX_SIZE ? allocateZeroed(guest, count * size) : 0,
);
func('realloc(void*, unsigned int)', (cell: number, size: number, guest: Guest) =>
  size < MAX_SIZE ? reallocate(guest, cell, size) : 0,
);
func('free(void*)', (cell: number, guest: Guest) => release(guest, cell));

func('abs(int)', (value: number) => Math.abs(value));
func('div(int, int) -> div_t', (top: number, bottom: number) => ({
  quotient: Math.trunc(top / bottom),
  remainder: top % bottom,
}));
func('htonl(unsigned long)', (value: number) => new DataView(Uint32Array.of(value).buffer).getUint32(0));
func('htons(unsigned short)', (value: number) => ((value & 0xff) << 8) | (value >> 8));

func(
  'qsort(void*, unsigned int, unsigned int, int (*)(void const*, void const*))',
  function* (base: number, count: number, size: number, compare: number, guest: Guest) {
    const indexes = yield* sortedIndexes(count, (left, right) =>
      guest.call(compare, base + left * size, base + right * size),
    );
    const before = guest.memory.readable(base, count * size).slice();
    indexes.forEach((from, to) =>
      guest.memory.writeBytes(base + to * size, before.subarray(from * size, (from + 1) * size)),
    );
    guest.charge(count * size);
  },
);
func(
  'bsearch(void const*, void const*, unsigned int, unsigned int, int (*)(void const*, void const*))',
  function* (key: number, base: number, count: number, size: number, compare: number, guest: Guest) {
    const { found, index } = yield* binarySearch(count, FIND_ANY, (at) => guest.call(compare, key, base + at * size));
    return found ? base + index * size : 0;
  },
);

func('rand()', (guest: Guest) => nextRandom(libcOf(guest).reent.randomSeed));
func('srand(unsigned int)', (seed: number, guest: Guest) => libcOf(guest).seedRandom(seed));

for (const [w, width] of WIDTHS) {
  func(
    `${w}getenv(void const*)`,
    failingWith(0, (address: number, guest: Guest) => {
      const [libc, name] = [libcOf(guest), width.read(guest, address)];
      const value = libc.system.environment.get(name);
      return value === undefined ? 0 : libc.result(`${w}getenv ${name}`, width.encode(value));
    }),
  );
  func(
    `${w}setenv(void const*, void const*, int)`,
    failingWith(-1, (address: number, value: number, replaces: number, guest: Guest) => {
      const [{ environment }, name] = [libcOf(guest).system, width.read(guest, address)];
      if (name === '') throw new Errno('EINVAL');
      if (replaces || !environment.has(name)) environment.set(name, width.read(guest, value));
    }),
  );
  func(
    `${w}unsetenv(void const*)`,
    failingWith(
      -1,
      (name: number, guest: Guest) => void libcOf(guest).system.environment.delete(width.read(guest, name)),
    ),
  );
}

func('setlocale(int, char const*)', (_category: number, name: number, guest: Guest) =>
  name === 0 || ['', 'C'].includes(stringAt(guest, name)) ? constantString(guest, 'C') : 0,
);
func('localeconv()', (guest: Guest) => {
  const texts = Uint32Array.from({ length: LCONV_TEXTS }, (_, index) => constantString(guest, index === 0 ? '.' : ''));
  return constantString(guest, Buffer.from(texts.buffer).toString('latin1') + CHAR_MAX.repeat(LCONV_NUMBERS));
});
