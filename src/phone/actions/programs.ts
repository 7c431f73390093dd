// Installing, starting and ending programs.
import type { E32Image } from '../../formats/e32/image.js';
import { isE32, isEmulatorBuild, readE32 } from '../../formats/e32/read.js';
import { readingFile } from '../../formats/input-error.js';
import { KErrNone } from '../../kernel/errors.js';
import type { Failure } from '../../kernel/kernel.js';
import { isOldApplication } from '../../kernel/loader.js';
import type { Process } from '../../kernel/process.js';
import { explainingFileErrors } from '../../services/files/file-error.js';
import { fileSystemOf } from '../../services/files/instance.js';
import { fileNameOf, foldName, withoutExtension } from '../../services/files/paths.js';
import type { InstallOptions } from '../../services/installer/installation.js';
import type { ProgramToRun } from '../../services/installer/installed-package.js';
import { applicationsOf, installerOf } from '../../services/installer/instance.js';
import { isJavaApplication } from '../../services/installer/java-applications.js';
import { restartPhone } from '../../services/power.js';
import { CheckFailure } from '../check-failure.js';
import type { Driver } from '../driver.js';
import { panicName } from '../guest-failure.js';
import { refuseOtherGeneration, requireJava } from '../suitable-device.js';
import { writableDrive } from './files.js';

export interface Installed {
  /** The phone paths of its files, without those of packages embedded in it. */
  readonly files: readonly string[];
  /** What a phone would have asked "Continue anyway?" about. */
  readonly warnings: readonly string[];
}

/** Starting up is many small tasks, and more of them than a key press causes. */
const LAUNCH_SLICE_MS = 1000;

/** Where a phone looks for such an executable. */
function folderFor(image: E32Image, name: string): string {
  if (image.abi === 'eka2') return 'sys\\bin';
  if (isOldApplication(image)) return `system\\apps\\${withoutExtension(name)}`;
  return image.isDll ? 'system\\libs' : 'system\\programs';
}

function installExecutable({ kernel }: Driver, hostPath: string, bytes: Uint8Array): Installed {
  return readingFile(hostPath, () => {
    const name = fileNameOf(hostPath.replaceAll('/', '\\'));
    const path = `C:\\${folderFor(readE32(bytes), name)}\\${name}`;
    explainingFileErrors(() => fileSystemOf(kernel).writeFile(path, bytes));
    return { files: [path], warnings: [] };
  });
}

async function start({ kernel, machine }: Driver, path: string, commandLine = ''): Promise<Process> {
  if (!isJavaApplication(fileSystemOf(kernel), path)) return machine.start(path, commandLine);
  readingFile(path, () => requireJava(machine.device));
  const { launchJava } = await import('../../java/launch.js');
  return launchJava(kernel, path, commandLine);
}

function onWritableDrive(driver: Driver, options: InstallOptions = {}): InstallOptions {
  return { ...options, drive: options.drive === undefined ? undefined : writableDrive(driver, options.drive).letter };
}

async function runPrograms(driver: Driver, programs: readonly ProgramToRun[]): Promise<void> {
  for (const { path, waits } of programs) {
    const process = await start(driver, path);
    await driver.settle(LAUNCH_SLICE_MS);
    if (waits) await driver.advanceUntil(() => process.exit !== undefined, driver.waitLimitMs);
  }
}

function isPanic({ exit }: Failure, name: string): boolean {
  const plain = (text: string): string =>
    text
      .replace(/[\s:]+/g, ' ')
      .trim()
      .toLowerCase();
  return exit.type === 'panic' && plain(panicName(exit)) === plain(name);
}

export const programActions = {
  async install(driver: Driver, hostPath: string, bytes: Uint8Array, options?: InstallOptions): Promise<Installed> {
    readingFile(hostPath, () => refuseOtherGeneration(driver.machine.device, bytes));
    if (isE32(bytes) || isEmulatorBuild(bytes)) return installExecutable(driver, hostPath, bytes);
    const {
      package: installed,
      programs,
      warnings,
    } = installerOf(driver.kernel).install(bytes, hostPath, onWritableDrive(driver, options));
    await runPrograms(driver, programs);
    return { files: installed.files, warnings };
  },

  /** `companion` is the .txt file of the same name, which may hold the JVM's command line. */
  async installJar(
    driver: Driver,
    hostPath: string,
    bytes: Uint8Array,
    companion: Uint8Array | null,
    options: InstallOptions,
  ): Promise<Installed> {
    const { packageOfJar } = await import('../../java/jar-package.js');
    const chosen = onWritableDrive(driver, options);
    return readingFile(hostPath, () => {
      const sis = packageOfJar(fileNameOf(hostPath), bytes, companion ?? undefined);
      requireJava(driver.machine.device);
      return { files: installerOf(driver.kernel).installPackage(sis, chosen).package.files, warnings: [] };
    });
  },

  async uninstall(driver: Driver, name: string): Promise<void> {
    const installer = installerOf(driver.kernel);
    const installed = installer.find(name);
    const going = installer.removedWith(installed);
    await runPrograms(
      driver,
      going.flatMap(({ runOnRemoval }) => runOnRemoval),
    );
    const paths = new Set(going.flatMap(({ files }) => files.map(foldName)));
    for (const process of driver.kernel.processes) {
      if (paths.has(foldName(process.identity.path))) process.end({ type: 'kill', reason: KErrNone });
    }
    installer.uninstall(installed);
    await driver.settle();
  },

  async launch(driver: Driver, name: string, commandLine: string): Promise<void> {
    const { kernel, screen } = driver;
    const program = applicationsOf(kernel).find(name);
    const running = [...kernel.processes].find(({ identity }) => foldName(identity.path) === foldName(program.path));
    // As from the phone's menu: an application that is open already comes to the front.
    const isOpen = running && 'registration' in program && screen.bringToFront(running);
    driver.app = isOpen ? running : await start(driver, program.path, commandLine);
    await driver.settle(LAUNCH_SLICE_MS);
  },

  async closeApp(driver: Driver): Promise<void> {
    const { app, screen } = driver;
    if (!app) throw new CheckFailure('No app has been launched.');
    if (app.exit) return;
    screen.askToClose(app);
    await driver.waitFor(
      () => app.exit,
      (waited) => `The app has not exited ${waited}. End it with steps of its own first. ${screen.describe()}`,
    );
    await driver.settle();
  },

  async restart(driver: Driver): Promise<void> {
    restartPhone(driver.kernel);
    driver.app = undefined;
    await driver.settle();
  },

  async expectPanic(driver: Driver, name: string): Promise<void> {
    const { app } = driver;
    if (driver.newFailures.length === 0 && !app?.exit) {
      await driver.advanceUntil(() => app?.exit !== undefined, driver.waitLimitMs);
    }
    const expected = driver.newFailures.find((failure) => isPanic(failure, name));
    if (expected) return void driver.knownFailures.add(expected);
    driver.throwNewFailure();
    throw new CheckFailure(
      app?.exit?.type === 'kill'
        ? `The app has exited with reason ${app.exit.reason}, without a panic.`
        : `There is no panic ${driver.waitedText(driver.waitLimitMs)}. ${driver.screen.describe()}`,
    );
  },
};
