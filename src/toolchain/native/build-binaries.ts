// Builds the executables and libraries of a project, which may import from one another in any order.
import { existsSync } from 'node:fs';
import { loadDemangler } from '../../formats/demangle.js';
import { writeE32 } from '../../formats/e32/write.js';
import { SectionType } from '../../formats/elf/read.js';
import { InputError } from '../../formats/input-error.js';
import { displayPath, stemOf, writeOutput } from '../project-files.js';
import { formatDefFile, parseDefFile, type Export } from '../project/def-file.js';
import type { Target } from '../project/target.js';
import { describePlace, errorAt, readSource, reportingAt } from '../source-text.js';
import { compileTarget, type ObjectFile } from './compile.js';
import type { BuildContext } from './context.js';
import { elfToE32, UndefinedSymbols } from './elf-to-e32.js';
import {
  importLibraryOf,
  linkNameOf,
  RUNTIME_LIBRARIES,
  systemLibrary,
  whereExported,
  type ImportLibrary,
} from './import-libraries.js';
import { link, symbolMap, type Linked } from './link.js';

export interface Binary {
  target: Target;
  /** The E32 image. Its symbol map is beside it with `.map` added, and the ELF file with `.sym`. */
  path: string;
  exports: Export[];
}

function baseNameOf(target: Target): string {
  return stemOf(target.name).toLowerCase();
}

function frozenExports({ defFile, firstExport }: Target): Export[] {
  if (defFile && existsSync(defFile)) return parseDefFile(readSource(defFile), defFile);
  return firstExport ? [{ symbol: firstExport, isAbsent: false }] : [];
}

/** The frozen exports, then whatever else is marked EXPORT_C, with the vtables and type information of its classes. */
function exportsOf(target: Target, frozen: readonly Export[], { elf }: Linked, context: BuildContext): Export[] {
  const defined = new Set(elf.symbols().flatMap((symbol) => (symbol.isDefined ? [symbol.name] : [])));
  const lost = frozen.find(({ symbol, isAbsent }) => !isAbsent && !defined.has(symbol));
  if (lost) throw errorAt(target.place, `${target.name} must export ${lost.symbol}, but does not define it`);
  const offered = elf
    .symbols(SectionType.DynamicSymbols)
    .filter(({ isDefined, binding }) => isDefined && binding === 'global');
  const names = offered.map(({ name }) => name).sort();
  const isShared = (name: string): boolean => {
    const [, table, owner] = /^_ZT([VIS])N?(.*?)E?$/.exec(name) ?? [];
    return !table || (table !== 'S' && names.some((member) => member.replace(/^_ZNK?/, '').startsWith(owner)));
  };
  const added = names.filter((name) => isShared(name) && !frozen.some(({ symbol }) => symbol === name));
  if (added.length > 0 && target.defFile && existsSync(target.defFile)) {
    context.warn(
      `${displayPath(target.defFile)}: ${added.length} exports are not frozen yet; build with --freeze to add them`,
    );
  }
  return [...frozen, ...added.map((symbol) => ({ symbol, isAbsent: false }))];
}

async function explainUndefined(
  target: Target,
  symbols: readonly string[],
  unknownLibraries: readonly string[],
): Promise<InputError> {
  const demangle = await loadDemangler();
  const known = whereExported(symbols);
  const lines = symbols.map((symbol) => {
    const { name, library } = known.get(symbol) ?? {};
    return library ? `  ${name}: add "LIBRARY ${library}.lib"` : `  ${demangle(symbol)}`;
  });
  if (unknownLibraries.length > 0) lines.push(`No ordinals are known for ${unknownLibraries.join(', ')}.`);
  return errorAt(
    target.place,
    `${target.name} uses what none of its sources or libraries defines:\n${lines.join('\n')}`,
  );
}

async function writeBinary(binary: Binary, linked: Linked, own: ReadonlyMap<string, ImportLibrary>): Promise<void> {
  const { target, path, exports } = binary;
  const names = [...new Set([...target.libraries, ...RUNTIME_LIBRARIES])];
  const found = names.map((name) => own.get(name) ?? systemLibrary(name));
  const libraries = found.filter((library) => library !== undefined);
  const unknown = names.filter((_, index) => !found[index]).map((name) => `${name}.lib`);
  let image;
  try {
    image = elfToE32(linked.elf, target.image, libraries, exports);
  } catch (error) {
    if (error instanceof UndefinedSymbols) throw await explainUndefined(target, error.symbols, unknown);
    throw error instanceof InputError ? errorAt(target.place, error.message) : error;
  }
  if (image.isDll && image.data.length + image.bssSize > 0 && !target.allowsDllData) {
    throw errorAt(target.place, `${target.name} has writable static data; make it const, or add EPOCALLOWDLLDATA`);
  }
  writeOutput(
    path,
    reportingAt(target.place, () => writeE32(image)),
  );
  writeOutput(`${path}.map`, symbolMap(linked));
  writeOutput(`${path}.sym`, linked.bytes);
}

export async function buildBinaries(targets: readonly Target[], context: BuildContext): Promise<Binary[]> {
  const objects = new Map<Target, ObjectFile[]>();
  for (const target of targets) objects.set(target, target.kind === 'none' ? [] : await compileTarget(target, context));
  const objectsOfLibrary = (name: string, user: Target): ObjectFile[] => {
    const library = targets.find((target) => target.kind === 'lib' && baseNameOf(target) === name);
    if (!library)
      context.warn(`${describePlace(user.place)}: the project does not build the static library ${name}.lib`);
    return (library && objects.get(library)) ?? [];
  };
  const built = new Map<Binary, Linked>();
  const own = new Map<string, ImportLibrary>();
  for (const target of targets.filter(({ kind }) => kind === 'exe' || kind === 'dll')) {
    const frozen = frozenExports(target);
    const libraries = target.staticLibraries.flatMap((name) => objectsOfLibrary(name, target));
    const kept = frozen.flatMap(({ symbol, isAbsent }) => (isAbsent ? [] : [symbol]));
    const linked = await link(target, { objects: objects.get(target) ?? [], libraries, kept }, context);
    const exports = exportsOf(target, frozen, linked, context);
    const linkName = linkNameOf(target.name, target.image.moduleVersion, target.image.uids[2]);
    if (exports.length > 0) own.set(baseNameOf(target), importLibraryOf(linkName, exports));
    built.set({ target, path: context.output.binary(target.name), exports }, linked);
  }
  for (const [binary, linked] of built) await writeBinary(binary, linked, own);
  return [...built.keys()];
}

/** Writes each library's exports to its .def file, so that later builds keep their ordinals. */
export function freezeExports(binaries: readonly Binary[], context: BuildContext): void {
  for (const { target, exports } of binaries) {
    if (!target.defFile || exports.length === frozenExports(target).length) continue;
    writeOutput(target.defFile, formatDefFile(exports));
    context.report(`Froze ${exports.length} exports in ${displayPath(target.defFile)}`);
  }
}
