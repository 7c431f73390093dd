import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

const packageRoot = dirname(createRequire(import.meta.url).resolve('epocuke/package.json'));

/** The host path of a file that ships with epocuke, whether this code runs from src/ or from dist/. */
export function bundledPath(...segments: string[]): string {
  return join(packageRoot, ...segments);
}
