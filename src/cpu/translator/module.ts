// Assembles functions into a WebAssembly module over the guest's memory, and instantiates it.
import { WASM_PAGE_COUNT } from '../memory.js';
import { END, I32, I64, unsigned, type Code } from './wasm.js';

/** Every module declares these types. All imports have the first, because V8 compiles a wrapper for each that is used. */
export const REGION_TYPE = 0;
export const COMMAND_TYPE = 1;
const TYPES = [
  { parameters: [I32, I64, I32], results: [I32, I64] },
  { parameters: [I32, I32, I32], results: [] },
];

export interface ImportedFunction {
  readonly type: number;
  readonly value: WebAssembly.ExportValue;
}

export interface DefinedFunction {
  readonly type: number;
  /** The type of each local after the parameters. */
  readonly locals: readonly number[];
  readonly body: Code;
}

export interface ModuleParts {
  readonly memory: WebAssembly.Memory;
  readonly table?: WebAssembly.Table;
  /** These take the first function indexes. */
  readonly imports: readonly ImportedFunction[];
  readonly functions: readonly DefinedFunction[];
}

const HEADER = [0x00, 0x61, 0x73, 0x6d, 1, 0, 0, 0];
const SECTION = { type: 1, import: 2, function: 3, export: 7, code: 10 };
const KIND = { function: 0, table: 1, memory: 2 };
const FUNCTION_TYPE = 0x60;
const FUNCTION_REFERENCE = 0x70;
const MINIMUM_ONLY = 0;

/** Returns the defined functions, in order. */
export function instantiate({ memory, table, imports, functions }: ModuleParts): WebAssembly.ExportValue[] {
  const values = [...imports.map(({ value }) => value), memory, ...(table ? [table] : [])];
  const descriptions: Code[] = [
    ...imports.map(({ type }) => [KIND.function, type]),
    // With the full size as the minimum, accesses to the registers are known to be in bounds.
    [KIND.memory, MINIMUM_ONLY, unsigned(WASM_PAGE_COUNT)],
    ...(table ? [[KIND.table, FUNCTION_REFERENCE, MINIMUM_ONLY, 0]] : []),
  ];
  const writer = new ByteWriter();
  writer.write(HEADER);
  writer.section(SECTION.type, TYPES, (type) =>
    writer.write([FUNCTION_TYPE, vector(type.parameters), vector(type.results)]),
  );
  writer.section(SECTION.import, descriptions, (description, index) =>
    writer.write([name(0), name(index), description]),
  );
  writer.section(SECTION.function, functions, ({ type }) => writer.write(type));
  writer.section(SECTION.export, functions, (_, index) =>
    writer.write([name(index), KIND.function, unsigned(imports.length + index)]),
  );
  writer.section(SECTION.code, functions, ({ locals, body }) => {
    writer.sized(() => writer.write([vector(locals.map((type) => [1, type])), body, END]));
  });
  const module = new WebAssembly.Module(writer.finish());
  const { exports } = new WebAssembly.Instance(module, { 0: Object.fromEntries(values.entries()) });
  return functions.map((_, index) => exports[index]);
}

function vector(items: readonly Code[]): Code {
  return [unsigned(items.length), items];
}

/** Imports and exports are named by their number. */
function name(index: number): Code {
  return vector(Array.from(String(index), (digit) => digit.charCodeAt(0)));
}

const SIZE_BYTES = 4;

class ByteWriter {
  private bytes = new Uint8Array(0x4000);
  private length = 0;

  write(code: Code): void {
    if (typeof code === 'number') {
      if (this.length === this.bytes.length) this.grow();
      this.bytes[this.length++] = code;
    } else if (typeof code === 'function') {
      this.write(code());
    } else {
      for (let index = 0; index < code.length; index++) this.write(code[index]);
    }
  }

  /** Puts the length of the content before it, padded so that it can be filled in afterwards. */
  sized(writeContent: () => void): void {
    for (let index = 0; index < SIZE_BYTES; index++) this.write(0);
    const start = this.length;
    writeContent();
    for (let index = 0; index < SIZE_BYTES; index++) {
      const more = index < SIZE_BYTES - 1 ? 0x80 : 0;
      this.bytes[start - SIZE_BYTES + index] = (((this.length - start) >> (7 * index)) & 0x7f) | more;
    }
  }

  section<Item>(id: number, items: readonly Item[], writeItem: (item: Item, index: number) => void): void {
    this.write(id);
    this.sized(() => {
      this.write(unsigned(items.length));
      items.forEach(writeItem);
    });
  }

  finish(): Uint8Array<ArrayBuffer> {
    return this.bytes.subarray(0, this.length);
  }

  private grow(): void {
    const larger = new Uint8Array(2 * this.bytes.length);
    larger.set(this.bytes);
    this.bytes = larger;
  }
}
