// Splits a file name into drive, path, name and extension, and fills in missing parts from other names.
import { KErrBadName } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import { MAX_PATH_LENGTH } from '../../services/files/paths.js';

export const PARTS = ['drive', 'path', 'name', 'extension'] as const;
export type Part = (typeof PARTS)[number];

/** Such as `C:`, `\data\`, `note` and `.txt`. A part that is missing is empty. */
export type FileName = Readonly<Record<Part, string>>;

export function splitName(text: string): FileName {
  const drive = text[1] === ':' ? text.slice(0, 2) : '';
  const rest = text.slice(drive.length);
  const path = rest.slice(0, rest.lastIndexOf('\\') + 1);
  // A path is always from the root: Symbian has no relative ones.
  if ((drive && !/^\p{L}/u.test(drive)) || (path && !path.startsWith('\\'))) throw new Leave(KErrBadName);
  const last = rest.slice(path.length).trimEnd();
  const dot = last.includes('.') ? last.lastIndexOf('.') : last.length;
  return { drive, path, name: last.slice(0, dot), extension: last.slice(dot) };
}

export function joinName({ drive, path, name, extension }: FileName): string {
  return drive + path + name + extension;
}

/** Each part comes from the first text that has it. */
export function parseName(...texts: string[]): FileName {
  const sources = texts.map(splitName);
  const [drive, path, name, extension] = PARTS.map((part) => sources.find((source) => source[part])?.[part] ?? '');
  const parsed = { drive, path, name, extension };
  if (joinName(parsed).length > MAX_PATH_LENGTH) throw new Leave(KErrBadName);
  return parsed;
}

export function folderPart({ drive, path }: FileName): string {
  return drive + path;
}

export function lastPart({ name, extension }: FileName): string {
  return name + extension;
}

export function hasWildcards(text: string): boolean {
  return /[*?]/.test(text);
}

const FIRST_LETTER = 'A'.charCodeAt(0);
export const KMaxDrives = 26;

export function driveLetter(number: number): string | undefined {
  return number >= 0 && number < KMaxDrives ? String.fromCharCode(FIRST_LETTER + number) : undefined;
}

/** Of the letter that starts the text, in either case. */
export function driveNumber(text: string): number | undefined {
  return /^[a-z]/i.test(text) ? text.toUpperCase().charCodeAt(0) - FIRST_LETTER : undefined;
}
