// The folders of java/, each of which is compiled into one committed JAR.
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { type Jar, manifestAttribute, readJar } from '../../src/formats/java/jar.js';

export const DIGEST_ATTRIBUTE = 'Source-Digest';

export interface JavaModule {
  readonly name: string;
  readonly jar: string;
  /** Whether it is part of the class library. The others are test and benchmark programs, which are not shipped. */
  readonly isLibrary: boolean;
}

/** In the order in which they can be built. */
export function javaModules(): JavaModule[] {
  const rank = ({ name, isLibrary }: JavaModule): number => (name === 'core' ? 0 : isLibrary ? 1 : 2);
  return readdirSync('java', { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => {
      const isLibrary = !name.endsWith('-tests');
      return { name, isLibrary, jar: `${isLibrary ? 'data/' : ''}java/${name}.jar` };
    })
    .sort((one, other) => rank(one) - rank(other));
}

/** By their paths in the module. */
export function sourcesOf({ name }: JavaModule): Jar {
  const folder = join('java', name);
  const paths = readdirSync(folder, { withFileTypes: true, recursive: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(folder, join(entry.parentPath, entry.name)).replaceAll('\\', '/'));
  return new Map(paths.sort().map((path) => [path, readFileSync(join(folder, path))]));
}

export function digestOf(sources: Jar): string {
  const hash = createHash('sha1');
  for (const [path, bytes] of sources) hash.update(`${path} ${bytes.length}\n`).update(bytes);
  return hash.digest('hex');
}

export function isStale(module: JavaModule): boolean {
  if (!existsSync(module.jar)) return true;
  return manifestAttribute(readJar(readFileSync(module.jar)), DIGEST_ATTRIBUTE) !== digestOf(sourcesOf(module));
}
