// Line coverage in lcov's format: one file for each scenario, and their sum for the run.
import { existsSync } from 'node:fs';
import { posix } from 'node:path';
import { readHostFile, writeHostFile } from '../../formats/host-files.js';
import { filesUnder, REPORT } from '../project.js';

/** For each source file, how often each of its lines ran. */
export type Coverage = Map<string, Map<number, number>>;

export function linesOf(coverage: Coverage, file: string): Map<number, number> {
  const lines = coverage.get(file) ?? new Map<number, number>();
  coverage.set(file, lines);
  return lines;
}

export function formatLcov(coverage: Coverage): string {
  const records = [...coverage.keys()].sort().map((file) => {
    const lines = [...linesOf(coverage, file)].sort(([left], [right]) => left - right);
    const counts = lines.map(([line, count]) => `DA:${line},${count}\n`).join('');
    return `SF:${file}\n${counts}LF:${lines.length}\nLH:${lines.filter(([, count]) => count > 0).length}\nend_of_record\n`;
  });
  return records.join('');
}

function sumOf(paths: readonly string[]): Coverage {
  const coverage: Coverage = new Map();
  for (const path of paths) {
    for (const [, file, body] of readHostFile(path)
      .toString()
      .matchAll(/^SF:(.*)\n([^]*?)^end_of_record/gm)) {
      const lines = linesOf(coverage, file);
      for (const [, line, count] of body.matchAll(/^DA:(\d+),(\d+)/gm)) {
        lines.set(Number(line), (lines.get(Number(line)) ?? 0) + Number(count));
      }
    }
  }
  return coverage;
}

/** Sums whatever coverage the scenarios left in a report folder. */
export function mergeCoverage(folder: string): void {
  const parts = posix.join(folder, REPORT.coverage);
  const paths = filesUnder(parts).map((name) => posix.join(parts, name));
  if (paths.length > 0) writeHostFile(posix.join(folder, REPORT.lcov), formatLcov(sumOf(paths)));
}

export function coverageSummary(folder: string): string {
  const path = posix.join(folder, REPORT.lcov);
  const counts = [...sumOf(existsSync(path) ? [path] : []).values()].flatMap((lines) => [...lines.values()]);
  if (counts.length === 0) {
    return 'No coverage: it needs a project that a step builds, or `the symbols in` a .sym file from epocuke build.';
  }
  const covered = counts.filter((count) => count > 0).length;
  return `Coverage: ${covered} of ${counts.length} lines (${Math.floor((100 * covered) / counts.length)}%), in ${path}`;
}
