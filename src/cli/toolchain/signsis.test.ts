import { readFileSync, statSync } from 'node:fs';
import { beforeEach, expect, it, vi } from 'vitest';
import { readSis } from '../../formats/sis/read.js';
import { addSignature } from '../../formats/sis/write-eka2.js';
import { projectOf } from '../../toolchain/project.test-support.js';
import { makekeys } from './makekeys.js';
import { checkSignatures } from './signatures.js';
import { signsis } from './signsis.js';

beforeEach(() => vi.spyOn(console, 'log').mockImplementation(() => {}).mockRestore);

async function signedProject(): Promise<(name: string) => string> {
  const path = projectOf({});
  await makekeys(['-cert', '-password', 'secret', '-dname', 'CN=Ada OR=Example', path('a.key'), path('a.cer')]);
  signsis(['examples/phonebook/phonebook.sis', path('a.sisx'), path('a.cer'), path('a.key'), 'secret']);
  return path;
}

it.skipIf(process.platform === 'win32')('makes a key that only its owner can read', async () => {
  expect(statSync((await signedProject())('a.key')).mode & 0o777).toBe(0o600);
});

it('refuses a signature that was made for another package', async () => {
  const genuine = readSis(readFileSync((await signedProject())('a.sisx')));
  const moved = addSignature(readFileSync('examples/faulty/faulty.sis'), () => genuine.signatures[0]);
  expect(checkSignatures(genuine)).toMatchObject([{ signer: 'CN=Ada, O=Example', problem: undefined }]);
  expect(checkSignatures(readSis(moved))).toMatchObject([{ problem: 'the package is not what was signed' }]);
});
