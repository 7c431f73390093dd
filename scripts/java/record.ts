// `npm run java:record`: keeps what the host's JVM prints for each program of java/core-tests/desktop.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

const OPTIONS = [
  '-Dfile.encoding=UTF-8',
  '-Duser.language=en',
  '-Duser.country=US',
  '-Djava.locale.providers=COMPAT',
  '-XX:-ShowCodeDetailsInExceptionMessages',
];

const programs = readdirSync('java/core-tests/desktop').flatMap(
  (file) => /^(?!Program)(.*)\.java$/.exec(file)?.[1] ?? [],
);
const cwd = mkdtempSync(join(tmpdir(), 'epocuke-java-'));
for (const program of programs) {
  const words = [...OPTIONS, '-cp', resolve('java/core-tests.jar'), `desktop.${program}`];
  writeFileSync(`src/java/desktop-output/${program}.txt`, execFileSync('java', words, { cwd }));
}
rmSync(cwd, { recursive: true });
