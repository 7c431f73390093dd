// What every stage of a build needs to know.
import { displayPath, writeOutput } from '../project-files.js';
import type { ProjectContext } from '../project/statements.js';
import type { Warn } from '../source-text.js';
import { findTool, type Tool } from './tools.js';

export interface BuildContext extends ProjectContext {
  projectFolder: string;
  /** Without optimisation every line keeps code of its own, which is best for coverage and backtraces. */
  optimises: boolean;
  /** How many compilers may run at once. */
  jobs: number;
  warn: Warn;
  /** Told of each piece of work that is done. */
  report(message: string): void;
  tool: typeof findTool;
}

/** Looks for each tool once, and only when it is needed. */
export function toolFinder(): typeof findTool {
  const found = new Map<string, Promise<Tool>>();
  return (name) => {
    const tool = found.get(name) ?? findTool(name);
    found.set(name, tool);
    return tool;
  };
}

/** Writes one of the build's products, and reports it if it has changed. */
export function publish(path: string, contents: Uint8Array | string, context: BuildContext): void {
  if (writeOutput(path, contents)) context.report(`Wrote ${displayPath(path)}`);
}
