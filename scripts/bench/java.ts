// Times `epocuke run` beside `java -Xint`, then a warm Java scenario, and prints the tables of docs/performance.md.
// Needs Java and a built dist/. Arguments: the workloads to run, `--runs N` and `--cpu-time`.
import { cpus, loadavg } from 'node:os';
import { parseArgs } from 'node:util';
import { UserProject } from '../../src/cli/user-project.test-support.js';
import { readResults } from '../../src/testing/results/results.js';
import { median, printRow, timeCommand } from './timing.js';

const TARGETS = { ratio: 10, warmScenarioMs: 100 };
const JAR = 'java/core-tests.jar';
/** The methods of java/core-tests/bench/Workloads.java, with the rounds that take `java -Xint` about a second. */
const ROUNDS: Readonly<Record<string, number>> = {
  sieve: 20,
  calls: 20,
  objects: 12,
  doubles: 30,
  maths: 60,
  longs: 120,
  strings: 6,
  collections: 12,
  exceptions: 40,
};
const SCENARIOS = 200;

const FEATURE = `Feature: Benchmark
  Scenario Outline: Boot, install, launch, type, add a contact, golden <number>
    Given a "Nokia 9210" phone
    And I install "javaphonebook.sis"
    When I launch "JavaPhoneBook"
    And I type "Ada"
    And I press the "Add Information" command button
    Then there is 1 contact
    And the screen matches "added"

    Examples:
      | number |
${Array.from({ length: SCENARIOS }, (_, index) => `      | ${index} |`).join('\n')}
`;

const { values, positionals } = parseArgs({
  options: { runs: { type: 'string', default: '3' }, 'cpu-time': { type: 'boolean' } },
  allowPositionals: true,
});

/** They take turns, so that a busy spell on the host slows both. Each keeps its best time. */
function ratioFor(name: string, runs: number): number {
  const words = ['bench.Workloads', name, String(ROUNDS[name])];
  const run = ['dist/cli.js', 'run', JAR, '--args', words.join(' '), '--for', '1 hour', '--json'];
  const pairs = Array.from({ length: runs }, () => {
    const desktop = timeCommand('java', ['-Xint', '-cp', JAR, ...words], values['cpu-time']);
    const ours = timeCommand(process.execPath, run, values['cpu-time']);
    const printed = (JSON.parse(ours.output.toString()) as { console: string }).console;
    if (printed !== desktop.output.toString()) throw new Error(`${name} printed ${printed}, not ${desktop.output}`);
    return [desktop.seconds, ours.seconds];
  });
  const [desktop, ours] = [0, 1].map((side) => Math.min(...pairs.map((pair) => pair[side])));
  printRow(name, ...[desktop, ours, ours / desktop].map((value) => value.toFixed(2)));
  return ours / desktop;
}

async function warmScenarioMs(): Promise<number> {
  const project = new UserProject();
  try {
    project.copy('examples/javaphonebook/javaphonebook.sis', 'javaphonebook.sis');
    project.write('suite.feature', FEATURE);
    const { status, output } = project.epocuke(['test', 'suite.feature', '-u', 'missing']);
    if (status !== 0) throw new Error(output);
    const times = readResults(project.path('reports'))!.scenarios.map(({ durationMs }) => durationMs);
    console.log(`\nFirst scenario ${times[0].toFixed(0)} ms; median of ${SCENARIOS}, ${median(times).toFixed(1)} ms.`);
    return median(times);
  } finally {
    await project.remove();
  }
}

const runs = Number(values.runs);
if (!Number.isInteger(runs) || runs < 1 || positionals.some((name) => !Object.hasOwn(ROUNDS, name))) {
  console.error(`Usage: npm run bench:java -- [--runs N] [--cpu-time] [${Object.keys(ROUNDS).join('|')}]...`);
  process.exit(2);
}
const kind = values['cpu-time'] ? 'CPU' : 'wall-clock';
console.log(
  `${cpus()[0].model}, load ${loadavg()[0].toFixed(1)}; Node ${process.versions.node}; ${kind} time, best of ${runs}.\n`,
);
printRow('Workload', 'java -Xint (s)', 'epocuke (s)', 'Ratio');
printRow('---', '---:', '---:', '---:');
const ratios = (positionals.length > 0 ? positionals : Object.keys(ROUNDS)).map((name) => ratioFor(name, runs));
if ((await warmScenarioMs()) > TARGETS.warmScenarioMs || Math.max(...ratios) > TARGETS.ratio) {
  console.error(`\nA target is missed: ${JSON.stringify(TARGETS)}`);
  process.exitCode = 1;
}
