// A golden on disk: its path from a name, and its content whatever an editor, an optimiser or Git did to the bytes.
import { createHash } from 'node:crypto';
import { InputError, readingFile } from '../../formats/input-error.js';
import { DEVICES, type DeviceProfile } from '../../phone/devices.js';
import { readHostFile } from '../../formats/host-files.js';
import { Screenshot } from '../../phone/screenshot.js';
import { filesUnder, slug } from '../project.js';

export type GoldenContent = Screenshot | string;
export type GoldenExtension = '.png' | '.txt';

/** What Windows, macOS or Linux would refuse or hide in a file name, or read as another folder. */
const UNSAFE_IN_NAME = /^$|^\.|[. ]$|[<>:"|?*\p{Cc}]/u;
const MOST_CACHED_SCREENS = 64;
const screensByFileHash = new Map<string, Screenshot>();

/** The path under the snapshots folder, as `nokia-n73/contact-list.png`. A name may have folders of its own. */
export function goldenPath(device: DeviceProfile, name: string, extension: GoldenExtension): string {
  const segments = name.trim().normalize('NFC').split(/[\\/]/);
  if (segments.some((segment) => UNSAFE_IN_NAME.test(segment))) {
    throw new InputError(`"${name}" cannot be the name of a golden. Use a plain file name, such as "contact-list".`);
  }
  const path = [slug(device.name), ...segments].join('/');
  return path.endsWith(extension) ? path : path + extension;
}

/** The goldens, or candidates, in a folder. Other files that people keep there are none of our business. */
export function goldensUnder(folder: string): string[] {
  const deviceFolders = DEVICES.map((device) => slug(device.name));
  return filesUnder(folder).filter((path) => /\.(png|txt)$/.test(path) && deviceFolders.includes(path.split('/')[0]));
}

export function readGolden(path: string, root?: string): GoldenContent {
  return parseGolden(path, readHostFile(path, root));
}

export function parseGolden(path: string, bytes: Buffer): GoldenContent {
  if (!path.endsWith('.png')) return new TextDecoder().decode(bytes).replace(/\r\n/g, '\n').replace(/\n*$/, '\n');
  const fileHash = createHash('sha1').update(bytes).digest('hex');
  let screen = screensByFileHash.get(fileHash);
  if (!screen) {
    screen = readingFile(path, () => Screenshot.fromPng(bytes));
    if (screensByFileHash.size === MOST_CACHED_SCREENS) screensByFileHash.clear();
    screensByFileHash.set(fileHash, screen);
  }
  return screen;
}

export function contentHash(content: GoldenContent): string {
  return typeof content === 'string' ? createHash('sha1').update(content).digest('hex') : content.hash;
}

export function fileBytes(content: GoldenContent): Buffer {
  return typeof content === 'string' ? Buffer.from(content) : content.toPng();
}
