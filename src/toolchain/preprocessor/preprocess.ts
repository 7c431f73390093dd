// The C preprocessor, which Symbian runs over resource scripts, bld.inf and .mmp files. It needs no compiler.
import { dirname } from 'node:path';
import { findFile } from '../project-files.js';
import { errorAt, readSource } from '../source-text.js';
import { TokenStream, type Token } from '../token-stream.js';
import { C_PRECEDENCE, evaluate } from './arithmetic.js';
import { Macros } from './macros.js';
import { spell, tokenize } from './tokenize.js';

export interface PreprocessOptions {
  includeFolders: readonly string[];
  /** `NAME` or `NAME=VALUE`. */
  defines: readonly string[];
  /** Files that are read first. */
  prelude?: readonly string[];
  read?: (path: string) => string;
}

interface Branch {
  opening: Token;
  isActive: boolean;
  /** Whether a later `#elif` or `#else` may still be taken. */
  isUndecided: boolean;
}

const MAX_INCLUDE_DEPTH = 64;
const COMMAND_LINE = { file: 'a definition', line: 1 };

class Preprocessor {
  readonly output: Token[][] = [];
  private readonly macros = new Macros();
  private readonly includedOnce = new Set<string>();

  constructor(private readonly options: PreprocessOptions) {
    for (const definition of options.defines) {
      const line = definition.includes('=') ? definition.replace('=', ' ') : `${definition} 1`;
      this.macros.define(tokenize(line, COMMAND_LINE.file).flat(), COMMAND_LINE);
    }
  }

  include(path: string, depth: number): void {
    if (this.includedOnce.has(path)) return;
    const branches: Branch[] = [];
    // Lines are expanded together, because a macro's arguments may run over several.
    let text: Token[][] = [];
    const flush = (): void => {
      this.output.push(this.macros.expand(text.flat()));
      text = [];
    };
    for (const line of tokenize((this.options.read ?? readSource)(path), path)) {
      const isActive = branches.every((branch) => branch.isActive);
      if (line[0].text !== '#') {
        if (isActive) text.push(line);
        continue;
      }
      flush();
      const [, name, ...rest] = line;
      if (name && !this.branch(name, rest, branches, isActive) && isActive) this.directive(name, rest, depth);
    }
    flush();
    if (branches.length > 0) throw errorAt(branches[0].opening, `this #${branches[0].opening.text} has no #endif`);
  }

  /** Handles `#if` and its kin, and says whether this was one. */
  private branch(name: Token, rest: Token[], branches: Branch[], isActive: boolean): boolean {
    if (['if', 'ifdef', 'ifndef'].includes(name.text))
      branches.push({ opening: name, isActive: false, isUndecided: isActive });
    else if (!['elif', 'else', 'endif'].includes(name.text)) return false;
    const branch = name.text === 'endif' ? branches.pop() : branches.at(-1);
    if (!branch) throw errorAt(name, `this #${name.text} has no #if`);
    branch.isActive = branch.isUndecided && name.text !== 'endif' && this.holds(name, rest);
    branch.isUndecided &&= !branch.isActive;
    return true;
  }

  private holds(name: Token, rest: Token[]): boolean {
    if (name.text === 'else') return true;
    const tokens = new TokenStream(rest, name);
    const isDefined = (): boolean => this.macros.has(tokens.expectKind('word', 'the name of a macro').text);
    if (name.text.endsWith('def')) return isDefined() === (name.text === 'ifdef');
    const settled: Token[] = [];
    while (!tokens.atEnd) {
      const token = tokens.next();
      const value =
        token.text === 'defined' ? (tokens.sees('(') ? tokens.enclosed('(', ')', isDefined) : isDefined()) : undefined;
      settled.push(value === undefined ? token : { ...token, kind: 'number', text: value ? '1' : '0' });
    }
    const expression = new TokenStream(this.macros.expand(settled), name);
    const value = evaluate(expression, C_PRECEDENCE, (token) => (token.kind === 'word' ? 0 : token.text.charCodeAt(1)));
    if (!expression.atEnd) throw expression.unexpected('the end of the condition');
    return value !== 0;
  }

  private directive(name: Token, rest: Token[], depth: number): void {
    if (name.text === 'define') this.macros.define(rest, name);
    else if (name.text === 'undef') this.macros.undefine(spell(rest));
    else if (name.text === 'include') this.include(this.locate(name, rest, depth), depth + 1);
    else if (name.text === 'error') throw errorAt(name, `#error ${spell(rest)}`);
    else if (name.text === 'pragma' && spell(rest) === 'once') this.includedOnce.add(name.file);
    else if (!['pragma', 'warning', 'line'].includes(name.text))
      throw errorAt(name, `#${name.text} is not a directive`);
  }

  private locate(directive: Token, rest: Token[], depth: number): string {
    if (depth >= MAX_INCLUDE_DEPTH) throw errorAt(directive, 'these files include one another without end');
    const [, spelled] = /^["<](.+?)[">]/.exec(spell(rest[0]?.kind === 'word' ? this.macros.expand(rest) : rest)) ?? [];
    if (!spelled) throw errorAt(directive, '#include needs a "file" or a <file>');
    const { includeFolders } = this.options;
    const here = dirname(directive.file);
    const path = findFile(rest[0].text === '<' ? [...includeFolders, here] : [here, ...includeFolders], spelled);
    if (!path) throw errorAt(directive, `cannot find the included file ${spelled}`);
    return path;
  }
}

export function preprocess(path: string, options: PreprocessOptions): Token[] {
  const preprocessor = new Preprocessor(options);
  for (const file of [...(options.prelude ?? []), path]) preprocessor.include(file, 0);
  return preprocessor.output.flat();
}
