// What `run`, `play` and `init` work out from a package, so that the user need not say it.
import { InputError, readingFile } from '../formats/input-error.js';
import type { Installed } from '../phone/actions/programs.js';
import type { DeviceProfile } from '../phone/devices.js';
import { readHostFile } from '../formats/host-files.js';
import type { Phone } from '../phone/phone.js';
import { deviceFor } from '../phone/suitable-device.js';
import { fileNameOf, foldName } from '../services/files/paths.js';
import type { Program } from '../services/installer/application-registry.js';
import { applicationsOf } from '../services/installer/instance.js';

export interface ProgramChoice {
  readonly device?: string;
  readonly launch?: string;
}

export function suitableDevice(path: string): DeviceProfile {
  const bytes = readHostFile(path);
  return readingFile(path, () => deviceFor(bytes, path));
}

/** The name by which to launch what was installed: its first visible application, or else its only program. */
export function mainProgram(phone: Phone, path: string, { files }: Installed): string {
  const registry = applicationsOf(phone.session.kernel);
  const isOwn = (program: Program): boolean => files.some((file) => foldName(file) === foldName(program.path));
  const applications = registry.list().filter(isOwn);
  const application = applications.find(({ registration }) => !registration.hidden) ?? applications.at(0);
  if (application) {
    const isNamedByCaption =
      /^[^\\\p{Cc}]+$/u.test(application.caption) && registry.find(application.caption).path === application.path;
    return isNamedByCaption ? application.caption : fileNameOf(application.path);
  }
  const all = registry.programs();
  const names = (all.some(isOwn) ? all.filter(isOwn) : all).map((program) => fileNameOf(program.path));
  if (names.length === 1) return names[0];
  if (names.length === 0) throw new InputError(`${path}: it holds no program to start`);
  throw new InputError(`${path}: it holds several programs. Choose one with --launch: ${names.join(', ')}`);
}
