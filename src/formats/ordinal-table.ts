// The export lists of the system DLLs, from data/abi/<abi>/ordinals/<dll>.tsv.
import { readdirSync, readFileSync } from 'node:fs';
import { bundledPath } from './bundled.js';

export type AbiName = 'eka2';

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

const listings = new Map<AbiName, readonly string[]>();
const tables = new Map<string, OrdinalTable>();

/** The DLLs that have a table, by base name (`euser`), sorted. */
export function systemDllNames(abi: AbiName): readonly string[] {
  let names = listings.get(abi);
  if (!names) {
    const files = readdirSync(bundledPath('data', 'abi', abi, 'ordinals'));
    listings.set(abi, (names = files.map((file) => file.replace(/\.tsv$/, '')).sort()));
  }
  return names;
}

/** `euser` for `EUser.dll`. */
export function dllBaseName(dll: string): string {
  return dll.toLowerCase().replace(/\.dll$/, '');
}

export function ordinalTable(abi: AbiName, dll: string): OrdinalTable | undefined {
  const name = dllBaseName(dll);
  const key = `${abi}/${name}`;
  // The name comes from a guest's import table, so only one on our own list may become a host path.
  if (!tables.has(key) && systemDllNames(abi).includes(name)) {
    tables.set(
      key,
      new OrdinalTable(readFileSync(bundledPath('data', 'abi', abi, 'ordinals', `${name}.tsv`), 'latin1')),
    );
  }
  return tables.get(key);
}
