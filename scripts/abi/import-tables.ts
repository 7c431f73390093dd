// Writes data/abi/eka2 from a folder of export lists and compiler-computed layouts. See data/abi/README.md.
import { existsSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseSignature } from '../../src/formats/cpp-signature.js';
import { createRespeller } from './slot-signatures.js';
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
function importOrdinals(file: string): string[] {
  const lines: string[] = ['ordinal\tsymbol\tname'];
  const lists = [join(source, 'eka2', file), join(source, 'eka2', 's60v5', file)].filter((path) => existsSync(path));
  for (const [ordinal, symbol, , name] of [...lists.flatMap(readRows), ...(RECOVERED[file] ?? [])]) {
    if (!symbol.includes('absent_export')) lines[Number(ordinal)] = `${ordinal}\t${symbol}\t${name}`;
  }
  writeFileSync(join(target, 'ordinals', file), `${Array.from(lines, (line, index) => line ?? index).join('\n')}\n`);
  return lines.slice(1).flatMap((line) => line.split('\t')[2]);
}

const exported = readdirSync(join(source, 'eka2'))
  .filter((file) => file.endsWith('.tsv'))
  .sort()
  .flatMap((file) => importOrdinals(file).map((name) => ({ name, dll: file.replace('.tsv', '') })));
const exportsByName = groupBy(exported, ({ name }) => name);
const exportsByClass = groupBy(exported, ({ name }) => parseSignature(name).owner);

function dllOfClass(className: string): string | undefined {
  const byDll = groupBy(exportsByClass.get(className) ?? [], ({ dll }) => dll);
  return [...byDll].sort(([, some], [, others]) => others.length - some.length)[0]?.[0];
}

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

function slotLine([, vptr, slot, declaration]: string[]): string {
  const name = respell(untagged(declaration));
  const dll = exportsByName.get(name)?.[0].dll ?? dllOfClass(parseSignature(name).owner) ?? '';
  const tag = / \[(pure|deleting)\]$/.exec(declaration)?.[1] ?? '';
  return ['slot', vptr, slot, name, dll, tag].join('\t').trimEnd();
}

function classLines(className: string, rows: string[][]): string[] {
  const size = rows.find(([, kind]) => kind === 'size')![2];
  return [
    ['class', className, size, dllOfClass(className) ?? ''].join('\t').trimEnd(),
    ...rows.filter(([, kind]) => kind === 'base').map(([, , offset, base]) => `base\t${offset}\t${base}`),
    ...rows
      .filter(([, kind]) => kind === 'field')
      .map(([, , offset, type, name]) => `field\t${offset}\t${name}\t${type}`),
    ...(slots.get(className) ?? []).filter((row) => !isInherited(row)).map(slotLine),
  ];
}

writeFileSync(
  join(target, 'classes.tsv'),
  [...members].map((entry) => `${classLines(...entry).join('\n')}\n`).join(''),
);
