// Changes to files that can all be taken back, so that a failed installation leaves nothing behind.
import type { FileSystem } from '../files/file-system.js';
import { folderOf } from '../files/paths.js';

export class UndoableFiles {
  private readonly undoSteps: (() => void)[] = [];

  constructor(private readonly files: FileSystem) {}

  write(path: string, bytes: Uint8Array): void {
    if (this.files.find(path)?.isFolder === false) this.delete(path);
    const outermostNew = this.outermostMissing(path);
    if (outermostNew) this.undoSteps.push(() => this.files.exists(outermostNew) && this.files.delete(outermostNew));
    this.files.writeFile(path, bytes);
  }

  /** Deletes a file, or a folder with all that it holds, if it is there. */
  delete(path: string): void {
    const entry = this.files.find(path);
    if (!entry) return;
    const saved = [entry, ...(entry.isFolder ? this.files.walk(path) : [])].map((each) => ({
      path: each.path,
      bytes: each.isFolder ? undefined : this.files.readFile(each.path),
    }));
    this.files.delete(path);
    this.undoSteps.push(() => {
      for (const each of saved) {
        if (each.bytes) this.files.writeFile(each.path, each.bytes);
        else this.files.makeDirectories(each.path);
      }
    });
  }

  undo(): void {
    for (const step of this.undoSteps.splice(0).reverse()) step();
  }

  private outermostMissing(path: string): string | undefined {
    if (!folderOf(path) || this.files.exists(path)) return undefined;
    return this.outermostMissing(folderOf(path).slice(0, -1)) ?? path;
  }
}
