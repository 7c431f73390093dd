// The folders of java/ and the Java examples, each of which is compiled into one committed JAR.
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { type Jar, manifestAttribute, readJar } from '../../src/formats/java/jar.js';

export const DIGEST_ATTRIBUTE = 'Source-Digest';

export interface JavaModule {
  readonly name: string;
  readonly folder: string;
  readonly jar: string;
  /** Whether it is part of the class library. The others are examples, tests and benchmarks, which are not shipped. */
  readonly isLibrary: boolean;
}

/** The JAR of each example, whose sources are in its src/. */
const EXAMPLES = {
  'java-gallery': 'gallery.jar',
  applet: 'sketch.jar',
  javaphonebook: 'JavaPhoneBook.jar',
  secretary: 'Secretary.jar',
};

/** In the order in which they can be built. */
export function javaModules(): JavaModule[] {
  const rank = ({ name, isLibrary }: JavaModule): number => (name === 'core' ? 0 : isLibrary ? 1 : 2);
  const examples = Object.entries(EXAMPLES).map(([name, jar]) => {
    return { name, folder: `examples/${name}/src`, jar: `examples/${name}/${jar}`, isLibrary: false };
  });
  return readdirSync('java', { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => {
      const isLibrary = !name.endsWith('-tests');
      return { name, isLibrary, folder: `java/${name}`, jar: `${isLibrary ? 'data/' : ''}java/${name}.jar` };
    })
    .concat(examples)
    .sort((one, other) => rank(one) - rank(other));
}

/** By their paths in the module. */
export function sourcesOf({ folder }: JavaModule): Jar {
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
