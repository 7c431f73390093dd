// Tells Java programs from native ones, without loading any of the JVM.
import { isE32, readE32 } from '../../formats/e32/read.js';
import { isSis } from '../../formats/sis/read.js';
import { decodeNarrowText, decodeAs, wideEncodingOf } from '../../formats/user-text.js';
import type { FileSystem } from '../files/file-system.js';
import { withoutExtension } from '../files/paths.js';
import { unlessDamaged } from './unless-damaged.js';

/** The JARs in this folder, on any drive, are on every program's class path. */
export const EXTENSIONS_FOLDER = '\\system\\java\\ext';

function isZip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x50 && bytes[1] === 0x4b;
}

/** The file that holds the JVM's command line for this .app. */
export function commandFileOf(appPath: string): string {
  return `${withoutExtension(appPath)}.txt`;
}

export function commandText(bytes: Uint8Array): string {
  const wide = wideEncodingOf(bytes);
  return (wide ? decodeAs(bytes, wide) : decodeNarrowText(bytes, '1252')).replace(/^\ufeff/, '').trim();
}

/** A Java application's .app is there only for its UID. A native one cannot do without the framework. */
export function isAppStub(bytes: Uint8Array): boolean {
  const imports = isE32(bytes) ? unlessDamaged(() => readE32(bytes).imports) : [];
  return (imports ?? []).every(({ dll }) => /^euser/i.test(dll));
}

export function isJavaApplication(files: FileSystem, path: string): boolean {
  return /\.app$/i.test(path) && files.exists(commandFileOf(path)) && isAppStub(files.readFile(path));
}

/** A file that is only named as one counts too, so that the complaint about it is the JAR reader's. */
export function isJar(hostPath: string, bytes: Uint8Array): boolean {
  return isZip(bytes) || (/\.jar$/i.test(hostPath) && !isSis(bytes));
}
