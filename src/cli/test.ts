// `epocuke test`: cucumber with the steps loaded, and our reports made from its messages.
import { existsSync } from 'node:fs';
import { posix } from 'node:path';
import { explainUndefined } from '../../steps/matching.js';
import type { RunSettings } from '../../steps/settings.js';
import type { EngineName } from '../cpu/cpu.js';
import { InputError } from '../formats/input-error.js';
import { deviceNamed } from '../phone/devices.js';
import { coverageSummary } from '../testing/coverage/lcov.js';
import type { UpdateMode } from '../testing/goldens/update-mode.js';
import { withForwardSlashes } from '../testing/project.js';
import { ResultCollector } from '../testing/results/collector.js';
import { prepareReportFolder, writeReports } from '../testing/results/report-folder.js';
import { inFileOrder, isFailure, RESULTS_VERSION, type RunResults, type Shard } from '../testing/results/results.js';
import { TerminalReport } from '../testing/results/terminal.js';
import { FAILURE, SUCCESS, type ExitStatus } from './exit-status.js';

interface TestOptions {
  readonly updateSnapshots?: UpdateMode;
  readonly device?: string;
  readonly engine?: EngineName;
  readonly cycleProfile?: boolean;
  readonly coverage?: boolean;
  readonly reports: string;
  readonly config?: string;
  readonly profile?: string[];
}

/** `words` are paths and cucumber's own options. */
export async function test(words: readonly string[], options: TestOptions): Promise<ExitStatus> {
  const { runCucumber } = await import('@cucumber/cucumber/api').catch((error: NodeJS.ErrnoException) => {
    if (error.code !== 'ERR_MODULE_NOT_FOUND') throw error;
    throw new InputError('Features need cucumber. Run: npm install --save-dev @cucumber/cucumber');
  });
  const { discarding, setUpCucumber } = await import('./cucumber-configuration.js');
  const { configuration, paths, hasOwnOutput } = await setUpCucumber(words, options.config, options.profile);
  const { sources, runtime, formats } = configuration;
  const { updateSnapshots, device, engine, cycleProfile, coverage } = options;
  paths.forEach(requirePath);
  if (device !== undefined) deviceNamed(device);

  const shard = shardOf(sources.shard);
  const reports = posix.normalize(withForwardSlashes(options.reports)).replace(/(?<=.)\/$/, '');
  const folder = runtime.dryRun ? reports : prepareReportFolder(reports, shard);
  const settings: RunSettings = {
    updateSnapshots,
    device,
    engine,
    cycleProfile,
    coverage,
    reports: folder,
    isReported: true,
  };
  const given = Object.entries(settings).filter(([, value]) => value !== undefined);
  const epocuke = { ...(runtime.worldParameters.epocuke as object), ...Object.fromEntries(given) };

  // With one of cucumber's formats on standard output, our last words must not spoil it.
  const terminal = new TerminalReport(hasOwnOutput ? process.stderr : process.stdout);
  const collector: ResultCollector = new ResultCollector(explainUndefined, (scenario) => {
    if (!hasOwnOutput) terminal.scenario(scenario, collector.plannedCount);
  });
  const { success } = await runCucumber(
    {
      ...configuration,
      runtime: { ...runtime, worldParameters: { ...runtime.worldParameters, epocuke } },
      formats: hasOwnOutput ? formats : { ...formats, stdout: 'summary' },
    },
    { stdout: hasOwnOutput ? process.stdout : discarding() },
    (envelope) => collector.accept(envelope),
  ).catch((error: Error) => {
    throw error.message.startsWith('Tag expression') ? new InputError(error.message) : error;
  });
  requireScenarios(collector, shard);

  const isNarrowed =
    paths.length + sources.names.length > 0 || sources.tagExpression || options.profile || options.config;
  const results: RunResults = {
    version: RESULTS_VERSION,
    folder,
    shard,
    suiteSize: isNarrowed ? undefined : collector.parsedCount,
    scenarios: inFileOrder(collector.scenarios),
  };
  if (!hasOwnOutput) terminal.totals(results);
  if (runtime.dryRun) return results.scenarios.some(({ status }) => isFailure(status)) ? FAILURE : SUCCESS;
  const audit = writeReports(results);
  terminal.epilogue(results, audit);
  if (coverage) console.error(coverageSummary(folder));
  return success && !audit.used.some((golden) => golden.conflict) ? SUCCESS : FAILURE;
}

/** Cucumber passes over a path that is not there, and a slip would then look like success. */
function requirePath(path: string): void {
  const file = path.replace(/(:\d+)+$/, '');
  if (!/[*?[{(@]/.test(file) && !existsSync(file)) throw new InputError(`${file}: there is no such file or folder`);
}

function requireScenarios({ hasParseErrors, parsedCount, plannedCount }: ResultCollector, shard?: Shard): void {
  if (hasParseErrors) throw new InputError('A feature file could not be read, so nothing was run.');
  if (parsedCount === 0) throw new InputError('There are no scenarios here. `npx epocuke init` writes a first one.');
  if (plannedCount === 0 && !shard) throw new InputError('No scenario fits those tags, names or lines.');
}

function shardOf(text: string | undefined): Shard | undefined {
  if (!text) return undefined;
  const [index, total] = text.split('/').map(Number);
  if (index >= 1 && index <= total) return { index, total };
  throw new InputError(`There is no shard ${text}. Count from 1, as in --shard 1/3.`);
}
