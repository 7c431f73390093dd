// Measures the test workflow, from the built package: scenarios, start-up, a long suite and idle time.
import { spawnSync } from 'node:child_process';
import { UserProject } from '../../src/cli/user-project.test-support.js';
import { readResults } from '../../src/testing/results/results.js';
import { median } from './timing.js';

const SUITE_SIZE = 2000;
const WINDOW = 100;
const START_UP_ROUNDS = 21;
const KIBIBYTES_PER_MEGABYTE = 1000 / 1.024;

const BACKGROUND = `Feature: Benchmark
  Background:
    Given I install "phonebook.sis"
    And these contacts:
      | first name | last name | mobile        |
      | Ada        | Lovelace  | +442079460001 |
    When I launch "Phonebook"
`;

const SUITE = `${BACKGROUND}
  Scenario Outline: Boot, install, launch, menu, note, golden <number>
    When I choose "Log a call" from the menu
    Then I see "Call logged"
    And the screen matches "call-logged"

    Examples:
      | number |
${Array.from({ length: SUITE_SIZE }, (_, index) => `      | ${index} |`).join('\n')}
`;

const IDLE_DAY = `${BACKGROUND}
  Scenario: Warm up
    Then I see "Ada Lovelace"

  Scenario: A day
    When 1 day passes
    Then I see "Ada Lovelace"
`;

/** Node runs this before the command. */
const USAGE_HOOK = `process.on('exit', () => console.log(JSON.stringify(process.resourceUsage())));`;

function row(measure: string, figure: string, target = ''): void {
  console.log(`${measure.padEnd(58)}${figure.padStart(12)}  ${target && `(target: ${target})`}`);
}

/** The host milliseconds of each scenario, with its hooks and its part of the report, as cucumber timed them. */
function timeFeature(project: UserProject, words: readonly string[]): number[] {
  const { status, output } = project.epocuke(['test', ...words, '-u', 'missing'], {
    NODE_OPTIONS: '--require ./usage.cjs',
  });
  if (status !== 0) throw new Error(output);
  return readResults(project.path('reports'))!.scenarios.map(({ durationMs }) => durationMs);
}

function measureSuite(project: UserProject): void {
  const start = performance.now();
  const times = timeFeature(project, ['suite.feature']);
  const whole = performance.now() - start;
  const usage: NodeJS.ResourceUsage = JSON.parse(project.last.stdout.trimEnd().split('\n').at(-1)!);
  const peak = usage.maxRSS / KIBIBYTES_PER_MEGABYTE;
  const processorMs = (usage.userCPUTime + usage.systemCPUTime) / 1000;
  row('First scenario of a process', `${times[0].toFixed(0)} ms`);
  row('Warm scenario, median', `${median(times).toFixed(1)} ms`, '20 ms');
  row(`  of the first ${WINDOW}`, `${median(times.slice(0, WINDOW)).toFixed(1)} ms`);
  row(`  of the last ${WINDOW}`, `${median(times.slice(-WINDOW)).toFixed(1)} ms`, 'no slower');
  row(`${SUITE_SIZE} scenarios in one process, with the reports`, `${(whole / 1000).toFixed(1)} s`);
  row('  processor time per scenario, all threads', `${(processorMs / SUITE_SIZE).toFixed(1)} ms`);
  row('  peak resident memory', `${peak.toFixed(0)} MB`, '500 MB');
  const [, day] = timeFeature(project, ['day.feature']);
  row('A scenario in which the app idles for a day', `${day.toFixed(0)} ms`, '1 s');
}

function measureStartUp(project: UserProject): void {
  const run = ['node_modules/epocuke/dist/cli.js', 'run', 'mechanisms.sis', '--args', 'leave'];
  const commands = [['-e', '0'], run, [...run, '--json']];
  // Taking turns spreads any other load on the machine evenly.
  const rounds = Array.from({ length: START_UP_ROUNDS }, () =>
    commands.map((words) => {
      const start = performance.now();
      if (spawnSync(process.execPath, words, { cwd: project.folder }).status !== 0)
        throw new Error(`${words.join(' ')} failed`);
      return performance.now() - start;
    }),
  );
  const [bare, plain, json] = commands.map((_, index) => median(rounds.map((round) => round[index])));
  row('node -e 0', `${bare.toFixed(0)} ms`);
  row(`epocuke run of a console program, ${plain.toFixed(0)} ms`, `${(plain / bare).toFixed(1)} x`, '5 x');
  row(`  with --json, ${json.toFixed(0)} ms`, `${(json / bare).toFixed(1)} x`, '5 x');
}

const project = new UserProject();
try {
  for (const name of ['phonebook', 'mechanisms']) project.copy(`examples/${name}/${name}.sis`, `${name}.sis`);
  project.write('suite.feature', SUITE);
  project.write('day.feature', IDLE_DAY);
  project.write('usage.cjs', USAGE_HOOK);
  measureStartUp(project);
  measureSuite(project);
} finally {
  await project.remove();
}
