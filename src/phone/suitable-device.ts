// Which phone a package or an executable was made for.
import { isE32, isEmulatorBuild, readE32 } from '../formats/e32/read.js';
import { InputError } from '../formats/input-error.js';
import { abiOf, type AbiName, dllBaseName, exportListsOf, isNewerExport } from '../formats/ordinal-table.js';
import { allFiles, type SisPackage } from '../formats/sis/package.js';
import { foldName } from '../services/files/paths.js';
import { commandFileOf, isAppStub, isJar } from '../services/installer/java-applications.js';
import { cachedPackage } from '../services/installer/package-cache.js';
import { DEFAULT_DEVICE, type DeviceProfile, DEVICES } from './devices.js';

function generationOf({ platform }: DeviceProfile): AbiName {
  return abiOf(exportListsOf(platform.symbian));
}

function needsSymbian7(executable: Uint8Array): boolean {
  return readE32(executable).imports.some(({ dll, entries }) =>
    entries.some(({ ordinal }) => isNewerExport('eka1', dllBaseName(dll), ordinal)),
  );
}

function executablesIn(bytes: Uint8Array): Uint8Array[] {
  return isE32(bytes)
    ? [bytes]
    : allFiles(cachedPackage(bytes).items).flatMap(({ data }) => (isE32(data) ? [data] : []));
}

function needsSeries60(executable: Uint8Array): boolean {
  return readE32(executable).imports.some(({ dll }) => dllBaseName(dll) === 'avkon');
}

function javaDevice(): DeviceProfile {
  return DEVICES.find(({ hasJava }) => hasJava)!;
}

function holdsJavaApplication({ items }: SisPackage): boolean {
  const files = allFiles(items);
  const has = (path: string): boolean => files.some(({ target }) => foldName(target) === foldName(path));
  return files.some(({ target, data }) => /\.app$/i.test(target) && has(commandFileOf(target)) && isAppStub(data));
}

export function requireJava({ name, hasJava }: DeviceProfile): void {
  if (hasJava) return;
  throw new InputError(`the ${name} cannot run PersonalJava. Use a phone that can, such as the ${javaDevice().name}`);
}

/** The first device of its generation that it names as a target and that has what it imports and the drives it names. */
export function deviceFor(bytes: Uint8Array, hostPath = ''): DeviceProfile {
  if (isEmulatorBuild(bytes)) return DEFAULT_DEVICE;
  if (isJar(hostPath, bytes)) return javaDevice();
  const sis = isE32(bytes) ? undefined : cachedPackage(bytes);
  const generation = sis?.generation ?? readE32(bytes).abi;
  if (sis && generation === 'eka1' && holdsJavaApplication(sis)) return javaDevice();
  let devices = DEVICES.filter((device) => generationOf(device) === generation);
  if (generation === 'eka1' && executablesIn(bytes).some(needsSymbian7)) {
    devices = devices.filter(({ platform }) => platform.symbian.major >= 7);
  }
  if (sis && allFiles(sis.items).some(({ target }) => /^e:/i.test(target))) {
    devices = devices.filter(({ lacksCardSlot }) => !lacksCardSlot);
  }
  const targets = (sis?.[generation === 'eka1' ? 'dependencies' : 'targetDevices'] ?? []).map(({ uid }) => uid >>> 0);
  const isTarget = ({ platform, machineUid }: DeviceProfile): boolean =>
    targets.some((uid) => uid === machineUid || platform.uids.includes(uid));
  return devices.find(isTarget) ?? devices[0];
}

/** No phone takes a package or a program of the other generation, and a communicator has no Series 60. */
export function refuseOtherGeneration(device: DeviceProfile, bytes: Uint8Array): void {
  const isProgram = isE32(bytes) || isEmulatorBuild(bytes);
  const generation = isProgram ? readE32(bytes).abi : cachedPackage(bytes).generation;
  const advice = (): string => `Use a phone that suits it, such as the ${deviceFor(bytes).name}`;
  if (generation === generationOf(device)) {
    if (!device.isCommunicator || !executablesIn(bytes).some(needsSeries60)) return;
    throw new InputError(`this is for Series 60, which the ${device.name} does not have. ${advice()}`);
  }
  const [madeFor, phone] = generation === 'eka1' ? ['8 or older', '9'] : ['9', `${device.platform.symbian.major}`];
  throw new InputError(
    `this ${isProgram ? 'program' : 'package'} is for Symbian ${madeFor}, and a Symbian ${phone} phone cannot ` +
      `${isProgram ? 'run' : 'install'} it. ${advice()}`,
  );
}
