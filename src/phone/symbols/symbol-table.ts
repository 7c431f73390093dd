// Function names for backtraces, from the map or ELF files that a user supplies.
import { createHash } from 'node:crypto';
import { ElfFile, isElf } from '../../formats/elf/read.js';
import { InputError, readingFile } from '../../formats/input-error.js';
import { formatFrame, type Backtrace, type StackFrame } from '../../kernel/backtrace.js';
import { loadDemangler } from '../../formats/demangle.js';
import { readMapFile, type CodeSymbol } from './map-file.js';

const MOST_FRAMES = 16;
const MOST_CACHED_FILES = 16;
const symbolsByFileHash = new Map<string, readonly CodeSymbol[]>();

export class SymbolTable {
  private readonly byModule = new Map<string, readonly CodeSymbol[]>();

  /** The symbols are for `module`, or else for the program or DLL whose name the file shares. */
  async load(fileName: string, bytes: Uint8Array, module = fileName): Promise<void> {
    const hash = createHash('sha1').update(bytes).digest('hex');
    const symbols = symbolsByFileHash.get(hash) ?? (await readSymbols(fileName, bytes));
    if (symbolsByFileHash.size === MOST_CACHED_FILES) symbolsByFileHash.clear();
    symbolsByFileHash.set(hash, symbols);
    this.byModule.set(moduleKey(module), symbols);
  }

  /** The function that the frame is in, or its address if that is not known. */
  functionName(frame: StackFrame): string {
    return frame.kind === 'system' ? frame.name : (this.symbolAt(frame)?.name ?? formatFrame(frame));
  }

  format(backtrace: Backtrace = []): string[] {
    const lines = backtrace.slice(0, MOST_FRAMES).map((frame) => {
      const symbol = this.symbolAt(frame);
      return symbol ? `at ${symbol.name} (${formatFrame(frame)})` : `at ${formatFrame(frame)}`;
    });
    return backtrace.length > MOST_FRAMES ? [...lines, `and ${backtrace.length - MOST_FRAMES} more`] : lines;
  }

  private symbolAt(frame: StackFrame): CodeSymbol | undefined {
    const symbols = frame.kind === 'guest' && this.byModule.get(moduleKey(frame.module));
    if (!symbols) return undefined;
    const address = frame.linkAddress & ~1;
    let [low, high] = [0, symbols.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (symbols[middle].address <= address) low = middle + 1;
      else high = middle;
    }
    const symbol = symbols[low - 1];
    return symbol && address < symbol.address + (symbol.size ?? Infinity) ? symbol : undefined;
  }
}

/** `phonebook` for `build/Phonebook.exe.map`. */
export function moduleKey(path: string): string {
  return path
    .replace(/^.*[\\/]/, '')
    .replace(/(\.(map|elf|sym|exe|dll|app))+$/i, '')
    .toLowerCase();
}

async function readSymbols(fileName: string, bytes: Uint8Array): Promise<CodeSymbol[]> {
  const symbols = readingFile(fileName, () => {
    const found = isElf(bytes) ? functionsOf(new ElfFile(bytes)) : readMapFile(new TextDecoder().decode(bytes));
    if (found.length > 0) return found;
    throw new InputError('it names no functions. Give a linker map file, or an ELF file that has not been stripped.');
  });
  const demangle = symbols.some(({ name }) => name.startsWith('_Z')) ? await loadDemangler() : String;
  return symbols.map((symbol) => ({ ...symbol, name: demangle(symbol.name) })).sort((a, b) => a.address - b.address);
}

function functionsOf(elf: ElfFile): CodeSymbol[] {
  return elf
    .symbols()
    .filter(({ kind, isDefined }) => kind === 'function' && isDefined)
    .map(({ name, value, size }) => ({ name, address: (value & ~1) >>> 0, size: size || undefined }));
}
