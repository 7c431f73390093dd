// Where the files of a package go, and which files no phone would take.
import { isEmulatorBuild } from '../../formats/e32/header.js';
import { InputError } from '../../formats/input-error.js';
import type { SisFile } from '../../formats/sis/package.js';

const SYSTEM_DRIVE = 'C';
const EXECUTABLE_TARGET = /\\sys\\bin\\|\\system\\.*\.(app|exe|dll)$/i;

/** `!:` is the drive that the user chose, and `$:` the system drive. */
export function withDrive(target: string, chosenDrive: string): string {
  const path = target.replace(/[\\/]+/g, '\\');
  if (path.startsWith('!:')) return chosenDrive + path.slice(1);
  if (path.startsWith('$:')) return SYSTEM_DRIVE + path.slice(1);
  return path.startsWith('\\') ? `${chosenDrive}:${path}` : path;
}

export function targetPath({ target }: SisFile, chosenDrive: string): string {
  const path = withDrive(target, chosenDrive);
  if (path.split(/[\\:]/).some((name) => /^\.\.[. ]*$/.test(name))) {
    throw new InputError(`the target "${target}" climbs out of its folder with "..", which a phone refuses`);
  }
  if (!/^[a-y]:\\./i.test(path)) {
    throw new InputError(`the target "${target}" is not a full path on a drive that can be written to`);
  }
  return path;
}

export function refuseEmulatorBuild({ target, data }: SisFile): void {
  if (EXECUTABLE_TARGET.test(target) && isEmulatorBuild(data)) {
    throw new InputError(
      `the package holds an x86 emulator build (${target}). An ARM build is needed: build for GCCE or ARMV5, not WINSCW`,
    );
  }
}
