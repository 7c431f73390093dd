import { afterAll, expect, test } from 'vitest';
import { UserProject } from './user-project.test-support.js';

/** Says, as Node exits, which of our source files are in the bundles that it has loaded. */
const LOADED_SOURCES = `
process.on('exit', () => {
  const session = new (require('node:inspector').Session)();
  session.connect();
  session.on('Debugger.scriptParsed', ({ params: { url } }) => {
    if (!/^file:.*\\/dist\\//.test(url)) return;
    const map = new URL(url + '.map');
    if (require('node:fs').existsSync(map)) console.log(JSON.parse(require('node:fs').readFileSync(map)).sources.join('\\n'));
  });
  session.post('Debugger.enable');
});`;

const project = new UserProject();
afterAll(() => project.remove());

function javaSourcesLoadedBy(words) {
  project.write('loaded.cjs', LOADED_SOURCES);
  const { status, stdout, output } = project.epocuke(words, { NODE_OPTIONS: '--require ./loaded.cjs' });
  expect(status, output).toBe(0);
  return stdout.split('\n').filter((path) => /src\/(?:formats\/)?java\//.test(path));
}

test('a native scenario loads none of the JVM, and a Java program does', () => {
  project.copy('examples/phonebook/phonebook.sis', 'phonebook.sis');
  project.copy('java/core-tests.jar', 'tests.jar');
  project.write(
    'native.feature',
    'Feature: F\n  Scenario: S\n    Given I install "phonebook.sis"\n    When I launch "Phonebook"\n',
  );
  expect(javaSourcesLoadedBy(['test', 'native.feature'])).toEqual([]);
  expect(javaSourcesLoadedBy(['run', 'tests.jar', '--args', 'phone.Cases echo']).join()).toContain('src/java/jvm.ts');
});
