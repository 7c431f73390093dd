// Steps for features/compat/ that compare what a program wrote with what it wrote somewhere else.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { Given, Then, type DataTable } from '@cucumber/cucumber';
import type { PhoneWorld } from 'epocuke/steps';
import { corpusPath } from './corpus-files.js';
import { SLOW } from './project.js';

const linesOf = (bytes: Buffer): string[] => bytes.toString('latin1').split(/\r?\n/);

Given('I install the corpus program {string} on the memory card', SLOW, async function (this: PhoneWorld, id: string) {
  await this.phone.install(corpusPath(id), { drive: 'E:' });
});

Then('the file {string} has the same lines as {string}', function (this: PhoneWorld, path: string, hostPath: string) {
  assert.deepEqual(linesOf(this.phone.files.read(path)), linesOf(readFileSync(hostPath)));
});

Then(
  'these files in {string} have the same lines as those in {string}:',
  function (this: PhoneWorld, folder: string, otherFolder: string, names: DataTable) {
    const contents = (root: string): unknown =>
      names.raw().map(([name]) => [name, linesOf(this.phone.files.read(`${root}/${name}`))]);
    assert.deepEqual(contents(folder), contents(otherFolder));
  },
);
