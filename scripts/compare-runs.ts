// Runs the features under different conditions, and fails unless every screen, cycle count and state hash agrees.
// Further arguments go to `epocuke test`, as in `npm run determinism -- --profile compat`.
import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { isDeepStrictEqual, promisify } from 'node:util';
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
async function run({ words, environment }: Omit<Conditions, 'name'>): Promise<ScenarioResult[]> {
  const reports = mkdtempSync(join(tmpdir(), 'epocuke-'));
  try {
    const filter = ['--tags', 'not @tool and not @out-of-memory', '--reports', reports];
    const command = ['dist/cli.js', 'test', ...filter, ...words, ...process.argv.slice(2)];
    await promisify(execFile)(process.execPath, command, {
      env: { ...process.env, ...environment },
      maxBuffer: Infinity,
    }).catch(({ stdout, stderr }: { stdout: string; stderr: string }) => {
      throw new Error(`epocuke test ${words.join(' ')} failed:\n${stdout}${stderr}`);
    });
    return readResults(reports)!.scenarios.filter(({ phone }) => phone);
  } finally {
    rmSync(reports, { recursive: true });
  }
}

function factsOf(scenario?: ScenarioResult): unknown {
  return [scenario?.phone, scenario?.steps.map(({ record }) => record)];
}

const [first, ...others] = await Promise.all([{ words: [] }, ...VARIATIONS].map(run));
for (const [index, variation] of VARIATIONS.entries()) {
  const again = others[index];
  const differing = first.filter((scenario, at) => !isDeepStrictEqual(factsOf(scenario), factsOf(again[at])));
  console.log(`${first.length - differing.length} of ${first.length} scenarios are the same ${variation.name}.`);
  for (const scenario of differing) console.log(`  Differs: ${locationOf(scenario)} ${scenario.name}`);
  if (differing.length > 0 || first.length === 0) process.exitCode = 1;
}
