// Rebuilds the packages and symbol maps that are committed under examples/. With --check it only compares them.
import { existsSync, readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { basename, join } from 'node:path';
import { bundledPath } from '../src/formats/bundled.js';
import { buildProject } from '../src/toolchain/build-project.js';
import { displayPath, writeOutput } from '../src/toolchain/project-files.js';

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

for (const example of EXAMPLES) {
  const folder = bundledPath('examples', example);
  const { packages, binaries } = await buildProject(folder, { warn: console.warn, jobs: availableParallelism() });
  for (const built of [...packages, ...binaries.map(({ path }) => `${path}.map`)]) {
    const committed = join(folder, basename(built));
    const contents = readFileSync(built);
    const isSame = existsSync(committed) && readFileSync(committed).equals(contents);
    if (!isSame && onlyChecks) process.exitCode = 1;
    else writeOutput(committed, contents);
    console.log(
      `${displayPath(committed)}: ${isSame ? 'unchanged' : onlyChecks ? 'differs from its sources' : 'rebuilt'}`,
    );
  }
}
