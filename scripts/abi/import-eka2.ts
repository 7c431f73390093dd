// Writes data/abi/eka2 from a folder of export lists and compiler-computed layouts. See data/abi/README.md.
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { createRespeller } from './slot-signatures.js';
import { type Export, writeClasses, writeOrdinals } from './tables.js';
import { groupBy, readRows } from './tsv.js';

const [source] = process.argv.slice(2);
const target = 'data/abi/eka2';

/** Ordinals that every list leaves as a placeholder, but that a real program is known to call. */
const RECOVERED: Record<string, string[][]> = {
  'sysutil.tsv': [
    [
      '4',
      '_ZN10SysStartup18ShutdownAndRestartERK4TUid16TSWStartupReason',
      '',
      'SysStartup::ShutdownAndRestart(TUid const&, TSWStartupReason)',
    ],
  ],
};

/** The 5th Edition's list wins where it names an ordinal, because that is what applications were linked against. */
function importOrdinals(file: string): Export[] {
  const lists = [join(source, 'eka2', file), join(source, 'eka2', 's60v5', file)].filter((path) => existsSync(path));
  const entries = [...lists.flatMap(readRows), ...(RECOVERED[file] ?? [])]
    .filter(([, symbol]) => !symbol.includes('absent_export'))
    .map(([ordinal, symbol, , name]) => ({ ordinal: Number(ordinal), symbol, name }));
  return writeOrdinals(join(target, 'ordinals'), file.replace('.tsv', ''), entries);
}

const exported = readdirSync(join(source, 'eka2'))
  .filter((file) => file.endsWith('.tsv'))
  .sort()
  .flatMap(importOrdinals);

const members = groupBy(readRows(join(source, 'eka2-layout', 'classes.tsv')), ([className]) => className);
const slotRows = readRows(join(source, 'eka2-layout', 'vtables.tsv'));
const slots = groupBy(slotRows, ([className]) => className);
const untagged = (declaration: string): string => declaration.replace(/( \[(\w+|\w+ = .*?)\])+$/, '');
const respell = createRespeller(
  exported.map(({ name }) => name),
  slotRows.map((row) => untagged(row[3])),
);

function isInherited([className, vptr, slot, declaration]: string[]): boolean {
  return (members.get(className) ?? []).some(
    ([, kind, offset, base]) =>
      kind === 'base' &&
      slots.get(base)?.some((row) => +row[1] + +offset === +vptr && row[2] === slot && row[3] === declaration),
  );
}

writeClasses(target, exported, members, (className) =>
  (slots.get(className) ?? [])
    .filter((row) => !isInherited(row))
    .map(([, vptr, slot, declaration]) => ({
      vptr,
      slot,
      name: respell(untagged(declaration)),
      tag: / \[(pure|deleting)\]$/.exec(declaration)?.[1] ?? '',
    })),
);
