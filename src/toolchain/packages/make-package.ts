// Makes a .sis from a .pkg file, finding its files where a Windows SDK would have had them.
import { dirname } from 'node:path';
import { InputError, readingFile } from '../../formats/input-error.js';
import type { Generation } from '../../formats/sis/package.js';
import { writeSis } from '../../formats/sis/write.js';
import { displayPath, findFile, readInput } from '../project-files.js';
import { RELEASE_FOLDER } from '../project/output-tree.js';
import { readSource, type Warn } from '../source-text.js';
import { parsePkg } from './pkg.js';

export interface PackageOptions {
  /** Folders that hold an `epoc32` tree: a build's output, then the SDK. */
  roots: readonly string[];
  /** Searched after the folder of the .pkg file. */
  searchFolders?: readonly string[];
  warn: Warn;
  generation?: Generation;
  codePage?: string;
}

/** Whatever comes before `epoc32` is the author's own SDK folder, or a variable that stood for it. */
const IN_SDK = /(?:^|[\\/)])(epoc32[\\/].*)$/i;
const PLATFORM_FOLDER = /^epoc32[\\/]+release[\\/]+(?!wins)[^\\/]+[\\/]+[^\\/]+/i;

function locate(spelled: string, folders: readonly string[], roots: readonly string[]): string | undefined {
  const found = findFile(folders, spelled);
  const inSdk = IN_SDK.exec(spelled)?.[1];
  if (found || !inSdk) return found;
  return findFile(roots, inSdk) ?? findFile(roots, inSdk.replace(PLATFORM_FOLDER, RELEASE_FOLDER));
}

export function makePackage(path: string, options: PackageOptions): Uint8Array {
  const load = (spelled: string): Uint8Array => {
    const found = locate(spelled, [dirname(path), ...(options.searchFolders ?? [])], options.roots);
    if (found) return readInput(found);
    const searched = options.roots.map(displayPath).join(' or ');
    throw new InputError(
      `cannot find ${spelled}${IN_SDK.test(spelled) && searched ? ` under ${searched}: has it been built?` : ''}`,
    );
  };
  const contents = parsePkg(readSource(path, options.codePage), path, { ...options, load });
  return readingFile(displayPath(path), () => writeSis(contents));
}
