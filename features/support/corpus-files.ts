// Where the third-party programs are. They belong to their authors, so the repository holds only their addresses.
import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';

const LIST = 'features/compat/programs.tsv';
const FOLDER = process.env.EPOCUKE_CORPUS || join(homedir(), '.cache', 'epocuke', 'corpus');

export function corpusPath(id: string): string {
  return join(FOLDER, `${id}.sis`);
}

/** Sun's demos come as one folder of a repository, and not as packages. */
export const DEMOS_FOLDER = join(FOLDER, 'jdk-demo');

/** How to get them, if they are absent. */
export function demosProblem(): string | undefined {
  if (existsSync(DEMOS_FOLDER)) return undefined;
  return `Sun's JDK 1.1 demos are absent, so their scenarios are skipped. They belong in ${DEMOS_FOLDER}:
see "Sun's demos" in docs/java-ui.md.`;
}

/** Each is its id, repository, path and SHA-256. */
export function corpusPrograms(): string[][] {
  const [, ...lines] = readFileSync(LIST, 'utf8').trim().split('\n');
  return lines.map((line) => line.split('\t'));
}

/** What is missing or altered, if anything. */
export function corpusProblem(): string | undefined {
  const programs = corpusPrograms();
  const isIntact = ([id, , , sha256]: string[]): boolean =>
    existsSync(corpusPath(id)) &&
    createHash('sha256')
      .update(readFileSync(corpusPath(id)))
      .digest('hex') === sha256;
  const absent = programs.filter((program) => !isIntact(program)).map(([id]) => id);
  if (absent.length === 0) return undefined;
  const what =
    absent.length === programs.length ? 'The corpus is absent from' : `${absent.join(', ')}: missing or altered in`;
  return `${what} ${FOLDER}.
${LIST} gives each program's GitHub repository, path and SHA-256. Save each there as <id>.sis, or set EPOCUKE_CORPUS.`;
}
