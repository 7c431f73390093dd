// Where a build puts things: an `epoc32` tree like an SDK's, so that the paths in .pkg files hold.
import { dirname, join } from 'node:path';
import { resolvePath } from '../project-files.js';

export const RELEASE_FOLDER = 'epoc32/release/gcce/urel';

export class OutputTree {
  constructor(readonly root: string) {}

  get includeFolder(): string {
    return join(this.root, 'epoc32', 'include');
  }

  binary(name: string): string {
    return resolvePath(join(this.root, RELEASE_FOLDER), name);
  }

  /** A file of the phone's Z: drive, such as a resource file in `\resource\apps`. */
  data(phoneFolder: string, name: string): string {
    return this.inside(`epoc32/data/${phoneFolder ? `z/${phoneFolder}` : ''}/${name}`);
  }

  header(name: string): string {
    return this.inside(`epoc32/include/${name}`);
  }

  /** Objects and the like, which only the next build needs. */
  workFolder(target: string): string {
    return this.inside(`epoc32/build/${target}`);
  }

  /** A path that a project file spelled, kept inside the tree however many `..` it has. */
  inside(spelled: string): string {
    const parts: string[] = [];
    for (const part of spelled.split(/[\\/]+/)) {
      if (part === '..') parts.pop();
      else parts.push(part);
    }
    return resolvePath(this.root, parts.join('/'));
  }
}

/** `build`, beside the `group` folder that holds bld.inf or else beside bld.inf itself. */
export function defaultOutputRoot(projectFile: string): string {
  return join(projectFolderOf(projectFile), 'build');
}

export function projectFolderOf(projectFile: string): string {
  const folder = dirname(projectFile);
  return /[\\/](group|sis|install)$/i.test(folder) ? dirname(folder) : folder;
}
