// TVersion.
import { declareExports, type Guest, type Ref, type TVersion, type ValueOf } from '../../abi/index.js';
import type { Kernel } from '../../kernel/kernel.js';

export type Version = ValueOf<typeof TVersion>;

const { method, func, declarations } = declareExports();
export const versionExports = declarations;

/** The kernel of Symbian 9 calls itself 2.0; we give the OS release, such as 91, as its build. */
export function kernelVersion({ hardware }: Kernel): Version {
  const { major, minor } = hardware.platform.symbian;
  return { major: major >= 9 ? 2 : 1, minor: 0, build: major * 10 + minor };
}

export function versionName({ major, minor, build }: Version): string {
  return `${major}.${String(minor).padStart(2, '0')}(${build})`;
}

/** The build does not count. */
export function supportsVersion(current: Version, requested: Version): boolean {
  return requested.major < current.major || (requested.major === current.major && requested.minor <= current.minor);
}

method('TVersion::TVersion()', (version: Ref<Version>) => void (version.value = { major: 0, minor: 0, build: 0 }));
method(
  'TVersion::TVersion(int, int, int)',
  (version: Ref<Version>, major: number, minor: number, build: number) =>
    void (version.value = { major, minor, build }),
);
method('TVersion::Name() const -> TBuf<16>', versionName);
func('User::Version() -> TVersion', ({ kernel }: Guest) => kernelVersion(kernel));
func('User::QueryVersionSupported(TVersion const&, TVersion const&)', supportsVersion);
