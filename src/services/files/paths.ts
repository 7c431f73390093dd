// Full paths on the phone: their syntax, their letter case, and wildcards.
import { matchWildcards, upperCase } from '../../formats/unicode.js';
import { KErrBadName } from '../../kernel/errors.js';
import { FileError } from './file-error.js';

export const MAX_PATH_LENGTH = 256;

const FULL_PATH = /^([a-z]):(?:[\\/](.*))?$/is;
const ILLEGAL_CHARACTERS = '<>:"/|*?\\\0';

export interface ParsedPath {
  /** An upper-case letter. */
  readonly drive: string;
  /** The folders from the root down, then the entry itself. Empty for the root. */
  readonly names: readonly string[];
}

/** The form in which two names are equal if they differ only in letter case. It has the name's length. */
export function foldName(name: string): string {
  return upperCase(name);
}

export function firstIllegalCharacter(name: string): string | undefined {
  return Array.from(name).find((character) => ILLEGAL_CHARACTERS.includes(character));
}

/** As on FAT, dots and spaces at the end are no part of a name. So "." and ".." are empty, and illegal. */
function significantPart(name: string): string {
  let end = name.length;
  while (end > 0 && (name[end - 1] === '.' || name[end - 1] === ' ')) end--;
  return name.slice(0, end);
}

/** Takes `\` or `/`, with or without one at the end. */
export function parsePath(path: string): ParsedPath {
  const match = path.length <= MAX_PATH_LENGTH ? FULL_PATH.exec(path) : null;
  if (!match) throw new FileError(KErrBadName, path);
  const written = (match[2] ?? '').split(/[\\/]/);
  if (written.at(-1) === '') written.pop();
  const names = written.map(significantPart);
  if (names.some((name) => name === '' || firstIllegalCharacter(name) !== undefined)) {
    throw new FileError(KErrBadName, path);
  }
  return { drive: match[1].toUpperCase(), names };
}

export function formatPath({ drive, names }: ParsedPath): string {
  return `${drive}:\\${names.join('\\')}`;
}

/** Everything up to and including the last separator. */
export function folderOf(path: string): string {
  return path.slice(0, Math.max(path.lastIndexOf('\\'), path.lastIndexOf('/')) + 1);
}

/** With a separator at its end, unless it is empty. */
export function asFolder(path: string): string {
  return path === '' || path.endsWith('\\') ? path : `${path}\\`;
}

/** The name and extension. */
export function fileNameOf(path: string): string {
  return path.slice(folderOf(path).length);
}

/** The extension with its dot, or '' if there is none. */
export function extensionOf(path: string): string {
  const name = fileNameOf(path);
  return name.includes('.') ? name.slice(name.lastIndexOf('.')) : '';
}

export function withoutExtension(path: string): string {
  return path.slice(0, path.length - extensionOf(path).length);
}

/** Whether all of `text` matches a pattern in which `*` stands for any text and `?` for one character. */
export function matchesWildcards(text: string, pattern: string): boolean {
  return matchWildcards(text, pattern) >= 0;
}

/** Matches as a directory listing does: in any letter case, and with "*.*" finding names that have no dot too. */
export function matchesName(name: string, pattern: string): boolean {
  const [foldedName, foldedPattern] = [foldName(name), foldName(pattern)];
  return (
    matchesWildcards(foldedName, foldedPattern) ||
    (!name.includes('.') && pattern.includes('.') && matchesWildcards(`${foldedName}.`, foldedPattern))
  );
}
