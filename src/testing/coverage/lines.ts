// Which lines of the guest's sources a scenario ran, found in a replay so that the test itself is undisturbed.
import { relative } from 'node:path';
import { bundledPath } from '../../formats/bundled.js';
import { readLineTable, type LineRow } from '../../formats/elf/line-table.js';
import { ElfFile, isElf } from '../../formats/elf/read.js';
import { readingFile } from '../../formats/input-error.js';
import type { ArgumentsOf } from '../../phone/actions/index.js';
import type { Phone } from '../../phone/phone.js';
import { moduleKey } from '../../phone/symbols/symbol-table.js';
import { withForwardSlashes } from '../project.js';
import { linesOf, type Coverage } from './lcov.js';

interface Module {
  readonly rows: readonly LineRow[];
  /** How often the instruction at each link address ran. */
  readonly runs: Map<number, number>;
}

function isUsersOwn(file: string): boolean {
  return !file.startsWith(bundledPath('sdk')) && !/[\\/]epoc32[\\/]/i.test(file);
}

/** The programs and DLLs for which the scenario has been given ELF files. */
function modulesOf({ session }: Phone): Map<string, Module> {
  const loads = session.inputs.flatMap(([name, ...values]) =>
    name === 'loadSymbols' ? [values as ArgumentsOf<'loadSymbols'>] : [],
  );
  return new Map(
    loads
      .filter(([, bytes]) => isElf(bytes))
      .map(([fileName, bytes, module = fileName]) => {
        const rows = readingFile(fileName, () => readLineTable(new ElfFile(bytes)));
        return [moduleKey(module), { rows: rows.filter(({ file }) => isUsersOwn(file)), runs: new Map() }];
      }),
  );
}

async function replayCounting({ session }: Phone, modules: ReadonlyMap<string, Module>): Promise<void> {
  await session.withTwin({}, (twin) => {
    const { kernel } = twin;
    kernel.cpu.tracer = (first, last) => {
      const image = kernel.running?.process.imageAt(first);
      const runs = image && modules.get(moduleKey(image.name))?.runs;
      if (!runs) return;
      const shift = image.header.codeBase - image.code.start;
      for (let address = first + shift; address <= last + shift; address += 2)
        runs.set(address, (runs.get(address) ?? 0) + 1);
    };
    return twin.replay(session.inputs);
  });
}

/** A line's count is that of its busiest instruction. */
export async function coverLines(phone: Phone): Promise<Coverage> {
  const modules = modulesOf(phone);
  if (modules.size > 0) await replayCounting(phone, modules);
  const coverage: Coverage = new Map();
  for (const { rows, runs } of modules.values()) {
    for (const { address, file, line } of rows) {
      const lines = linesOf(coverage, withForwardSlashes(relative('.', file)));
      lines.set(line, Math.max(lines.get(line) ?? 0, runs.get(address) ?? 0));
    }
  }
  return coverage;
}
