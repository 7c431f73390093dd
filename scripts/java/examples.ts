// Packages an example in Java as its author would have in 2002, with appbuild, aiftool and makesis.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { makesis } from '../../src/cli/toolchain/makesis.js';
import { aiftool, appbuild } from '../../src/cli/toolchain/old-applications.js';
import { bundledPath } from '../../src/formats/bundled.js';
import { writeOutput } from '../../src/toolchain/project-files.js';
import { isStale, javaModules } from './modules.js';

/** By their folders. */
export const JAVA_EXAMPLES = {
  javaphonebook: { name: 'JavaPhoneBook', uid: '01000001' },
  secretary: { name: 'Secretary', uid: '01000002' },
};

/** Gives the package. It needs javac only if the sources have changed since the JAR was built. */
export function buildJavaExample(example: string, { name, uid }: { name: string; uid: string }): Uint8Array {
  if (javaModules().some((module) => module.name === example && isStale(module))) {
    execFileSync(process.execPath, ['--import', 'tsx', 'scripts/java/build.ts', example], { stdio: 'inherit' });
  }
  const folder = bundledPath('examples', example);
  const built = (extension: string): string => join(folder, 'build', `${name}.${extension}`);
  for (const extension of ['jar', 'txt', 'rss', 'pkg']) {
    writeOutput(built(extension), readFileSync(join(folder, `${name}.${extension}`)));
  }
  appbuild([built('app'), uid]);
  aiftool([built('rss')]);
  makesis([built('pkg')]);
  return readFileSync(built('sis'));
}
