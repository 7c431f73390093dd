// What the benchmarks share: timing a command, and printing a table.
import { spawnSync } from 'node:child_process';

/** `usesCpuTime` counts the user and system time of all its threads, in place of wall-clock time. */
export function timeCommand(
  command: string,
  args: readonly string[],
  usesCpuTime = false,
): { output: Buffer; seconds: number } {
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync('sh', ['-c', '"$@" && times >&2', 'sh', command, ...args]);
  const elapsed = (performance.now() - start) / 1000;
  if (status !== 0) throw new Error(`${command} ${args.join(' ')} failed:\n${stderr}`);
  // The last two figures of `times` are the command's user and system time.
  const used = [...stderr.toString().matchAll(/(\d+)m([\d.]+)s/g)].slice(-2);
  const cpuTime = used.reduce((sum, [, minutes, seconds]) => sum + 60 * Number(minutes) + Number(seconds), 0);
  return { output: stdout, seconds: usesCpuTime ? cpuTime : elapsed };
}

export function printRow(...cells: string[]): void {
  console.log(`| ${cells.join(' | ')} |`);
}

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}
