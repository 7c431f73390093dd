// Times `epocuke run` beside qemu-arm on the C workloads, and prints the table of docs/performance.md.
// Needs clang, lld, qemu-arm and a built dist/. Arguments: the workloads to run, `--runs N` and `--cpu-time`.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { cpus, loadavg, tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { printRow, timeCommand } from './timing.js';
import { buildWorkload, INSTRUCTION_SETS, WORKLOADS, type Binaries } from './workloads.js';

const CLI = fileURLToPath(new URL('../../dist/cli.js', import.meta.url));
const TARGETS = { meanRatio: 1.5, worstRatio: 3, interpreterMips: 60 };
/** Phone time. The interpreter is stopped early, since it would take minutes over a whole workload. */
const TIME_LIMITS = { translator: '600s', interpreter: '1500ms' };

interface Outcome {
  readonly outcome: string;
  readonly exitReason?: number;
  readonly instructions: number;
}

interface Measurement {
  readonly qemuSeconds: number;
  readonly seconds: number;
  readonly instructions: number;
  readonly interpreterMips: number;
}

const { values, positionals } = parseArgs({
  options: { runs: { type: 'string', default: '3' }, 'cpu-time': { type: 'boolean' } },
  allowPositionals: true,
});

function runEpocuke(program: string, engine: keyof typeof TIME_LIMITS): Outcome & { seconds: number } {
  const args = [CLI, 'run', program, '--json', '--engine', engine, '--for', TIME_LIMITS[engine]];
  const { output, seconds } = timeCommand(process.execPath, args, values['cpu-time']);
  return { ...(JSON.parse(output.toString()) as Outcome), seconds };
}

/** They take turns, so that a busy spell on the host slows them all. Each keeps its best time. */
function measure({ linux, symbian }: Binaries, runs: number): Measurement {
  const pairs = Array.from({ length: runs }, () => {
    const qemu = timeCommand('qemu-arm', [linux], values['cpu-time']);
    const ours = runEpocuke(symbian, 'translator');
    const checksum = qemu.output.readInt32LE();
    if (ours.exitReason !== checksum)
      throw new Error(`${symbian} gave ${ours.exitReason ?? ours.outcome}, not ${checksum}`);
    return { qemu, ours, interpreted: runEpocuke(symbian, 'interpreter') };
  });
  return {
    qemuSeconds: Math.min(...pairs.map(({ qemu }) => qemu.seconds)),
    seconds: Math.min(...pairs.map(({ ours }) => ours.seconds)),
    instructions: pairs[0].ours.instructions,
    interpreterMips: Math.max(...pairs.map(({ interpreted }) => interpreted.instructions / interpreted.seconds / 1e6)),
  };
}

function ratioOf({ seconds, qemuSeconds }: Measurement): number {
  return seconds / qemuSeconds;
}

/** Prints a row for each workload and one for their mean. Returns whether the targets are met. */
async function benchmark(names: readonly string[], runs: number, folder: string): Promise<boolean> {
  let meetsTargets = true;
  printRow('Workload', 'Code', 'qemu-arm (s)', 'epocuke (s)', 'Ratio', 'Translator (MIPS)', 'Interpreter (MIPS)');
  printRow('---', '---', ...Array<string>(5).fill('---:'));
  for (const instructionSet of INSTRUCTION_SETS) {
    const label = instructionSet === 'arm' ? 'ARM' : 'Thumb';
    const results: Measurement[] = [];
    for (const name of names) {
      const result = measure(await buildWorkload(name, instructionSet, folder), runs);
      const { qemuSeconds, seconds, instructions, interpreterMips } = result;
      const speeds = [instructions / seconds / 1e6, interpreterMips].map((mips) => mips.toFixed(0));
      printRow(name, label, ...[qemuSeconds, seconds, ratioOf(result)].map((value) => value.toFixed(2)), ...speeds);
      results.push(result);
    }
    const mean = results.reduce((product, result) => product * ratioOf(result), 1) ** (1 / results.length);
    printRow('**geometric mean**', label, '', '', `**${mean.toFixed(2)}**`, '', '');
    meetsTargets &&=
      mean <= TARGETS.meanRatio &&
      results.every(
        (result) => ratioOf(result) <= TARGETS.worstRatio && result.interpreterMips >= TARGETS.interpreterMips,
      );
  }
  return meetsTargets;
}

const runs = Number(values.runs);
if (!Number.isInteger(runs) || runs < 1 || positionals.some((name) => !WORKLOADS.includes(name))) {
  console.error(`Usage: npm run bench:cpu -- [--runs N] [--cpu-time] [${WORKLOADS.join('|')}]...`);
  process.exit(2);
}
const qemuVersion = /\d+\.\d+/.exec(execFileSync('qemu-arm', ['--version']).toString());
console.log(
  `${cpus()[0].model}, ${cpus().length} cores, load ${loadavg()[0].toFixed(1)}; Node ${process.versions.node}; qemu ${qemuVersion}; ${values['cpu-time'] ? 'CPU' : 'wall-clock'} time, best of ${runs}.\n`,
);
const folder = mkdtempSync(join(tmpdir(), 'epocuke-bench-'));
try {
  if (!(await benchmark(positionals.length > 0 ? positionals : WORKLOADS, runs, folder))) {
    console.error(`\nA target is missed: ${JSON.stringify(TARGETS)}`);
    process.exitCode = 1;
  }
} finally {
  rmSync(folder, { recursive: true });
}
