// Reads which source line each stretch of code came from, out of DWARF's line number programs (versions 2 to 4).
import { posix } from 'node:path';
import { ByteReader } from '../byte-reader.js';
import { InputError } from '../input-error.js';
import type { ElfFile } from './read.js';

export interface LineRow {
  /** Where the line's code starts. */
  address: number;
  file: string;
  line: number;
}

enum Standard {
  Extended,
  Copy,
  AdvanceAddress,
  AdvanceLine,
  SetFile,
  AdvanceByConstant = 8,
  AdvanceByHalfword,
}

const Extended = { EndSequence: 1, SetAddress: 2 } as const;

function leb128(reader: ByteReader, isSigned: boolean = false): number {
  let [value, scale] = [0, 1];
  for (;;) {
    const byte = reader.u8();
    value += (byte & 0x7f) * scale;
    scale *= 0x80;
    if (byte < 0x80) return isSigned && byte & 0x40 ? value - scale : value;
  }
}

function names<T>(header: ByteReader, entryOf: (name: string) => T): T[] {
  const entries: T[] = [];
  for (let name = header.zeroTerminated(); name !== ''; name = header.zeroTerminated()) {
    entries.push(entryOf(Buffer.from(name, 'latin1').toString()));
  }
  return entries;
}

function readUnit(program: ByteReader): LineRow[] {
  const version = program.u16();
  if (version < 2 || version > 4)
    throw new InputError(`its line table is DWARF ${version}, and only 2 to 4 can be read`);
  const header = program.section(program.u32());
  const addressStep = header.u8();
  header.skip(version === 4 ? 2 : 1);
  const [lineBase, lineRange, firstSpecial] = [header.i8(), header.u8(), header.u8()];
  const operandCounts = header.bytes(firstSpecial - 1);
  const folders = names(header, (name) => name);
  const files = names(header, (name) => {
    const [folder] = [leb128(header), leb128(header), leb128(header)];
    return posix.isAbsolute(name) ? name : posix.join(folders[folder - 1] ?? '', name);
  });

  const rows: LineRow[] = [];
  let [address, file, line, isLinked] = [0, 1, 1, false];
  const emit = (): unknown =>
    isLinked && line > 0 && files[file - 1] && rows.push({ address, file: files[file - 1], line });
  const advanceFor = (opcode: number): number => Math.floor((opcode - firstSpecial) / lineRange) * addressStep;
  while (program.remaining > 0) {
    const opcode = program.u8();
    if (opcode >= firstSpecial) {
      address += advanceFor(opcode);
      line += lineBase + ((opcode - firstSpecial) % lineRange);
      emit();
    } else if (opcode === Standard.Extended) {
      const operands = program.section(leb128(program));
      const kind = operands.u8();
      if (kind === Extended.EndSequence) [file, line] = [1, 1];
      // The linker gives the address 0 to a function that it has dropped.
      if (kind === Extended.SetAddress) isLinked = (address = operands.u32()) !== 0;
    } else if (opcode === Standard.Copy) emit();
    else if (opcode === Standard.AdvanceAddress) address += leb128(program) * addressStep;
    else if (opcode === Standard.AdvanceLine) line += leb128(program, true);
    else if (opcode === Standard.SetFile) file = leb128(program);
    else if (opcode === Standard.AdvanceByConstant) address += advanceFor(0xff);
    else if (opcode === Standard.AdvanceByHalfword) address += program.u16();
    else program.repeat(operandCounts[opcode - 1], () => leb128(program));
  }
  return rows;
}

export function readLineTable(elf: ElfFile): LineRow[] {
  const reader = new ByteReader(elf.section('.debug_line')?.data ?? new Uint8Array(), 'the line table');
  const units: LineRow[][] = [];
  while (reader.remaining > 0) units.push(readUnit(reader.section(reader.u32())));
  return units.flat();
}
