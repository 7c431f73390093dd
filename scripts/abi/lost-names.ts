// Some of 7.0s's symbols have lost the lengths of their names, and cannot be demangled. Symbian 9 often has the same function.
import { parseSignature } from '../../src/formats/cpp-signature.js';
import { type OrdinalEntry, ordinalTable } from '../../src/formats/ordinal-table.js';

const UNKNOWN = '(?)';
/** What is left of mangled parameters without their class names: qualifiers, repeats and `int`. */
const PUNCTUATION = /^[CGNPQRTZit\d]*$/;

/** Whether the symbol names the classes that the function takes, and no others. */
function spells(symbol: string, name: string): boolean {
  const { owner, parameters } = parseSignature(name);
  // Of the digits in a name, only those of a descriptor's width have survived.
  const classes = [owner, ...parameters].flatMap((type) => type.replace('HBufC8', 'HBufC').match(/[A-Z]\w+/g) ?? []);
  let rest = symbol.slice(symbol.indexOf('__') + 2);
  for (const each of [...new Set(classes)].sort((one, other) => other.length - one.length)) {
    if (!rest.includes(each)) return false;
    rest = rest.replaceAll(each, '');
  }
  return PUNCTUATION.test(rest);
}

/** A name is restored only if just one of Symbian 9's overloads could be meant. */
export function withLostNames(dll: string, entries: readonly OrdinalEntry[]): OrdinalEntry[] {
  const newer = new Set((ordinalTable('eka2', dll)?.entries() ?? []).map(({ name }) => name));
  for (const { name } of entries) newer.delete(name);
  return entries.map((entry) => {
    if (!entry.name.endsWith(UNKNOWN)) return entry;
    const start = entry.name.replace(UNKNOWN, '(');
    const meant = [...newer].filter((name) => name.startsWith(start) && spells(entry.symbol, name));
    return meant.length === 1 ? { ...entry, name: meant[0] } : entry;
  });
}
