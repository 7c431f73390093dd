// `epocuke report`: one report, and one set of candidates to review, from the results of several shards.
import { mergeShards, writeReports } from '../testing/results/report-folder.js';
import { isFailure } from '../testing/results/results.js';
import { TerminalReport } from '../testing/results/terminal.js';
import { FAILURE, SUCCESS, type ExitStatus } from './exit-status.js';

export function report(folders: readonly string[], { reports }: { reports: string }): ExitStatus {
  const { results, missingShards } = mergeShards(folders.length > 0 ? folders : [reports], reports);
  const audit = writeReports(results);
  const terminal = new TerminalReport(process.stdout);
  terminal.totals(results);
  terminal.epilogue(results, audit);
  if (missingShards.length > 0)
    console.error(`The report is incomplete: no results from shard ${missingShards.join(', ')}.`);
  const failed =
    results.scenarios.some(({ status }) => isFailure(status)) || audit.used.some(({ conflict }) => conflict);
  return failed || missingShards.length > 0 ? FAILURE : SUCCESS;
}
