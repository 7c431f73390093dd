// What each step did to the contacts, the event log and the files, for the report.
import type { Kernel } from '../kernel/kernel.js';
import { describedContacts, describedLog, type DescribedDatabase } from '../phone/databases.js';
import { fileSystemOf } from '../services/files/instance.js';
import type { Change } from './results/results.js';

const FILE_KINDS = { created: 'added', modified: 'changed', deleted: 'removed' } as const;

export class ChangeTracker {
  private readonly seen = new Map<Change['subject'], { revision: number; lines: ReadonlyMap<number, string> }>();

  /** The changes since the last call. */
  take(kernel: Kernel): Change[] {
    const files = fileSystemOf(kernel)
      .changes.take()
      .filter(({ isFolder }) => !isFolder);
    return [
      ...this.compare('contact', describedContacts(kernel)),
      ...this.compare('log', describedLog(kernel)),
      ...files.map(({ kind, path }): Change => ({ subject: 'file', kind: FILE_KINDS[kind], text: path })),
    ];
  }

  private compare(subject: Change['subject'], source: DescribedDatabase): Change[] {
    const { revision, lines: before = new Map<number, string>() } = this.seen.get(subject) ?? {};
    if (revision === source.revision) return [];
    const after = source.lines();
    this.seen.set(subject, { revision: source.revision, lines: after });
    const changes: Change[] = [];
    for (const [id, text] of after) {
      if (before.get(id) !== text) changes.push({ subject, kind: before.has(id) ? 'changed' : 'added', text });
    }
    for (const [id, text] of before) if (!after.has(id)) changes.push({ subject, kind: 'removed', text });
    return changes;
  }
}
