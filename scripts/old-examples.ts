// Builds the programs under examples/eka1 for Symbian 6 and 7. No compiler of today has the C++ ABI of GCC 2.9, so they
// are written in C, and name each import by its C++ signature. See examples/eka1/README.md.
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { bundledPath } from '../src/formats/bundled.js';
import type { E32Image } from '../src/formats/e32/image.js';
import { APPLICATION_UID } from '../src/formats/e32/layout.js';
import { writeE32 } from '../src/formats/e32/write.js';
import { ElfFile } from '../src/formats/elf/read.js';
import { ordinalTable } from '../src/formats/ordinal-table.js';
import { librariesOf } from '../src/libs/index.js';
import { elfToE32, EXCEPTION_DESCRIPTOR } from '../src/toolchain/native/elf-to-e32.js';
import { findTool } from '../src/toolchain/native/tools.js';
import { makePackage } from '../src/toolchain/packages/make-package.js';
import { defaultImageSettings } from '../src/toolchain/project/target.js';
import { compileResources } from '../src/toolchain/resources/compile.js';
import { groupBy } from './abi/tsv.js';

const ROOT = bundledPath('examples', 'eka1');
const COMMON = join(ROOT, 'common');
const COMPILER_OPTIONS =
  '--target=armv4t-none-eabi -mfloat-abi=soft -marm -std=gnu11 -fshort-wchar -fno-short-enums -ffreestanding -O1 ' +
  '-fno-strict-aliasing -fno-optimize-sibling-calls -fno-unwind-tables -ffunction-sections -Qunused-arguments -Wall -Werror';
const LINKER_OPTIONS = '-shared -Bsymbolic -z notext -z norelro -z max-page-size=4096 --gc-sections';

interface Import {
  readonly name: string;
  readonly dll: string;
  readonly ordinal: number;
}

async function run(name: 'clang' | 'ld.lld', args: readonly string[]): Promise<void> {
  const { succeeded, output } = await (await findTool(name)).run(args);
  if (!succeeded) throw new Error(output);
}

/** Symbian 6.1's ordinal where it has one, so that a program runs on both phones. */
function findImport(name: string): Import {
  for (const lists of ['eka1', 'eka1/7.0s'] as const) {
    for (const dll of librariesOf(lists).names) {
      const entries = ordinalTable(lists, dll)?.entries() ?? [];
      const ordinal = entries.find((entry) => entry.name === name)?.ordinal;
      if (ordinal) return { name, dll, ordinal };
    }
  }
  throw new Error(`No library of Symbian 6 or 7 exports ${name}`);
}

/** As the SDK's import libraries do: a stub for each import, which jumps through one table. */
function stubsFor(imports: readonly Import[], entry: string): string {
  const stub = ({ name }: Import, index: number): string =>
    `.global "${name}"\n.type "${name}", %function\n"${name}": ldr ip, [pc, #4]\nldr ip, [ip]\nbx ip\n.word Imports + ${index * 4}`;
  return [
    '.section .symbian.entry, "ax"',
    `.global _E32Entry, ${EXCEPTION_DESCRIPTOR}\n_E32Entry: ${EXCEPTION_DESCRIPTOR}: b ${entry}`,
    ...imports.map(stub),
    `.section .got, "a"\nImports: .space ${imports.length * 4}\n`,
  ].join('\n');
}

async function buildImage(folder: string, work: string, uid: number): Promise<E32Image> {
  const sources = [folder, COMMON].flatMap((each) =>
    readdirSync(each).flatMap((file) => (file.endsWith('.c') ? [join(each, file)] : [])),
  );
  const compile = async (source: string): Promise<string> => {
    const object = join(work, `${basename(source)}.o`);
    await run('clang', [...COMPILER_OPTIONS.split(' '), `-I${COMMON}`, '-c', source, '-o', object]);
    return object;
  };
  const objects: string[] = [];
  for (const source of sources.sort()) objects.push(await compile(source));
  const symbols = objects.flatMap((object) => new ElfFile(readFileSync(object)).symbols());
  const defined = new Set(symbols.filter(({ isDefined }) => isDefined).map(({ name }) => name));
  const wanted = new Set(symbols.map(({ name }) => name).filter((name) => name !== '' && !defined.has(name)));
  const byDll = groupBy([...wanted].sort().map(findImport), ({ dll }) => dll);
  const imports = [...byDll.values()].flat();
  const isApplication = defined.has('NewApplication');
  writeFileSync(join(work, 'imports.s'), stubsFor(imports, isApplication ? 'E32Dll' : 'E32Main'));
  const linked = join(work, 'linked.elf');
  const script = `--script=${bundledPath('sdk', 'runtime', 'image.ld')}`;
  await run('ld.lld', [
    ...LINKER_OPTIONS.split(' '),
    script,
    await compile(join(work, 'imports.s')),
    ...objects,
    '-o',
    linked,
  ]);

  const elf = new ElfFile(readFileSync(linked));
  const settings = defaultImageSettings(isApplication ? 'dll' : 'exe');
  const exports = isApplication ? [{ symbol: 'NewApplication', isAbsent: false }] : [];
  const image = elfToE32(elf, settings, [], exports);
  const table = elf.symbols().find(({ name }) => name === 'Imports')!.value - image.codeBase;
  return {
    ...image,
    abi: 'eka1',
    uids: [settings.uids[0], isApplication ? APPLICATION_UID : 0, uid],
    compression: 'none',
    exceptionDescriptor: undefined,
    imports: [...byDll].map(([dll, ofDll]) => ({
      dll: `${dll}.dll`,
      linkName: `${dll}.dll`,
      entries: ofDll.map((each) => ({ offset: table + imports.indexOf(each) * 4, ordinal: each.ordinal, addend: 0 })),
    })),
  };
}

/** Each example's package, by the path at which it is committed. */
export async function* buildOldExamples(): AsyncGenerator<[path: string, contents: Uint8Array]> {
  for (const name of readdirSync(ROOT).filter((each) => existsSync(join(ROOT, each, `${each}.pkg`)))) {
    const path = (extension: string): string => join(ROOT, name, `${name}.${extension}`);
    const work = mkdtempSync(join(tmpdir(), 'epocuke-'));
    try {
      const uid = Number(/\((0x\w+)\)/.exec(readFileSync(path('pkg'), 'utf8'))?.[1]);
      const image = await buildImage(join(ROOT, name), work, uid);
      writeFileSync(join(work, `${name}.${image.isDll ? 'app' : 'exe'}`), writeE32(image));
      if (existsSync(path('rss'))) {
        const { resourceFile } = compileResources(path('rss'), {
          includeFolders: [COMMON],
          defines: [],
          warn: console.warn,
        });
        writeFileSync(join(work, `${name}.rsc`), resourceFile);
      }
      yield [
        path('sis'),
        makePackage(path('pkg'), { roots: [], searchFolders: [work], generation: 'eka1', warn: console.warn }),
      ];
    } finally {
      rmSync(work, { recursive: true });
    }
  }
}
