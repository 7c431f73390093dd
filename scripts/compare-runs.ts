// Runs the features under different conditions, and fails unless every screen, cycle count and state hash agrees.
// Further arguments go to `epocuke test`, as in `npm run determinism -- --profile compat`.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { locationOf, readResults, type ScenarioResult } from '../src/testing/results/results.js';

interface Conditions {
  readonly name: string;
  readonly words: readonly string[];
  readonly environment?: NodeJS.ProcessEnv;
}

const VARIATIONS: readonly Conditions[] = [
  {
    name: 'in random order, in two workers, under another time zone and locale',
    words: ['--order', 'random', '--parallel', '2'],
    environment: { TZ: 'Asia/Kathmandu', LANG: 'tr_TR.UTF-8', LC_ALL: 'tr_TR.UTF-8' },
  },
  { name: 'in reverse order, on the interpreter', words: ['--order', 'reverse', '--engine', 'interpreter'] },
];

/** The scenarios that use a phone. Those about the tool have none, and a sweep only repeats its scenario. */
function run({ words, environment }: Omit<Conditions, 'name'>): ScenarioResult[] {
  const reports = mkdtempSync(join(tmpdir(), 'epocuke-'));
  try {
    const filter = ['--tags', 'not @tool and not @out-of-memory', '--reports', reports];
    const { status, stdout, stderr } = spawnSync(
      process.execPath,
      ['dist/cli.js', 'test', ...filter, ...words, ...process.argv.slice(2)],
      {
        env: { ...process.env, ...environment },
        encoding: 'utf8',
      },
    );
    if (status !== 0) throw new Error(`epocuke test ${words.join(' ')} failed:\n${stdout}${stderr}`);
    return readResults(reports)!.scenarios.filter(({ phone }) => phone);
  } finally {
    rmSync(reports, { recursive: true });
  }
}

function factsOf(scenario?: ScenarioResult): unknown {
  return [scenario?.phone, scenario?.steps.map(({ record }) => record)];
}

const first = run({ words: [] });
for (const variation of VARIATIONS) {
  const again = run(variation);
  const differing = first.filter((scenario, index) => !isDeepStrictEqual(factsOf(scenario), factsOf(again[index])));
  console.log(`${first.length - differing.length} of ${first.length} scenarios are the same ${variation.name}.`);
  for (const scenario of differing) console.log(`  Differs: ${locationOf(scenario)} ${scenario.name}`);
  if (differing.length > 0 || first.length === 0) process.exitCode = 1;
}
