// Who is told when files change, and the record of what has changed.
import { foldName } from './paths.js';

export interface FileEvent {
  /** A rename is a deletion and a creation. `media` and `space` are changes to a drive as a whole. */
  readonly kind: 'created' | 'written' | 'attributes' | 'deleted' | 'media' | 'space';
  readonly path: string;
  readonly isFolder: boolean;
}

export interface FileChange {
  readonly kind: 'created' | 'modified' | 'deleted';
  readonly path: string;
  readonly isFolder: boolean;
}

export class FileChanges {
  /** Grows with every change. */
  revision = 0;
  private readonly watchers = new Set<(event: FileEvent) => void>();
  private readonly net = new Map<string, FileChange>();

  /** Returns the function that stops the watch. */
  watch(watcher: (event: FileEvent) => void): () => void {
    this.watchers.add(watcher);
    return () => void this.watchers.delete(watcher);
  }

  /** The net changes since the last call: a file that was made and deleted again is not among them. */
  take(): FileChange[] {
    const changes = [...this.net.values()];
    this.net.clear();
    return changes;
  }

  reportDrive(kind: 'media' | 'space', letter: string): void {
    for (const watcher of this.watchers) watcher({ kind, path: `${letter}:\\`, isFolder: true });
  }

  report(event: FileEvent): void {
    this.revision++;
    const key = foldName(event.path);
    const earlier = this.net.get(key)?.kind;
    const existedBefore = earlier === undefined ? event.kind !== 'created' : earlier !== 'created';
    if (event.kind !== 'deleted') this.net.set(key, { ...event, kind: existedBefore ? 'modified' : 'created' });
    else if (existedBefore) this.net.set(key, { ...event, kind: 'deleted' });
    else this.net.delete(key);
    for (const watcher of this.watchers) watcher(event);
  }
}
