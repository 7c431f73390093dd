// Builds a project for a step: once in a run, and by one worker at a time.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { buildProject, findProjectFile, type BuildResult } from '../toolchain/build-project.js';
import { resolvePath } from '../toolchain/project-files.js';
import { defaultOutputRoot } from '../toolchain/project/output-tree.js';

const RETRY_MS = 100;

/** Sources do not change during a run, so what was asked for is the whole key. */
const builds = new Map<string, Promise<BuildResult>>();

function isHeld(lock: string): boolean {
  try {
    const owner = Number(readFileSync(lock, 'utf8'));
    return owner === 0 || process.kill(owner, 0);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ESRCH') rmSync(lock, { force: true });
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

function tryLock(lock: string): boolean {
  try {
    writeFileSync(lock, String(process.pid), { flag: 'wx' });
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'EEXIST') return false;
    throw error;
  }
}

async function exclusively<T>(folder: string, work: () => Promise<T>): Promise<T> {
  const lock = join(folder, 'building.lock');
  mkdirSync(folder, { recursive: true });
  while (!tryLock(lock)) if (isHeld(lock)) await sleep(RETRY_MS);
  try {
    return await work();
  } finally {
    rmSync(lock, { force: true });
  }
}

/** `path` is a project, or one of its .pkg files. A build for coverage is not optimised, and has a folder of its own. */
export function buildOnce(path: string, forCoverage: boolean): Promise<BuildResult> {
  const key = `${forCoverage} ${path}`;
  const build = builds.get(key) ?? start(resolvePath('.', path), forCoverage);
  builds.set(key, build);
  return build;
}

async function start(path: string, forCoverage: boolean): Promise<BuildResult> {
  const outputFolder = join(defaultOutputRoot(findProjectFile(path)), forCoverage ? 'coverage' : '');
  const options = { outputFolder, optimises: !forCoverage, jobs: availableParallelism(), warn: console.warn };
  return exclusively(outputFolder, () => buildProject(path, { ...options, sdk: process.env.EPOCROOT || undefined }));
}
