// `epocuke aiftool` and `epocuke appbuild`, for applications on Symbian 6.
import { makeAif, makeAppStub } from '../../toolchain/application-files.js';
import { displayPath, writeOutput } from '../../toolchain/project-files.js';
import { bundledSdk } from '../../toolchain/project/sdk.js';
import { SUCCESS, type ExitStatus } from '../exit-status.js';
import { readBitmaps } from './bmconv.js';
import { hostPath, inputPath, usageError, warn, withExtension, Words } from './words.js';

function write(path: string, contents: Uint8Array): ExitStatus {
  writeOutput(path, contents);
  console.log(`Wrote ${displayPath(path)}`);
  return SUCCESS;
}

export function aiftool(typed: readonly string[]): ExitStatus {
  const words = new Words('aiftool', typed, { '-I': 'joined', '-D': 'joined', '--code-page': 'value' });
  const [script, icons, ...extra] = words.operands;
  if (script === undefined || extra.length > 0)
    throw usageError('aiftool', 'Name a resource script, and its icons if it has any.');
  const path = inputPath(script, '.rss');
  const aif = makeAif(path, icons === undefined ? [] : readBitmaps(inputPath(icons, '.mbm')), {
    includeFolders: [...bundledSdk().includeFolders, ...words.values('-I').map(hostPath)],
    defines: words.values('-D'),
    codePage: words.value('--code-page'),
    warn,
  });
  return write(withExtension(path, '.aif'), aif);
}

export function appbuild(typed: readonly string[]): ExitStatus {
  const [name, uid, ...extra] = new Words('appbuild', typed, {}).operands;
  if (uid === undefined || extra.length > 0) throw usageError('appbuild', 'Give a name and a UID.');
  if (!/^(0x)?[0-9a-f]{1,8}$/i.test(uid))
    throw usageError('appbuild', `${uid} is not a UID of up to eight hexadecimal digits.`);
  return write(hostPath(name.replace(/(\.app)?$/i, '.app')), makeAppStub(parseInt(uid, 16)));
}
