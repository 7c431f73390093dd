// string.h, ctype.h, and conversions between narrow and wide text.
import { declareExports, type Guest } from '../../abi/index.js';
import { foldCase, lowerCase, upperCase } from '../../formats/unicode.js';
import { compareUnits, copyMemory, fillMemory } from '../euser/mem.js';
import { changed, CHARACTER_TESTS } from '../euser/text/characters.js';
import { errorText } from './errno.js';
import { failingWith, libcOf } from './state.js';
import {
  constantString,
  distanceTo,
  duplicate,
  fromUtf8,
  NARROW,
  putBytes,
  putString,
  stringAt,
  toUtf8,
  WIDE,
  wideStringAt,
} from './text.js';

const MB_CUR_MAX = 3;

const { func, declarations } = declareExports();
export const stringExports = declarations;

// As on a phone, these go by Unicode's categories, so that `+` is no punctuation and 0xE9 is a letter.
for (const [name, member] of [
  ['isalnum', 'IsAlphaDigit'],
  ['isalpha', 'IsAlpha'],
  ['iscntrl', 'IsControl'],
  ['isdigit', 'IsDigit'],
  ['isgraph', 'IsGraph'],
  ['islower', 'IsLower'],
  ['isprint', 'IsPrint'],
  ['ispunct', 'IsPunctuation'],
  ['isspace', 'IsSpace'],
  ['isupper', 'IsUpper'],
  ['isxdigit', 'IsHexDigit'],
] as const) {
  func(`${name}(unsigned int)`, CHARACTER_TESTS.find(([each]) => each === member)![1]);
}
func('tolower(unsigned int)', changed(lowerCase));
func('toupper(unsigned int)', changed(upperCase));

func('_e32memcpy(void*, void const*, unsigned int)', copyMemory);
func('_placeholder_memmove(void*, void const*, unsigned int)', copyMemory);
func('_placeholder_memset(void*, int, unsigned int)', (target: number, byte: number, size: number, guest: Guest) =>
  fillMemory(target, size, byte, guest),
);
func('memcmp(void const*, void const*, unsigned int)', (left: number, right: number, size: number, guest: Guest) =>
  compareUnits(guest, 1, left, size, right, size),
);
func('memchr(void const*, int, unsigned int)', (address: number, byte: number, size: number, guest: Guest) => {
  const distance = distanceTo(guest, address, byte & 0xff, size);
  return distance < size ? address + distance : 0;
});

const lengthOf = (address: number, guest: Guest): number => distanceTo(guest, address, 0);

function compare(left: number, right: number, limit: number, guest: Guest): number {
  const { memory } = guest;
  let index = 0;
  for (; index < limit; index++) {
    const byte = memory.readU8(left + index);
    if (byte === 0 || byte !== memory.readU8(right + index)) break;
  }
  guest.charge(index);
  return index < limit ? memory.readU8(left + index) - memory.readU8(right + index) : 0;
}

const order = (left: string, right: string): number => (left < right ? -1 : Number(left > right));

function compareFolded(left: number, right: number, limit: number, guest: Guest): number {
  return order(foldCase(stringAt(guest, left, limit)), foldCase(stringAt(guest, right, limit)));
}

func('strlen(char const*)', lengthOf);
func('strncmp(char const*, char const*, unsigned int)', compare);
func('strncasecmp(char const*, char const*, unsigned int)', compareFolded);
func('strcasecmp(char const*, char const*)', (left: number, right: number, guest: Guest) =>
  compareFolded(left, right, Infinity, guest),
);
for (const name of ['strcmp', 'strcoll'] as const) {
  func(`${name}(char const*, char const*)`, (left: number, right: number, guest: Guest) =>
    compare(left, right, Infinity, guest),
  );
}

function append(target: number, source: number, limit: number, guest: Guest): number {
  putString(guest, target + lengthOf(target, guest), stringAt(guest, source, limit));
  return target;
}

func('strcpy(char*, char const*)', (target: number, source: number, guest: Guest) =>
  copyMemory(target, source, lengthOf(source, guest) + 1, guest),
);
func('strncpy(char*, char const*, unsigned int)', (target: number, source: number, size: number, guest: Guest) => {
  const length = distanceTo(guest, source, 0, size);
  fillMemory(target + length, size - length, 0, guest);
  return copyMemory(target, source, length, guest);
});
func('strcat(char*, char const*)', (target: number, source: number, guest: Guest) =>
  append(target, source, Infinity, guest),
);
func('strncat(char*, char const*, unsigned int)', append);
func(
  'strdup(char const*)',
  (source: number, guest: Guest) => source && duplicate(guest, `${stringAt(guest, source)}\0`),
);
func('strxfrm(char*, char const*, unsigned int)', (target: number, source: number, size: number, guest: Guest) => {
  const text = stringAt(guest, source);
  if (size > 0) putString(guest, target, text.slice(0, size - 1));
  return text.length;
});

const pointerAt = (address: number, index: number): number => (index < 0 ? 0 : address + index);

function findFirst(address: number, byte: number, guest: Guest): number {
  for (let at = address; ; at++) {
    const found = guest.memory.readU8(at);
    if (found !== 0 && found !== (byte & 0xff)) continue;
    guest.charge(at - address);
    return found === (byte & 0xff) ? at : 0;
  }
}

const findLast = (address: number, byte: number, guest: Guest): number =>
  pointerAt(address, `${stringAt(guest, address)}\0`.lastIndexOf(String.fromCharCode(byte & 0xff)));

/** The length of the start of the text whose characters are all in the set, or all outside it. */
function span(address: number, set: number, isInside: boolean, guest: Guest): number {
  const members = stringAt(guest, set);
  for (let length = 0; ; length++) {
    const byte = guest.memory.readU8(address + length);
    if (byte === 0 || members.includes(String.fromCharCode(byte)) !== isInside) return length;
  }
}

/** `place` is the address of the pointer at which the next call goes on. */
function nextToken(address: number, separators: number, place: number, guest: Guest): number {
  const from = address || guest.memory.readU32(place);
  if (from === 0) return 0;
  const start = from + span(from, separators, true, guest);
  const end = start + span(start, separators, false, guest);
  const isLast = guest.memory.readU8(end) === 0;
  if (!isLast) guest.memory.write8(end, 0);
  guest.memory.write32(place, isLast ? 0 : end + 1);
  return end > start ? start : 0;
}

func('strchr(char const*, int)', findFirst);
func('index(char const*, int)', findFirst);
func('strrchr(char const*, int)', findLast);
func('rindex(char const*, int)', findLast);
func('strstr(char const*, char const*)', (text: number, wanted: number, guest: Guest) =>
  pointerAt(text, stringAt(guest, text).indexOf(stringAt(guest, wanted))),
);
func('strspn(char const*, char const*)', (text: number, set: number, guest: Guest) => span(text, set, true, guest));
func('strcspn(char const*, char const*)', (text: number, set: number, guest: Guest) => span(text, set, false, guest));
func('strpbrk(char const*, char const*)', (text: number, set: number, guest: Guest) => {
  const found = text + span(text, set, false, guest);
  return guest.memory.readU8(found) === 0 ? 0 : found;
});
func('strtok_r(char*, char const*, char**)', nextToken);
func('strtok(char*, char const*)', (text: number, separators: number, guest: Guest) =>
  nextToken(text, separators, libcOf(guest).reent.scanPoint.address, guest),
);
func('strerror(int)', (number: number, guest: Guest) => constantString(guest, errorText(number)));

func('wcslen(wchar_t const*)', (address: number, guest: Guest) => wideStringAt(guest, address).length);
func('wcscmp(wchar_t const*, wchar_t const*)', (left: number, right: number, guest: Guest) =>
  order(wideStringAt(guest, left), wideStringAt(guest, right)),
);
func('wcscpy(wchar_t*, wchar_t const*)', (target: number, source: number, guest: Guest) =>
  putBytes(guest, target, WIDE.encode(wideStringAt(guest, source))),
);
func('wcscat(wchar_t*, wchar_t const*)', (target: number, source: number, guest: Guest) =>
  putBytes(guest, target, WIDE.encode(wideStringAt(guest, target) + wideStringAt(guest, source))),
);
func(
  'wcsdup(wchar_t const*)',
  (source: number, guest: Guest) => source && duplicate(guest, WIDE.encode(wideStringAt(guest, source))),
);

/** Without a target, each gives a size that is enough, terminator included. */
func(
  'mbstowcs(wchar_t*, char const*, unsigned int)',
  failingWith(-1, (target: number, source: number, size: number, guest: Guest) => {
    if (source === 0 || target === 0) return source && lengthOf(source, guest) + 1;
    const text = NARROW.read(guest, source).slice(0, size);
    putBytes(guest, target, WIDE.encode(text).slice(0, size * 2));
    return text.length;
  }),
);
func('wcstombs(char*, wchar_t const*, unsigned int)', (target: number, source: number, size: number, guest: Guest) => {
  if (source === 0 || target === 0) return source && wideStringAt(guest, source).length * MB_CUR_MAX + 1;
  const bytes = NARROW.encode(wideStringAt(guest, source));
  let length = Math.min(size, bytes.length - 1);
  while (length > 0 && isContinuation(bytes[length])) length--;
  putBytes(guest, target, `${bytes.slice(0, length)}\0`.slice(0, size));
  return length;
});

const isContinuation = (byte: string): boolean => byte >= '\x80' && byte <= '\xbf';

const decodeOne = failingWith(-1, (target: number, source: number, size: number, guest: Guest) => {
  if (source === 0) return 0;
  const bytes = /^(?:[\xc0-\xff][\x80-\xbf]*|[^]?)/.exec(stringAt(guest, source, Math.min(size, MB_CUR_MAX)))![0];
  const character = fromUtf8(bytes);
  if (target !== 0) guest.memory.write16(target, character.charCodeAt(0) || 0);
  return bytes.length;
});

func('mbtowc(wchar_t*, char const*, unsigned int)', decodeOne);
func('mblen(char const*, unsigned int)', (source: number, size: number, guest: Guest) =>
  decodeOne(0, source, size, guest),
);
func('wctomb(char*, wchar_t)', (target: number, code: number, guest: Guest) => {
  if (target === 0) return 0;
  const bytes = toUtf8(String.fromCharCode(code));
  putBytes(guest, target, bytes);
  return bytes.length;
});
