// The applications on the phone, read from their registration resources, and the programs that a name can mean.
import { isE32, readE32Header } from '../../formats/e32/header.js';
import { InputError } from '../../formats/input-error.js';
import { readAppRegistration, readLocalisableAppInfo } from '../../formats/rsc/app-info.js';
import type { AppRegistration, LocalisableAppInfo } from '../../formats/rsc/app-info.js';
import type { Generation } from '../../formats/sis/package.js';
import type { Entry } from '../files/entries.js';
import type { FileSystem } from '../files/file-system.js';
import { nearestLanguageFile } from '../files/language-file.js';
import { extensionOf, fileNameOf, foldName, withoutExtension } from '../files/paths.js';
import { unpackedResources } from '../files/resources.js';
import { parseUid } from './installed-package.js';
import { OLD_APPLICATIONS_FOLDER, readOldApplication } from './old-applications.js';
import { unlessDamaged } from './unless-damaged.js';

export interface Program {
  /** The executable. */
  readonly path: string;
  readonly uid: number;
  /** In the phone's language. For a program that has none, its file name without the extension. */
  readonly caption: string;
}

export interface Application extends Program {
  readonly shortCaption: string;
  readonly registration: AppRegistration;
  readonly localised?: LocalisableAppInfo;
}

const REGISTRATION_FOLDERS = ['\\private\\10003a3f\\import\\apps', '\\private\\10003a3f\\apps'];
const PROGRAM_FOLDER = '\\sys\\bin';

export class ApplicationRegistry {
  constructor(
    private readonly files: FileSystem,
    private readonly language: () => number,
    private readonly generation: Generation = 'eka2',
  ) {}

  /** Hidden ones included. Of two with one UID, only that on the drive that is searched first. */
  list(): Application[] {
    const all =
      this.generation === 'eka1'
        ? this.entriesIn(OLD_APPLICATIONS_FOLDER).flatMap(
            ({ path }) => readOldApplication(this.files, path, this.language()) ?? [],
          )
        : REGISTRATION_FOLDERS.flatMap((folder) => this.filesIn(folder)).flatMap(
            (entry) => unlessDamaged(() => this.read(entry.path)) ?? [],
          );
    return all.filter((application, index) => all.findIndex(({ uid }) => uid === application.uid) === index);
  }

  byUid(uid: number): Application | undefined {
    return this.list().find((application) => application.uid === uid >>> 0);
  }

  /** Applications, then the other executables. */
  programs(): Program[] {
    const applications = this.list();
    const taken = new Set(applications.map(({ path }) => foldName(path)));
    const others = (this.generation === 'eka1' ? this.filesUnder('\\system') : this.filesIn(PROGRAM_FOLDER)).filter(
      ({ path }) => foldName(extensionOf(path)) === '.EXE' && !taken.has(foldName(path)),
    );
    return [...applications, ...others.map(({ path }) => this.unregistered(path))];
  }

  /** By caption, short caption, UID, file name with or without `.exe`, or full path; in any letter case. */
  find(name: string): Program {
    const programs = this.programs();
    const wanted = foldName(name.trim().replaceAll('/', '\\'));
    const tests: ((program: Program & Partial<Application>) => boolean)[] = [
      ({ caption }) => foldName(caption.trim()) === wanted,
      ({ shortCaption }) => foldName(shortCaption?.trim() ?? '') === wanted && wanted !== '',
      ({ path }) => [path, fileNameOf(path), withoutExtension(fileNameOf(path))].map(foldName).includes(wanted),
      ({ uid }) => uid === parseUid(name),
    ];
    for (const test of tests) {
      const found = programs.find(test);
      if (found) return found;
    }
    const known = programs.map(({ caption, path }) => `"${caption}" (${fileNameOf(path)})`).join(', ');
    throw new InputError(
      `There is no program "${name}" on the phone. ${known ? `It has: ${known}.` : 'None is installed.'}`,
    );
  }

  private filesIn(folder: string): Entry[] {
    return this.entriesIn(folder).filter((entry) => !entry.isFolder);
  }

  /** Before Symbian 9 a program could be anywhere, and packages put them somewhere under `\system`. */
  private filesUnder(folder: string): Entry[] {
    const within = (entry: Entry): Entry[] => (entry.isFolder ? this.files.list(entry.path).flatMap(within) : [entry]);
    return this.entriesIn(folder).flatMap(within);
  }

  /** Drives are searched from Y to A, then Z. */
  private entriesIn(folder: string): Entry[] {
    const letters = this.files.drives.map(({ letter }) => letter).reverse();
    return [...letters.filter((letter) => letter !== 'Z'), 'Z']
      .filter((letter) => this.files.find(`${letter}:${folder}`)?.isFolder)
      .flatMap((letter) => this.files.list(`${letter}:${folder}`));
  }

  private read(registrationPath: string): Application | undefined {
    const registration = readAppRegistration(unpackedResources(this.files.readFile(registrationPath)));
    const name = fileNameOf(registration.appFile);
    const bareName = foldName(extensionOf(name)) === '.EXE' ? withoutExtension(name) : name;
    const candidates = [registrationPath[0], ...this.files.drives.map(({ letter }) => letter)];
    const path = candidates
      .map((letter) => this.files.find(`${letter}:${PROGRAM_FOLDER}\\${bareName}.exe`)?.path)
      .find((found) => found !== undefined);
    if (path === undefined) return undefined;
    const localised = unlessDamaged(() => this.localised(registration, path[0]));
    const caption = localised?.caption || localised?.shortCaption || bareName;
    const shortCaption = localised?.shortCaption || caption;
    return { path, uid: registration.uid, caption, shortCaption, registration, localised };
  }

  private localised(
    { localisableFile, localisableId }: AppRegistration,
    drive: string,
  ): LocalisableAppInfo | undefined {
    if (localisableFile === '') return undefined;
    const name = localisableFile.replace(/^.:/, '');
    const inFolder = name.startsWith('\\') ? name : `\\resource\\apps\\${name}`;
    const neutral = `${drive}:${inFolder}${extensionOf(inFolder) ? '' : '.rsc'}`;
    const path = nearestLanguageFile(this.files, neutral, this.language());
    if (this.files.find(path)?.isFolder !== false) return undefined;
    return readLocalisableAppInfo(unpackedResources(this.files.readFile(path)), localisableId);
  }

  private unregistered(path: string): Program {
    const bytes = this.files.readFile(path);
    const uid = isE32(bytes) ? (unlessDamaged(() => readE32Header(bytes).uids[2]) ?? 0) : 0;
    return { path, uid, caption: withoutExtension(fileNameOf(path)) };
  }
}
