// printf and its kin.
import { declareExports, float64, int32, int64, uint32, type Guest, type Task, type VarArgs } from '../../abi/index.js';
import { realText } from './real-text.js';
import { failingWith } from './state.js';
import { EOF, standardOutput, streamAt } from './stdio.js';
import type { Stream } from './stream.js';
import { putString, stringAt } from './text.js';

const DIRECTIVE = /%([-+ #0]*)(\*|\d*)(?:\.(\*|\d*))?(hh?|ll?|[Lqz])?([^]?)/g;
const RADIXES: Partial<Record<string, number>> = { d: 10, i: 10, u: 10, o: 8, x: 16, X: 16, p: 16 };
export const BITS_BY_SIZE: Partial<Record<string, number>> = { hh: 8, h: 16, ll: 64, q: 64 };
const DEFAULT_PRECISION = 6;
const CYCLES_PER_DIRECTIVE = 100;
/** More than any heap could hold, and so a sign of a wild argument. */
const MAX_FIELD = 1 << 20;

interface Directive {
  readonly flags: string;
  readonly precision: number | undefined;
  readonly bits: number;
  readonly conversion: string;
}

/** Padding with zeros goes between the two. Without a prefix, spaces are used instead. */
interface Field {
  readonly prefix?: string;
  readonly text: string;
}

const signOf = (isNegative: boolean, flags: string): string =>
  isNegative ? '-' : flags.includes('+') ? '+' : flags.includes(' ') ? ' ' : '';

function wholeField({ flags, precision, bits, conversion }: Directive, values: VarArgs): Field {
  const isSigned = conversion === 'd' || conversion === 'i';
  const raw = bits === 64 ? values.next(int64) : BigInt(values.next(int32));
  const value = isSigned ? BigInt.asIntN(bits, raw) : BigInt.asUintN(bits, raw);
  const digits = (value < 0n ? -value : value)
    .toString(RADIXES[conversion])
    .replace(/^0$/, '')
    .padStart(precision ?? 1, '0');
  const isMarked = conversion === 'p' || (flags.includes('#') && (value !== 0n || conversion === 'o'));
  const mark = conversion === 'o' ? (digits.startsWith('0') ? '' : '0') : RADIXES[conversion] === 16 ? '0x' : '';
  const prefix = isSigned ? signOf(value < 0n, flags) : isMarked ? mark : '';
  return precision === undefined ? { prefix, text: digits } : { text: prefix + digits };
}

function realField({ flags, precision, conversion }: Directive, value: number): Field {
  const prefix = signOf(value < 0 || Object.is(value, -0), flags);
  const text = realText(Math.abs(value), conversion.toLowerCase(), precision ?? DEFAULT_PRECISION, flags.includes('#'));
  return { prefix, text };
}

function fieldOf(directive: Directive, values: VarArgs): Field {
  const { conversion, precision, flags } = directive;
  if (RADIXES[conversion]) return wholeField(directive, values);
  if (conversion === 'c') return { text: String.fromCharCode(values.next(int32) & 0xff) };
  if (conversion === 's') {
    const address = values.next(uint32);
    return { text: address === 0 ? '(null)' : stringAt(values.guest, address, precision) };
  }
  if (!/[efgEG]/.test(conversion)) return { text: conversion };
  const value = values.next(float64);
  if (Number.isFinite(value)) return realField(directive, value);
  return { text: Number.isNaN(value) ? 'NaN' : `${signOf(value < 0, flags)}Inf` };
}

export function formatC(format: string, values: VarArgs): string {
  const numberFrom = (text: string): number => Math.min(text === '*' ? values.next(int32) : Number(text), MAX_FIELD);
  let [result, done] = ['', 0];
  for (const match of format.matchAll(DIRECTIVE)) {
    const [whole, flags, widthText, precisionText, size, conversion] = match;
    result += format.slice(done, match.index);
    done = match.index + whole.length;
    values.guest.charge(CYCLES_PER_DIRECTIVE);
    const width = Math.max(numberFrom(widthText), -MAX_FIELD);
    const asked = precisionText === undefined ? -1 : numberFrom(precisionText);
    if (conversion === 'n') {
      values.guest.memory[size === 'h' ? 'write16' : 'write32'](values.next(uint32), result.length);
      continue;
    }
    const directive = { flags, precision: asked < 0 ? undefined : asked, bits: BITS_BY_SIZE[size] ?? 32, conversion };
    const { prefix, text } = fieldOf(directive, values);
    const isLeft = flags.includes('-') || width < 0;
    const zeros = prefix !== undefined && !isLeft && flags.includes('0') ? width - prefix.length : 0;
    const field = (prefix ?? '') + text.padStart(zeros, '0');
    const cased = /[XEG]/.test(conversion) && /\d/.test(field) ? field.toUpperCase() : field;
    result += isLeft ? cased.padEnd(Math.abs(width)) : cased.padStart(width);
  }
  return result + format.slice(done);
}

const { func, declarations } = declareExports();
export const printfExports = declarations;

function* print(stream: Stream, format: number, values: VarArgs): Task<number> {
  const text = formatC(stringAt(values.guest, format), values);
  yield* stream.write(values.guest, text);
  return text.length;
}

for (const [v, rest] of [
  ['', '...'],
  ['v', 'va_list'],
] as const) {
  func(
    `${v}printf(char const*, ${rest})`,
    failingWith(EOF, (format: number, values: VarArgs, guest: Guest) => print(standardOutput(guest), format, values)),
  );
  func(
    `${v}fprintf(void*, char const*, ${rest})`,
    failingWith(EOF, (file: number, format: number, values: VarArgs, guest: Guest) =>
      print(streamAt(guest, file), format, values),
    ),
  );
  func(`${v}sprintf(char*, char const*, ${rest})`, (buffer: number, format: number, values: VarArgs, guest: Guest) => {
    const text = formatC(stringAt(guest, format), values);
    putString(guest, buffer, text);
    return text.length;
  });
}
