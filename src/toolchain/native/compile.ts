// Compiles a target's sources with clang, skipping each one whose inputs have not changed.
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { extname, join } from 'node:path';
import { ArmRelocation, ElfFile, SectionType } from '../../formats/elf/read.js';
import { InputError } from '../../formats/input-error.js';
import { displayPath, writeOutput } from '../project-files.js';
import type { Target } from '../project/target.js';
import type { BuildContext } from './context.js';
import { digestOf, Staging } from './staging.js';

export interface ObjectFile {
  path: string;
  digest: string;
}

/** The ABI of Symbian 9, and the liberties that code written for its compilers takes. */
const COMMON_OPTIONS = (
  '--target=armv5te-none-eabi -mfloat-abi=soft -fshort-wchar -fno-short-enums -fexceptions -funwind-tables -nostdlibinc ' +
  '-O2 -fno-strict-aliasing -fwrapv -fno-delete-null-pointer-checks -fomit-frame-pointer -fno-optimize-sibling-calls -ffunction-sections ' +
  '-fdata-sections -fvisibility-ms-compat -gline-tables-only -gdwarf-4 -fno-color-diagnostics -Wno-builtin-macro-redefined'
).split(' ');

const CPP_OPTIONS = (
  '-x c++ -std=gnu++98 -fms-extensions -fcheck-new -fno-threadsafe-statics -fno-assume-sane-operator-new -Wno-microsoft ' +
  '-Wno-c++11-extensions -Wno-invalid-offsetof -Wno-writable-strings -Wno-error=non-pod-varargs -Wno-tautological-undefined-compare'
).split(' ');

const LANGUAGE_OPTIONS: Record<string, string[]> = {
  '.c': ['-x', 'c', '-std=gnu99'],
  '.s': ['-x', 'assembler-with-cpp'],
};

const PLATFORM_MACROS =
  '__SYMBIAN32__ __EPOC32__ __MARM__ __MARM_ARMV5__ __EABI__ __GCCE__ __SUPPORT_CPP_EXCEPTIONS__ _UNICODE NDEBUG';

/** Fixed, so that the same sources give the same bytes on any day. */
const TIME_MACROS = ['__DATE__="Jan  1 2006"', '__TIME__="00:00:00"'];

/** R_ARM_TARGET2, whose meaning each platform chooses. */
const CATCH_TYPE_RELOCATION = 41;

function optionsFor(source: string, target: Target, context: BuildContext): string[] {
  const { kind, instructionSet } = target;
  const macros = [
    ...PLATFORM_MACROS.split(' '),
    ...TIME_MACROS,
    `__${kind.toUpperCase()}__`,
    ...context.sdk.macros,
    ...target.macros,
  ];
  if (instructionSet === 'thumb') macros.push('__MARM_THUMB__', '__MARM_INTERWORK__');
  return [
    ...COMMON_OPTIONS,
    ...(LANGUAGE_OPTIONS[extname(source).toLowerCase()] ?? CPP_OPTIONS),
    `-m${instructionSet}`,
    ...(context.optimises ? [] : ['-O0']),
    `-fmacro-prefix-map=${context.projectFolder}/=`,
    ...macros.map((macro) => `-D${macro}`),
    ...target.compilerOptions,
  ];
}

/** On Symbian a catch clause points at its type with a plain address, which lld can import only by that name. */
function makeCatchTypesAbsolute(objectPath: string): void {
  const bytes = readFileSync(objectPath);
  for (const { type, data } of new ElfFile(bytes).sections) {
    if (type !== SectionType.Relocations) continue;
    for (let offset = 4; offset < data.length; offset += 8) {
      if (data[offset] === CATCH_TYPE_RELOCATION) data[offset] = ArmRelocation.Absolute;
    }
  }
  writeOutput(objectPath, bytes);
}

/** Runs the jobs, a few at a time. After a failure no more are started, and those under way are waited for. */
async function inParallel<T>(jobs: readonly (() => Promise<T>)[], width: number): Promise<T[]> {
  const results: T[] = [];
  const failures: unknown[] = [];
  const queue = [...jobs.entries()];
  const worker = async (): Promise<void> => {
    for (let job = queue.shift(); job && failures.length === 0; job = queue.shift()) {
      const [index, work] = job;
      await work().then(
        (result) => (results[index] = result),
        (error: unknown) => failures.push(error),
      );
    }
  };
  await Promise.all(Array.from({ length: width }, worker));
  if (failures.length > 0) throw failures[0];
  return results;
}

/** Runs `make` unless `path` was last made from inputs with this digest. */
export async function unlessUpToDate(path: string, digest: string, make: () => Promise<void>): Promise<void> {
  const stamp = `${path}.inputs`;
  if (existsSync(path) && existsSync(stamp) && readFileSync(stamp, 'utf8') === digest) return;
  rmSync(stamp, { force: true });
  await make();
  writeOutput(stamp, digest);
}

export async function compileTarget(target: Target, context: BuildContext): Promise<ObjectFile[]> {
  const { sdk, output, codePage } = context;
  const clang = await context.tool('clang');
  const includeFolders = [...target.includeFolders, output.includeFolder, ...sdk.includeFolders];
  const folder = join(output.workFolder(target.name), 'sources');
  const staging = new Staging({ folder, includeFolders, systemFolders: sdk.includeFolders, codePage });
  const compile = async (source: string): Promise<ObjectFile> => {
    const prelude = extname(source).toLowerCase() === '.s' ? [] : [...sdk.compilerHeaders, ...sdk.variantHeaders];
    const path = `${staging.pathOf(source)}.o`;
    const args = [
      ...optionsFor(source, target, context),
      ...includeFolders.map((include) => `-idirafter${include}`),
      ...prelude.flatMap((header) => ['-include', staging.pathOf(header)]),
      '-c',
      staging.pathOf(source),
      '-o',
      path,
    ];
    const digest = digestOf(clang.version, staging.stage([...prelude, source]), ...args);
    await unlessUpToDate(path, digest, async () => {
      context.report(`Compiling ${displayPath(source)}`);
      const result = await clang.run(args);
      if (!result.succeeded)
        throw new InputError(`${displayPath(source)} does not compile:\n${result.output.trimEnd()}`);
      if (result.output) context.warn(result.output.trimEnd());
      makeCatchTypesAbsolute(path);
    });
    return { path, digest };
  };
  return inParallel(
    [...new Set(target.sources)].map((source) => () => compile(source)),
    context.jobs,
  );
}
