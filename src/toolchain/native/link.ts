// Links objects into an ELF file laid out as an E32 image needs: all that is read-only together, then the data.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { bundledPath } from '../../formats/bundled.js';
import { ElfFile } from '../../formats/elf/read.js';
import { writeOutput } from '../project-files.js';
import { bundledSdk } from '../project/sdk.js';
import { defaultTarget, type Target } from '../project/target.js';
import { errorAt } from '../source-text.js';
import { compileTarget, unlessUpToDate, type ObjectFile } from './compile.js';
import type { BuildContext } from './context.js';
import { digestOf } from './staging.js';

export interface Linked {
  bytes: Uint8Array;
  elf: ElfFile;
  /** lld's own account of where everything went. */
  linkerMap: string;
}

const START_UP = { exe: ['exe-entry.s', 'exe-start.cpp'], dll: ['dll-entry.s', 'dll-start.cpp'] };
/** Linked only if something refers to them. */
const ON_DEMAND = ['personality.cpp', 'static-destructors.cpp', 'dll-services.cpp'];

/** Linking a shared object leaves each import as a relocation by name, which is all that making an E32 image needs. */
const OPTIONS = '-shared -Bsymbolic -z notext -z norelro -z max-page-size=4096 --gc-sections --target1-abs'.split(' ');

function compileRuntime(files: readonly string[], target: Target, context: BuildContext): Promise<ObjectFile[]> {
  const sources = files.map((file) => bundledPath('sdk', 'runtime', file));
  const runtime: Target = { ...defaultTarget('runtime', 'lib', target.place), sources };
  return compileTarget(runtime, { ...context, sdk: bundledSdk(), optimises: true, report: () => {} });
}

/** `kept` names symbols that must survive although nothing in the image refers to them. */
export async function link(
  target: Target,
  inputs: { objects: ObjectFile[]; libraries: ObjectFile[]; kept: string[] },
  context: BuildContext,
): Promise<Linked> {
  const linker = await context.tool('ld.lld');
  const startUp = await compileRuntime(START_UP[target.kind === 'exe' ? 'exe' : 'dll'], target, context);
  const always = [...startUp, ...inputs.objects];
  const onDemand = [...inputs.libraries, ...(await compileRuntime(ON_DEMAND, target, context))];
  const path = join(context.output.workFolder(target.name), 'linked.elf');
  const script = bundledPath('sdk', 'runtime', 'image.ld');
  const visibility = `${path}.visibility`;
  const isExporting = target.kind === 'dll' || inputs.kept.length > 0;
  const args = [
    ...OPTIONS,
    `--script=${script}`,
    `--Map=${path}.map`,
    ...(isExporting ? [] : [`--version-script=${visibility}`]),
    ...inputs.kept.map((symbol) => `--undefined=${symbol}`),
    ...always.map((object) => object.path),
    '--start-lib',
    ...onDemand.map((object) => object.path),
    '--end-lib',
    '-o',
    path,
  ];
  const digests = [...always, ...onDemand].map((object) => object.digest);
  await unlessUpToDate(path, digestOf(linker.version, readFileSync(script), ...args, ...digests), async () => {
    context.report(`Linking ${target.name}`);
    writeOutput(visibility, '{ local: *; };\n');
    const result = await linker.run(args);
    if (!result.succeeded) throw errorAt(target.place, `${target.name} does not link:\n${result.output.trimEnd()}`);
  });
  const bytes = readFileSync(path);
  return { bytes, elf: new ElfFile(bytes), linkerMap: readFileSync(`${path}.map`, 'utf8') };
}

/** The code's symbols in the layout of GNU ld's map, which the SDKs' builds wrote, and with no path of the host. */
export function symbolMap({ linkerMap }: Linked): string {
  const lines = ['Linker script and memory map', ''];
  const hex = (digits: string): string => `0x${digits.padStart(8, '0')}`;
  for (const [, address, size, indent, name] of linkerMap.matchAll(
    /^ *([0-9a-f]+) +[0-9a-f]+ +([0-9a-f]+) +\d+ ( *)(.+)$/gm,
  )) {
    const start = hex((parseInt(address, 16) & ~1).toString(16));
    const isSymbol = indent.length >= 16 && size !== '0';
    // A file's static constructors are named after its staged copy, whose prefix depends on where the project is.
    const symbol = name.replace(/(?<=_GLOBAL__sub_I_)[0-9a-f]{8}_/, '');
    if (indent === '' && /^\.(text|plt|rodata|data|bss)$/.test(name))
      lines.push(`${name.padEnd(16)}${start} ${hex(size)}`);
    else if (isSymbol) lines.push(`${' '.repeat(16)}${start}${' '.repeat(16)}${symbol}`);
  }
  return `${lines.join('\n')}\n`;
}
