// One run of the installer over a package and those embedded in it. It answers Yes wherever a phone would ask.
import { InputError } from '../../formats/input-error.js';
import { isInstalled, type InstallItem, type SisFile, type SisPackage } from '../../formats/sis/package.js';
import type { FileSystem } from '../files/file-system.js';
import { downgradePath } from '../files/language-file.js';
import { extensionOf, foldName } from '../files/paths.js';
import { holds, type ConditionScope } from './conditions.js';
import {
  basePackage,
  compareVersions,
  formatUid,
  formatVersion,
  isPatch,
  type InstalledPackage,
  type ProgramToRun,
} from './installed-package.js';
import { refuseEmulatorBuild, targetPath, withDrive } from './targets.js';
import type { UndoableFiles } from './undoable-files.js';

/** What a package may ask about the phone. */
export interface InstallerPhone {
  /** A `TLanguage`. */
  language(): number;
  /** The UIDs of the phone and its platform, which a package may name as what it needs. */
  readonly productUids: readonly number[];
  /** A `HALData` attribute, or 0 if the phone has no such thing. */
  attribute(id: number): number;
}

export interface InstallOptions {
  /** The letter of the drive for `!:` targets. The default is C. */
  readonly drive?: string;
  /** The names of the optional components to install. The default is all of them. */
  readonly components?: readonly string[];
}

const UTF16_MARK = [0xff, 0xfe];

function textOf(bytes: Uint8Array): string {
  const isWide = UTF16_MARK.every((byte, index) => bytes[index] === byte) || bytes[1] === 0;
  return new TextDecoder(isWide ? 'utf-16le' : 'utf-8').decode(bytes).trim();
}

export class Installation {
  readonly programs: ProgramToRun[] = [];
  readonly notices: string[] = [];
  readonly warnings: string[] = [];
  private readonly drive: string;

  constructor(
    private readonly files: FileSystem,
    private readonly changes: UndoableFiles,
    private readonly phone: InstallerPhone,
    private readonly options: InstallOptions,
    /** Becomes the phone's list if all goes well. */
    public packages: readonly InstalledPackage[],
  ) {
    this.drive = (options.drive ?? 'C').toUpperCase();
  }

  add(sis: SisPackage, isEmbedded: boolean = false): InstalledPackage {
    const language = downgradePath(this.phone.language()).find((code) => sis.languages.includes(code));
    const index = language === undefined ? 0 : sis.languages.indexOf(language);
    const name = sis.names[index] ?? formatUid(sis.uid);
    const previous = this.predecessor(sis, name);
    // An application that carries a shared component must not put an older one in place of a newer.
    if (isEmbedded && previous && compareVersions(previous.version, sis.version) > 0) return previous;
    const chosen = this.choose(sis.items, this.scopeFor(sis, index, isEmbedded));
    const embedded = chosen.flatMap((item) => (item.kind === 'package' ? [this.add(item.package, true).uid] : []));
    const sisFiles = chosen.filter((item) => item.kind === 'file');
    const kept = sis.type === 'partial-upgrade' ? previous : undefined;
    this.packages = this.packages.filter((installed) => installed !== previous);
    if (!kept) for (const path of previous?.files ?? []) this.changes.delete(path);
    const paths = this.place(sisFiles);
    this.programs.push(...this.programsAmong(sisFiles, 'onInstall'));
    const leftovers = sisFiles.filter((file) => file.operation.kind === 'null' && file.target !== '');
    const installed: InstalledPackage = {
      uid: sis.uid,
      name: kept?.name ?? name,
      vendor: sis.vendor,
      version: sis.version,
      type: kept?.type ?? sis.type,
      language: sis.languages[index],
      files: [...new Set([...(kept?.files ?? []), ...paths])],
      leftovers: [...(kept?.leftovers ?? []), ...leftovers.map((file) => targetPath(file, this.drive))],
      runOnRemoval: [...(kept?.runOnRemoval ?? []), ...this.programsAmong(sisFiles, 'onRemove')],
      properties: new Map([
        ...(kept?.properties ?? []),
        ...sis.properties.map(({ key, value }) => [key, value] as const),
      ]),
      dependencies: sis.dependencies,
      embedded: [...(kept?.embedded ?? []), ...embedded],
    };
    this.packages = [...this.packages, installed];
    this.checkRequirements(sis, name, index);
    return installed;
  }

  /** The installed package that this one takes the place of, or adds to. */
  private predecessor(sis: SisPackage, name: string): InstalledPackage | undefined {
    const base = basePackage(this.packages, sis.uid);
    if (!base && (isPatch(sis) || sis.type === 'partial-upgrade')) {
      throw new InputError(`"${name}" updates the package ${formatUid(sis.uid)}, which must be installed first`);
    }
    if (!isPatch(sis)) return base;
    return this.packages.find((other) => other.uid === sis.uid && isPatch(other) && other.name === name);
  }

  private scopeFor(sis: SisPackage, index: number, isEmbedded: boolean): ConditionScope {
    const offered = sis.options.map((names) => names[index] ?? '');
    const wanted = (isEmbedded ? undefined : this.options.components) ?? offered;
    const unknown = wanted.find((name) => !offered.map(foldName).includes(foldName(name)));
    if (unknown !== undefined) {
      throw new InputError(`there is no optional component "${unknown}". It offers: ${offered.join(', ') || 'none'}`);
    }
    return {
      language: sis.languages[index],
      packages: this.packages,
      supportsLanguage: (language) => downgradePath(this.phone.language()).includes(language),
      exists: (path) => this.files.exists(withDrive(path, this.drive)),
      attribute: (id) => this.phone.attribute(id),
      property: (uid, key) =>
        (uid === sis.uid ? sis.properties.find((property) => property.key === key)?.value : undefined) ??
        basePackage(this.packages, uid)?.properties.get(key) ??
        0,
      isOptionChosen: (number) => wanted.map(foldName).includes(foldName(offered[number - 1] ?? '')),
    };
  }

  /** The files and packages of the branches that apply. */
  private choose(items: readonly InstallItem[], scope: ConditionScope): InstallItem[] {
    return items.flatMap((item) =>
      item.kind === 'if'
        ? this.choose(item.branches.find(({ condition }) => holds(condition, scope))?.items ?? [], scope)
        : [item],
    );
  }

  private place(sisFiles: readonly SisFile[]): string[] {
    const owners = new Map(this.packages.flatMap(({ files, name }) => files.map((path) => [foldName(path), name])));
    return sisFiles.flatMap((file) => {
      if (file.operation.kind === 'text') this.show(textOf(file.data), file.operation.buttons === 'force-abort');
      if (!isInstalled(file)) return [];
      refuseEmulatorBuild(file);
      const path = targetPath(file, this.drive);
      const owner = owners.get(foldName(path));
      if (owner !== undefined) throw new InputError(`${path} already belongs to the package "${owner}"`);
      this.changes.write(path, file.data);
      return [path];
    });
  }

  private show(notice: string, aborts: boolean): void {
    if (aborts) throw new InputError(`the package refuses to install on this phone, and says: ${notice}`);
    this.notices.push(notice);
  }

  private programsAmong(sisFiles: readonly SisFile[], when: 'onInstall' | 'onRemove'): ProgramToRun[] {
    return sisFiles.flatMap((file) => {
      const { operation, target } = file;
      const runs =
        operation.kind === 'run' && operation[when] && ['.EXE', '.APP'].includes(foldName(extensionOf(target)));
      return runs ? [{ path: targetPath(file, this.drive), waits: operation.waits }] : [];
    });
  }

  private checkRequirements(sis: SisPackage, name: string, index: number): void {
    const { productUids } = this.phone;
    if (sis.targetDevices.length > 0 && !sis.targetDevices.some(({ uid }) => productUids.includes(uid))) {
      const devices = sis.targetDevices.map(({ names, uid }) => names[index] ?? formatUid(uid));
      this.warnings.push(`"${name}" was not made for this phone, but for ${devices.join(', ')}`);
    }
    for (const { uid, from, to, names } of sis.dependencies) {
      if (productUids.includes(uid)) continue;
      const needs = `"${name}" needs "${names[index] ?? ''}" (${formatUid(uid)})`;
      const version = basePackage(this.packages, uid)?.version;
      if (!version) {
        this.warnings.push(`${needs}, which is not installed`);
      } else if ((from && compareVersions(version, from) < 0) || (to && compareVersions(version, to) > 0)) {
        const range = [from && `from ${formatVersion(from)}`, to && `to ${formatVersion(to)}`].filter(Boolean);
        this.warnings.push(`${needs} ${range.join(' ')}, but ${formatVersion(version)} is installed`);
      }
    }
  }
}
