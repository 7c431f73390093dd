// TDesC8 and TDesC16: reading, comparing and searching.
import {
  declareExports,
  Des16,
  Des8,
  type Descriptor,
  type Guest,
  type GuestObject,
  newHeapDescriptor,
  newHeapDescriptorL,
  type Ref,
  type Span,
} from '../../../abi/index.js';
import type { Runtime } from '../../../abi/runtime.js';
import { findTransformed, foldCase, matchWildcards } from '../../../formats/unicode.js';
import { KErrNotFound } from '../../../kernel/errors.js';
import { lazyState } from '../../../kernel/lazy-state.js';
import { compareUnits } from '../mem.js';
import { CollationMethod, compareByMethod, matchingForm, sortKey } from './collation-keys.js';
import { type Comparison, comparison, searchForm } from './comparisons.js';
import { checkPosition, readUnits, scanned, textAt, WIDTHS } from './widths.js';

const { method, func, inert, declarations } = declareExports({ TCollationMethod: CollationMethod });
export const constantDescriptorExports = declarations;

export function mid(text: Descriptor, position: number, length = text.length - position): Span {
  checkPosition(text, position);
  checkPosition(text, length, text.length - position);
  return { pointer: text.pointer + position * text.unitSize, length };
}

export function left(text: Descriptor, length: number): Span {
  return mid(text, 0, Math.min(length, text.length));
}

export function right(text: Descriptor, length: number): Span {
  return mid(text, Math.max(0, text.length - checkPosition(text, length, Infinity)));
}

function find(text: Descriptor, wanted: string, transform: Comparison['transform']): number {
  return transform
    ? (findTransformed(scanned(text), wanted, transform)?.position ?? KErrNotFound)
    : scanned(text).indexOf(wanted);
}

function locate(
  text: Descriptor,
  character: number,
  search: 'indexOf' | 'lastIndexOf',
  transform?: Comparison['transform'],
): number {
  if (character > 0xffff) return KErrNotFound;
  const wanted = String.fromCharCode(character);
  return transform ? scanned(text).split('').map(transform)[search](transform(wanted)) : scanned(text)[search](wanted);
}

for (const { bits, unit, unitSize, view } of WIDTHS) {
  const self = `TDesC${bits}` as const;

  method(`${self}::Ptr() const`, (text: Descriptor) => text.pointer);
  // A phone's libraries are release builds, in which these check nothing.
  for (const name of ['TDesC', 'TDes', 'TPtrC', 'TPtr', 'HBufC', 'RBuf'] as const)
    inert(`${name}${bits}::__DbgTestInvariant() const`);
  method(`${self}::Left(int) const -> TPtrC${bits}`, left);
  method(`${self}::Right(int) const -> TPtrC${bits}`, right);
  method(`${self}::Mid(int) const -> TPtrC${bits}`, (text: Descriptor, position: number) => mid(text, position));
  method(`${self}::Mid(int, int) const -> TPtrC${bits}`, mid);

  method(`${self}::AtC(int) const`, (text: Descriptor, index: number) => {
    if (index < 0 || index >= text.length)
      throw text.panic('indexOutOfRange', `index ${index} in a descriptor of ${text.length} characters`);
    return text.pointer + index * unitSize;
  });

  method(`${self}::Alloc() const`, (text: Descriptor, guest: Guest) => newHeapDescriptor(guest, view, scanned(text)));
  method(`${self}::AllocL() const`, (text: Descriptor, guest: Guest) => newHeapDescriptorL(guest, view, scanned(text)));
  method(`${self}::AllocLC() const`, (text: Descriptor, guest: Guest) =>
    guest.cleanup.pushCell(newHeapDescriptorL(guest, view, scanned(text)).address),
  );

  method(`${self}::Compare(${self} const&) const`, (text: Descriptor, other: Descriptor, guest: Guest) =>
    compareUnits(guest, unitSize, text.pointer, text.length, other.pointer, other.length),
  );

  for (const suffix of ['F', 'C'] as const) {
    const { compare } = comparison(suffix, unitSize);
    method(`${self}::Compare${suffix}(${self} const&) const`, (text: Descriptor, other: Descriptor) =>
      compare(scanned(text), scanned(other)),
    );
    func(
      `Mem::Compare${suffix}(${unit} const*, int, ${unit} const*, int)`,
      (one: number, oneLength: number, other: number, otherLength: number, guest: Guest) =>
        compare(readUnits(guest, unitSize, one, oneLength), readUnits(guest, unitSize, other, otherLength)),
    );
  }

  for (const suffix of ['', 'F', 'C'] as const) {
    const { transform } = comparison(suffix, unitSize);
    method(`${self}::Find${suffix}(${self} const&) const`, (text: Descriptor, wanted: Descriptor) =>
      find(text, wanted.text, transform),
    );
    method(`${self}::Find${suffix}(${unit} const*, int) const`, (text: Descriptor, pointer: number, length: number) =>
      find(text, textAt(text, pointer, length), transform),
    );
    method(`${self}::Match${suffix}(${self} const&) const`, (text: Descriptor, pattern: Descriptor) =>
      matchWildcards(scanned(text), pattern.text, transform),
    );
  }

  for (const suffix of ['', 'F'] as const) {
    const { transform } = comparison(suffix, unitSize);
    method(`${self}::Locate${suffix}(TChar) const`, (text: Descriptor, character: number) =>
      locate(text, character, 'indexOf', transform),
    );
    method(`${self}::LocateReverse${suffix}(TChar) const`, (text: Descriptor, character: number) =>
      locate(text, character, 'lastIndexOf', transform),
    );
  }
}

method(
  'TDesC16::CompareC(TDesC16 const&, int, TCollationMethod const*) const',
  (text: Descriptor, other: Descriptor, level: number, rules: CollationMethod | null) =>
    compareByMethod(scanned(text), scanned(other), level, rules),
);

func(
  'Mem::CompareC(unsigned short const*, int, unsigned short const*, int, int, TCollationMethod const*)',
  (
    one: number,
    oneLength: number,
    other: number,
    otherLength: number,
    level: number,
    rules: CollationMethod | null,
    guest: Guest,
  ) => compareByMethod(readUnits(guest, 2, one, oneLength), readUnits(guest, 2, other, otherLength), level, rules),
);

method(
  'TDesC16::FindC(unsigned short const*, int, int) const',
  (text: Descriptor, pointer: number, length: number, level: number) =>
    find(text, textAt(text, pointer, length), searchForm(level)),
);

method(
  'TDesC16::FindC(TDesC16 const&, int&, TCollationMethod const&, int) const',
  (text: Descriptor, wanted: Descriptor, length: Ref<number>, _rules: CollationMethod, level: number) => {
    const found = findTransformed(scanned(text), wanted.text, searchForm(level));
    if (found) length.value = found.length;
    return found?.position ?? KErrNotFound;
  },
);

method(
  'TDesC16::HasPrefixC(TDesC16 const&, int, TCollationMethod const*) const',
  (text: Descriptor, prefix: Descriptor, level: number) => Number(find(text, prefix.text, searchForm(level)) === 0),
);

/** Two non-characters stand for a `*` and a `?` that are not wildcards. */
const plain = (text: string): string => text.replaceAll('*', '\ufdd0').replaceAll('?', '\ufdd1');

function matchCollated(
  text: Descriptor,
  pattern: Descriptor,
  rules: CollationMethod | null,
  level: number,
  anyOne: number,
  anyRun: number,
  escape: number,
): number {
  const units = pattern.text;
  let usual = '';
  for (let at = 0; at < units.length; at++) {
    const code = units.charCodeAt(at);
    if (escape !== 0 && code === escape) usual += plain(units.charAt(++at));
    else usual += code === anyOne ? '?' : code === anyRun ? '*' : plain(units[at]);
  }
  const form = rules?.mainTable || rules?.overrideTable ? matchingForm(level, rules) : searchForm(level);
  return matchWildcards(plain(scanned(text)), usual, (character) => (character === '?' ? character : form(character)));
}

method('TDesC16::MatchC(TDesC16 const&, TCollationMethod const*, int, int, int, int) const', matchCollated);
method(
  'TDesC16::MatchC(TDesC16 const&, int, int, int, int, TCollationMethod const*) const',
  (
    text: Descriptor,
    pattern: Descriptor,
    anyOne: number,
    anyRun: number,
    escape: number,
    level: number,
    rules: CollationMethod | null,
  ) => matchCollated(text, pattern, rules, level, anyOne, anyRun, escape),
);

method('TDesC16::GetNormalizedDecomposedFormL() const', ({ text }: Descriptor, guest: Guest) =>
  newHeapDescriptorL(guest, Des16, text.normalize('NFD')),
);
method('TDesC16::GetFoldedDecomposedFormL() const', ({ text }: Descriptor, guest: Guest) =>
  newHeapDescriptorL(guest, Des16, foldCase(text)),
);

method(
  'TDesC16::GetCollationKeysL(int, TCollationMethod const*) const',
  ({ text }: Descriptor, level: number, rules: CollationMethod | null, guest: Guest) =>
    newHeapDescriptorL(guest, Des8, sortKey(text, level, rules)),
);

const KUidBasicCollationMethod = 0x10004f4e;
/** The phone's one `TCollationMethod`: its id, no tables of its own, and no flags. */
const standardMethodOf = lazyState(({ area }: Runtime) => area.addWords([KUidBasicCollationMethod, 0, 0, 0]));

func('Mem::GetDefaultMatchingTable()', ({ runtime }: Guest) => standardMethodOf(runtime));
method(
  'TExtendedLocale::GetPreferredCollationMethod(int) -> TCollationMethod',
  (_locale: GuestObject, _index: number, { memory, runtime }: Guest) =>
    ({ address }: GuestObject) =>
      memory.copy(address, standardMethodOf(runtime), runtime.layouts.of('TCollationMethod').size),
);
func('Mem::CollationMethods()', () => 1);
func('Mem::CollationMethodId(int)', (index: number) => (index === 0 ? KUidBasicCollationMethod : 0));
func('Mem::CollationMethodByIndex(int)', (index: number, guest: Guest) =>
  index === 0 ? standardMethodOf(guest.runtime) : 0,
);
func('Mem::CollationMethodById(unsigned int)', (id: number, guest: Guest) =>
  id === KUidBasicCollationMethod ? standardMethodOf(guest.runtime) : 0,
);
