// Installs and removes packages, whole or not at all.
import { InputError, readingFile } from '../../formats/input-error.js';
import type { SisPackage } from '../../formats/sis/package.js';
import { explainingFileErrors } from '../files/file-error.js';
import type { FileSystem } from '../files/file-system.js';
import { foldName } from '../files/paths.js';
import { Installation, type InstallerPhone, type InstallOptions } from './installation.js';
import { isPatch, parseUid, type InstalledPackage, type ProgramToRun } from './installed-package.js';
import { cachedPackage } from './package-cache.js';
import { removeData } from './removal.js';
import { UndoableFiles } from './undoable-files.js';

export interface InstallResult {
  readonly package: InstalledPackage;
  /** For the caller to start, in this order. */
  readonly programs: readonly ProgramToRun[];
  /** The texts that the package showed, such as its licence. */
  readonly notices: readonly string[];
  /** What a phone would have asked "Continue anyway?" about: a missing dependency, or another model of phone. */
  readonly warnings: readonly string[];
}

export class Installer {
  packages: readonly InstalledPackage[] = [];

  constructor(
    private readonly files: FileSystem,
    private readonly phone: InstallerPhone,
  ) {}

  /** Refuses with an InputError that starts with `fileName`. `bytes` must not change afterwards. */
  install(bytes: Uint8Array, fileName: string, options: InstallOptions = {}): InstallResult {
    return readingFile(fileName, () => this.installPackage(cachedPackage(bytes), options));
  }

  installPackage(sis: SisPackage, options: InstallOptions = {}): InstallResult {
    return this.wholeOrNotAtAll((changes) => {
      const installation = new Installation(this.files, changes, this.phone, options, this.packages);
      const installed = installation.add(sis);
      const { programs, notices, warnings } = installation;
      this.packages = installation.packages;
      return { package: installed, programs, notices, warnings };
    });
  }

  /** By name in any letter case, or by UID. */
  lookUp(nameOrUid: string): InstalledPackage | undefined {
    return (
      this.packages.find(({ name }) => foldName(name) === foldName(nameOrUid.trim())) ??
      this.packages.find((installed) => installed.uid === parseUid(nameOrUid) && !isPatch(installed))
    );
  }

  find(nameOrUid: string): InstalledPackage {
    const found = this.lookUp(nameOrUid);
    if (found) return found;
    const names = this.packages.map(({ name }) => `"${name}"`).join(', ') || 'none';
    throw new InputError(`No package "${nameOrUid}" is installed. Installed: ${names}.`);
  }

  /** The package, its patches, and those embedded in it that no other package has brought or needs. */
  removedWith(installed: InstalledPackage): InstalledPackage[] {
    const going = new Set(
      this.packages.filter((other) => other === installed || (other.uid === installed.uid && !isPatch(installed))),
    );
    const isNeeded = (uid: number): boolean =>
      this.packages.some(
        (other) =>
          !going.has(other) && (other.embedded.includes(uid) || other.dependencies.some((need) => need.uid === uid)),
      );
    for (const { embedded } of going) {
      for (const other of this.packages) if (embedded.includes(other.uid) && !isNeeded(other.uid)) going.add(other);
    }
    return [...going];
  }

  /** The caller first runs the `runOnRemoval` programs of `removedWith(installed)`. */
  uninstall(installed: InstalledPackage): void {
    const going = this.removedWith(installed);
    this.wholeOrNotAtAll((changes) => {
      for (const each of going) {
        removeData(this.files, changes, each);
        for (const path of each.files) changes.delete(path);
      }
    });
    this.packages = this.packages.filter((other) => !going.includes(other));
  }

  private wholeOrNotAtAll<T>(work: (changes: UndoableFiles) => T): T {
    const changes = new UndoableFiles(this.files);
    try {
      return explainingFileErrors(() => work(changes));
    } catch (error) {
      changes.undo();
      throw error;
    }
  }
}
