// File operations that a test has told to fail.
import { FileError } from './file-error.js';
import { foldName, matchesWildcards } from './paths.js';

export const FILE_OPERATIONS = ['open', 'read', 'write', 'delete', 'rename', 'list'] as const;
export type FileOperation = (typeof FILE_OPERATIONS)[number];

export interface FileFault {
  /** Creating a file counts as `open`, and making a folder as `write`. */
  readonly operation: FileOperation;
  /** A full path, which may hold `*` and `?`. The default is every path. */
  readonly path?: string;
  /** A Symbian error code. */
  readonly code: number;
  /** How often it fails before it works again. The default is always. */
  readonly times?: number;
}

export class FileFaults {
  private readonly planned: { fault: FileFault; pattern: string; remaining: number }[] = [];

  add(fault: FileFault): void {
    const pattern = foldName((fault.path ?? '*').replaceAll('/', '\\'));
    this.planned.push({ fault, pattern, remaining: fault.times ?? Infinity });
  }

  clear(): void {
    this.planned.length = 0;
  }

  /** `path` is written with `\`. */
  check(operation: FileOperation, path: string): void {
    for (const plan of this.planned) {
      if (plan.fault.operation !== operation || plan.remaining <= 0) continue;
      if (!matchesWildcards(foldName(path), plan.pattern)) continue;
      plan.remaining--;
      throw new FileError(plan.fault.code, path);
    }
  }
}
