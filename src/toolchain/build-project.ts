// Builds a whole project from its bld.inf or .mmp file: exports, resources, binaries and packages.
import { existsSync, readdirSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { InputError } from '../formats/input-error.js';
import { writeMbm } from '../formats/mbm/mbm.js';
import { displayPath, findFile, readInput, resolvePath, stemOf } from './project-files.js';
import { buildBinaries, freezeExports, type Binary } from './native/build-binaries.js';
import { publish, toolFinder, type BuildContext } from './native/context.js';
import { makePackage } from './packages/make-package.js';
import { bitmapHeaderOf, importBitmap } from './pictures/bitmaps.js';
import { buildExtension } from './pictures/icon-makefiles.js';
import { readBldInf, type Component } from './project/bld-inf.js';
import { readMmp } from './project/mmp.js';
import { defaultOutputRoot, OutputTree, projectFolderOf } from './project/output-tree.js';
import { bundledSdk, userSdk } from './project/sdk.js';
import type { BitmapJob, ResourceJob, Target } from './project/target.js';
import { compileResources } from './resources/compile.js';
import { reportingAt, type Warn } from './source-text.js';

export interface BuildOptions {
  /** The root of the user's SDK. By default our own headers are used. */
  sdk?: string;
  /** By default, `build` in the project. */
  outputFolder?: string;
  withTests?: boolean;
  freezes?: boolean;
  optimises?: boolean;
  codePage?: string;
  jobs?: number;
  warn: Warn;
  report?: (message: string) => void;
}

export interface BuildResult {
  outputFolder: string;
  binaries: Binary[];
  packages: string[];
  /** Set when no package was made because the project has several .pkg files. */
  packageChoices?: string[];
}

const PKG_FILE = /\.pkg$/i;
const PACKAGE_FOLDERS = ['.', 'sis', 'group', 'install'];

/** Takes a bld.inf or .mmp file, a .pkg file of the project, or a folder with a bld.inf in it or in its `group`. */
export function findProjectFile(path: string): string {
  if (!existsSync(path)) throw new InputError(`cannot read ${displayPath(path)}: there is no such file or folder`);
  if (PKG_FILE.test(path)) return findProjectFile(projectFolderOf(resolve(path)));
  if (!statSync(path).isDirectory()) return resolve(path);
  const found = findFile([path], 'bld.inf') ?? findFile([path], 'group/bld.inf');
  if (!found) throw new InputError(`${displayPath(resolve(path))} has no bld.inf or group/bld.inf`);
  return found;
}

function findPkgFiles(projectFolder: string): string[] {
  const folders = PACKAGE_FOLDERS.map((name) => resolvePath(projectFolder, name)).filter((folder) =>
    existsSync(folder),
  );
  return folders
    .flatMap((folder) =>
      readdirSync(folder)
        .filter((name) => PKG_FILE.test(name))
        .map((name) => join(folder, name)),
    )
    .sort();
}

function buildBitmaps(job: BitmapJob, target: Target, context: BuildContext): void {
  const bitmaps = job.sources.map(({ path, depth, place }) => reportingAt(place, () => importBitmap(path, depth)));
  publish(context.output.data(job.phoneFolder ?? target.phoneFolder, job.name), writeMbm(bitmaps), context);
  const header = bitmapHeaderOf(
    job.name,
    job.sources.map(({ path }) => stemOf(path)),
  );
  if (job.writesHeader) publish(context.output.header(`${stemOf(job.name)}.mbg`), header, context);
}

function buildResource(job: ResourceJob, target: Target, context: BuildContext): void {
  const { output, sdk } = context;
  (job.languages ?? target.languages).forEach((language, index) => {
    const { resourceFile, header } = compileResources(job.source, {
      includeFolders: [dirname(job.source), ...target.includeFolders, output.includeFolder, ...sdk.includeFolders],
      defines: [`LANGUAGE_${language.toUpperCase()}`, `LANGUAGE_${language.toLowerCase()}`, ...target.macros],
      prelude: sdk.variantHeaders,
      codePage: context.codePage,
      warn: context.warn,
      uid2: job.uids[0],
      uid3: job.uids[1],
    });
    const path = output.data(job.phoneFolder ?? target.phoneFolder, `${job.name}.r${language.toLowerCase()}`);
    if (job.writes.resourceFile) publish(path, resourceFile, context);
    if (job.writes.header && index === 0) publish(output.header(`${job.name}.rsg`), header, context);
  });
}

/** Scripts include one another's headers, so those that give one are built before those that do not. */
function buildResources(targets: readonly Target[], context: BuildContext): void {
  const jobs = targets.flatMap((target) => target.resources.map((job) => ({ job, target })));
  jobs.sort((left, right) => Number(right.job.writes.header) - Number(left.job.writes.header));
  for (const { job, target } of jobs) buildResource(job, target, context);
}

export async function buildProject(path: string, options: BuildOptions): Promise<BuildResult> {
  const projectFile = findProjectFile(path);
  const context: BuildContext = {
    sdk: options.sdk === undefined ? bundledSdk() : userSdk(options.sdk),
    output: new OutputTree(resolve(options.outputFolder ?? defaultOutputRoot(projectFile))),
    projectFolder: projectFolderOf(projectFile),
    codePage: options.codePage,
    optimises: options.optimises ?? true,
    jobs: options.jobs ?? 1,
    warn: options.warn,
    report: options.report ?? (() => {}),
    tool: toolFinder(),
  };
  const { output, sdk, warn } = context;
  const component: Component = /\.mmp$/i.test(projectFile)
    ? { mmpFiles: [projectFile], exports: [], extensions: [] }
    : readBldInf(projectFile, context, options.withTests ?? false);
  if (component.mmpFiles.length === 0)
    throw new InputError(`${displayPath(projectFile)} lists no .mmp file under PRJ_MMPFILES`);
  for (const { source, destination } of component.exports) publish(destination, readInput(source), context);
  const targets = component.mmpFiles.map((file) => readMmp(file, context, warn));
  for (const extension of component.extensions) buildExtension(extension, context);
  for (const target of targets) for (const job of target.bitmaps) buildBitmaps(job, target, context);
  buildResources(targets, context);
  const binaries = await buildBinaries(targets, context);
  if (options.freezes) freezeExports(binaries, context);

  const pkgFiles = PKG_FILE.test(path) ? [path] : findPkgFiles(context.projectFolder);
  if (pkgFiles.length > 1) return { outputFolder: output.root, binaries, packages: [], packageChoices: pkgFiles };
  const roots = [output.root, ...(sdk.root ? [sdk.root] : [])];
  const packages = pkgFiles.map((pkgFile) => {
    const sisFile = join(output.root, `${stemOf(pkgFile)}.sis`);
    publish(sisFile, makePackage(resolve(pkgFile), { roots, warn, codePage: options.codePage }), context);
    return sisFile;
  });
  return { outputFolder: output.root, binaries, packages };
}
