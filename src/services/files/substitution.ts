// Substituted drives: a spare letter that stands for a folder of a real drive, for every program, until a restart.
import { KErrBadName } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import type { Kernel } from '../../kernel/kernel.js';
import { lazyState } from '../../kernel/lazy-state.js';
import { MAX_PATH_LENGTH } from './paths.js';

/** Full paths of folders, by capital letter. */
export const substitutionsOf = lazyState((_kernel: Kernel) => new Map<string, string>());

/** `path` is a full path. */
export function realPath(kernel: Kernel, path: string): string {
  const folder = substitutionsOf(kernel).get(path[0].toUpperCase());
  if (folder === undefined) return path;
  const real = folder + path.slice('X:\\'.length);
  if (real.length > MAX_PATH_LENGTH) throw new Leave(KErrBadName);
  return real;
}
