// Turns a linked ELF file into an E32 image: symbols become ordinals, and exports get their directory.
import { alignUp, wordAt } from '../../formats/byte-reader.js';
import { ByteWriter, setWordAt } from '../../formats/byte-writer.js';
import { bareDllName, type E32Image, type ImportEntry, type Relocation } from '../../formats/e32/image.js';
import { DLL_UID } from '../../formats/e32/layout.js';
import { ArmRelocation, SectionType, type ElfFile, type ElfRelocation } from '../../formats/elf/read.js';
import { InputError } from '../../formats/input-error.js';
import type { Export } from '../project/def-file.js';
import type { ImageSettings } from '../project/target.js';
import type { ImportLibrary } from './import-libraries.js';

export const EXCEPTION_DESCRIPTOR = 'Symbian$$CPP$$Exception$$Descriptor';

const CONTENT_TYPES = [SectionType.Program, SectionType.Constructors, SectionType.ExceptionIndex];
const LARGEST_ADDEND = 0xffff;

/** Symbols that no library of the target exports. */
export class UndefinedSymbols extends InputError {
  constructor(readonly symbols: string[]) {
    super(`nothing defines ${symbols.join(', ')}`);
  }
}

/** The bytes of the sections between two addresses, with zeros in the gaps. */
function contentsBetween(elf: ElfFile, start: number, end: number): Uint8Array {
  const contents = new Uint8Array(alignUp(end - start, 4));
  for (const { isLoaded, type, address, size, data } of elf.sections) {
    if (isLoaded && CONTENT_TYPES.includes(type) && address >= start && address + size <= end)
      contents.set(data, address - start);
  }
  return contents;
}

class ImageBuilder {
  readonly addresses: Map<string, number>;
  readonly codeBase: number;
  readonly dataBase: number;
  readonly code: Uint8Array;
  readonly data: Uint8Array;
  readonly relocations: Record<'code' | 'data', Relocation[]> = { code: [], data: [] };
  readonly imports = new Map<ImportLibrary, ImportEntry[]>();
  readonly undefinedSymbols = new Set<string>();

  constructor(
    private readonly elf: ElfFile,
    private readonly libraries: readonly ImportLibrary[],
  ) {
    this.addresses = new Map(elf.symbols().flatMap(({ name, value, isDefined }) => (isDefined ? [[name, value]] : [])));
    this.codeBase = this.addressOf('__code_start');
    this.dataBase = this.addressOf('__data_start');
    this.code = contentsBetween(elf, this.codeBase, this.addressOf('__code_end'));
    this.data = contentsBetween(elf, this.dataBase, this.addressOf('__data_end'));
  }

  addressOf(symbol: string): number {
    const address = this.addresses.get(symbol);
    if (address === undefined) throw new UndefinedSymbols([symbol]);
    return address;
  }

  targetOf(address: number): Relocation['target'] {
    return address >= this.dataBase ? 'data' : 'code';
  }

  relocate({ address, type, symbol }: ElfRelocation): void {
    if (type === ArmRelocation.None) return;
    if (!(type in ArmRelocation))
      throw new InputError(`${symbol.name} needs a kind of relocation (${type}) that E32 does not have`);
    const section = this.targetOf(address);
    const offset = address - (section === 'code' ? this.codeBase : this.dataBase);
    const hasAddend = type === ArmRelocation.Absolute || type === ArmRelocation.Relative;
    const addend = hasAddend ? wordAt(this[section], offset) : 0;
    if (type === ArmRelocation.Relative || symbol.isDefined) {
      setWordAt(this[section], offset, symbol.value + addend);
      this.relocations[section].push({ offset, target: this.targetOf(symbol.value + addend) });
      return;
    }
    const library = this.libraries.find(({ ordinals }) => ordinals.has(symbol.name));
    const ordinal = library?.ordinals.get(symbol.name);
    if (!library || ordinal === undefined) {
      if (symbol.binding === 'weak') setWordAt(this[section], offset, 0);
      else this.undefinedSymbols.add(symbol.name);
    } else if (section === 'data' || addend > LARGEST_ADDEND) {
      const holder = this.elf.symbols().find(({ value, size }) => address >= value && address < value + size);
      throw new InputError(
        `${holder?.name ?? 'a variable'} starts out with the address of the import ${symbol.name}; make it const, or set it in code`,
      );
    } else {
      this.imports.set(library, [...(this.imports.get(library) ?? []), { offset, ordinal, addend }]);
    }
  }
}

export function elfToE32(
  elf: ElfFile,
  settings: ImageSettings,
  libraries: readonly ImportLibrary[],
  exports: readonly Export[],
): E32Image {
  const builder = new ImageBuilder(elf, libraries);
  const { codeBase, dataBase, data, relocations } = builder;
  for (const relocation of elf.dynamicRelocations()) builder.relocate(relocation);
  if (builder.undefinedSymbols.size > 0) throw new UndefinedSymbols([...builder.undefinedSymbols]);

  // The export directory follows the code, after a word that counts its entries.
  const code = new ByteWriter().bytes(builder.code).words(exports.length > 0 ? [exports.length] : []);
  const exportDirectoryOffset = exports.length > 0 ? code.length : 0;
  for (const { symbol, isAbsent } of exports) {
    const address = isAbsent ? elf.entryPoint : builder.addressOf(symbol);
    relocations.code.push({ offset: code.length, target: builder.targetOf(address) });
    code.u32(address);
  }
  return {
    ...settings,
    abi: 'eka2',
    isDll: settings.uids[0] === DLL_UID,
    usesVfp: false,
    secureId: settings.secureId ?? settings.uids[2],
    codeBase,
    dataBase,
    entryPoint: elf.entryPoint - codeBase,
    code: code.finish(),
    data,
    bssSize: Math.max(0, alignUp(builder.addressOf('__bss_end') - dataBase - data.length, 4)),
    exportDirectoryOffset,
    exportCount: exports.length,
    exceptionDescriptor: builder.addressOf(EXCEPTION_DESCRIPTOR) - codeBase,
    codeRelocations: relocations.code,
    dataRelocations: relocations.data,
    imports: [...builder.imports]
      .map(([{ linkName }, entries]) => ({ dll: bareDllName(linkName), linkName, entries }))
      .sort((left, right) => (left.dll < right.dll ? -1 : 1)),
  };
}
