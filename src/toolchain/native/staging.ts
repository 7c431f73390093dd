// Copies sources and the headers they reach into a form that clang takes on any host: UTF-8, with each #include
// resolved whatever its slashes and letter case. Line markers keep errors and debug information on the originals.
import { createHash } from 'node:crypto';
import { basename, dirname, join } from 'node:path';
import { findFile, writeOutput } from '../project-files.js';
import { readSource } from '../source-text.js';

export interface StagingOptions {
  folder: string;
  includeFolders: readonly string[];
  /** Warnings about files in these are not the user's concern. */
  systemFolders: readonly string[];
  codePage?: string;
}

interface StagedFile {
  digest: string;
  includes: string[];
}

const INCLUDE = /^([ \t]*#[ \t]*include)[ \t]*([<"])([^>"\n]+)[>"]/gm;

/** What the SDKs' headers say that their compilers allowed and clang does not, and the same in standard C++. */
const LIBERTIES: readonly [RegExp, string][] = [
  [/^((?:GLREF_C|IMPORT_C) \w+\s*\* operator new(?:\[\])?\((?:TUint|unsigned int) \w+\)) __NO_THROW/gm, '$1'],
  [/^enum \w+::\w+;/gm, ''],
];

function withoutOldLiberties(header: string): string {
  return LIBERTIES.reduce((text, [pattern, replacement]) => text.replace(pattern, replacement), header);
}

export function digestOf(...parts: (string | Uint8Array)[]): string {
  return parts.reduce((hash, part) => hash.update(part).update('\0'), createHash('sha256')).digest('hex');
}

export class Staging {
  private readonly files = new Map<string, StagedFile>();

  constructor(private readonly options: StagingOptions) {}

  /** Where the copy of a file is, or will be. */
  pathOf(original: string): string {
    return join(this.options.folder, `${digestOf(original).slice(0, 8)}-${basename(original).toLowerCase()}`);
  }

  /** Stages the files, and gives a digest that changes when they or anything they might include does. */
  stage(originals: readonly string[]): string {
    const reached = new Set(originals);
    for (const path of reached) for (const included of this.file(path).includes) reached.add(included);
    return digestOf(...[...reached].map((path) => this.file(path).digest));
  }

  private file(path: string): StagedFile {
    const known = this.files.get(path);
    if (known) return known;
    const { includeFolders, systemFolders, codePage } = this.options;
    const includes: string[] = [];
    // An include that cannot be found is left for the compiler, which knows whether it is in a branch that counts.
    const text = readSource(path, codePage).replace(
      INCLUDE,
      (line, directive: string, quote: string, spelled: string) => {
        const found = findFile(
          quote === '"' ? [dirname(path), ...includeFolders] : [...includeFolders, dirname(path)],
          spelled,
        );
        if (!found) return line;
        includes.push(found);
        return `${directive} "${basename(this.pathOf(found))}"`;
      },
    );
    const isSystem = systemFolders.some((folder) => path.startsWith(folder));
    const staged = `# 1 ${JSON.stringify(path)}${isSystem ? ' 3' : ''}\n${isSystem ? withoutOldLiberties(text) : text}\n`;
    writeOutput(this.pathOf(path), staged);
    const file = { digest: digestOf(staged), includes };
    this.files.set(path, file);
    return file;
  }
}
