// Writes data/abi/eka1 from a folder of export lists and a folder of computed layouts. See data/abi/README.md.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { withLostNames } from './lost-names.js';
import { type Export, writeClasses, writeOrdinals } from './tables.js';
import { groupBy, readRows } from './tsv.js';

const [lists, layouts] = process.argv.slice(2);
const target = 'data/abi/eka1';

/** Spells a name from GCC 2.9's demangler as today's would, so that one declaration can serve both. */
function respell(name: string): string {
  return name
    .replace(/^_\._(\w+)\(\?\)$/, '$1::~$1()')
    .replace(/\(void\)/g, '()')
    .replace(/ ([*&]+)/g, '$1')
    .replace(/([*&])\(\*/g, '$1 (*')
    .replace(/\*const/g, '* const')
    .replace(/,\.\.\./g, ', ...')
    .replace(/signed char\*\*|signed char\* ?\(&\) ?\[1\]/g, (type, at: number, whole: string) =>
      whole.endsWith('un', at) ? type : 'VA_LIST',
    );
}

/** Listed among 6.1's, but they came with 7.0s or later. */
const LATER_DLLS = [
  'aknicon',
  'aknskins',
  'aknskinsrv',
  'alarmclient',
  'bitmaptransforms',
  'cdlengine',
  'connmon',
  'ecam',
  'etel3rdparty',
  'ezip',
  'featdiscovery',
  'hash',
  'imageconversion',
  'imagetransform',
  'mediaclientaudioinputstream',
  'mediaclientvideo',
  'mgfetch',
  'mmfcontrollerframework',
  'mmfdevsound',
  'platformenv',
  'vibractrl',
];
const DAMAGED_LISTS = ['bitmaptransforms', 'imageconversion'];
const laterTarget = join(target, '7.0s', 'ordinals');

function importOrdinals(from: string, to: string): Export[] {
  const files = readdirSync(from).filter((file) => file.endsWith('.tsv'));
  return files.sort().flatMap((file) => {
    const dll = file.replace('.tsv', '');
    const entries = readRows(join(from, file)).map(([ordinal, symbol, , name]) => ({
      ordinal: Number(ordinal),
      symbol,
      // zlib was compiled as C++ then, and its functions are the same as those that now have C's bare names.
      name: dll === 'ezlib' && !name.includes('::') ? name.replace(/\(.*/, '') : respell(name),
    }));
    // Plug-ins have one export, which only their framework calls.
    return entries.some(({ name }) => name.includes('::')) || entries.length > 2
      ? writeOrdinals(
          LATER_DLLS.includes(dll) ? laterTarget : to,
          dll,
          DAMAGED_LISTS.includes(dll) ? withLostNames(dll, entries) : entries,
        )
      : [];
  });
}

const exported = importOrdinals(lists, join(target, 'ordinals'));
importOrdinals(join(lists, 's60v2'), laterTarget);

const rowsOf = (file: string): Map<string, string[][]> =>
  groupBy(
    readRows(join(layouts, file)).map((row) => row.map(respell)),
    ([className]) => className,
  );
const members = rowsOf('classes.tsv');
const slots = rowsOf('vtables.tsv');

writeClasses(target, exported, members, (className) =>
  (slots.get(className) ?? []).map(([, vptr, slot, declaration]) => ({
    vptr,
    slot,
    name: declaration.replace(' [pure]', ''),
    tag: declaration.endsWith(' [pure]') ? 'pure' : '',
  })),
);
