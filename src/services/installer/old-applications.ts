// Applications before Symbian 9: an `.app` in a folder of its own name, described by the files beside it.
import { type AppInformation, readAif } from '../../formats/aif/aif.js';
import { isE32, readE32Header } from '../../formats/e32/header.js';
import { APPLICATION_UID } from '../../formats/e32/layout.js';
import { findResource } from '../../formats/rsc/resource-file.js';
import { ResourceReader } from '../../formats/rsc/resource-reader.js';
import type { FileSystem } from '../files/file-system.js';
import { downgradePath, nearestLanguageFile } from '../files/language-file.js';
import { fileNameOf, withoutExtension } from '../files/paths.js';
import { unpackedResources } from '../files/resources.js';
import type { Application } from './application-registry.js';
import { isJavaApplication } from './java-applications.js';
import { unlessDamaged } from './unless-damaged.js';

export const OLD_APPLICATIONS_FOLDER = '\\system\\apps';

function readVariant<T>(
  files: FileSystem,
  name: string,
  language: number,
  read: (bytes: Uint8Array) => T,
): T | undefined {
  const path = nearestLanguageFile(files, name, language);
  return files.find(path)?.isFolder === false ? unlessDamaged(() => read(files.readFile(path))) : undefined;
}

/** A caption file's one `CAPTION_DATA`: the caption, then the short one. */
function readCaptions(bytes: Uint8Array): string[] {
  const reader = new ResourceReader(findResource(unpackedResources(bytes), 1) ?? new Uint8Array());
  return [reader.ltext(), reader.ltext()];
}

export function captionIn({ captions }: AppInformation, language: number): string | undefined {
  const nearest = downgradePath(language).flatMap((code) => captions.filter((each) => each.language === code));
  return (nearest.at(0) ?? captions.at(0))?.caption;
}

/** The `.aif` of the application at this path, in the nearest language that there is. */
export function informationOf(files: FileSystem, path: string, language: number): AppInformation | undefined {
  return readVariant(files, `${withoutExtension(path)}.aif`, language, readAif);
}

/** A caption file wins over the `.aif`, and the application's file name serves if neither has a caption. */
export function readOldApplication(files: FileSystem, folder: string, language: number): Application | undefined {
  const name = fileNameOf(folder);
  const entry = files.find(`${folder}\\${name}.app`);
  if (entry?.isFolder !== false) return undefined;
  const { path } = entry;
  const bytes = files.readFile(path);
  const uids = isE32(bytes) ? unlessDamaged(() => readE32Header(bytes).uids) : undefined;
  if (uids?.[1] !== APPLICATION_UID && !isJavaApplication(files, path)) return undefined;
  const [, , uid] = uids ?? files.uids(path);
  const information = informationOf(files, path, language);
  const [long, short] = readVariant(files, `${folder}\\${name}_caption.rsc`, language, readCaptions) ?? [];
  const appFile = withoutExtension(fileNameOf(path));
  const caption = long || (information && captionIn(information, language)) || appFile;
  const registration = {
    uid,
    appFile,
    attributes: 0,
    localisableFile: '',
    localisableId: 0,
    hidden: information?.hidden ?? false,
    embeddability: information?.embeddability ?? 0,
    supportsNewFile: information?.supportsNewFile ?? false,
    launchesInBackground: information?.launchesInBackground ?? false,
    groupName: information?.groupName ?? '',
    screenNumber: 0,
    dataTypes: information?.dataTypes ?? [],
    ownedFiles: [],
  };
  return { path, uid, caption, shortCaption: short || caption, registration };
}
