// What the phone remembers of a package that it has installed.
import type { Dependency, PackageType, Version } from '../../formats/sis/package.js';

export interface ProgramToRun {
  readonly path: string;
  /** Whether the installer waits for it to end. */
  readonly waits: boolean;
}

export interface InstalledPackage {
  readonly uid: number;
  readonly name: string;
  readonly vendor: string;
  readonly version: Version;
  readonly type: PackageType;
  readonly language: number;
  readonly files: readonly string[];
  /** Files that the program makes for itself and that go with it. These may hold wildcards. */
  readonly leftovers: readonly string[];
  readonly runOnRemoval: readonly ProgramToRun[];
  readonly properties: ReadonlyMap<number, number>;
  readonly dependencies: readonly Dependency[];
  /** The UIDs of the packages that came inside this one. */
  readonly embedded: readonly number[];
}

export function isPatch({ type }: { type: PackageType }): boolean {
  return type === 'patch' || type === 'preinstalled-patch';
}

/** The package itself, rather than a patch that shares its UID. */
export function basePackage(packages: readonly InstalledPackage[], uid: number): InstalledPackage | undefined {
  return packages.find((installed) => installed.uid === uid >>> 0 && !isPatch(installed));
}

/** Negative, zero or positive. A part of `other` that is -1 equals anything, and so do the parts after it. */
export function compareVersions(version: Version, other: Version): number {
  for (const part of ['major', 'minor', 'build'] as const) {
    if (other[part] === -1) return 0;
    if (version[part] !== other[part]) return version[part] - other[part];
  }
  return 0;
}

export function formatVersion({ major, minor, build }: Version): string {
  return [major, minor, build].map((part) => (part === -1 ? '*' : part)).join('.');
}

export function formatUid(uid: number): string {
  return `0x${(uid >>> 0).toString(16).padStart(8, '0')}`;
}

/** Reads a UID written in hexadecimal, with or without `0x`. */
export function parseUid(text: string): number | undefined {
  const digits = /^(?:0x([\da-f]{1,8})|([\da-f]{8}))$/i.exec(text.trim());
  return digits ? parseInt(digits[1] ?? digits[2], 16) : undefined;
}
