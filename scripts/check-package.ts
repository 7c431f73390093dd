// Does what a new user does, in empty folders: installs epocuke from a tarball and from a git URL, then init and test.
// It needs the npm registry, and the git URL gives what has been committed.
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

const TYPED_STEPS = `import { Then } from '@cucumber/cucumber';
import { Phone, type Leak } from 'epocuke';
import type { PhoneWorld } from 'epocuke/steps';

Then('the app is tidy', async function (this: PhoneWorld) {
  const leaks: Leak[] = await this.phone.findLeaks();
  if (leaks.length > 0 || !(this.phone instanceof Phone)) throw new Error('It is not.');
});
`;

const TYPED_FEATURE = `Feature: Own steps
  Scenario: In TypeScript
    Given I install "apps/phonebook.sis"
    When I launch "Phonebook"
    Then the app is tidy
`;

const TYPE_CHECK = [
  resolve('node_modules/typescript/bin/tsc'),
  '--noEmit',
  '--strict',
  '--module',
  'nodenext',
  '--types',
  'node',
];

function tryAsNewUser(folder: string, source: string): void {
  const run = (command: string, ...words: string[]): string =>
    execFileSync(command, words, { cwd: folder, encoding: 'utf8' });
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{}');
  run('npm', 'install', '--save-dev', '--prefer-offline', '--no-audit', '--no-fund', source, '@types/node');
  run('npx', 'epocuke', 'init');
  writeFileSync(join(folder, 'features/support/typed.mts'), TYPED_STEPS);
  writeFileSync(join(folder, 'features/typed.feature'), TYPED_FEATURE);
  run(process.execPath, ...TYPE_CHECK, '--skipLibCheck', 'features/support/typed.mts');
  const totals = /^\d+ scenarios.*/m.exec(run('npx', 'epocuke', 'test', '--parallel', '2'))?.[0];
  if (totals !== '2 scenarios (2 passed)') throw new Error(`From ${source}: ${totals}`);
  console.log(
    `${totals} on Node ${process.version} with cucumber ${run('npx', 'cucumber-js', '--version').trim()}, from ${source}`,
  );
}

const scratch = mkdtempSync(join(tmpdir(), 'epocuke-'));
try {
  const tarball = execFileSync('npm', ['pack', '--silent', '--pack-destination', scratch], { encoding: 'utf8' }).trim();
  tryAsNewUser(join(scratch, 'from a tarball'), join(scratch, tarball));
  tryAsNewUser(join(scratch, 'from git'), `git+${pathToFileURL('.').href.replace(/\/$/, '')}`);
} finally {
  rmSync(scratch, { recursive: true });
}
