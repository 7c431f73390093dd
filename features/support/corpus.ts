// Steps for features/compat/.
import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { Given, Then, When } from '@cucumber/cucumber';
import type { PhoneWorld } from 'epocuke/steps';
import { corpusPath } from './corpus-files.js';
import { projectOf, SLOW } from './project.js';

const DIGEST_LENGTH = 32;

Given('I install the corpus program {string}', SLOW, async function (this: PhoneWorld, id: string) {
  await this.phone.install(corpusPath(id));
});

When(/^I run `epocuke (.*)` on the corpus program "(.*)"$/, SLOW, function (words: string, id: string) {
  projectOf(this).epocuke([...words.split(' '), corpusPath(id)]);
});

Then(
  'it lists {int} file(s) of {int} bytes, with the digest {string}',
  function (count: number, bytes: number, digest: string) {
    const { files } = JSON.parse(projectOf(this).last.stdout) as {
      files: { target: string; size: number; sha256: string }[];
    };
    const lines = files.map(({ target, size, sha256 }) => `${target}\t${size}\t${sha256}\n`).sort();
    assert.deepEqual(
      [
        files.length,
        files.reduce((sum, { size }) => sum + size, 0),
        createHash('sha256').update(lines.join('')).digest('hex').slice(0, DIGEST_LENGTH),
      ],
      [count, bytes, digest],
    );
  },
);

Then('the app has drawn a score of {int} or more', function (this: PhoneWorld, least: number) {
  const { screenText } = this.phone;
  assert.ok(Math.max(...screenText.map(Number).filter(Number.isFinite)) >= least, `The screen has: ${screenText}`);
});
