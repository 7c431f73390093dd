// Finds, reads and writes the files of a project that was written on Windows, whatever the host.
import { existsSync, mkdirSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, resolve } from 'node:path';
import { explained, readHostFile, writeHostFile } from '../formats/host-files.js';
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

export function readInput(path: string): Uint8Array {
  return readHostFile(displayPath(path));
}

/** Leaves a file that already has these contents untouched. Says whether it wrote. */
export function writeOutput(path: string, contents: Uint8Array | string): boolean {
  const isFile = existsSync(path) && statSync(path).isFile();
  if (isFile && Buffer.from(contents).equals(readInput(path))) return false;
  writeHostFile(displayPath(path), contents);
  return true;
}

/** Writes a new file that only its owner can read, and never replaces one. */
export function writeSecret(path: string, contents: string): void {
  if (existsSync(path)) throw new InputError(`${displayPath(path)}: it exists already`);
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, contents, { flag: 'wx', mode: 0o600 });
  } catch (error) {
    throw explained(error, displayPath(path));
  }
}
