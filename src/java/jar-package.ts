// Makes a package of a bare JAR, so that it installs and uninstalls as any other does.
import { createHash } from 'node:crypto';
import { checkedUids } from '../formats/checksums.js';
import { InputError } from '../formats/input-error.js';
import { slashedName } from '../formats/java/descriptors.js';
import { type Jar, manifestAttribute } from '../formats/java/jar.js';
import type { SisFile, SisPackage } from '../formats/sis/package.js';
import { foldName, withoutExtension } from '../services/files/paths.js';
import { commandText, EXTENSIONS_FOLDER } from '../services/installer/java-applications.js';
import { OLD_APPLICATIONS_FOLDER } from '../services/installer/old-applications.js';
import { cachedJar } from './class-path.js';
import { splitWords } from './command-line.js';
import { mainClassesOf } from './main-classes.js';

const ELangEnglish = 1;
/** UIDs from 0x01000000 to 0x0fffffff are for development, and belong to no real application. */
const DEVELOPMENT_UIDS = 0x0e00_0000;

function uidFor(name: string): number {
  return DEVELOPMENT_UIDS + createHash('sha1').update(foldName(name)).digest().readUIntBE(0, 3);
}

function file(target: string, data: Uint8Array): SisFile {
  return {
    kind: 'file',
    target: `!:${target}`,
    data,
    operation: { kind: 'install' },
    mimeType: '',
    verifyOnRestore: false,
  };
}

/** A text file of the JAR's name could as well be a read-me. */
function isCommandFile(jar: Jar, bytes: Uint8Array): boolean {
  const [first = ''] = splitWords(commandText(bytes));
  return /^-[a-z]/i.test(first) || jar.has(`${slashedName(first)}.class`);
}

function appletPageOf(jar: Jar): string | undefined {
  const pages = [...jar].filter(([name, bytes]) => /\.html?$/i.test(name) && /<applet\s/i.test(commandText(bytes)));
  return pages.length === 1 ? pages[0][0] : undefined;
}

/** Undefined for a library. Empty if the JAR has several programs, so that the user must say which. */
function chooseProgram(jar: Jar, name: string): string | undefined {
  const declared = manifestAttribute(jar, 'Main-Class');
  if (declared !== undefined) return declared;
  const page = appletPageOf(jar);
  if (page !== undefined) return `sun.applet.AppletViewer "${page}"`;
  const candidates = mainClassesOf(jar);
  if (candidates.length <= 1) return candidates[0];
  return candidates.find((each) => foldName(`.${each}`).endsWith(foldName(`.${name}`))) ?? '';
}

function filesFor(fileName: string, bytes: Uint8Array, companion: Uint8Array | undefined): SisFile[] {
  const jar = cachedJar(bytes);
  if (manifestAttribute(jar, 'MIDlet-1') !== undefined) {
    throw new InputError('this is a MIDlet. PersonalJava applications and applets run here, but MIDP does not');
  }
  if (![...jar.keys()].some((entry) => entry.endsWith('.class'))) {
    throw new InputError('this is a zip archive with no Java classes. If it holds a package, unpack it first');
  }
  const name = withoutExtension(fileName);
  const command = companion && isCommandFile(jar, companion) ? commandText(companion) : chooseProgram(jar, name);
  if (command === undefined) return [file(`${EXTENSIONS_FOLDER}\\${fileName}`, bytes)];
  const folder = `${OLD_APPLICATIONS_FOLDER}\\${name}`;
  return [
    file(`${folder}\\${fileName}`, bytes),
    file(`${folder}\\${name}.txt`, Buffer.from(`-cp "${fileName}" ${command}`)),
    file(`${folder}\\${name}.app`, checkedUids([0, 0, uidFor(name)])),
  ];
}

/** `companion` is the .txt file that was beside the JAR, if there was one. */
export function packageOfJar(fileName: string, bytes: Uint8Array, companion?: Uint8Array): SisPackage {
  const name = withoutExtension(fileName);
  return {
    generation: 'eka1',
    uid: uidFor(name),
    type: 'application',
    version: { major: 1, minor: 0, build: 0 },
    languages: [ELangEnglish],
    names: [name],
    vendor: '',
    vendorNames: [''],
    shutsDownApps: false,
    nonRemovable: false,
    options: [],
    targetDevices: [],
    dependencies: [],
    properties: [],
    items: filesFor(fileName, bytes, companion),
    signatures: [],
  };
}
