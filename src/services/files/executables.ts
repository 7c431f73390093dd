// Where the loader looks for programs and libraries.
import type { ExecutableFile } from '../../kernel/loader.js';
import type { FileSystem } from './file-system.js';

/** From Y: down to A:, then the ROM. */
const SEARCH_ORDER = 'YXWVUTSRQPONMLKJIHGFEDCBAZ';

/** Symbian 9 runs code only from `\sys\bin`, so any folder in `name` is ignored; a drive in it is tried first. */
export function findExecutable(files: FileSystem, name: string): ExecutableFile | undefined {
  const fileName = name.replace(/^.*[\\/:]/, '');
  const letters = [...(/^([a-z]):/i.exec(name)?.[1].toUpperCase() ?? ''), ...SEARCH_ORDER];
  const mounted = files.drives.map(({ letter }) => letter);
  const drive = letters.find((letter) => mounted.includes(letter) && files.exists(`${letter}:\\sys\\bin\\${fileName}`));
  if (drive === undefined || fileName === '') return undefined;
  const folder = `${drive}:\\sys\\bin\\`;
  return { path: folder + files.entry(folder + fileName).name, bytes: files.readFile(folder + fileName) };
}
