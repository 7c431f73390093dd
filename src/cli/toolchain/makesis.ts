// `epocuke makesis`: makes a package from a .pkg file.
import { allFiles, isInstalled, type Generation } from '../../formats/sis/package.js';
import { readSis } from '../../formats/sis/read.js';
import { counted, printable } from '../../formats/wording.js';
import { displayPath, writeOutput } from '../../toolchain/project-files.js';
import { makePackage } from '../../toolchain/packages/make-package.js';
import { defaultOutputRoot } from '../../toolchain/project/output-tree.js';
import { SUCCESS, type ExitStatus } from '../exit-status.js';
import { chosenSdk, hostPath, inputPath, usageError, warn, withExtension, Words } from './words.js';

const GENERATIONS = new Map<string, Generation>([
  ['6', 'eka1'],
  ['9', 'eka2'],
]);

export function makesis(typed: readonly string[]): ExitStatus {
  const words = new Words('makesis', typed, {
    '-v': 'switch',
    '-d': 'joined',
    '--out': 'value',
    '--sdk': 'value',
    '--generation': 'value',
    '--code-page': 'value',
  });
  const [source, destination, ...extra] = words.operands;
  if (source === undefined || extra.length > 0) throw usageError('makesis', 'Name one .pkg file.');
  const generation = GENERATIONS.get(words.value('--generation') ?? '');
  if (words.has('--generation') && !generation) throw usageError('makesis', 'The generation is 6 or 9.');
  const pkgFile = inputPath(source, '.pkg');
  const sisFile = destination === undefined ? withExtension(pkgFile, '.sis') : hostPath(destination);
  if (sisFile === pkgFile) throw usageError('makesis', 'The package would overwrite its own .pkg file.');
  const roots = [
    hostPath(words.value('--out') ?? defaultOutputRoot(pkgFile)),
    chosenSdk(words.value('--sdk')).root ?? [],
  ].flat();
  const searchFolders = [...words.values('-d'), '.'].map(hostPath);
  const bytes = makePackage(pkgFile, { roots, searchFolders, generation, codePage: words.value('--code-page'), warn });
  const contents = readSis(bytes);
  const files = allFiles(contents.items).filter(isInstalled);
  writeOutput(sisFile, bytes);
  if (words.has('-v')) for (const { target } of files) console.log(printable(target));
  const system = contents.generation === 'eka2' ? 'Symbian 9' : 'Symbian 6 to 8';
  console.log(`Wrote ${displayPath(sisFile)}: ${counted(files.length, 'file')}, for ${system}`);
  return SUCCESS;
}
