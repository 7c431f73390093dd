// `epocuke bmconv`: packs Windows bitmaps into a .mbm file, unpacks one, or lists it.
import { existsSync } from 'node:fs';
import { dirname } from 'node:path';
import { InputError, readingFile } from '../../formats/input-error.js';
import type { StoredBitmap } from '../../formats/mbm/bitmap.js';
import { readMbm, writeMbm } from '../../formats/mbm/mbm.js';
import { counted } from '../../formats/wording.js';
import { displayPath, readInput, stemOf, writeOutput } from '../../toolchain/project-files.js';
import { bitmapHeaderOf, DEPTHS, exportBitmap, importBitmap } from '../../toolchain/pictures/bitmaps.js';
import { readSource } from '../../toolchain/source-text.js';
import { SUCCESS, type ExitStatus } from '../exit-status.js';
import { hostPath, usageError } from './words.js';

const DEFAULT_DEPTH = '2';
/** Longest first, so that /c24 is not taken for something shorter. */
const DEPTH_FLAG = new RegExp(
  `^[-/](${[...DEPTHS.keys()].sort((left, right) => right.length - left.length).join('|')})(.*)$`,
  'i',
);

/** A word that starts with a slash is a flag, unless it is a path into a folder that exists. */
function isFlag(word: string): boolean {
  return (
    word.startsWith('-') || (word.startsWith('/') && (dirname(word) === '/' || !existsSync(`/${word.split('/')[1]}`)))
  );
}

export function readBitmaps(path: string): StoredBitmap[] {
  const bytes = readInput(path);
  return readingFile(displayPath(path), () => {
    const mbm = readMbm(bytes);
    return Array.from({ length: mbm.count }, (_, index) => mbm.bitmap(index) ?? []).flat();
  });
}

function list(path: string): void {
  readBitmaps(path).forEach(({ width, height, bitsPerPixel, colorKind }, index) => {
    console.log(`${index}: ${width}x${height} /${colorKind === 'gray' ? '' : 'c'}${bitsPerPixel}`);
  });
}

function unpack(path: string, names: readonly string[]): string[] {
  const bitmaps = readBitmaps(path);
  if (names.length > bitmaps.length)
    throw new InputError(`${displayPath(path)} has only ${counted(bitmaps.length, 'bitmap')}`);
  const paths = (names.length > 0 ? names : bitmaps.map((_, index) => `${stemOf(path)}${index}.bmp`)).map(hostPath);
  paths.forEach((output, index) => writeOutput(output, exportBitmap(bitmaps[index])));
  return paths;
}

function pack(path: string, pictures: readonly string[], flags: readonly string[]): string[] {
  const sources: { path: string; depth: string }[] = [];
  let depth = DEFAULT_DEPTH;
  for (const word of pictures) {
    const [, stated, name] = isFlag(word) ? (DEPTH_FLAG.exec(word) ?? []) : [word, depth, word];
    if (stated === undefined) throw usageError('bmconv', `${word} does not start with a depth.`);
    if (name) sources.push({ path: hostPath(name), depth: stated });
    depth = name ? DEFAULT_DEPTH : stated;
  }
  if (sources.length === 0) throw usageError('bmconv', 'Name at least one .bmp file.');
  if (/\.bmp$/i.test(path)) throw usageError('bmconv', 'The .mbm file comes before the .bmp files.');
  const bitmaps = sources.map((source) => importBitmap(source.path, source.depth));
  writeOutput(path, writeMbm(bitmaps, { compress: !flags.some((flag) => /^n$/i.test(flag)) }));
  const headers = flags.flatMap((flag) => (/^h/i.test(flag) ? [hostPath(flag.slice(1))] : []));
  for (const header of headers)
    writeOutput(
      header,
      bitmapHeaderOf(
        path,
        sources.map((source) => stemOf(source.path)),
      ),
    );
  return [path, ...headers];
}

function wordsOfCommandFile(path: string): string[] {
  const text = readSource(hostPath(path)).replace(/(^|\s)\/\/.*/g, '');
  return (text.match(/(?:"[^"]*"|\S)+/g) ?? []).map((word) => word.replaceAll('"', ''));
}

export function bmconv(typed: readonly string[]): ExitStatus {
  const words =
    typed.length === 1 && !isFlag(typed[0]) && !/\.(mbm|bmp)$/i.test(typed[0]) ? wordsOfCommandFile(typed[0]) : typed;
  const start = words.findIndex((word) => !isFlag(word));
  if (start < 0) throw usageError('bmconv', 'Name a .mbm file.');
  const flags = words.slice(0, start).map((word) => word.slice(1));
  const unknown = flags.findIndex((flag) => !/^([nquv]|h.+)$/i.test(flag));
  if (unknown >= 0) throw usageError('bmconv', `${words[unknown]} is not supported.`);
  const has = (letter: string): boolean => flags.some((flag) => flag.toLowerCase() === letter);
  const [path, pictures] = [hostPath(words[start]), words.slice(start + 1)];
  if (has('v')) list(path);
  const written = has('v') ? [] : has('u') ? unpack(path, pictures) : pack(path, pictures, flags);
  if (!has('q')) for (const file of written) console.log(`Wrote ${displayPath(file)}`);
  return SUCCESS;
}
