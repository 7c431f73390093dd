// Throwaway projects for the toolchain's specs.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { writeOutput } from './project-files.js';

/** Writes the files into a folder that goes when the test ends, and returns what gives a path in it. */
export function projectOf(files: Record<string, string | Uint8Array>): (name?: string) => string {
  const folder = mkdtempSync(join(tmpdir(), 'épocuke project-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, contents] of Object.entries(files)) writeOutput(join(folder, name), contents);
  return (name = '') => join(folder, name);
}
