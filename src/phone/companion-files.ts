// The files that a build leaves beside an `.app`, without which it cannot start: `Name.rsc`, `Name_caption.r01` ...
import { readdirSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { readHostFile } from '../formats/host-files.js';

const COMPANION_ENDING = /^(_caption)?\.(rsc|r\d\d|aif|a\d\d|mbm)$/i;

/** By file name, in an order that is the same on every host. */
export function companionsOf(hostPath: string, root = '.'): [name: string, bytes: Uint8Array][] {
  const path = hostPath.replaceAll('\\', '/');
  const stem = basename(path)
    .replace(/\.app$/i, '')
    .toLowerCase();
  return readdirSync(resolve(root, dirname(path)))
    .filter((name) => name.toLowerCase().startsWith(stem) && COMPANION_ENDING.test(name.slice(stem.length)))
    .sort()
    .map((name) => [name, readHostFile(join(dirname(path), name), root)]);
}
