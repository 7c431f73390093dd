// Builds one console executable straight from source files, with no project around them.
import { dirname, resolve } from 'node:path';
import { readInput } from './project-files.js';
import { buildBinaries } from './native/build-binaries.js';
import { toolFinder, type BuildContext } from './native/context.js';
import { OutputTree } from './project/output-tree.js';
import { bundledSdk } from './project/sdk.js';
import { defaultTarget, type Target } from './project/target.js';

export interface ProgramOptions extends Partial<
  Pick<Target, 'instructionSet' | 'compilerOptions' | 'libraries' | 'macros'>
> {
  /** Such as `bench.exe`. */
  name: string;
  /** C, C++ and assembler files. One defines `TInt E32Main()`, or in C `int main(void)`. */
  sources: readonly string[];
  /** Where objects are kept between builds. */
  outputFolder: string;
  image?: Partial<Target['image']>;
}

/** Gives the E32 image, and the path of the ELF file that has its symbols. */
export async function buildProgram(options: ProgramOptions): Promise<{ image: Uint8Array; symbolsPath: string }> {
  const sources = options.sources.map((source) => resolve(source));
  const defaults = defaultTarget(options.name, 'exe', { file: sources[0], line: 1 });
  const target: Target = { ...defaults, ...options, sources, image: { ...defaults.image, ...options.image } };
  const context: BuildContext = {
    sdk: bundledSdk(),
    output: new OutputTree(resolve(options.outputFolder)),
    projectFolder: dirname(sources[0]),
    optimises: true,
    jobs: 1,
    warn: console.warn,
    report: () => {},
    tool: toolFinder(),
  };
  const [{ path }] = await buildBinaries([target], context);
  return { image: readInput(path), symbolsPath: `${path}.sym` };
}
