// Finds, reads and writes the files of a project that was written on Windows, whatever the host.
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, statSync, writeFileSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, resolve } from 'node:path';
import { InputError } from '../formats/input-error.js';

/** Short if the file is below the current folder. */
export function displayPath(path: string): string {
  const short = relative('.', path);
  return short === '' || short.startsWith('..') ? path : short;
}

function isFolder(path: string): boolean {
  return existsSync(path) && statSync(path).isDirectory();
}

function entryIn(folder: string, name: string): string {
  if (existsSync(join(folder, name)) || !isFolder(folder)) return join(folder, name);
  const folded = name.toLowerCase();
  return join(
    folder,
    readdirSync(folder)
      .sort()
      .find((entry) => entry.toLowerCase() === folded) ?? name,
  );
}

/** Follows a path with either kind of slash, in any letter case, as far as it exists. */
export function resolvePath(folder: string, spelled: string): string {
  if (isAbsolute(spelled) && existsSync(spelled)) return spelled;
  return spelled.split(/[\\/]+/).reduce(entryIn, resolve(folder));
}

/** The file in the first of the folders that has it. */
export function findFile(folders: readonly string[], spelled: string): string | undefined {
  for (const folder of folders) {
    const path = resolvePath(folder, spelled);
    if (existsSync(path) && !isFolder(path)) return path;
  }
  return undefined;
}

/** The last part of a path with either kind of slash, without its extension. */
export function stemOf(spelled: string): string {
  return spelled.replace(/^.*[\\/]/, '').replace(/\.[^.]*$/, '');
}

function explained<T>(action: 'read' | 'write', path: string, attempt: () => T): T {
  try {
    return attempt();
  } catch (error) {
    const causes: Record<string, string> = {
      ENOENT: 'there is no such file',
      EISDIR: 'it is a folder',
      EACCES: 'permission is denied',
      ENOTDIR: 'part of its path is not a folder',
      EEXIST: 'it exists already',
    };
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new InputError(`cannot ${action} ${displayPath(path)}: ${causes[code] ?? message}`);
  }
}

export function readInput(path: string): Uint8Array {
  return explained('read', path, () => readFileSync(path));
}

/** Leaves a file that already has these contents untouched, and never leaves half a file. Says whether it wrote. */
export function writeOutput(path: string, contents: Uint8Array | string): boolean {
  return explained('write', path, () => {
    if (existsSync(path) && readFileSync(path).equals(Buffer.from(contents))) return false;
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(`${path}.partial`, contents);
    renameSync(`${path}.partial`, path);
    return true;
  });
}

/** Writes a new file that only its owner can read, and never replaces one. */
export function writeSecret(path: string, contents: string): void {
  explained('write', path, () => {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, contents, { flag: 'wx', mode: 0o600 });
  });
}
