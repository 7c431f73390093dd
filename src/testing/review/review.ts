// The goldens that wait for a decision after a run, and the decisions. Nothing here writes outside snapshots/.
import { existsSync, readFileSync, realpathSync, rmSync } from 'node:fs';
import { dirname, posix, sep } from 'node:path';
import { InputError } from '../../formats/input-error.js';
import { readHostFile, writeHostFile } from '../../formats/host-files.js';
import { contentHash, goldensUnder, parseGolden, readGolden, type GoldenContent } from '../goldens/golden-file.js';
import { REPORT, SNAPSHOTS_FOLDER } from '../project.js';
import { auditGoldens } from '../results/golden-audit.js';
import { readResults } from '../results/results.js';

export type Decision = 'approved' | 'rejected' | 'undecided';

export interface ReviewItem {
  /** Under the snapshots folder. */
  readonly path: string;
  /** A conflict cannot be approved: whichever content it got, another scenario would fail. */
  readonly status: 'changed' | 'new' | 'obsolete' | 'conflict';
  readonly scenarios: readonly string[];
  decision: Decision;
}

export class Review {
  readonly items: readonly ReviewItem[];
  /** What each approval replaced, so that it can be taken back. */
  private readonly replaced = new Map<ReviewItem, Buffer | undefined>();

  constructor(private readonly reports: string) {
    const results = readResults(reports);
    const { used = [], obsolete = [] } = results ? auditGoldens(results, SNAPSHOTS_FOLDER) : {};
    const uses = new Map(used.map((golden) => [golden.path, golden]));
    const itemOf = (path: string, status: ReviewItem['status']): ReviewItem => ({
      path,
      status: uses.get(path)?.conflict ? 'conflict' : status,
      scenarios: uses.get(path)?.scenarios ?? [],
      decision: 'undecided',
    });
    const waiting = goldensUnder(posix.join(reports, REPORT.candidates)).filter((path) => !this.isApproved(path));
    this.items = [
      ...waiting.filter((path) => existsSync(goldenFile(path))).map((path) => itemOf(path, 'changed')),
      ...waiting.filter((path) => !existsSync(goldenFile(path))).map((path) => itemOf(path, 'new')),
      ...obsolete.map((path) => itemOf(path, 'obsolete')),
    ];
  }

  /** The golden as the run found it. */
  expected(item: ReviewItem): GoldenContent | undefined {
    const bytes = this.replaced.has(item) ? this.replaced.get(item) : bytesIfAny(goldenFile(item.path));
    return bytes && parseGolden(goldenFile(item.path), bytes);
  }

  actual(item: ReviewItem): GoldenContent | undefined {
    return item.status === 'obsolete' ? undefined : readGolden(this.candidateFile(item.path));
  }

  /** To approve an obsolete golden is to remove it. */
  decide(item: ReviewItem, decision: Decision): void {
    const file = goldenFile(item.path);
    if (decision === 'approved' && !this.replaced.has(item)) {
      if (item.status === 'conflict') {
        const users = item.scenarios.join('\n  ');
        throw new InputError(`${file} is given different contents. Rename it in one of:\n  ${users}`);
      }
      const before = bytesIfAny(file);
      store(file, this.actual(item) === undefined ? undefined : readHostFile(this.candidateFile(item.path)));
      this.replaced.set(item, before);
    } else if (decision !== 'approved' && this.replaced.has(item)) {
      store(file, this.replaced.get(item));
      this.replaced.delete(item);
    }
    item.decision = decision;
  }

  private candidateFile(path: string): string {
    return posix.join(this.reports, REPORT.candidates, path);
  }

  private isApproved(path: string): boolean {
    if (!existsSync(goldenFile(path))) return false;
    return contentHash(readGolden(goldenFile(path))) === contentHash(readGolden(this.candidateFile(path)));
  }
}

function goldenFile(path: string): string {
  return posix.join(SNAPSHOTS_FOLDER, path);
}

function bytesIfAny(file: string): Buffer | undefined {
  return existsSync(file) ? readFileSync(file) : undefined;
}

function store(file: string, bytes: Buffer | undefined): void {
  let folder = dirname(file);
  while (!existsSync(folder)) folder = dirname(folder);
  if (existsSync(SNAPSHOTS_FOLDER) && !(realpathSync(folder) + sep).startsWith(realpathSync(SNAPSHOTS_FOLDER) + sep)) {
    throw new InputError(`${folder} is a link that leads out of ${SNAPSHOTS_FOLDER}/, so nothing is written there.`);
  }
  if (bytes) writeHostFile(file, bytes);
  else rmSync(file, { force: true });
}
