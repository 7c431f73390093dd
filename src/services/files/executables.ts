// Where the loader looks for programs and libraries.
import { isBeforeSymbian9 } from '../../kernel/hardware.js';
import type { Kernel } from '../../kernel/kernel.js';
import type { ExecutableFile } from '../../kernel/loader.js';
import type { FileSystem } from './file-system.js';
import { fileSystemOf } from './instance.js';

/** From Y: down to A:, then the ROM. */
const SEARCH_ORDER = 'YXWVUTSRQPONMLKJIHGFEDCBAZ';
const OLD_FOLDERS = ['\\system\\libs\\', '\\system\\programs\\'];

/** A drive in `name` is tried first. */
function search(files: FileSystem, name: string, folders: readonly string[]): ExecutableFile | undefined {
  const fileName = name.replace(/^.*[\\/:]/, '');
  const letters = [...(/^([a-z]):/i.exec(name)?.[1].toUpperCase() ?? ''), ...SEARCH_ORDER];
  const mounted = letters.filter((letter) => files.drives.some((drive) => drive.letter === letter));
  const folder = folders
    .flatMap((each) => mounted.map((letter) => `${letter}:${each}`))
    .find((each) => fileName !== '' && files.exists(each + fileName) && !files.entry(each + fileName).isFolder);
  return folder === undefined
    ? undefined
    : { path: folder + files.entry(folder + fileName).name, bytes: files.readFile(folder + fileName) };
}

/** Symbian 9 runs code only from `\sys\bin`, so any folder in `name` is ignored. */
export function findExecutable(files: FileSystem, name: string): ExecutableFile | undefined {
  return search(files, name, ['\\sys\\bin\\']);
}

/** Older phones run code from anywhere: the folder in `name`, that of the executable which needs it, or the system's. */
function findOldExecutable(files: FileSystem, name: string, beside = ''): ExecutableFile | undefined {
  const folderOf = (path: string): string[] => /\\.*\\|\\/.exec(path)?.slice(0, 1) ?? [];
  return search(files, name, [...folderOf(name), ...folderOf(beside), ...OLD_FOLDERS]);
}

export function executableFinderOf(kernel: Kernel): (name: string, beside?: string) => ExecutableFile | undefined {
  const find = isBeforeSymbian9(kernel.hardware) ? findOldExecutable : findExecutable;
  return (name, beside) => find(fileSystemOf(kernel), name, beside);
}
