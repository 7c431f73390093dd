// Reading and writing the user's files, with errors that name the file and the cause.
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { InputError } from './input-error.js';
import { checkSize, LIMITS } from './limits.js';

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file',
  ENOTDIR: 'part of that path is a file, not a folder',
  EEXIST: 'part of that path is a file, not a folder',
  EISDIR: 'that is a folder, not a file',
  EACCES: 'permission denied',
  EPERM: 'permission denied',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
  ELOOP: 'its links lead in a circle',
  ENAMETOOLONG: 'the name is too long',
};

const MAX_PHONE_PATH = 256;
const LFS_POINTER = 'version https://git-lfs';

/** An error of the host's file system as an `InputError`. Any other error comes back as it is. */
export function explained(error: unknown, path: string): unknown {
  const cause = CAUSES[(error as NodeJS.ErrnoException).code ?? ''];
  return cause ? new InputError(`${path}: ${cause}`) : error;
}

/** A relative path starts at `root`. It may use either slash, so that a feature written on Windows runs anywhere. */
export function readHostFile(path: string, root = '.'): Buffer {
  try {
    const written = path.replaceAll('\\', '/');
    // A name that was made on a Mac may hold its accents as separate characters.
    const location = resolve(root, existsSync(resolve(root, written)) ? written : written.normalize('NFD'));
    checkSize(`${path}: the file`, statSync(location).size, LIMITS.packageBytes);
    const bytes = readFileSync(location);
    if (bytes.toString('latin1', 0, LFS_POINTER.length) !== LFS_POINTER) return bytes;
    throw new InputError(`${path}: this is a Git LFS pointer, not the file itself. Run \`git lfs pull\`.`);
  } catch (error) {
    throw explained(error, path);
  }
}

/** By path from the folder, in an order that is the same on every host. A folder is null. */
export function readHostFolder(path: string, root = '.'): Map<string, Buffer | null> {
  const entries = new Map<string, Buffer | null>();
  const folded = new Set<string>();
  let size = 0;
  const visit = (inside: string): void => {
    const folder = `${path.replaceAll('\\', '/').replace(/\/$/, '')}/${inside}`;
    for (const name of readdirSync(resolve(root, folder)).sort()) {
      if (name.startsWith('.')) continue;
      const [hostPath, entry] = [folder + name, inside + name];
      if (entry.length > MAX_PHONE_PATH) throw new InputError(`${hostPath}: the path is too long for a phone`);
      if (folded.has(entry.toLowerCase())) throw new InputError(`${hostPath}: another name differs only in case`);
      folded.add(entry.toLowerCase());
      const status = statSync(resolve(root, hostPath));
      if (!status.isDirectory() && !status.isFile()) throw new InputError(`${hostPath}: that is no file or folder`);
      checkSize(`${path}: the folder`, (size += status.isFile() ? status.size : 0), LIMITS.packageBytes);
      entries.set(entry, status.isFile() ? readHostFile(hostPath, root) : null);
      if (status.isDirectory()) visit(`${entry}/`);
    }
  };
  try {
    visit('');
    return entries;
  } catch (error) {
    const { code, path: culprit = path } = error as NodeJS.ErrnoException;
    const isTop = resolve(culprit) === resolve(root, path.replaceAll('\\', '/'));
    if (isTop && (code === 'ENOENT' || code === 'ENOTDIR')) throw new InputError(`${path}: there is no such folder`);
    throw explained(error, isTop ? path : culprit);
  }
}

/** Makes the folder if need be. Whenever the process dies, the file holds all of its old or all of its new content. */
export function writeHostFile(path: string, content: Uint8Array | string): void {
  try {
    // A device, such as /dev/null, is to be written to and not replaced.
    if (dirname(resolve(path)) === '/dev' && existsSync(path)) return writeFileSync(path, content);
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
