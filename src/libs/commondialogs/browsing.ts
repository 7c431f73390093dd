// The pop-up lists in which the user picks a file or a folder, and the query for a file's name.
import { type Guest, GuestObject, type Task } from '../../abi/index.js';
import type { ResourceReader } from '../../formats/rsc/resource-reader.js';
import { type Entry, KEntryAttHidden, KEntryAttSystem } from '../../services/files/entries.js';
import { fileSystemOf } from '../../services/files/instance.js';
import { asFolder, firstIllegalCharacter, foldName, matchesName, MAX_PATH_LENGTH } from '../../services/files/paths.js';
import { askL } from '../avkon/dialogs/query-dialog.js';
import { chooseFromL } from '../avkon/lists/popup-list.js';
import { coeEnvOf } from '../cone/env.js';
import {
  R_AVKON_DIALOG_QUERY_VALUE_TEXT,
  R_AVKON_FORM_DEFAULT_SAVE_CHANGES_DIALOG,
} from '../cone/system-resources/dialogs.js';
import { softkeysResource } from '../cone/system-resources/softkeys.js';
import { GuestEntry } from '../efsrv/entry.js';

const PRIVATE_FOLDERS = /^.:\\(sys|private|resource|system)$/i;
const [EFilenameFilter, EInclusiveFilter] = [0, 0];
const ATTRIBUTE_LETTERS = 'RHS';

export class FileFilter extends GuestObject.extend('MAknFileFilter') {}
export class SelectionObserver extends GuestObject.extend('MAknFileSelectionObserver') {}

export interface Location {
  root: string;
  /** Below the root: where browsing starts. */
  folder: string;
}

/** What a FILESELECTIONDIALOG holds, and a `CAknFileSelectionDialog` may change. An empty text is the usual one. */
export interface BrowseSettings extends Location {
  title: string;
  fileLabel: string;
  folderLabel: string;
  rootLabel: string;
  subfolderLabel: string;
  accepts(entry: Entry): boolean;
  readonly filters: FileFilter[];
  observer?: SelectionObserver | null;
}

export interface NameSettings {
  title: string;
  leftLabel?: string;
  rightLabel?: string;
  observer?: SelectionObserver | null;
}

/** Reads the FILTERs of a FILESELECTIONDIALOG. Returns whether they let an entry through. */
function readFilters(reader: ResourceReader): (entry: Entry) => boolean {
  const filters = reader.array(() => [reader.i16(), reader.i16(), reader.array(() => reader.ltext())] as const);
  const matches = (entry: Entry, type: number, data: string): boolean =>
    type === EFilenameFilter
      ? matchesName(entry.name, data)
      : data.split('').every((letter) => entry.attributes & (1 << ATTRIBUTE_LETTERS.indexOf(letter.toUpperCase())));
  const passes = (entry: Entry, [type, style, data]: (typeof filters)[number]): boolean =>
    (entry.isFolder && type === EFilenameFilter) ||
    data.some((each) => matches(entry, type, each)) === (style === EInclusiveFilter);
  return (entry) => filters.every((filter) => passes(entry, filter));
}

/** `resourceId` is a FILESELECTIONDIALOG or 0. */
export function browseSettingsFrom(guest: Guest, resourceId: number): BrowseSettings {
  const read = (reader: ResourceReader) => [reader.repeat(7, () => reader.ltext()), readFilters(reader)] as const;
  const [texts, accepts] =
    resourceId === 0 ? [Array<string>(7).fill(''), () => true] : coeEnvOf(guest).resources.parse(resourceId, read);
  const [title, fileLabel, folderLabel, rootLabel, subfolderLabel, root, folder] = texts;
  return { title, fileLabel, folderLabel, rootLabel, subfolderLabel, root, folder, accepts, filters: [] };
}

function* asks(object: GuestObject | null | undefined, member: string, folder: string, entry: Entry): Task<boolean> {
  if (!object) return true;
  const { guest } = object;
  const files = fileSystemOf(guest.kernel);
  const guestEntry = guest.temporaryObject(GuestEntry);
  guestEntry.value = {
    ...entry,
    uids: files.find(entry.path)?.isFolder === false ? files.uids(entry.path) : [0, 0, 0],
  };
  return (yield* object.callVirtual(member, folder, guestEntry)) !== 0;
}

/** Folders come first. A folder is chosen by the first item, which stands for the one that is open. Undefined means back. */
export function* browseL(guest: Guest, wants: 'file' | 'folder', settings: BrowseSettings): Task<string | undefined> {
  const { filters, observer } = settings;
  const [root, folder] = [asFolder(settings.root), asFolder(settings.folder)];
  const files = fileSystemOf(guest.kernel);
  const title = settings.title || `Select ${wants}:`;
  const isShown = (entry: Entry): boolean =>
    (entry.isFolder || wants === 'file') &&
    !(entry.attributes & (KEntryAttHidden | KEntryAttSystem)) &&
    !PRIVATE_FOLDERS.test(entry.path) &&
    settings.accepts(entry);
  let path = files.exists(root + folder) ? root + folder : root;
  while (files.exists(path)) {
    const entries = wants === 'folder' ? [files.entry(path)] : [];
    for (const entry of files
      .list(path)
      .filter(isShown)
      .sort((a, b) => Number(b.isFolder) - Number(a.isFolder))) {
      let isAccepted = true;
      for (const filter of filters) isAccepted &&= yield* guest.scoped(asks(filter, 'Accept', path, entry));
      if (isAccepted) entries.push(entry);
    }
    const texts = entries.map(({ name, isFolder }) => `${isFolder ? 0 : 1}\t${name}`);
    const index = yield* chooseFromL(guest, {
      texts,
      title,
      icons: ['folder', 'file'],
      softkeys: softkeysResource('SELECT_BACK'),
      labels: [settings[`${wants}Label`], path.length > root.length ? settings.subfolderLabel : settings.rootLabel],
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

/**
 * Asks until the name is legal, and either new or one that the user agrees to replace. The user does not see `extension`,
 * which is added to it. A file that is being renamed may keep its `own` name.
 */
export function* askForNameL(
  guest: Guest,
  { folder, suggestion, extension = '', own }: { folder: string; suggestion: string; extension?: string; own?: string },
  { title, leftLabel, rightLabel, observer }: NameSettings,
): Task<string | undefined> {
  const files = fileSystemOf(guest.kernel);
  const typed = { value: suggestion, maxLength: MAX_PATH_LENGTH - folder.length - extension.length };
  while (yield* askL(guest, R_AVKON_DIALOG_QUERY_VALUE_TEXT, typed, title || 'File name:', [leftLabel, rightLabel])) {
    if (firstIllegalCharacter(typed.value) !== undefined) continue;
    const name = typed.value + extension;
    const existing = files.find(folder + name);
    const replaces = existing && foldName(name) !== foldName(own ?? '');
    const question = `${name} already exists. Replace?`;
    if (replaces && !(yield* askL(guest, R_AVKON_FORM_DEFAULT_SAVE_CHANGES_DIALOG, undefined, question))) continue;
    const entry = existing ?? { name, path: folder + name, isFolder: false, attributes: 0, size: 0, modified: 0n };
    if (yield* guest.scoped(asks(observer, 'OkToExitL', folder, entry))) return name;
  }
  return undefined;
}
