// scanf and its kin.
import { completed, declareExports, float32, float64, uint32 } from '../../abi/index.js';
import type { Guest, Task, VarArgs } from '../../abi/index.js';
import { parseWhole, REAL_NUMBER } from './numbers.js';
import { BITS_BY_SIZE } from './printf.js';
import { failingWith } from './state.js';
import { EOF, standardInput, streamAt } from './stdio.js';
import { putBytes, putString, stringAt } from './text.js';

const TOKEN = /(\s+)|%(\*?)(\d*)(hh?|ll?|[Lq])?(\[\^?]?[^\]]*]|[^])|([^])/g;
const RADIXES: Partial<Record<string, number>> = { d: 10, u: 10, i: 0, o: 8, x: 16, X: 16, p: 16 };

interface Source {
  /** Empty at the end. */
  read(guest: Guest, length: number): string | Task<string>;
  unread(bytes: string): void;
}

class Scanner {
  consumed = 0;
  hasMetEnd = false;

  constructor(
    private readonly source: Source,
    private readonly guest: Guest,
  ) {}

  /** Reads for as long as what it has read is acceptable. */
  *take(accepts: (taken: string, next: string) => boolean, width = Infinity): Task<string> {
    let taken = '';
    while (taken.length < width) {
      const next = yield* completed(this.source.read(this.guest, 1));
      this.hasMetEnd = next === '';
      if (this.hasMetEnd) break;
      if (!accepts(taken, next)) {
        this.source.unread(next);
        break;
      }
      taken += next;
    }
    this.consumed += taken.length;
    return taken;
  }

  skipSpace(): Task<string> {
    return this.take((_, next) => isSpace(next));
  }

  /** A number: as much as could still become one, less what turns out not to be part of it. */
  *takeNumber(lengthOf: (text: string) => number, width: number): Task<string> {
    const taken = yield* this.take((text, next) => lengthOf(`${text}${next}0`) === text.length + 2, width);
    const length = lengthOf(taken);
    this.source.unread(taken.slice(length));
    this.consumed -= taken.length - length;
    return taken.slice(0, length);
  }
}

const isSpace = (character: string): boolean => /[\t-\r ]/.test(character);

/** `set` is such as `[a-z]` or `[^,]`. */
function memberTest(set: string): (character: string) => boolean {
  const isNegated = set[1] === '^';
  const ranges = [...set.slice(isNegated ? 2 : 1, -1).matchAll(/([^])(?:-([^]))?/g)];
  return (character) => ranges.some(([, low, high = low]) => character >= low && character <= high) !== isNegated;
}

function* readField(scanner: Scanner, conversion: string, width: number): Task<string> {
  if (conversion === 'c') return yield* scanner.take(() => true, width || 1);
  const [most, radix] = [width || Infinity, RADIXES[conversion]];
  if (conversion.startsWith('[')) {
    const isMember = memberTest(conversion);
    return yield* scanner.take((_, next) => isMember(next), most);
  }
  yield* scanner.skipSpace();
  if (conversion === 's') return yield* scanner.take((_, next) => !isSpace(next), most);
  const lengthOf = (text: string): number =>
    radix === undefined ? (REAL_NUMBER.exec(text)?.[0].length ?? 0) : parseWhole(text, radix).length;
  return yield* scanner.takeNumber(lengthOf, most);
}

function store(guest: Guest, address: number, conversion: string, size: string, text: string): void {
  const radix = RADIXES[conversion];
  if (radix !== undefined) {
    const bytes = new Uint8Array(BigInt64Array.of(parseWhole(text, radix).value).buffer);
    guest.memory.writeBytes(address, bytes.subarray(0, (BITS_BY_SIZE[size] ?? 32) / 8));
  } else if (/^[efg]$/i.test(conversion)) guest.write(size ? float64 : float32, address, Number(text));
  else (conversion === 'c' ? putBytes : putString)(guest, address, text);
}

function* scan(source: Source, format: number, values: VarArgs): Task<number> {
  const { guest } = values;
  const scanner = new Scanner(source, guest);
  let stored = 0;
  for (const [, space, skips, width, size, conversion, literal] of stringAt(guest, format).matchAll(TOKEN)) {
    if (space || conversion === '%') yield* scanner.skipSpace();
    if (space) continue;
    if (conversion === 'n') {
      if (!skips) store(guest, values.next(uint32), 'd', size, String(scanner.consumed));
      continue;
    }
    const expected = conversion === '%' ? '%' : literal;
    const text = yield* expected
      ? scanner.take((_, next) => next === expected, 1)
      : readField(scanner, conversion, Number(width));
    if (text === '') return stored === 0 && scanner.hasMetEnd ? EOF : stored;
    if (expected || skips) continue;
    store(guest, values.next(uint32), conversion, size, text);
    stored++;
  }
  return stored;
}

const { func, declarations } = declareExports();
export const scanfExports = declarations;

func(
  'scanf(char const*, ...)',
  failingWith(EOF, (format: number, values: VarArgs, guest: Guest) => scan(standardInput(guest), format, values)),
);
func(
  'fscanf(void*, char const*, ...)',
  failingWith(EOF, (file: number, format: number, values: VarArgs, guest: Guest) =>
    scan(streamAt(guest, file), format, values),
  ),
);
func('sscanf(char const*, char const*, ...)', (address: number, format: number, values: VarArgs, guest: Guest) => {
  const text = stringAt(guest, address);
  let position = 0;
  const source = {
    read: (): string => (position < text.length ? text[position++] : ''),
    unread: (bytes: string): void => void (position -= bytes.length),
  };
  return scan(source, format, values);
});
