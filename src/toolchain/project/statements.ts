// Reads bld.inf and .mmp files as lines of words, and follows the paths in them.
import { dirname } from 'node:path';
import { findFile, resolvePath } from '../project-files.js';
import { preprocess } from '../preprocessor/preprocess.js';
import { spell } from '../preprocessor/tokenize.js';
import { errorAt, readSource, type Place } from '../source-text.js';
import type { Token } from '../token-stream.js';
import type { OutputTree } from './output-tree.js';
import type { Sdk } from './sdk.js';

export interface Statement extends Place {
  /** The first word, in upper case. */
  keyword: string;
  /** Every word, the first included. */
  words: string[];
}

export interface ProjectContext {
  sdk: Sdk;
  output: OutputTree;
  codePage?: string;
}

/** What project files test to learn the platform. Each stands for itself, so that it can still be part of a path. */
const PLATFORM_MACROS = ['GCCE', 'EABI', 'MARM', 'MARM_ARMV5', 'GENERIC_MARM'].map((name) => `${name}=${name}`);

export function readStatements(path: string, { sdk, output, codePage }: ProjectContext): Statement[] {
  const tokens = preprocess(path, {
    includeFolders: [output.includeFolder, ...sdk.includeFolders],
    defines: PLATFORM_MACROS,
    prelude: sdk.variantHeaders,
    read: (file) => readSource(file, codePage),
  });
  const lines: Token[][] = [];
  tokens.forEach((token, index) => {
    if (token.logicalLine !== tokens[index - 1]?.logicalLine || token.file !== tokens[index - 1].file) lines.push([]);
    lines[lines.length - 1].push(token);
  });
  return lines.map((line) => {
    const words = [...spell(line).matchAll(/(?:"[^"]*"|\S)+/g)].map(([word]) => word.replace(/^"(.*)"$/, '$1'));
    return { file: line[0].file, line: line[0].line, keyword: words[0].toUpperCase(), words };
  });
}

/** The places that a path may mean. One that starts with a slash is in the build's output or in the SDK. */
export function candidatesFor(spelled: string, place: Place, { sdk, output }: ProjectContext): string[] {
  const rooted = spelled.replace(/^\+/, '/epoc32');
  if (!/^[\\/]/.test(rooted)) return [resolvePath(dirname(place.file), spelled)];
  return [output.inside(rooted), resolvePath(sdk.root ?? '/', rooted)];
}

export function requireFile(folders: readonly string[], spelled: string, place: Place): string {
  const path = findFile(folders, spelled);
  if (!path) throw errorAt(place, `cannot find ${spelled}`);
  return path;
}

export function argumentOf(statement: Statement, index: number = 1): string {
  const word = statement.words[index];
  if (word === undefined) throw errorAt(statement, `${statement.words.join(' ')} needs more after it`);
  return word;
}

export function numberIn(statement: Statement, index: number = 1): number {
  const word = argumentOf(statement, index);
  const value = Number(word.replace(/^\((.*)\)$/, '$1'));
  if (!Number.isInteger(value) || value < 0 || value > 0xffffffff)
    throw errorAt(statement, `${word} is not a 32-bit number`);
  return value;
}

/** Takes the statements up to the next END off the front of the list. */
export function takeBlock(statements: Statement[], start: Statement): Statement[] {
  const end = statements.findIndex((statement) => statement.keyword === 'END');
  if (end < 0) throw errorAt(start, `this ${start.words.slice(0, 2).join(' ')} has no END`);
  return statements.splice(0, end + 1).slice(0, -1);
}
