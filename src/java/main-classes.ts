// Which classes of a JAR can be started.
import { ACC_ABSTRACT, type ClassFile, hasMain } from '../formats/java/class-file.js';
import { dottedName } from '../formats/java/descriptors.js';
import { readingFile } from '../formats/input-error.js';
import type { Jar } from '../formats/java/jar.js';
import { cachedClass } from './class-path.js';

export const APPLET = 'java/applet/Applet';

/** Those under META-INF and `module-info` are for later JVMs alone. */
export function classesOf(jar: Jar): ClassFile[] {
  return [...jar]
    .filter(([name]) => name.endsWith('.class') && !/^(?:META-INF\/|module-info)/.test(name))
    .map(([name, bytes]) => readingFile(name, () => cachedClass(bytes)));
}

/** Those with a `main` method or, if there are none, the applets. */
export function mainClassesOf(jar: Jar): string[] {
  const classes = classesOf(jar);
  const applets = new Set([APPLET]);
  for (const parent of applets) for (const { name, superName } of classes) if (superName === parent) applets.add(name);
  const programs = classes.filter(hasMain);
  const found =
    programs.length > 0 ? programs : classes.filter(({ name, flags }) => applets.has(name) && !(flags & ACC_ABSTRACT));
  return found.map(({ name }) => dottedName(name));
}
