// The folder that a run reports into: clearing it, filling it, and merging those of several shards.
import { existsSync, readdirSync, rmdirSync, rmSync } from 'node:fs';
import { posix, resolve } from 'node:path';
import { InputError } from '../../formats/input-error.js';
import { readHostFile, writeHostFile } from '../../formats/host-files.js';
import { mergeCoverage } from '../coverage/lcov.js';
import { filesUnder, REPORT, SNAPSHOTS_FOLDER } from '../project.js';
import { auditGoldens, type GoldenAudit } from './golden-audit.js';
import { htmlReport } from './html-report.js';
import { junitReport } from './junit.js';
import { inFileOrder, locationOf, readResults, RESULTS_VERSION, type RunResults, type Shard } from './results.js';

const SHARD_FOLDER = /^shard-\d+-of-(\d+)$/;

const ATTACHED_FILES = [
  [REPORT.candidates, /^[^/]+\/.+\.(png|txt)$/],
  [REPORT.failures, /\/((failure|expected|actual|diff)\.(png|txt)|trace\.zip)$/],
  [REPORT.profiles, /\/cycles\.speedscope\.json$/],
  [REPORT.coverage, /\/lcov\.info$/],
  [REPORT.screens, /^[0-9a-f]{40}\.png$/],
] as const;

/** What scenarios have left in a report folder. */
function attachedFiles(folder: string): string[] {
  return ATTACHED_FILES.flatMap(([part, pattern]) =>
    filesUnder(posix.join(folder, part))
      .filter((path) => pattern.test(path))
      .map((path) => `${part}/${path}`),
  );
}

/** Empties and returns the folder for a run. Each shard has its own, so that several can share one checkout. */
export function prepareReportFolder(reports: string, shard?: Shard): string {
  for (const name of existsSync(reports) ? readdirSync(reports) : []) {
    const total = SHARD_FOLDER.exec(name)?.[1];
    if (total && Number(total) !== shard?.total) clear(posix.join(reports, name));
  }
  const folder = shard ? posix.join(reports, `shard-${shard.index}-of-${shard.total}`) : reports;
  clear(folder);
  return folder;
}

/** Removes only what a run writes, in case the folder is one that also holds a user's own files. */
function clear(folder: string): void {
  const files = [
    ...[REPORT.page, REPORT.junit, REPORT.results].filter((name) => existsSync(posix.join(folder, name))),
    ...attachedFiles(folder),
  ];
  for (const path of files) rmSync(posix.join(folder, path));
  for (const path of files) {
    for (let parent = posix.dirname(path); parent !== '.'; parent = posix.dirname(parent))
      removeIfEmpty(posix.join(folder, parent));
  }
  if (SHARD_FOLDER.test(posix.basename(folder))) removeIfEmpty(folder);
}

function removeIfEmpty(folder: string): void {
  if (existsSync(folder) && readdirSync(folder).length === 0) rmdirSync(folder);
}

export function writeReports(results: RunResults): GoldenAudit {
  const audit = auditGoldens(results, SNAPSHOTS_FOLDER);
  const inFolder = (...names: string[]): string => posix.join(results.folder, ...names);
  const readScreen = (name: string): Buffer => readHostFile(inFolder(REPORT.screens, posix.basename(name)));
  writeHostFile(inFolder(REPORT.results), `${JSON.stringify(results, undefined, 1)}\n`);
  writeHostFile(inFolder(REPORT.junit), junitReport(results, audit));
  writeHostFile(inFolder(REPORT.page), htmlReport(results, audit, readScreen));
  mergeCoverage(results.folder);
  return audit;
}

export interface Merge {
  readonly results: RunResults;
  readonly missingShards: readonly number[];
}

/** Gathers into `target` every shard that lies at any depth under the `sources`. */
export function mergeShards(sources: readonly string[], target: string): Merge {
  const shards = findShards(sources, target);
  if (shards.length === 0) {
    const results = sources.includes(target) ? readResults(target) : undefined;
    if (results) return { results: relocated(results, target), missingShards: [] };
    throw new InputError(`There are no results of a run under ${sources.join(', ')}.`);
  }
  const scenarios = inFileOrder(shards.flatMap(({ results }) => relocated(results, target).scenarios));
  const [{ results: first }] = shards;
  const repeated = scenarios.find((each, index) => index > 0 && locationOf(each) === locationOf(scenarios[index - 1]));
  if (repeated) throw new InputError(`${locationOf(repeated)} is in two of the results: they are not of one run.`);
  if (shards.some(({ results }) => results.shard?.total !== first.shard?.total)) {
    throw new InputError('The results are split into different numbers of shards: they are not of one run.');
  }

  clear(target);
  for (const { folder } of shards) {
    for (const file of attachedFiles(folder))
      writeHostFile(posix.join(target, file), readHostFile(posix.join(folder, file)));
  }
  const expected = Array.from({ length: first.shard?.total ?? 0 }, (_, index) => index + 1);
  return {
    results: { version: RESULTS_VERSION, folder: target, suiteSize: first.suiteSize, scenarios },
    missingShards: expected.filter((index) => !shards.some(({ results }) => results.shard?.index === index)),
  };
}

function findShards(sources: readonly string[], target: string): { folder: string; results: RunResults }[] {
  const folders = sources.flatMap((source) =>
    filesUnder(source)
      .filter((file) => posix.basename(file) === REPORT.results)
      .map((file) => posix.join(source, posix.dirname(file))),
  );
  return [...new Set(folders)]
    .filter((folder) => resolve(folder) !== resolve(target))
    .map((folder) => ({ folder, results: readResults(folder)! }));
}

/** Messages name files in the report folder, so they move with it. */
function relocated(results: RunResults, folder: string): RunResults {
  const parts = Object.values(REPORT);
  const move = (text: string): string =>
    parts.reduce((moved, part) => moved.replaceAll(`${results.folder}/${part}/`, () => `${folder}/${part}/`), text);
  const scenarios = results.scenarios.map((scenario) => ({
    ...scenario,
    notes: scenario.notes.map(move),
    steps: scenario.steps.map((step) => ({ ...step, message: step.message && move(step.message) })),
    hookMessages: scenario.hookMessages.map(move),
  }));
  return { ...results, folder, scenarios };
}
