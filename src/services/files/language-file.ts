// Chooses among the translations of a file, such as app.rsc, app.r01 and app.r02.
import type { FileSystem } from './file-system.js';
import { extensionOf, fileNameOf, foldName, folderOf } from './paths.js';

/** By `TLanguage` value: each language, with the dialects that fall back to it. */
const DIALECTS: readonly (readonly [number, readonly number[]])[] = [
  [1, [10, 20, 23, 47, 48, 129, 157, 158, 159, 160, 161]], // English
  [2, [11, 21, 24, 51]], // French
  [3, [12, 22]], // German
  [4, [82, 83]], // Spanish
  [5, [61]], // Italian
  [6, [85]], // Swedish
  [10, [46]], // American
  [13, [76]], // Portuguese
  [14, [91]], // Turkish
  [18, [19]], // Dutch
  [29, [30]], // Taiwan Chinese
  [54, [55]], // Greek
  [70, [326]], // Malay
];

/** The language, then those to try in its absence. */
export function downgradePath(language: number): number[] {
  const parent = DIALECTS.find(([, dialects]) => dialects.includes(language));
  return parent ? [language, ...downgradePath(parent[0])] : [language];
}

export interface LanguageFile {
  readonly path: string;
  /** Undefined if the file is the neutral one, or none was found. */
  readonly language?: number;
}

/** The part of a name that its translations share: all but its closing digits, or else its last two letters. */
function stemOf(path: string): string {
  const digits = /\d*$/.exec(path)?.[0].length ?? 0;
  const extensionLetters = extensionOf(path).length - 1;
  return path.slice(0, -(digits || (extensionLetters === 1 ? 1 : 2)));
}

/**
 * As `BaflUtils::NearestLanguageFile`: the language or one near it, else the name as given, else the translation
 * with the lowest number. A name with no drive is looked for in ROM. If nothing is found the name comes back as it was.
 */
export function findLanguageFile(files: FileSystem, name: string, language: number): LanguageFile {
  if (fileNameOf(name).length <= 2 || name.endsWith('.')) return { path: name };
  const path = name[1] === ':' ? name : `Z:${name}`;
  const stem = stemOf(path);
  const translation = (code: number): string => stem + String(code).padStart(2, '0');
  const near = downgradePath(language).find((code) => files.exists(translation(code)));
  if (near !== undefined) return { path: translation(near), language: near };
  if (files.exists(path)) return { path };
  const prefix = foldName(fileNameOf(stem));
  const codes = (files.find(folderOf(path))?.isFolder ? files.list(folderOf(path)) : [])
    .filter((entry) => foldName(entry.name).startsWith(prefix) && /^\d{2,}$/.test(entry.name.slice(prefix.length)))
    .map((entry) => Number(entry.name.slice(prefix.length)))
    .filter((code) => code > 0);
  return codes.length > 0 ? { path: translation(Math.min(...codes)), language: Math.min(...codes) } : { path: name };
}

export function nearestLanguageFile(files: FileSystem, name: string, language: number): string {
  return findLanguageFile(files, name, language).path;
}
