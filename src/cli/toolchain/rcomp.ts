// `epocuke rcomp`: compiles a resource script.
import { stemOf, writeOutput } from '../../toolchain/project-files.js';
import { compileResources } from '../../toolchain/resources/compile.js';
import { SUCCESS, type ExitStatus } from '../exit-status.js';
import { chosenSdk, hostPath, inputPath, usageError, warn, Words } from './words.js';

export function rcomp(typed: readonly string[]): ExitStatus {
  const words = new Words('rcomp', typed, {
    '-I': 'joined',
    '-D': 'joined',
    '-o': 'joined',
    '-h': 'joined',
    '-s': 'joined',
    '-{': 'joined',
    // These chose Unicode, verbosity and the name for messages, and are accepted for old scripts' sake.
    '-u': 'switch',
    '-v': 'switch',
    '-i': 'joined',
    '--sdk': 'value',
    '--code-page': 'value',
    '--plain': 'switch',
  });
  const sources = [...words.values('-s'), ...words.operands];
  if (sources.length !== 1) throw usageError('rcomp', 'Name one resource script.');
  const uids = words.value('-{')?.replace(/\}$/, '').split(',').map(Number) ?? [];
  if (uids.some(Number.isNaN)) throw usageError('rcomp', 'The UIDs must be numbers, as in -{0x101f8021,0xE0001234}.');
  const sdk = chosenSdk(words.value('--sdk'));
  const { resourceFile, header } = compileResources(inputPath(sources[0], '.rss'), {
    includeFolders: [...[...words.values('-I'), '.'].map(hostPath), ...sdk.includeFolders],
    defines: words.values('-D'),
    prelude: sdk.variantHeaders,
    layout: words.has('--plain') ? 'plain' : 'compressed',
    codePage: words.value('--code-page'),
    uid2: uids[0],
    uid3: uids[1],
    warn,
  });
  const writesBoth = !words.has('-o') && !words.has('-h');
  const outputs = [
    ['-o', '.rsc', resourceFile],
    ['-h', '.rsg', header],
  ] as const;
  for (const [flag, extension, contents] of outputs) {
    const path = writesBoth ? stemOf(sources[0]) + extension : words.value(flag);
    if (path === undefined) continue;
    writeOutput(hostPath(path), contents);
    console.log(`Wrote ${path}`);
  }
  return SUCCESS;
}
