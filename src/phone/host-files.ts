// Reading and writing the user's files, with errors that name the file and the cause.
import { mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { InputError } from '../formats/input-error.js';
import { checkSize, LIMITS } from '../formats/limits.js';

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file',
  ENOTDIR: 'part of that path is a file, not a folder',
  EEXIST: 'part of that path is a file, not a folder',
  EISDIR: 'that is a folder, not a file',
  EACCES: 'permission denied',
  EPERM: 'permission denied',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
  ENAMETOOLONG: 'the name is too long',
};

const LFS_POINTER = 'version https://git-lfs';

function explained(error: unknown, path: string): unknown {
  const cause = CAUSES[(error as NodeJS.ErrnoException).code ?? ''];
  return cause ? new InputError(`${path}: ${cause}`) : error;
}

/** A relative path starts at `root`. It may use either slash, so that a feature written on Windows runs anywhere. */
export function readHostFile(path: string, root = '.'): Buffer {
  try {
    const location = resolve(root, path.replaceAll('\\', '/'));
    checkSize(`${path}: the file`, statSync(location).size, LIMITS.packageBytes);
    const bytes = readFileSync(location);
    if (bytes.toString('latin1', 0, LFS_POINTER.length) !== LFS_POINTER) return bytes;
    throw new InputError(`${path}: this is a Git LFS pointer, not the file itself. Run \`git lfs pull\`.`);
  } catch (error) {
    throw explained(error, path);
  }
}

/** Makes the folder if need be. Whenever the process dies, the file holds all of its old or all of its new content. */
export function writeHostFile(path: string, content: Uint8Array | string): void {
  try {
    mkdirSync(dirname(path), { recursive: true });
    const drafts = mkdtempSync(join(dirname(path), '.draft-'));
    try {
      writeFileSync(join(drafts, 'draft'), content);
      renameSync(join(drafts, 'draft'), path);
    } finally {
      rmSync(drafts, { recursive: true, force: true });
    }
  } catch (error) {
    throw explained(error, path);
  }
}
