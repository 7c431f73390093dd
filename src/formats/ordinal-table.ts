// The export lists of the system DLLs, from data/abi/<list>/ordinals/<dll>.tsv.
import { readdirSync, readFileSync } from 'node:fs';
import { bundledPath } from './bundled.js';

/** `eka2` is the EABI of Symbian 9; `eka1` is the GCC 2.9 ABI of Symbian 6 to 8. */
export type AbiName = 'eka1' | 'eka2';

/** Whose export lists. `eka1` alone is Symbian 6.1's; 7.0s has its own for the DLLs that it changed. */
export type ExportLists = AbiName | 'eka1/7.0s';

export interface OrdinalEntry {
  readonly ordinal: number;
  /** Mangled. */
  readonly symbol: string;
  /** Demangled. */
  readonly name: string;
}

export class OrdinalTable {
  /** Line n holds ordinal n. Most programs need few of them, so they are split only when asked for. */
  private readonly lines: readonly string[];

  constructor(text: string) {
    this.lines = text.split('\n');
  }

  at(ordinal: number): OrdinalEntry | undefined {
    const [, symbol, name] = this.lines[ordinal]?.split('\t') ?? [];
    return ordinal > 0 && symbol ? { ordinal, symbol, name } : undefined;
  }

  entries(): OrdinalEntry[] {
    return this.lines.flatMap((_, ordinal) => this.at(ordinal) ?? []);
  }
}

const listings = new Map<ExportLists, readonly string[]>();
const tables = new Map<string, OrdinalTable>();

export function abiOf(lists: ExportLists): AbiName {
  return lists === 'eka2' ? 'eka2' : 'eka1';
}

export function exportListsOf(symbian: { readonly major: number }): ExportLists {
  return symbian.major >= 9 ? 'eka2' : symbian.major >= 7 ? 'eka1/7.0s' : 'eka1';
}

function listing(lists: ExportLists): readonly string[] {
  let names = listings.get(lists);
  if (!names) {
    const files = readdirSync(bundledPath('data', 'abi', lists, 'ordinals'));
    listings.set(lists, (names = files.map((file) => file.replace(/\.tsv$/, '')).sort()));
  }
  return names;
}

/** The DLLs that have a table, by base name (`euser`), sorted. */
export function systemDllNames(lists: ExportLists): readonly string[] {
  return [...new Set([...listing(abiOf(lists)), ...listing(lists)])].sort();
}

/** `euser` for `EUser.dll`. */
export function dllBaseName(dll: string): string {
  return dll.toLowerCase().replace(/\.dll$/, '');
}

export function ordinalTable(lists: ExportLists, dll: string): OrdinalTable | undefined {
  const name = dllBaseName(dll);
  const key = `${lists}/${name}`;
  if (tables.has(key)) return tables.get(key);
  // The name comes from a guest's import table, so only one on our own list may become a host path.
  if (!listing(lists).includes(name)) return lists === abiOf(lists) ? undefined : ordinalTable(abiOf(lists), name);
  tables.set(
    key,
    new OrdinalTable(readFileSync(bundledPath('data', 'abi', lists, 'ordinals', `${name}.tsv`), 'latin1')),
  );
  return tables.get(key);
}

/** Whether the export came with Symbian 7.0s, and these are the lists of the version before. */
export function isNewerExport(lists: ExportLists, dll: string, ordinal: number): boolean {
  return (
    lists === 'eka1' &&
    !ordinalTable(lists, dll)?.at(ordinal) &&
    ordinalTable('eka1/7.0s', dll)?.at(ordinal) !== undefined
  );
}
