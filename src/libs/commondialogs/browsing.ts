// The pop-up lists in which the user picks a memory, and then a file or folder in it.
import { type Guest, GuestObject, type Task } from '../../abi/index.js';
import type { ResourceReader } from '../../formats/rsc/resource-reader.js';
import { type Entry, KEntryAttHidden, KEntryAttSystem } from '../../services/files/entries.js';
import { fileSystemOf } from '../../services/files/instance.js';
import { matchesName } from '../../services/files/paths.js';
import { chooseFromL } from '../avkon/lists/popup-list.js';
import { coeEnvOf } from '../cone/env.js';
import { softkeysResource } from '../cone/system-resources/softkeys.js';
import { GuestEntry } from '../efsrv/entry.js';

const MEMORIES = [
  { name: 'Phone memory', root: 'C:\\Data\\' },
  { name: 'Memory card', root: 'E:\\' },
] as const;
const PRIVATE_FOLDERS = /^.:\\(sys|private|resource|system)$/i;
const [EFilenameFilter, EInclusiveFilter] = [0, 0];
const ATTRIBUTE_LETTERS = 'RHS';

export class FileFilter extends GuestObject.extend('MAknFileFilter') {}
export class SelectionObserver extends GuestObject.extend('MAknFileSelectionObserver') {}

export interface Location {
  readonly root: string;
  /** Below the root: where browsing starts. */
  readonly folder: string;
}

export interface BrowseOptions {
  readonly wants: 'file' | 'folder';
  readonly title?: string;
  /** A FILESELECTIONDIALOG. */
  readonly resourceId?: number;
  readonly filter?: FileFilter | null;
  readonly observer?: SelectionObserver | null;
}

const asFolder = (path: string): string => (path === '' || path.endsWith('\\') ? path : `${path}\\`);

/** `resourceId` is a MEMORYSELECTIONDIALOG or 0. The index is a `TMemory`. */
export function* chooseMemoryL(
  guest: Guest,
  resourceId: number,
  title = '',
  index = 0,
): Task<(Location & { index: number }) | undefined> {
  const read = (reader: ResourceReader): [string, Location[]] => {
    const [heading] = reader.repeat(3, () => reader.ltext());
    return [heading, reader.array(() => ({ root: reader.ltext(), folder: reader.ltext() }))];
  };
  const [heading, locations] = resourceId === 0 ? ['', []] : coeEnvOf(guest).resources.parse(resourceId, read);
  const files = fileSystemOf(guest.kernel);
  const memories = MEMORIES.filter(({ root }) =>
    files.drives.some(({ letter, present }) => present && root.startsWith(letter)),
  );
  const texts = memories.map(({ name }) => name);
  const chosen = yield* chooseFromL(guest, {
    texts,
    index,
    title: title || heading || 'Select memory:',
    softkeys: softkeysResource('SELECT_CANCEL'),
  });
  if (chosen === undefined) return undefined;
  const { root = '', folder = '' } = locations[chosen] ?? {};
  return { index: chosen, root: asFolder(root || memories[chosen].root), folder: asFolder(folder) };
}

/** A FILESELECTIONDIALOG's title, and whether its filters let an entry through. */
function readSelectionDialog(reader: ResourceReader): [title: string, accepts: (entry: Entry) => boolean] {
  const [title] = reader.repeat(7, () => reader.ltext());
  const filters = reader.array(() => [reader.i16(), reader.i16(), reader.array(() => reader.ltext())] as const);
  const matches = (entry: Entry, type: number, data: string): boolean =>
    type === EFilenameFilter
      ? matchesName(entry.name, data)
      : data.split('').every((letter) => entry.attributes & (1 << ATTRIBUTE_LETTERS.indexOf(letter.toUpperCase())));
  const passes = (entry: Entry, [type, style, data]: (typeof filters)[number]): boolean =>
    (entry.isFolder && type === EFilenameFilter) ||
    data.some((each) => matches(entry, type, each)) === (style === EInclusiveFilter);
  return [title, (entry) => filters.every((filter) => passes(entry, filter))];
}

function* asks(object: GuestObject | null | undefined, member: string, folder: string, entry: Entry): Task<boolean> {
  if (!object) return true;
  const { guest } = object;
  const guestEntry = guest.temporaryObject(GuestEntry);
  guestEntry.value = { ...entry, uids: entry.isFolder ? [0, 0, 0] : fileSystemOf(guest.kernel).uids(entry.path) };
  return (yield* object.callVirtual(member, folder, guestEntry)) !== 0;
}

/** Folders come first. A folder is chosen by the first item, which stands for the one that is open. Undefined means back. */
export function* browseL(guest: Guest, { root, folder }: Location, options: BrowseOptions): Task<string | undefined> {
  const { wants, resourceId = 0, filter, observer } = options;
  const files = fileSystemOf(guest.kernel);
  const [heading, accepts] =
    resourceId === 0 ? ['', () => true] : coeEnvOf(guest).resources.parse(resourceId, readSelectionDialog);
  const title = options.title || heading || `Select ${wants}:`;
  const isShown = (entry: Entry): boolean =>
    (entry.isFolder || wants === 'file') &&
    !(entry.attributes & (KEntryAttHidden | KEntryAttSystem)) &&
    !PRIVATE_FOLDERS.test(entry.path) &&
    accepts(entry);
  let path = files.exists(root + folder) ? root + folder : root;
  while (files.exists(path)) {
    const entries = wants === 'folder' ? [files.entry(path)] : [];
    for (const entry of files
      .list(path)
      .filter(isShown)
      .sort((a, b) => Number(b.isFolder) - Number(a.isFolder))) {
      if (yield* guest.scoped(asks(filter, 'Accept', path, entry))) entries.push(entry);
    }
    const texts = entries.map(({ name, isFolder }) => `${isFolder ? 0 : 1}\t${name}`);
    const index = yield* chooseFromL(guest, {
      texts,
      title,
      icons: ['folder', 'file'],
      softkeys: softkeysResource('SELECT_BACK'),
    });
    if (index === undefined && path.length <= root.length) break;
    const entry = index === undefined ? undefined : entries[index];
    const isChoice = wants === 'file' ? !entry?.isFolder : index === 0;
    if (!entry) path = path.replace(/[^\\]+\\$/, '');
    else if (!isChoice) path += `${entry.name}\\`;
    else if (yield* guest.scoped(asks(observer, 'OkToExitL', path, entry)))
      return wants === 'file' ? path + entry.name : path;
  }
  return undefined;
}
