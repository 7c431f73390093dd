// Reads the sections, symbols and relocations of a 32-bit ARM ELF file.
import { ByteReader, wordAt } from '../byte-reader.js';
import { InputError } from '../input-error.js';

const MAGIC = 0x464c457f;
const CLASS_32_LITTLE_ENDIAN = 0x0101;
const MACHINE_ARM = 40;
const SECTION_HEADER_BYTES = 40;
const SYMBOL_BYTES = 16;
const SECTION_IS_LOADED = 2;

export enum SectionType {
  Program = 1,
  Symbols = 2,
  Relocations = 9,
  Zeroed = 8,
  DynamicSymbols = 11,
  Constructors = 14,
  ExceptionIndex = 0x70000001,
}

export enum ArmRelocation {
  None = 0,
  Absolute = 2,
  GlobalData = 21,
  JumpSlot = 22,
  Relative = 23,
}

export interface ElfSection {
  name: string;
  type: number;
  isLoaded: boolean;
  address: number;
  size: number;
  /** Empty for a section that is all zeros. */
  data: Uint8Array;
  /** The index of the section that holds its names or symbols. */
  link: number;
}

export interface ElfSymbol {
  name: string;
  /** Odd for a Thumb function. */
  value: number;
  size: number;
  kind: 'function' | 'data' | 'other';
  binding: 'local' | 'global' | 'weak';
  isDefined: boolean;
}

export interface ElfRelocation {
  address: number;
  type: number;
  symbol: ElfSymbol;
}

export function isElf(bytes: Uint8Array): boolean {
  return wordAt(bytes, 0) === MAGIC;
}

function nameAt(table: ElfSection | undefined, offset: number): string {
  return new ByteReader(table?.data ?? new Uint8Array(), 'the ELF file').seek(offset).zeroTerminated();
}

export class ElfFile {
  readonly entryPoint: number;
  readonly sections: ElfSection[];

  constructor(bytes: Uint8Array) {
    const file = new ByteReader(bytes, 'the ELF file');
    if (!isElf(bytes)) throw new InputError('this is not an ELF file');
    if (file.seek(4).u16() !== CLASS_32_LITTLE_ENDIAN || file.seek(18).u16() !== MACHINE_ARM) {
      throw new InputError('this ELF file is not for 32-bit ARM');
    }
    const [entryPoint, , sectionsStart] = file.seek(24).repeat(3, () => file.u32());
    const [count, namesIndex] = [file.seek(48).u16(), file.u16()];
    const headers = file.seek(sectionsStart).repeat(count, () => file.section(SECTION_HEADER_BYTES));
    this.entryPoint = entryPoint;
    this.sections = headers.map((header) => {
      const [, type, flags, address, offset, size, link] = header.repeat(7, () => header.u32());
      const data = type === SectionType.Zeroed ? new Uint8Array() : file.seek(offset).bytes(size);
      return { name: '', type, isLoaded: (flags & SECTION_IS_LOADED) !== 0, address, size, data, link };
    });
    this.sections.forEach((section, index) => {
      section.name = nameAt(this.sections[namesIndex], headers[index].seek(0).u32());
    });
  }

  section(name: string): ElfSection | undefined {
    return this.sections.find((section) => section.name === name);
  }

  /** All of them, or with `DynamicSymbols` only those that are imported or offered for export. */
  symbols(type: SectionType.Symbols | SectionType.DynamicSymbols = SectionType.Symbols): ElfSymbol[] {
    const table = this.sections.find((section) => section.type === type);
    if (!table) return [];
    const reader = new ByteReader(table.data, 'the ELF file');
    return reader.repeat(Math.floor(table.size / SYMBOL_BYTES), () => {
      const [name, value, size, info, , section] = [
        reader.u32(),
        reader.u32(),
        reader.u32(),
        reader.u8(),
        reader.u8(),
        reader.u16(),
      ];
      return {
        name: nameAt(this.sections[table.link], name),
        value,
        size,
        kind: (['other', 'data', 'function'] as const)[info & 0xf] ?? 'other',
        binding: (['local', 'global', 'weak'] as const)[info >> 4] ?? 'global',
        isDefined: section !== 0,
      };
    });
  }

  /** What the linker has left for a loader to do. */
  dynamicRelocations(): ElfRelocation[] {
    const symbols = this.symbols(SectionType.DynamicSymbols);
    const tables = this.sections.filter((section) => section.type === SectionType.Relocations && section.isLoaded);
    return tables.flatMap((table) => {
      const reader = new ByteReader(table.data, 'the ELF file');
      return reader.repeat(table.size >> 3, () => {
        const [address, info] = [reader.u32(), reader.u32()];
        if (info >>> 8 >= symbols.length) throw new InputError('the ELF file is damaged: a relocation has no symbol');
        return { address, type: info & 0xff, symbol: symbols[info >>> 8] };
      });
    });
  }
}
