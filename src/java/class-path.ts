// Where classes and resources come from: our own library, then JARs and folders on the phone's drives.
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { bundledPath } from '../formats/bundled.js';
import { readingFile } from '../formats/input-error.js';
import type { ClassFile } from '../formats/java/class-file.js';
import { type Jar, readJar } from '../formats/java/jar.js';
import { readClass } from '../formats/java/read-class.js';
import type { FileSystem } from '../services/files/file-system.js';
import { fileNameOf } from '../services/files/paths.js';
import type { ClassOrigin } from './java-class.js';

export interface ClassSource extends ClassOrigin {
  /** `name` is as in `a/B.class`. The bytes must not be changed. */
  find(name: string): Uint8Array | undefined;
}

const CACHE_SIZE = 256;

function cachedByContent<T>(read: (bytes: Uint8Array) => T): (bytes: Uint8Array) => T {
  const cache = new Map<string, T>();
  return (bytes) => {
    const key = createHash('sha1').update(bytes).digest('base64');
    if (!cache.has(key)) {
      if (cache.size === CACHE_SIZE) cache.clear();
      cache.set(key, read(bytes));
    }
    return cache.get(key)!;
  };
}

export const cachedJar = cachedByContent(readJar);
/** One array for all equal contents, so that it can be the key of `classFiles`. */
export const sharedBytes = cachedByContent((bytes) => Uint8Array.from(bytes));

const classFiles = new WeakMap<Uint8Array, ClassFile>();

export function cachedClass(bytes: Uint8Array): ClassFile {
  if (!classFiles.has(bytes)) classFiles.set(bytes, readClass(bytes));
  return classFiles.get(bytes)!;
}

let library: ReadonlyMap<string, Jar> | undefined;

/** The modules of the class library, by file name. */
export function libraryJars(): ReadonlyMap<string, Jar> {
  const folder = bundledPath('data', 'java');
  return (library ??= new Map(
    readdirSync(folder)
      .filter((name) => name.endsWith('.jar'))
      .sort()
      .map((name) => [name, readJar(readFileSync(`${folder}/${name}`))]),
  ));
}

export function jarSource(name: string, jar: Jar, isLibrary: boolean): ClassSource {
  return { name, isLibrary, find: (file) => jar.get(file) };
}

export function librarySources(): ClassSource[] {
  return [...libraryJars()].map(([name, jar]) => jarSource(name, jar, true));
}

export function folderSource(files: FileSystem, folder: string): ClassSource {
  const find = (name: string): Uint8Array | undefined => {
    const path = `${folder.replace(/\\$/, '')}\\${name.replaceAll('/', '\\')}`;
    return files.find(path)?.isFolder === false ? sharedBytes(files.readFile(path)) : undefined;
  };
  return { name: fileNameOf(folder.replace(/\\$/, '')), isLibrary: false, find };
}

/** `paths` are full ones. As in any JVM, one that leads nowhere is passed over. */
export function openClassPath(files: FileSystem, paths: readonly string[]): ClassSource[] {
  const own = paths.flatMap((path) => {
    const entry = files.find(path);
    if (!entry) return [];
    if (entry.isFolder) return folderSource(files, path);
    const jar = readingFile(path, () => cachedJar(files.readFile(path)));
    return jarSource(fileNameOf(path), jar, false);
  });
  return [...librarySources(), ...own];
}
