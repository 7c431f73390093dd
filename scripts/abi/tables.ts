// Writes ordinal tables and class rows in the form that data/abi/README.md describes.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseSignature } from '../../src/formats/cpp-signature.js';
import type { OrdinalEntry } from '../../src/formats/ordinal-table.js';
import { groupBy } from './tsv.js';

export interface Export {
  readonly name: string;
  readonly dll: string;
}

export interface SlotRow {
  readonly vptr: string;
  readonly slot: string;
  readonly name: string;
  readonly tag: string;
}

/** A later entry for an ordinal wins. */
export function writeOrdinals(folder: string, dll: string, entries: readonly OrdinalEntry[]): Export[] {
  const lines: string[] = ['ordinal\tsymbol\tname'];
  for (const { ordinal, symbol, name } of entries) lines[ordinal] = `${ordinal}\t${symbol}\t${name}`;
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, `${dll}.tsv`), `${Array.from(lines, (line, index) => line ?? index).join('\n')}\n`);
  return lines.slice(1).flatMap((line) => ({ name: line.split('\t')[2], dll }));
}

/** `members` are each class's rows of size, bases and fields. `slotsOf` gives the slots that it adds or overrides. */
export function writeClasses(
  folder: string,
  exported: readonly Export[],
  members: ReadonlyMap<string, readonly string[][]>,
  slotsOf: (className: string) => SlotRow[],
): void {
  const exportsByName = groupBy(exported, ({ name }) => name);
  const exportsByClass = groupBy(exported, ({ name }) => parseSignature(name).owner);
  const dllOfClass = (className: string): string => {
    const byDll = groupBy(exportsByClass.get(className) ?? [], ({ dll }) => dll);
    return [...byDll].sort(([, some], [, others]) => others.length - some.length)[0]?.[0] ?? '';
  };
  const dllOf = (name: string): string => exportsByName.get(name)?.[0].dll ?? dllOfClass(parseSignature(name).owner);
  const rows = [...members].flatMap(([className, own]) => [
    ['class', className, own.find(([, kind]) => kind === 'size')![2], dllOfClass(className)],
    ...own.filter(([, kind]) => kind === 'base').map(([, , offset, base]) => ['base', offset, base]),
    ...own.filter(([, kind]) => kind === 'field').map(([, , offset, type, name]) => ['field', offset, name, type]),
    ...slotsOf(className).map(({ vptr, slot, name, tag }) => ['slot', vptr, slot, name, dllOf(name), tag]),
  ]);
  writeFileSync(join(folder, 'classes.tsv'), rows.map((row) => `${row.join('\t').trimEnd()}\n`).join(''));
}
