// Letter case, folding, collation and wildcard matching by Symbian's rules, with no host locale involved.

const MARKS = /\p{M}/gu;
const IGNORED_IN_COLLATION = /[\p{P}\p{Z}\p{Cc}]/gu;
const ONLY_ASCII = /^[ -~]*$/;
/** Letters that sort as others although Unicode does not decompose them. */
const PLAIN_LETTERS: Readonly<Record<string, string>> = {
  æ: 'ae',
  œ: 'oe',
  ß: 'ss',
  ø: 'o',
  đ: 'd',
  ð: 'd',
  ł: 'l',
  ı: 'i',
  ς: 'σ',
};

/** Symbian changes case one unit at a time, so the length never changes: ß stays ß. */
function mapUnits(text: string, change: (unit: string) => string): string {
  if (ONLY_ASCII.test(text)) return change(text);
  return text.replace(/[^]/g, (unit) => {
    const changed = change(unit);
    return changed.length === 1 ? changed : unit;
  });
}

export function upperCase(text: string): string {
  return mapUnits(text, (unit) => unit.toUpperCase());
}

export function lowerCase(text: string): string {
  return mapUnits(text, (unit) => unit.toLowerCase());
}

/** `TDes::Fold`: lower case without accents, of the same length. */
export function foldUnits(text: string): string {
  return mapUnits(text, (unit) =>
    unit
      .normalize('NFD')
      .replace(MARKS, '')
      .toLowerCase()
      .replace(/\p{Zs}/gu, ' '),
  );
}

/** What `CompareF` compares: case does not count, accents do. */
export function foldCase(text: string): string {
  return ONLY_ASCII.test(text) ? text.toLowerCase() : lowerCase(upperCase(text.normalize('NFD')));
}

/** The first level of collation: without case or accents. */
export function baseLetters(text: string): string {
  if (ONLY_ASCII.test(text)) return text.toLowerCase();
  return text
    .toLowerCase()
    .normalize('NFD')
    .replace(MARKS, '')
    .replace(/[æœßøđðłıς]/g, (letter) => PLAIN_LETTERS[letter]);
}

export function compareUnits(left: string, right: string): number {
  return left < right ? -1 : Number(left > right);
}

export interface Collation {
  /** 0 compares letters, 1 accents too, 2 case too (lower first), and 3 the characters themselves. */
  readonly level?: number;
  readonly keepsPunctuation?: boolean;
  readonly foldsCase?: boolean;
}

/** The forms of a text that collation compares, one after another until two differ. */
export function collationForms({ level = 3, keepsPunctuation, foldsCase }: Collation): ((text: string) => string)[] {
  const significant = (text: string): string => (keepsPunctuation ? text : text.replace(IGNORED_IN_COLLATION, ''));
  const cased = (text: string): string => (foldsCase ? foldCase(text) : text.normalize('NFD'));
  return [
    (text: string): string => baseLetters(significant(text)),
    (text: string): string => foldCase(significant(text)),
    (text: string): string => cased(significant(text)).replace(/\p{Ll}/gu, ' '),
    cased,
  ].slice(0, Math.max(level, 0) + 1);
}

/** What `CompareC` does. */
export function compareCollated(left: string, right: string, collation: Collation = {}): number {
  for (const form of collationForms(collation)) {
    const order = compareUnits(form(left), form(right));
    if (order !== 0) return order;
  }
  return 0;
}

/** Text in a form for comparing, with the position in the original that each of its units came from. */
function transformed(text: string, transform: (text: string) => string): { text: string; origins: number[] } {
  const origins: number[] = [];
  const result = text.replace(/[^]\p{M}*/gu, (character, position: number) => {
    const changed = transform(character);
    origins.push(...Array<number>(changed.length).fill(position));
    return changed;
  });
  return { text: result, origins: [...origins, text.length] };
}

/** Where `wanted` first occurs once both are transformed, and how long it is there. Undefined if it does not. */
export function findTransformed(
  text: string,
  wanted: string,
  transform: (text: string) => string,
): { position: number; length: number } | undefined {
  const { text: haystack, origins } = transformed(text, transform);
  const needle = transform(wanted);
  for (let at = haystack.indexOf(needle); at >= 0; at = haystack.indexOf(needle, at + 1)) {
    const end = at + needle.length;
    // A match may not stop between a letter and its accent.
    if (origins[end] !== origins[end - 1] || needle === '')
      return { position: origins[at], length: origins[end] - origins[at] };
  }
  return undefined;
}

/**
 * `Match`: `*` is any run and `?` any one character. Gives the position of the first part that is not a `*`, or -1.
 * Parts are placed as early as they fit, which never needs backtracking.
 */
export function matchWildcards(original: string, pattern: string, transform?: (text: string) => string): number {
  const characters = (text: string): string[] =>
    transform ? (text.match(/[^]\p{M}*/gu) ?? []).map(transform) : text.split('');
  const text = characters(original);
  const parts = pattern.split('*').map(characters);
  const fitsAt = (part: string[], at: number): boolean =>
    at + part.length <= text.length &&
    part.every((character, index) => character === '?' || character === text[at + index]);

  let first: number | undefined;
  let next = 0;
  for (const [index, part] of parts.entries()) {
    let at = index === parts.length - 1 ? text.length - part.length : next;
    if (at < next) return -1;
    while (index > 0 && at < text.length && !fitsAt(part, at)) at++;
    if (!fitsAt(part, at) || (index === 0 && at > 0)) return -1;
    if (part.length > 0) first ??= at;
    next = at + part.length;
  }
  return first ?? 0;
}
