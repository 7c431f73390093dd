// java.lang.String. Work on a whole text costs a cycle for each character.
import { lowerCase, upperCase } from '../../formats/unicode.js';
import { type JavaObject, type JavaThread, natives } from '../api.js';
import { checkTextLength } from '../objects.js';
import { checkRange, checkSpan, outOfRange } from './checks.js';

const MAX_CODE_POINT = 0x10_ffff;
/** Above this many characters, making a string in one go is quicker than adding them one by one. */
const SHORT_TEXT = 16;

function unitAt(text: string, index: number): number {
  if (index >>> 0 >= text.length) throw outOfRange(`String index out of range: ${index}`);
  return text.charCodeAt(index);
}

function compare(one: string, other: string): number {
  const shorter = Math.min(one.length, other.length);
  for (let index = 0; index < shorter; index++) {
    const difference = one.charCodeAt(index) - other.charCodeAt(index);
    if (difference !== 0) return difference;
  }
  return one.length - other.length;
}

function textOfUnits(units: Uint16Array, offset: number, count: number): string {
  if (count > SHORT_TEXT)
    return Buffer.from(units.buffer, units.byteOffset + offset * 2, count * 2).toString('utf16le');
  let text = '';
  for (let index = offset; index < offset + count; index++) text += String.fromCharCode(units[index]);
  return text;
}

function indexOf(text: string, part: string, from: number, thread: JavaThread): number {
  const index = text.indexOf(part, from);
  thread.charge(Math.max(0, (index < 0 ? text.length : index) - Math.max(0, from)));
  return index;
}

function lastIndexOf(text: string, part: string, from: number, thread: JavaThread): number {
  const index = from < 0 ? -1 : text.lastIndexOf(part, from);
  thread.charge(Math.max(0, Math.min(from, text.length) - index));
  return index;
}

function byCodePoint(search: typeof indexOf): (text: string, code: number, from: number, thread: JavaThread) => number {
  return (text, code, from, thread) =>
    code >>> 0 > MAX_CODE_POINT ? -1 : search(text, String.fromCodePoint(code), from, thread);
}

export const stringNatives = natives('java/lang/String', {
  'setText(Object, String)': (string: JavaObject, text: string) => void (string.host = text),
  'intern(Object)': (string: JavaObject, { vm }: JavaThread) => vm.intern(string.host as string, string),
  'valueOf(char)': (unit: number) => String.fromCharCode(unit),
  'valueOf(int)': (value: number) => String(value),
  'valueOf(long)': (value: bigint) => String(value),
  'valueOf(char[], int, int)': (units: Uint16Array, offset: number, count: number, thread: JavaThread) => {
    checkRange(units.length, offset, count, 'String');
    thread.charge(count);
    return textOfUnits(units, offset, count);
  },
  'length()': (text: string) => text.length,
  'charAt(int)': unitAt,
  'getChars(int, int, char[], int)': (
    text: string,
    start: number,
    end: number,
    target: Uint16Array,
    offset: number,
    thread: JavaThread,
  ) => {
    checkSpan(text, start, end);
    checkRange(target.length, offset, end - start);
    thread.charge(end - start);
    for (let index = start; index < end; index++) target[offset + index - start] = text.charCodeAt(index);
  },
  'equals(Object?)': (text: string, other: JavaObject | null) =>
    other?.host === text && other.javaClass.name === 'java/lang/String',
  'compareTo(String)': compare,
  'compareToIgnoreCase(String)': (one: string, other: string) =>
    compare(lowerCase(upperCase(one)), lowerCase(upperCase(other))),
  'startsWith(String, int)': (text: string, prefix: string, offset: number) =>
    offset >= 0 && offset <= text.length && text.startsWith(prefix, offset),
  'hashCode()': (text: string, thread: JavaThread) => {
    let hash = 0;
    for (let index = 0; index < text.length; index++) hash = (Math.imul(hash, 31) + text.charCodeAt(index)) | 0;
    thread.charge(text.length);
    return hash;
  },
  'indexOf(int, int)': byCodePoint(indexOf),
  'indexOf(String, int)': indexOf,
  'lastIndexOf(int, int)': byCodePoint(lastIndexOf),
  'lastIndexOf(String, int)': lastIndexOf,
  'slice(int, int)': (text: string, start: number, end: number) => {
    checkSpan(text, start, end);
    return text.slice(start, end);
  },
  'replaced(String, String)': (text: string, old: string, replacement: string, thread: JavaThread) => {
    const parts = old === '' ? ['', ...text.split(''), ''] : text.split(old);
    checkTextLength(text.length + (parts.length - 1) * (replacement.length - old.length));
    thread.charge(text.length);
    return parts.join(replacement);
  },
  'inCase(boolean)': (text: string, upper: boolean, thread: JavaThread) => {
    thread.charge(text.length);
    return upper ? text.toUpperCase() : text.toLowerCase();
  },
});
