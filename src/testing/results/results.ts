// What a run found, as the plain data of results.json. Every report is made from this alone.
import { existsSync } from 'node:fs';
import { posix } from 'node:path';
import { InputError } from '../../formats/input-error.js';
import { readHostFile } from '../../formats/host-files.js';
import { counted, indented } from '../../formats/wording.js';
import type { GoldenUse } from '../goldens/goldens.js';
import { REPORT } from '../project.js';

export const RESULTS_VERSION = 1;

/** The media type under which a scenario's record travels from a worker to `epocuke test`. */
export const RECORD_MEDIA_TYPE = 'application/vnd.epocuke.scenario+json';

/** From worst to best. */
export const STATUSES = ['failed', 'ambiguous', 'undefined', 'pending', 'skipped', 'passed'] as const;
export type Status = (typeof STATUSES)[number];

export const MARKS: Record<Status, string> = {
  failed: '✗',
  ambiguous: '✗',
  undefined: '?',
  pending: '?',
  skipped: '-',
  passed: '✓',
};

export interface Change {
  readonly subject: 'contact' | 'log' | 'file';
  readonly kind: 'added' | 'changed' | 'removed';
  readonly text: string;
}

/** The phone after a step. Each picture is named by its file in the report's screens folder. */
export interface StepRecord {
  readonly screen: string;
  /** What the step cost, idle time aside. */
  readonly cycles: number;
  /** Since the phone was switched on. */
  readonly virtualMs: number;
  readonly changes: readonly Change[];
  readonly unlistedChanges?: number;
  readonly evidence?: readonly { readonly name: string; readonly screen: string }[];
}

export interface PhoneRecord {
  readonly device: string;
  readonly cycles: number;
  readonly virtualMs: number;
  readonly stateHash: string;
}

/** What the phone's side of a scenario knows, as opposed to cucumber's. */
export interface ScenarioRecord {
  readonly phone?: PhoneRecord;
  /** By the step's index. There is none before the first step that uses the phone. */
  readonly steps: readonly (StepRecord | null)[];
  readonly goldens: readonly GoldenUse[];
  /** Whether the run got far enough to know every golden that the scenario uses. */
  readonly reachedEnd: boolean;
  readonly notes: readonly string[];
}

export interface StepResult {
  readonly keyword: string;
  readonly text: string;
  readonly line: number;
  /** Its table or doc string, as text. */
  readonly argument?: string;
  readonly status: Status;
  readonly message?: string;
  readonly record?: StepRecord;
}

export interface ScenarioResult extends Omit<ScenarioRecord, 'steps'> {
  readonly uri: string;
  readonly line: number;
  readonly feature: string;
  readonly name: string;
  readonly tags: readonly string[];
  readonly status: Status;
  /** On the host's clock: the one field that differs between two runs. */
  readonly durationMs: number;
  readonly steps: readonly StepResult[];
  /** What failed before the first step or after the last. */
  readonly hookMessages: readonly string[];
}

export interface Shard {
  readonly index: number;
  readonly total: number;
}

export interface RunResults {
  readonly version: typeof RESULTS_VERSION;
  /** The report folder, as messages spell it. */
  readonly folder: string;
  readonly shard?: Shard;
  /** How many scenarios the whole suite has, if no path, tag, name or profile narrowed the run. */
  readonly suiteSize?: number;
  /** In the order of the feature files. */
  readonly scenarios: readonly ScenarioResult[];
}

export function readResults(folder: string): RunResults | undefined {
  const path = posix.join(folder, REPORT.results);
  if (!existsSync(path)) return undefined;
  const text = readHostFile(path).toString();
  let results: RunResults | null;
  try {
    results = JSON.parse(text) as RunResults | null;
  } catch {
    throw new InputError(`${path}: the file is damaged; run the tests again`);
  }
  if (results?.version === RESULTS_VERSION && Array.isArray(results.scenarios)) return results;
  throw new InputError(`${path}: these are not results of version ${RESULTS_VERSION}, which this epocuke reads`);
}

export function inFileOrder(scenarios: readonly ScenarioResult[]): ScenarioResult[] {
  return scenarios.toSorted((a, b) => (a.uri === b.uri ? a.line - b.line : a.uri < b.uri ? -1 : 1));
}

/** Splits scenarios that are in file order into one list for each file. */
export function byFeature(scenarios: readonly ScenarioResult[]): ScenarioResult[][] {
  const features: ScenarioResult[][] = [];
  for (const scenario of scenarios) {
    if (features.at(-1)?.[0].uri !== scenario.uri) features.push([]);
    features.at(-1)!.push(scenario);
  }
  return features;
}

export function isFailure(status: Status): boolean {
  return status !== 'passed' && status !== 'skipped';
}

export function locationOf(scenario: ScenarioResult): string {
  return `${scenario.uri}:${scenario.line}`;
}

/** As `3 scenarios (1 failed, 2 passed)`. */
export function tally(items: readonly { status: Status }[], noun: string): string {
  const parts = STATUSES.flatMap((status) => {
    const count = items.filter((item) => item.status === status).length;
    return count > 0 ? [`${count} ${status}`] : [];
  });
  return counted(items.length, noun) + (parts.length > 0 ? ` (${parts.join(', ')})` : '');
}

/** Its steps, each with its message under it, then whatever else went wrong. */
export function failureLines({ steps, hookMessages, notes }: ScenarioResult): string[] {
  const lines = steps.flatMap(({ status, keyword, text, message }) => [
    `${MARKS[status]} ${keyword}${text}`,
    ...(message === undefined ? [] : [indented(message, 4)]),
  ]);
  return [...lines, ...hookMessages.map((message) => `${MARKS.failed} ${indented(message).trimStart()}`), ...notes];
}
