// Reads and writes JAR files, which are zip files with a manifest.
import { unzipSync, zipSync } from 'fflate';
import { InputError } from '../input-error.js';
import { checkSize, LIMITS } from '../limits.js';

/** The files of a JAR, by names such as `a/B.class`. */
export type Jar = ReadonlyMap<string, Uint8Array>;

export const MANIFEST = 'META-INF/MANIFEST.MF';

/** With no time zone this is local time, which is what a zip file holds: so it gives the same bytes everywhere. */
export const FILE_TIME = '2001-01-01T00:00:00';

export function readJar(bytes: Uint8Array): Jar {
  let total = 0;
  try {
    const files = unzipSync(bytes, {
      filter: ({ name, size, originalSize }) => {
        checkSize('the unpacked JAR', (total += Math.max(size, originalSize)), LIMITS.jarBytes);
        return !name.endsWith('/');
      },
    });
    return new Map(Object.entries(files));
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(`the JAR is damaged or cut short (${error instanceof Error ? error.message : error})`);
  }
}

/** Equal files give equal bytes. */
export function writeJar(jar: Jar): Uint8Array {
  const sorted = [...jar].sort(([one], [other]) => (one < other ? -1 : 1));
  return zipSync(Object.fromEntries(sorted), { level: 9, mtime: FILE_TIME });
}

/** An attribute of the manifest's main section, such as `Main-Class`. */
export function manifestAttribute(jar: Jar, name: string): string | undefined {
  const text = new TextDecoder().decode(jar.get(MANIFEST)).replace(/\r\n?/g, '\n');
  const lines = text.split('\n\n')[0].replaceAll('\n ', '').split('\n');
  const start = `${name.toLowerCase()}:`;
  const line = lines.find((each) => each.toLowerCase().startsWith(start));
  return line?.slice(start.length).trim() || undefined;
}
