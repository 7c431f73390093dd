// Rebuilds the packages and symbol maps that are committed under examples/. With --check it only compares them.
// Arguments name the examples to build; the default is all.
import { existsSync, readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { basename, join } from 'node:path';
import { bundledPath } from '../src/formats/bundled.js';
import { buildProject } from '../src/toolchain/build-project.js';
import { displayPath, writeOutput } from '../src/toolchain/project-files.js';
import { buildJavaExample, JAVA_EXAMPLES } from './java/examples.js';
import { buildOldExamples } from './old-examples.js';

const EXAMPLES = [
  'scoreboard',
  'phonebook',
  'faulty',
  'mechanisms',
  'counter',
  'contactlab',
  'gallery',
  'diary',
  'snap',
  'paired',
];
const onlyChecks = process.argv.includes('--check');

const names = process.argv.slice(2).filter((argument) => !argument.startsWith('--'));
const isWanted = (name: string): boolean => names.length === 0 || names.includes(name);

function keep(committed: string, contents: Uint8Array): void {
  const isSame = existsSync(committed) && readFileSync(committed).equals(contents);
  if (!isSame && onlyChecks) process.exitCode = 1;
  else writeOutput(committed, contents);
  console.log(
    `${displayPath(committed)}: ${isSame ? 'unchanged' : onlyChecks ? 'differs from its sources' : 'rebuilt'}`,
  );
}

for (const example of EXAMPLES.filter(isWanted)) {
  const folder = bundledPath('examples', example);
  const { packages, binaries } = await buildProject(folder, { warn: console.warn, jobs: availableParallelism() });
  for (const built of [...packages, ...binaries.map(({ path }) => `${path}.map`)]) {
    keep(join(folder, basename(built)), readFileSync(built));
  }
}
if (isWanted('eka1')) for await (const [path, contents] of buildOldExamples()) keep(path, contents);
for (const [example, project] of Object.entries(JAVA_EXAMPLES)) {
  if (isWanted(example)) keep(bundledPath('examples', example, `${example}.sis`), buildJavaExample(example, project));
}
