// Where a project keeps its goldens, and where a run leaves what it produces.
import { existsSync, readdirSync } from 'node:fs';
import { join, relative, sep } from 'node:path';

export const SNAPSHOTS_FOLDER = 'snapshots';
export const REPORTS_FOLDER = 'reports';

/** Everything that a run writes in its report folder. A new run replaces these and leaves the rest alone. */
export const REPORT = {
  page: 'index.html',
  junit: 'junit.xml',
  results: 'results.json',
  candidates: 'candidates',
  failures: 'failures',
  profiles: 'profiles',
  coverage: 'coverage',
  lcov: 'lcov.info',
  screens: 'screens',
} as const;

const LONGEST_SLUG = 60;

/** Lower-case words joined by hyphens: safe as a file name on any host. */
export function slug(text: string): string {
  const words = text
    .normalize('NFC')
    .toLowerCase()
    .match(/[\p{L}\p{N}]+/gu) ?? ['unnamed'];
  return Array.from(words.join('-')).slice(0, LONGEST_SLUG).join('');
}

export function withForwardSlashes(path: string): string {
  return path.replaceAll(sep, '/');
}

/** The files at any depth under a folder that may not exist: relative, sorted, with forward slashes. */
export function filesUnder(folder: string): string[] {
  if (!existsSync(folder)) return [];
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => withForwardSlashes(relative(folder, join(entry.parentPath, entry.name))))
    .sort();
}
