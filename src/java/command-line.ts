// The JVM's command line, as an application's .txt file holds it.
import { InputError } from '../formats/input-error.js';

export interface JavaCommand {
  /** The current folder, as a full path. */
  readonly folder: string;
  /** Full paths. */
  readonly classPath: readonly string[];
  readonly properties: ReadonlyMap<string, string>;
  /** With `-jar`, the file whose manifest names the main class. */
  readonly jar?: string;
  /** The main class, unless there is a `jar`, and then its arguments. */
  readonly words: readonly string[];
}

/** These tune a JVM, and change nothing that a program can see here. */
const TUNING_OPTION =
  /^-(?:X.*|(?:m[sx]|o?ss)\d+[km]?|(?:no)?verify(?:remote)?|no(?:async|class)gc|nojit|v|verbose(?:gc)?)$/i;

/** A full path without `.` and `..`. One with no drive, or with `?:` or `!:`, is on the drive of `folder`. */
export function resolvePath(folder: string, path: string): string {
  const [, drive = '?', rest] = /^(?:([a-z?!]):)?(.*)$/is.exec(path.replaceAll('/', '\\'))!;
  const names: string[] = [];
  const isRelative = !rest.startsWith('\\') && rest.length === path.length;
  for (const name of `${isRelative ? folder.slice(2) : ''}\\${rest}`.split('\\')) {
    if (name === '..') names.pop();
    else if (name !== '' && name !== '.') names.push(name);
  }
  return `${('?!'.includes(drive) ? folder[0] : drive).toUpperCase()}:\\${names.join('\\')}`;
}

export function splitWords(text: string): string[] {
  return (text.match(/(?:"[^"]*"?|[^\s"\0])+/g) ?? []).map((word) => word.replaceAll('"', ''));
}

/** `home` is the application's folder. */
export function parseCommand(words: readonly string[], home: string): JavaCommand {
  const rest = words.slice(words.indexOf('--') === 0 ? 1 : 0);
  const paths: string[] = [];
  const properties = new Map<string, string>();
  let folder = resolvePath(home, '.');
  let jar: string | undefined;
  while (jar === undefined && rest[0]?.startsWith('-')) {
    const option = rest.shift()!;
    const value = (): string => {
      if (rest.length === 0) throw new InputError(`${option} needs a path after it`);
      return rest.shift()!;
    };
    if (option === '-cp' || option === '-classpath') paths.push(...value().split(';').filter(Boolean));
    else if (option === '-cd') folder = resolvePath(folder, value());
    else if (option === '-jar') paths.push((jar = value()));
    else if (option.startsWith('-D')) {
      const [name, ...parts] = option.slice(2).split('=');
      properties.set(name, parts.join('='));
    } else if (!TUNING_OPTION.test(option)) {
      throw new InputError(`the JVM has no option ${option}. It takes -cp, -cd, -jar and -Dname=value`);
    }
  }
  const classPath = [...paths, '.'].map((path) => resolvePath(folder, path));
  return { folder, classPath, properties, jar: jar && resolvePath(folder, jar), words: rest };
}
