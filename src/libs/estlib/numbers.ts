// Reading numbers from text: strtol, strtod and their kin.
import { declareExports, type Guest } from '../../abi/index.js';
import { errorNumber } from './errno.js';
import { libcOf } from './state.js';
import { stringAt } from './text.js';

const MAX_NUMBER_LENGTH = 1100;
export const REAL_NUMBER = /^[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?/i;

/** The number at the start of the text, and how many characters it takes: none if there is no number. */
export function parseWhole(text: string, givenRadix: number): { value: bigint; length: number } {
  const [start, sign, hexMark] = (givenRadix % 16 === 0 ? /^([-+]?)(0x(?=[\da-f]))?/i : /^([-+]?)/).exec(text)!;
  const radix = hexMark ? 16 : givenRadix || (text[start.length] === '0' ? 8 : 10);
  let [value, length] = [0n, start.length];
  for (; parseInt(text[length] ?? '', radix) >= 0; length++)
    value = value * BigInt(radix) + BigInt(parseInt(text[length], radix));
  return { value: sign === '-' ? -value : value, length: length > start.length ? length : 0 };
}

/** Skips white space, parses, and tells the caller where the number ends. */
function parseAt<Parsed extends { length: number }>(
  guest: Guest,
  address: number,
  end: number,
  parse: (text: string) => Parsed,
): Parsed {
  const [, space, text] = /^([\t-\r ]*)([^]*)/.exec(stringAt(guest, address, MAX_NUMBER_LENGTH))!;
  const parsed = parse(text);
  if (end !== 0) guest.memory.write32(end, address + (parsed.length && space.length + parsed.length));
  return parsed;
}

function outOfRange(guest: Guest, result: number): number {
  libcOf(guest).reent.errno = errorNumber('ERANGE');
  return result;
}

function toSigned(address: number, end: number, radix: number, guest: Guest): number {
  const { value } = parseAt(guest, address, end, (text) => parseWhole(text, radix));
  return BigInt.asIntN(32, value) === value
    ? Number(value)
    : outOfRange(guest, value < 0n ? -0x8000_0000 : 0x7fff_ffff);
}

function toReal(address: number, end: number, guest: Guest): number {
  const text = parseAt(guest, address, end, (rest) => REAL_NUMBER.exec(rest)?.[0] ?? '');
  const value = Number(text);
  return Number.isFinite(value) && (value !== 0 || !/^[^e]*[1-9]/i.test(text)) ? value : outOfRange(guest, value);
}

const { func, declarations } = declareExports();
export const numberExports = declarations;

func('strtol(char const*, char**, int)', toSigned);
func('atoi(char const*)', (address: number, guest: Guest) => toSigned(address, 0, 10, guest));
func('strtoul(char const*, char**, int)', (address: number, end: number, radix: number, guest: Guest) => {
  const { value } = parseAt(guest, address, end, (text) => parseWhole(text, radix));
  return Math.abs(Number(value)) <= 0xffff_ffff ? Number(value) : outOfRange(guest, 0xffff_ffff);
});
func('strtod(char const*, char**) -> double', toReal);
func('atof(char const*) -> double', (address: number, guest: Guest) => toReal(address, 0, guest));
