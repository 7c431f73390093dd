// An installation package of either generation, as plain data.
import { InputError } from '../input-error.js';

export interface Version {
  major: number;
  minor: number;
  build: number;
}

/** In UTC; January is month 1. */
export interface Timestamp {
  year: number;
  month: number;
  day: number;
  hour: number;
  minute: number;
  second: number;
}

export interface Dependency {
  uid: number;
  /** A part that is -1 matches anything. */
  from?: Version;
  to?: Version;
  /** One for each language of the package. */
  names: string[];
}

export type BinaryOperator = '=' | '<>' | '>' | '<' | '>=' | '<=' | 'and' | 'or';

/** The variables of a condition are `HALData` attributes, and these. */
export const Variable = { Language: 0x1000, RemoteInstall: 0x1001 } as const;

export type Condition =
  | { kind: 'binary'; operator: BinaryOperator; left: Condition; right: Condition }
  | { kind: 'not'; operand: Condition }
  /** makesis also spells `version()` and `supported_language` this way, as paths under `\sys\install\`. */
  | { kind: 'exists'; path: string }
  /** `appprop(uid, key)`: a property of an installed package. */
  | { kind: 'property'; uid: Condition; key: Condition }
  /** `package(uid)`: whether that package is installed. */
  | { kind: 'installed'; uid: Condition }
  | { kind: 'string'; value: string }
  /** Whether the user chose an entry of `options`; the first is number 1. */
  | { kind: 'option'; number: number }
  | { kind: 'variable'; id: number }
  | { kind: 'number'; value: number };

export type TextButtons = 'continue' | 'skip-if-no' | 'abort-if-no' | 'exit-if-no' | 'force-abort';

export type FileOperation =
  | { kind: 'install' }
  /** Shown during installation, and not kept. */
  | { kind: 'text'; buttons: TextButtons }
  /** Installed if it has a target, then started, or opened by its `mimeType` if it has one. */
  | { kind: 'run'; onInstall: boolean; onRemove: boolean; waits: boolean; endsWithInstaller: boolean }
  /** Not installed, but deleted on removal. */
  | { kind: 'null' };

export interface SisFile {
  kind: 'file';
  /** A phone path, whose drive is `!:` if the user chooses it. Empty for a text notice. */
  target: string;
  operation: FileOperation;
  mimeType: string;
  /** What the file says it holds, if it is an executable. */
  capabilities?: number;
  verifyOnRestore: boolean;
  data: Uint8Array;
}

export interface EmbeddedPackage {
  kind: 'package';
  package: SisPackage;
  /** The package as a file of its own. Given this, the writer embeds it untouched, so that its signatures hold. */
  original?: Uint8Array;
}

/** The first branch whose condition holds is installed. `else` is a condition that always holds. */
export interface Conditional {
  kind: 'if';
  branches: { condition: Condition; items: InstallItem[] }[];
}

export type InstallItem = SisFile | EmbeddedPackage | Conditional;

export interface SignatureChain {
  /** `algorithm` is an object identifier, such as 1.2.840.113549.1.1.5 for SHA-1 with RSA. */
  signatures: { algorithm: string; value: Uint8Array }[];
  /** X.509 certificates in DER, end to end, the signer's first. */
  certificates: Uint8Array;
  /** The bytes that were signed: the package's description, with its files' hashes and any earlier signatures. */
  signedData: Uint8Array;
}

export const PACKAGE_TYPES = {
  eka2: ['application', 'patch', 'partial-upgrade', 'preinstalled-application', 'preinstalled-patch'],
  eka1: ['application', 'system', 'option', 'configuration', 'patch', 'partial-upgrade'],
} as const;

export type Generation = keyof typeof PACKAGE_TYPES;
export type PackageType = (typeof PACKAGE_TYPES)[Generation][number];

export interface SisPackage {
  /** `eka2` is for Symbian 9; `eka1` is for EPOC release 5 and Symbian 6 to 8. Neither installs on the other. */
  generation: Generation;
  uid: number;
  type: PackageType;
  version: Version;
  /** `TLanguage` values. `names`, `vendorNames` and the names of options and dependencies have one entry for each. */
  languages: number[];
  names: string[];
  vendor: string;
  vendorNames: string[];
  created?: Timestamp;
  shutsDownApps: boolean;
  nonRemovable: boolean;
  options: string[][];
  /** The phones that it was made for. An `eka1` package lists them among its dependencies instead. */
  targetDevices: Dependency[];
  dependencies: Dependency[];
  properties: { key: number; value: number }[];
  logo?: SisFile;
  items: InstallItem[];
  signatures: SignatureChain[];
}

/** Every file of every language and branch, with those of embedded packages, in the order of installation. */
export function allFiles(items: readonly InstallItem[]): SisFile[] {
  return items.flatMap((item) => {
    if (item.kind === 'file') return [item];
    return allFiles(item.kind === 'package' ? item.package.items : item.branches.flatMap((branch) => branch.items));
  });
}

/** Whether installing leaves the file on the phone. */
export function isInstalled(file: SisFile): boolean {
  return file.target !== '' && (file.operation.kind === 'install' || file.operation.kind === 'run');
}

/** The branch condition that stands for `else`. */
export function always(): Condition {
  return { kind: 'not', operand: { kind: 'number', value: 0 } };
}

export function isLanguage(language: number): Condition {
  const left: Condition = { kind: 'variable', id: Variable.Language };
  return { kind: 'binary', operator: '=', left, right: { kind: 'number', value: language } };
}

/** The number that stands for the package's type in its file. */
export function typeNumberOf({ generation, type }: SisPackage): number {
  const number = (PACKAGE_TYPES[generation] as readonly PackageType[]).indexOf(type);
  if (number < 0) throw new InputError(`this generation of package has no type "${type}"`);
  return number;
}
