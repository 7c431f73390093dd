// What CFileMan's operations do: which entries each visits, and what happens to each of them.
import type { Task } from '../../abi/index.js';
import { KErrAlreadyExists, KErrArgument, KErrInUse, KErrNone } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import { KEntryAttDir, KEntryAttHidden, type EntryUpdate } from '../../services/files/entries.js';
import { EFileShareReadersOnly, EFileWrite, type OpenFile } from '../../services/files/open-file.js';
import { extensionOf, fileNameOf, foldName, folderOf, withoutExtension } from '../../services/files/paths.js';
import { errorOf } from './failures.js';
import { chargeForRequest, type FileClient, type TypedEntry } from './file-client.js';
import { hasWildcards, joinName } from './file-name.js';
import { KEntryAttMaskSupported, KEntryAttMatchExclude } from './listing.js';

/** `CFileMan::TSwitch`, `CFileMan::TAction` and `TFileManError`. */
export const EOverWrite = 1;
const ERecurse = 2;
const Action = { Attribs: 1, Copy: 2, Delete: 3, Move: 4, Rename: 5, RmDir: 6, CopyFromHandle: 8 } as const;
export const Trouble = { None: 0, Initialization: 1, NextDirectory: 2, Source: 3, Target: 4, NoFiles: 5 } as const;

const COPY_STEP_BYTES = 512 * 1024;
const FILES_ONLY = KEntryAttMatchExclude | KEntryAttDir;

export interface Item {
  readonly entry: TypedEntry;
  readonly source: string;
  readonly target: string;
  /** Which of `Trouble` a leave from here on would be. */
  blame(trouble: number): void;
  /** Tells the observer of a step of a copy. False if it says to stop. */
  copied(bytes: number): Task<boolean>;
}

export interface Job {
  readonly action: number;
  /** A full path, whose end may hold wildcards. */
  readonly source: string;
  /** A folder, then a mask for the names. */
  readonly target?: string;
  /** Given for a job on one open file, which needs no listing. */
  readonly only?: TypedEntry;
  readonly mask: number;
  readonly order?: 'down' | 'up';
  handle(item: Item): Task | void;
  /** Given for a job that has something to do even if no entry matches. */
  finish?(): void;
}

function fillMask(mask: string, text: string): string {
  const star = mask.indexOf('*');
  return Array.from(mask, (character, at) => {
    if (character === '*') return at === star ? text.slice(at) : '';
    return character === '?' ? (text[at] ?? '') : character;
  }).join('');
}

/** The new name for `name`: `*.bak` makes `a.bak` of `a.txt`. */
export function maskedName(mask: string, name: string): string {
  if (!mask.includes('.') && !mask.endsWith('*')) return fillMask(mask, name);
  const extension = fillMask(extensionOf(mask) || '.*', extensionOf(name));
  return (fillMask(withoutExtension(mask), withoutExtension(name)) + extension).replace(/\.$/, '');
}

function isFolder(client: FileClient, path: string): boolean {
  return !hasWildcards(path) && client.files.find(client.realPath(path))?.isFolder === true;
}

function asFolder(path: string): string {
  return path.replace(/\\?$/, '\\');
}

function fullPath(client: FileClient, name: string): string {
  return joinName(client.parse(name));
}

function fullTarget(client: FileClient, name: string): string {
  const path = fullPath(client, name);
  return isFolder(client, path) || path.endsWith('\\') ? `${asFolder(path)}*` : path;
}

function isWithin(path: string, folder: string): boolean {
  return foldName(path).startsWith(foldName(folder));
}

/** False if the observer stopped it. Nothing is left of a copy that did not finish. */
function* copyContents(client: FileClient, from: OpenFile, item: Item, switches: number): Task<boolean> {
  item.blame(Trouble.Target);
  if (switches & ERecurse) client.ensureDirectory(item.target);
  const to = client.open(item.target, EFileWrite, switches & EOverWrite ? 'replace' : 'create');
  item.blame(Trouble.None);
  let isComplete = false;
  try {
    const contents = from.contents();
    for (let done = 0; done < contents.length; done += COPY_STEP_BYTES) {
      const bytes = contents.subarray(done, done + COPY_STEP_BYTES);
      chargeForRequest(client.guest, bytes.length);
      to.write(bytes);
      if (!(yield* item.copied(bytes.length))) return false;
    }
    const { attributes, modified } = from.entry;
    to.update({ set: attributes, clear: ~attributes, modified });
    return (isComplete = true);
  } finally {
    to.close();
    if (!isComplete) client.files.delete(to.path);
  }
}

function* copyEntry(client: FileClient, item: Item, switches: number): Task<boolean> {
  if (item.entry.isFolder) {
    if (switches & ERecurse) client.ensureDirectory(asFolder(item.target));
    return false;
  }
  if (foldName(item.source) === foldName(item.target)) {
    if (switches & EOverWrite) return false;
    throw new Leave(KErrAlreadyExists);
  }
  item.blame(Trouble.Source);
  const from = client.open(item.source, EFileShareReadersOnly);
  try {
    return yield* copyContents(client, from, item, switches);
  } finally {
    from.close();
  }
}

function renameEntry(client: FileClient, { entry, source, target }: Item, switches: number): void {
  if (switches & ERecurse) client.ensureDirectory(target);
  if (switches & EOverWrite && !entry.isFolder) client.replace(source, target);
  else client.rename(source, target);
}

function* moveEntry(client: FileClient, item: Item, switches: number): Task {
  const { entry, source, target } = item;
  if (!entry.isFolder && foldName(source[0]) === foldName(target[0])) return renameEntry(client, item, switches);
  if (!entry.isFolder && client.files.isOpen(client.realPath(source))) throw new Leave(KErrInUse);
  if (!entry.isFolder) client.resolve(source, 'write');
  const isCopied = yield* copyEntry(client, item, switches);
  if (entry.isFolder) removeIfEmpty(client, asFolder(source));
  if (!isCopied) return;
  client.update(source, { clear: entry.attributes });
  client.delete(source);
}

function removeIfEmpty(client: FileClient, folder: string): void {
  const code = errorOf(() => client.removeDirectory(folder));
  if (code !== KErrNone && code !== KErrInUse) throw new Leave(code);
}

export function copyJob(client: FileClient, from: string, to: string, switches: number): Job {
  const path = fullPath(client, from);
  const recurses = (switches & ERecurse) !== 0;
  const source = isFolder(client, path) ? asFolder(path) : path;
  const isNewFolder = recurses && source.endsWith('\\') && !hasWildcards(to);
  const target = fullTarget(client, isNewFolder && !client.exists(to) ? asFolder(fullPath(client, to)) : to);
  if (recurses && /\\(\*|\*\.\*)?$/.test(source) && isWithin(target, folderOf(source))) throw new Leave(KErrArgument);
  return {
    action: Action.Copy,
    source,
    target,
    mask: KEntryAttMaskSupported,
    order: recurses ? 'down' : undefined,
    *handle(item) {
      yield* copyEntry(client, item, switches);
    },
  };
}

export function copyOpenFileJob(client: FileClient, from: OpenFile, to: string, switches: number): Job {
  if (switches & ~EOverWrite) throw new Leave(KErrArgument);
  return {
    action: Action.CopyFromHandle,
    source: from.path,
    target: fullTarget(client, to),
    only: { ...from.entry, uids: [0, 0, 0] },
    mask: 0,
    *handle(item) {
      yield* copyContents(client, from, item, switches);
    },
  };
}

/** A folder named without a closing separator moves as a whole. With one, only what it holds does. */
export function moveJob(client: FileClient, from: string, to: string, wantedSwitches: number): Job {
  const path = fullPath(client, from);
  const isWhole = isFolder(client, path) && !path.endsWith('\\');
  const switches = isWhole ? wantedSwitches | ERecurse : wantedSwitches;
  const source = isWhole ? asFolder(path) : path;
  const parent = asFolder(fullPath(client, to).replace(/\*(\.\*)?$/, ''));
  const target = isWhole ? `${parent}${fileNameOf(path)}\\*` : fullTarget(client, to);
  const recurses = (switches & ERecurse) !== 0;
  if (recurses && /\\(\*|\*\.\*)?$/.test(source) && isWithin(target, folderOf(source))) throw new Leave(KErrInUse);
  if (isWhole && !(switches & EOverWrite) && client.exists(folderOf(target))) throw new Leave(KErrAlreadyExists);
  const finish = (): void => {
    client.ensureDirectory(target);
    removeIfEmpty(client, source);
  };
  return {
    action: Action.Move,
    source,
    target,
    mask: recurses ? KEntryAttMaskSupported : FILES_ONLY,
    order: recurses ? 'up' : undefined,
    handle: (item) => moveEntry(client, item, switches),
    finish: isWhole ? finish : undefined,
  };
}

export function renameJob(client: FileClient, from: string, to: string, switches: number): Job {
  return {
    action: Action.Rename,
    source: fullPath(client, from),
    target: joinName(client.parse(to, '*')),
    mask: KEntryAttMaskSupported,
    handle: (item) => renameEntry(client, item, switches | ERecurse),
  };
}

/** It passes over hidden files, as on a phone. */
export function deleteJob(client: FileClient, name: string, switches: number): Job {
  return {
    action: Action.Delete,
    source: fullPath(client, name),
    mask: FILES_ONLY | KEntryAttHidden,
    order: switches & ERecurse ? 'down' : undefined,
    handle: ({ source }) => client.delete(source),
  };
}

export function removeFolderJob(client: FileClient, name: string): Job {
  const folder = folderOf(fullPath(client, name));
  return {
    action: Action.RmDir,
    source: folder,
    mask: KEntryAttMaskSupported,
    order: 'up',
    handle: ({ entry, source }) => (entry.isFolder ? client.removeDirectory(asFolder(source)) : client.delete(source)),
    finish: () => client.removeDirectory(folder),
  };
}

export function attributesJob(client: FileClient, name: string, update: EntryUpdate, switches: number): Job {
  return {
    action: Action.Attribs,
    source: fullPath(client, name),
    mask: KEntryAttMaskSupported,
    order: switches & ERecurse ? 'down' : undefined,
    handle: ({ source }) => client.update(source, update),
  };
}
