// Finds and runs clang and lld.
import { execFile } from 'node:child_process';
import { InputError } from '../../formats/input-error.js';

export interface ToolResult {
  succeeded: boolean;
  output: string;
}

export interface Tool {
  version: string;
  run(args: readonly string[]): Promise<ToolResult>;
}

/** Earlier versions end a cleanup with a call that Symbian's C++ runtime does not have. */
const OLDEST_VERSION = 14;
const NEWEST_SUFFIX = 24;
const INSTALL_ADVICE =
  'Install clang and lld with "sudo apt-get install clang lld" (Debian, Ubuntu), "sudo dnf install clang lld" (Fedora) ' +
  'or "brew install llvm lld" (macOS).';

function run(command: string, args: readonly string[]): Promise<ToolResult> {
  return new Promise((resolve) => {
    execFile(command, args, { maxBuffer: Infinity }, (error, output, errors) => {
      resolve({ succeeded: !error, output: output + errors || (error?.message ?? '') });
    });
  });
}

/** Distributions often install only a numbered name, such as clang-18. */
export async function findTool(name: 'clang' | 'ld.lld'): Promise<Tool> {
  const suffixes = Array.from(
    { length: NEWEST_SUFFIX - OLDEST_VERSION + 1 },
    (_, index) => `-${NEWEST_SUFFIX - index}`,
  );
  let tooOld = '';
  for (const command of ['', ...suffixes].map((suffix) => name + suffix)) {
    const { succeeded, output } = await run(command, ['--version']);
    if (!succeeded) continue;
    const version = /\d+\.\d+\.\d+/.exec(output)?.[0] ?? '0';
    if (parseInt(version) >= OLDEST_VERSION) return { version, run: (args) => run(command, args) };
    tooOld = `, and the one here is ${version}`;
  }
  throw new InputError(`Building needs ${name} ${OLDEST_VERSION} or later on the PATH${tooOld}. ${INSTALL_ADVICE}`);
}
