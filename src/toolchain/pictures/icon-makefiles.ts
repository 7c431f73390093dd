// Builds the icons that a bld.inf asks for. A makefile is never run: only its variables and mifconv commands are read.
import { dirname } from 'node:path';
import { resolvePath, stemOf } from '../project-files.js';
import { publish, type BuildContext } from '../native/context.js';
import type { Extension } from '../project/bld-inf.js';
import { argumentOf, requireFile } from '../project/statements.js';
import { describePlace, errorAt, readSource, reportingAt, type Place } from '../source-text.js';
import { makeIcons, type IconSource } from './icons.js';

interface Command extends Place {
  /** What follows `mifconv`. */
  words: string[];
}

const ICON_FOLDER = 'resource/apps';
const MAX_EXPANSIONS = 1000;

function expand(text: string, variables: ReadonlyMap<string, string>): string {
  const INNERMOST = /\$\(([^()]*)\)/;
  let expanded = text;
  for (let count = 0; count < MAX_EXPANSIONS && INNERMOST.test(expanded); count++) {
    expanded = expanded.replace(INNERMOST, (_, inner: string) => {
      const [, part, whole] = /^findstring\s+([^,]*),(.*)$/.exec(inner) ?? [];
      return part === undefined ? (variables.get(inner) ?? '') : whole.includes(part) ? part : '';
    });
  }
  return expanded;
}

function commandsIn(file: string): Command[] {
  const variables = new Map([
    ['EPOCROOT', '/'],
    ['PLATFORM', 'GCCE'],
    ['CFG', 'UREL'],
  ]);
  const branches: boolean[] = [];
  const commands: Command[] = [];
  let line = 1;
  for (const raw of readSource(file).split(/(?<!\\[ \t]*)\n/)) {
    const text = raw
      .replace(/\\[ \t]*\n/g, ' ')
      .replace(/#.*/, '')
      .trim();
    const [, test, left, right] = /^(ifn?eq)\s*\((.*?),(.*)\)$/.exec(expand(text, variables)) ?? [];
    const [, name, value] = /^(\w+)\s*[:?]?=\s*(.*)$/.exec(text) ?? [];
    if (/^ifn?(eq|def)\b/.test(text))
      branches.push(test ? (left.trim() === right.trim()) === (test === 'ifeq') : text.startsWith('ifn'));
    else if (text === 'else') branches.push(!branches.pop());
    else if (text === 'endif') branches.pop();
    else if (branches.every(Boolean) && name) variables.set(name, value);
    else if (branches.every(Boolean) && /^[@-]?mifconv(\.exe)?\s/i.test(text)) {
      commands.push({ file, line, words: expand(text, variables).trim().split(/\s+/).slice(1) });
    }
    line += raw.split('\n').length;
  }
  return commands;
}

function commandOfExtension({ start, body }: Extension): Command {
  const option = (name: string): string[] =>
    body.filter(({ words }) => words[1]?.toUpperCase() === name).flatMap(({ words }) => words.slice(2));
  const [target] = option('TARGETFILE');
  if (!target) throw errorAt(start, 'this extension needs an OPTION TARGETFILE');
  const flagged = (flag: string, name: string): string[] => option(name).map((value) => flag + value);
  return {
    ...start,
    words: [
      target,
      ...flagged('-h', 'HEADERFILE'),
      ...flagged('-i', 'SOURCEDIR'),
      ...flagged('-f', 'SOURCEFILE'),
      ...option('SOURCES'),
    ],
  };
}

function runMifconv(command: Command, context: BuildContext): void {
  const { output } = context;
  const folders = [dirname(command.file)];
  const [target = '', ...pending] = command.words;
  const sources: IconSource[] = [];
  let next = { depth: 'c32', isAnimated: false } as Omit<IconSource, 'spelled'>;
  let header: string | undefined;
  for (let word = pending.shift(); word !== undefined; word = pending.shift()) {
    const [, depth, maskDepth] = /^[-/](c?\d+)(?:,(\d))?$/i.exec(word) ?? [];
    const [, flag, value] = /^[-/](\w)(.*)$/.exec(word) ?? [];
    if (depth) next = { ...next, depth, maskDepth };
    else if (!flag) sources.push({ ...next, spelled: word });
    else if (/h/i.test(flag)) header = value;
    else if (/i/i.test(flag)) folders.push(...value.split(';').map((folder) => resolvePath(folders[0], folder)));
    else if (/f/i.test(flag))
      pending.unshift(...(readSource(requireFile(folders, value, command)).match(/(?<!\S)(?![-/]f)\S+/gi) ?? []));
    next.isAnimated = /^[-/]a$/i.test(word) || (next.isAnimated && flag !== undefined);
  }
  const files = reportingAt(command, () => makeIcons(target, sources, folders));
  const path = /epoc32/i.test(target)
    ? output.inside(target)
    : output.data(ICON_FOLDER, target.replace(/^.*[\\/]/, ''));
  publish(path.replace(/(\.mif|\.mbm)?$/i, '.mif'), files.mif, context);
  if (files.mbm) publish(path.replace(/(\.mif|\.mbm)?$/i, '.mbm'), files.mbm, context);
  if (header) publish(output.header(`${stemOf(header)}.mbg`), files.header, context);
}

export function buildExtension(extension: Extension, context: BuildContext): void {
  const { start } = extension;
  const commands = start.keyword.endsWith('MAKEFILE')
    ? commandsIn(requireFile([dirname(start.file)], argumentOf(start), start))
    : [extension].filter(() => /mifconv$/i.test(argumentOf(start, 2))).map(commandOfExtension);
  if (commands.length === 0)
    context.warn(`${describePlace(start)}: "${start.words.join(' ')}" is skipped; only icons can be built this way`);
  for (const command of commands) runMifconv(command, context);
}
