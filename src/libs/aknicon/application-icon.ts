// The icon that an application's registration names.
import { type Guest, type Task, trap } from '../../abi/index.js';
import { FIRST_MIF_ID } from '../../formats/mif/mif.js';
import { KErrNotFound } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import { fileSystemOf } from '../../services/files/instance.js';
import { extensionOf, withoutExtension } from '../../services/files/paths.js';
import type { Application } from '../../services/installer/application-registry.js';
import { applicationsOf } from '../../services/installer/instance.js';
import { avkonPicture, type IconFiles, loadPictureL, type Picture } from './icon-source.js';

/** No icon of Avkon's has this id, so it is the picture of an application. */
export const ANY_APPLICATION = -1;
/** A file whose SVG cannot be drawn is found out at this size, while there is still a picture to fall back on. */
const TRIAL_SIZE = { width: 1, height: 1 };

/** It is the system that reads them, so the application's own rights and faults do not come into it. */
function iconFilesOf({ kernel }: Guest, { path }: Application, iconFile: string): IconFiles {
  const files = fileSystemOf(kernel);
  const name = withoutExtension(iconFile).replace(/^.:/, '');
  return (kind) => {
    const found = [path[0], ...files.drives.map(({ letter }) => letter)]
      .map((letter) => files.find(`${letter}:${name}.${kind}`))
      .find((entry) => entry && !entry.isFolder);
    if (!found) throw new Leave(KErrNotFound);
    return files.readFile(found.path);
  };
}

/** A MIF file holds one icon. An MBM file holds a bitmap and a mask for each size, and the largest is taken. */
function* registeredPictureL(guest: Guest, application: Application, iconFile: string, count: number): Task<Picture> {
  const files = iconFilesOf(guest, application, iconFile);
  if (extensionOf(iconFile).toLowerCase() === '.mif') return yield* loadPictureL(files, FIRST_MIF_ID, FIRST_MIF_ID + 1);
  const pictures: Picture[] = [];
  for (let index = 0; index < Math.max(1, count); index++)
    pictures.push(yield* loadPictureL(files, 2 * index, 2 * index + 1));
  return pictures.reduce((largest, each) => (each.size.height > largest.size.height ? each : largest));
}

/** Undefined if it names none, or one that is missing or damaged. */
export function* ownPictureOf(guest: Guest, uid: number): Task<Picture | undefined> {
  const application = applicationsOf(guest.kernel).byUid(uid);
  const { iconFile, iconCount = 0 } = application?.localised ?? {};
  let picture: Picture | undefined;
  if (!application || !iconFile) return undefined;
  yield* trap(guest, function* () {
    const loaded = yield* registeredPictureL(guest, application, iconFile, iconCount);
    loaded.render(TRIAL_SIZE, { scaling: 'meet', rotation: 0 });
    picture = loaded;
  });
  return picture;
}

export function* applicationPicture(guest: Guest, uid: number): Task<Picture> {
  return (yield* ownPictureOf(guest, uid)) ?? avkonPicture(ANY_APPLICATION);
}
