// What the toolchain's commands share: flags in the SDKs' style, warnings, and finding the SDK.
import { existsSync } from 'node:fs';
import { InputError, readingFile } from '../../formats/input-error.js';
import { printable } from '../../formats/wording.js';
import { resolvePath } from '../../toolchain/project-files.js';
import { bundledSdk, userSdk, type Sdk } from '../../toolchain/project/sdk.js';
import { USAGE } from './commands.js';

/** `switch`: alone. `value`: with the next word. `joined`: with the rest of its own word, or else the next. */
type FlagKind = 'switch' | 'value' | 'joined';

export function usageError(tool: keyof typeof USAGE, cause: string): InputError {
  return new InputError(`${cause}\nUsage: epocuke ${tool} ${USAGE[tool]}`);
}

export class Words<Flag extends string> {
  readonly operands: string[] = [];
  private readonly found: [Flag, string][] = [];

  constructor(tool: keyof typeof USAGE, words: readonly string[], kinds: Record<Flag, FlagKind>) {
    const flags = Object.keys(kinds) as Flag[];
    // Documents that were typeset turn hyphens into dashes, and people paste from them.
    const pending = words.map((word) => word.replace(/^[–—](?=\w)/, '-'));
    for (let word = pending.shift(); word !== undefined; word = pending.shift()) {
      const typed = word;
      const flag =
        flags.find((name) => name === typed) ??
        flags.find((name) => kinds[name] !== 'joined' && name === typed.toLowerCase()) ??
        flags.find((name) => typed.startsWith(kinds[name] === 'joined' ? name : `${name}=`));
      if (!flag && word.startsWith('-')) throw usageError(tool, `${word} is not a flag of ${tool}.`);
      if (!flag) {
        this.operands.push(word);
        continue;
      }
      const rest = word.slice(flag.length + (kinds[flag] === 'joined' ? 0 : 1));
      const value = kinds[flag] === 'switch' ? '' : rest || pending.shift();
      if (value === undefined) throw usageError(tool, `${flag} needs a value.`);
      this.found.push([flag, value]);
    }
  }

  has(flag: Flag): boolean {
    return this.values(flag).length > 0;
  }

  value(flag: Flag): string | undefined {
    return this.values(flag).at(-1);
  }

  values(flag: Flag): string[] {
    return this.found.flatMap(([name, value]) => (name === flag ? [value] : []));
  }
}

/** A path from the command line, which may be spelled as on Windows. */
export function hostPath(spelled: string): string {
  return resolvePath(spelled.startsWith('/') ? '/' : '.', spelled);
}

export function withExtension(path: string, extension: string): string {
  return path.replace(/(\.[^.\\/]*)?$/, extension);
}

/** The original tools let the user leave out the extension. */
export function inputPath(spelled: string, extension: string): string {
  const [bare, extended] = [hostPath(spelled), hostPath(spelled + extension)];
  return existsSync(extended) || !/\.[^\\/]+$/.test(spelled) ? extended : bare;
}

export function warn(message: string): void {
  console.warn(printable(/\bwarning: /.test(message) ? message : `Warning: ${message}`));
}

export function chosenSdk(folder: string | undefined): Sdk {
  const { EPOCROOT } = process.env;
  if (folder !== undefined) return userSdk(folder);
  return EPOCROOT ? readingFile('EPOCROOT', () => userSdk(EPOCROOT)) : bundledSdk();
}
