// Reads the functions of a linker's map file: GNU ld (GCCE), lld, or armlink (RVCT).

export interface CodeSymbol {
  /** As linked, without the Thumb bit. */
  readonly address: number;
  readonly name: string;
  /** GNU ld gives none: its symbols last until the next one. */
  readonly size?: number;
}

const LLD_SYMBOL = /^ *([0-9a-f]+) +[0-9a-f]+ +([0-9a-f]+) +1 {17}([^\s$].*)$/;
const ARMLINK_SYMBOL = /^ +(\S.*?) +0x([0-9a-f]{8}) +(?:ARM|Thumb) Code +(\d+) /;
const GNU_SYMBOL = /^ {16}0x([0-9a-f]{8,16}) {10,}([^\s(][^]*)$/;
const GNU_ASSIGNMENT = /\s=\s/;
/** GNU ld lists no static functions, so the object file is the best name for what precedes its first global one. */
const GNU_SECTION = /^ (?:\.text\S*)? +0x([0-9a-f]{8,16}) +0x([0-9a-f]+) (\S.*)$/;
const LONGEST_LINE = 2000;

export function readMapFile(text: string): CodeSymbol[] {
  return text.split(/\r?\n/).flatMap((line) => (line.length > LONGEST_LINE ? [] : (symbolOn(line.trimEnd()) ?? [])));
}

function symbolOn(line: string): CodeSymbol | undefined {
  let match;
  if ((match = LLD_SYMBOL.exec(line))) return symbol(match[1], match[3], parseInt(match[2], 16));
  if ((match = ARMLINK_SYMBOL.exec(line))) return symbol(match[2], match[1], Number(match[3]));
  if ((match = GNU_SYMBOL.exec(line)) && !GNU_ASSIGNMENT.test(line)) return symbol(match[1], match[2]);
  if ((match = GNU_SECTION.exec(line)))
    return symbol(match[1], match[3].split(/[\\/]/).at(-1)!, parseInt(match[2], 16));
  return undefined;
}

function symbol(address: string, name: string, size?: number): CodeSymbol | undefined {
  return size === 0 ? undefined : { address: (parseInt(address, 16) & ~1) >>> 0, name, size };
}
