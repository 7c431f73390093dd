// Takes the files of a package off the phone.
import { isE32, readE32Header } from '../../formats/e32/header.js';
import type { FileSystem } from '../files/file-system.js';
import { extensionOf, fileNameOf, foldName, folderOf, matchesName } from '../files/paths.js';
import { formatUid, type InstalledPackage } from './installed-package.js';
import type { UndoableFiles } from './undoable-files.js';

function privateFolders(files: FileSystem, program: string): string[] {
  if (foldName(extensionOf(program)) !== '.EXE' || !files.exists(program)) return [];
  const bytes = files.readFile(program);
  if (!isE32(bytes)) return [];
  const folder = formatUid(readE32Header(bytes).secureId).slice('0x'.length);
  return files.drives.filter((drive) => !drive.isReadOnly).map(({ letter }) => `${letter}:\\private\\${folder}`);
}

function filesMatching(files: FileSystem, pattern: string): string[] {
  if (!files.find(folderOf(pattern))?.isFolder) return [];
  return files
    .list(folderOf(pattern))
    .filter((entry) => !entry.isFolder && matchesName(entry.name, fileNameOf(pattern) || '*'))
    .map((entry) => entry.path);
}

/** What a program has made for itself: its private folders, and the files that its package names for removal. */
export function removeData(files: FileSystem, changes: UndoableFiles, installed: InstalledPackage): void {
  const paths = [
    ...installed.files.flatMap((path) => privateFolders(files, path)),
    ...installed.leftovers.flatMap((pattern) => filesMatching(files, pattern)),
  ];
  for (const path of paths) changes.delete(path);
}
