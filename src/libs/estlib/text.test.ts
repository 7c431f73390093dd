import { describe, expect, it } from 'vitest';
import { float32, float64, int32, readValue } from '../../abi/index.js';
import { SeededRandom } from '../../formats/seeded-random.js';
import { ON_EKA1, runGuest } from '../test-guest.js';
import { errorNumber } from './errno.js';
import { splitCommandLine } from './process.js';
import { realText } from './real-text.js';
import { putString, stringAt } from './text.js';
import { withLibc } from './with-libc.test-support.js';

const real = (value) => ({ real: value });

describe('sprintf', () => {
  it.each([
    ['%d|%5d|%-5d|%05d|%+d|% d|%.3d|%8.3d', [-1, 42, 42, -42, 7, 7, 5, -5], '-1|   42|42   |-0042|+7| 7|005|    -005'],
    ['%u %x %#X %#o %hd %.0d|%p', [-1, 255, 255, 8, 65_535, 0, 16], '4294967295 ff 0XFF 010 -1 |0x10'],
    ['%c%lld %llx', [65, -(2n ** 40n), 2n ** 63n], 'A-1099511627776 8000000000000000'],
    ['%s|%6s|%-6s|%.2s|%*.*s|%s|%%', ['a', 'b', 'c', 'def', -4, 1, 'gh', 0], 'a|     b|c     |de|g   |(null)|%'],
    ['%f %.0f %.0f %#.0f %08.2f', [1.5, 0.5, 1.5, 3, -2.675].map(real), '1.500000 0 2 3. -0002.67'],
    [
      '%e %.1E %g %g %g %g',
      [0, 9.96, 1e5, 1e6, 1e-5, 0.0001].map(real),
      '0.000000e+00 1.0E+01 100000 1e+06 1e-05 0.0001',
    ],
    [
      '%.17g %#g %G %f %.0f',
      [0.1, 1, Infinity, NaN, 1e23].map(real),
      '0.10000000000000001 1.00000 Inf NaN 99999999999999991611392',
    ],
  ])('formats %s', (format, values, expected) =>
    withLibc({}, function* ({ c, guest, string }) {
      const buffer = guest.stackAlloc(200);
      expect([yield* c('sprintf', buffer, format, ...values), string(buffer)]).toEqual([expected.length, expected]);
    }),
  );

  it.each([
    ['Symbian 9', {}],
    ['Symbian 7.0s', ON_EKA1],
  ])('takes a va_list as the address of the arguments on %s', (_name, options) =>
    runGuest(function* (guest, call) {
      const [buffer, format] = [guest.stackAlloc(8), putString(guest, guest.stackAlloc(4), '%d')];
      yield* call('vsprintf(void*, void*, void*)', buffer, format, guest.temporary(int32, 42));
      expect(stringAt(guest, buffer)).toBe('42');
    }, options),
  );

  it('writes any number in 17 digits that read back as it', () => {
    const random = new SeededRandom(1);
    for (let round = 0; round < 300; round++) {
      const value = Math.abs(new DataView(random.bytes(8).buffer).getFloat64(0));
      if (Number.isFinite(value)) expect(Number(realText(value, 'g', 17, false))).toBe(value);
    }
  });
});

describe('reading numbers', () => {
  it('scans fields until one does not match', () =>
    withLibc({}, function* ({ c, guest, string }) {
      const [a, b, x, y, word, rest, count] = Array.from({ length: 7 }, () => guest.stackAlloc(16));
      const format = '%i ,%2x%*d %f%lf %[^;];%3s%n';
      expect(yield* c('sscanf', ' -0x1f, ff12 1.5 -2e-3 a b;word', format, a, b, x, y, word, rest, count)).toBe(6);
      const { memory } = guest;
      expect([a, b, count].map((at) => memory.readI32(at))).toEqual([-31, 255, 30]);
      expect([readValue(memory, float32, x), readValue(memory, float64, y), string(word), string(rest)]).toEqual([
        1.5,
        -0.002,
        'a b',
        'wor',
      ]);
      expect([yield* c('sscanf', '7 x', '%d %d', a, b), yield* c('sscanf', ' ', '%d', a)]).toEqual([1, -1]);
    }));

  it('says where a number ends, and when it is out of range', () =>
    withLibc({}, function* ({ c, real: realOf, guest, string, errno }) {
      const end = guest.stackAlloc(4);
      const after = () => string(guest.memory.readU32(end));
      expect([yield* c('strtol', ' 0778', end, 0), after()]).toEqual([63, '8']);
      expect([yield* c('strtol', '0xg', end, 16), after()]).toEqual([0, 'xg']);
      expect([yield* c('strtol', ' -', end, 10), after()]).toEqual([0, ' -']);
      expect([yield* realOf('strtod', '1.e2e', end), after(), yield* errno()]).toEqual([100, 'e', 0]);
      expect([yield* c('strtol', '-99999999999', 0, 10), yield* errno()]).toEqual([-(2 ** 31), errorNumber('ERANGE')]);
    }));
});

it('copies, compares and splits strings', () =>
  withLibc({}, function* ({ c, guest, string }) {
    const buffer = guest.stackAlloc(32);
    yield* c('strcpy', buffer, ',one,');
    yield* c('strncat', buffer, ',two,three', 5);
    expect([string(yield* c('strrchr', buffer, 111)), string(yield* c('strstr', buffer, 'e,'))]).toEqual([
      'o,',
      'e,,two,',
    ]);
    const tokens = [
      string(yield* c('strtok', buffer, ',')),
      string(yield* c('strtok', 0, ',')),
      yield* c('strtok', 0, ','),
    ];
    expect(tokens).toEqual(['one', 'two', 0]);
    expect([
      yield* c('strcmp', 'a\xff', 'ab'),
      yield* c('strncmp', 'abc', 'abd', 2),
      yield* c('strcasecmp', 'AB', 'ab'),
    ]).toEqual([157, 0, 0]);
    expect([yield* c('isalpha', -1), yield* c('toupper', 97), yield* c('tolower', -1)]).toEqual([0, 65, -1]);
  }));

it('converts between UTF-8 and wide text, never splitting a character', () =>
  withLibc({}, function* ({ c, guest, string, errno }) {
    const [wide, narrow] = [guest.stackAlloc(32), guest.stackAlloc(32)];
    expect([yield* c('mbstowcs', wide, 'Zo\xc3\xab', 16), yield* c('wcslen', wide)]).toEqual([3, 3]);
    expect([yield* c('wcstombs', narrow, wide, 3), string(narrow)]).toEqual([2, 'Zo']);
    expect([yield* c('mbstowcs', wide, '\xff', 16), yield* errno()]).toEqual([-1, errorNumber('EILSEQ')]);
  }));

it('carries out-of-range fields of a time, and formats it', () =>
  withLibc({}, function* ({ c, guest, string }) {
    const [time, buffer] = [guest.stackAlloc(36), guest.stackAlloc(64)];
    guest.memory.writeBytes(time, new Uint8Array(Int32Array.of(0, 90, 23, 0, 12, 104).buffer));
    expect(yield* c('mktime', time)).toBe(1_104_539_400);
    yield* c('strftime', buffer, 64, '%F %r %a %j, week %V of %G', time);
    expect(string(buffer)).toBe('2005-01-01 12:30:00 AM Sat 001, week 53 of 2004');
    expect(yield* c('strftime', buffer, 4, '%Y', time)).toBe(0);
  }));

it('sets errno for an argument or a result that is out of range', () =>
  withLibc({}, function* ({ real: realOf, errno }) {
    expect([yield* realOf('pow', real(2), real(10)), yield* errno()]).toEqual([1024, 0]);
    expect([yield* realOf('sqrt', real(-1)), yield* errno()]).toEqual([NaN, errorNumber('EDOM')]);
    expect([yield* realOf('exp', real(999)), yield* errno()]).toEqual([Infinity, errorNumber('ERANGE')]);
  }));

it('splits a command line at spaces outside quotes', () => {
  expect(splitCommandLine(String.raw` -v  "C:\my files\a" \"q\" "end\\" ""`)).toEqual([
    '-v',
    'C:\\my files\\a',
    '"q"',
    'end\\',
    '',
  ]);
});
