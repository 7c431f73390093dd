// Reads the controller of a Symbian 9 package, and through it the package's files.
import { createHash } from 'node:crypto';
import { readContainer, unpackField } from './container.js';
import {
  BINARY_OPERATORS,
  damagedPackage,
  Field,
  FieldReader,
  FileFlag,
  HASH_SHA1,
  OperationCode,
  Operator,
  PackageFlag,
  TEXT_BUTTONS,
} from './fields.js';
import {
  PACKAGE_TYPES,
  type Condition,
  type Conditional,
  type Dependency,
  type FileOperation,
  type InstallItem,
  type SignatureChain,
  type SisFile,
  type SisPackage,
  type Timestamp,
  type Version,
} from './package.js';
import { checkConditionDepth, checkPackageDepth, Unpacker } from './unpacker.js';

/** Where in the package the reader is. */
interface Scope {
  /** The stored files of each data unit. */
  units: FieldReader[][];
  unpacker: Unpacker;
  unit: number;
  packageDepth: number;
  blockDepth: number;
}

function readVersion(field: FieldReader): Version {
  return { major: field.i32(), minor: field.i32(), build: field.i32() };
}

function readTimestamp(field: FieldReader): Timestamp {
  const date = field.field(Field.Date);
  const time = field.field(Field.Time);
  return {
    year: date.u16(),
    month: date.u8() + 1,
    day: date.u8(),
    hour: time.u8(),
    minute: time.u8(),
    second: time.u8(),
  };
}

function readDependency(field: FieldReader): Dependency {
  const uid = field.field(Field.Uid).u32();
  const range = field.optional(Field.VersionRange);
  const [from, to] = [range?.optional(Field.Version), range?.optional(Field.Version)];
  return { uid, from: from && readVersion(from), to: to && readVersion(to), names: field.strings() };
}

function readCondition(parent: FieldReader, depth: number): Condition {
  checkConditionDepth(depth);
  const field = parent.field(Field.Expression);
  const operator = field.u32();
  const value = field.i32();
  const string = field.optional(Field.String)?.text() ?? '';
  const operand = (): Condition => readCondition(field, depth + 1);
  switch (operator) {
    case Operator.Not:
      return { kind: 'not', operand: operand() };
    case Operator.Exists:
      return { kind: 'exists', path: string };
    case Operator.Property:
      return { kind: 'property', uid: operand(), key: operand() };
    case Operator.Installed:
      return { kind: 'installed', uid: operand() };
    case Operator.String:
      return { kind: 'string', value: string };
    case Operator.Option:
      return { kind: 'option', number: value };
    case Operator.Variable:
      return { kind: 'variable', id: value };
    case Operator.Number:
      return { kind: 'number', value };
  }
  if (!BINARY_OPERATORS[operator - 1]) throw damagedPackage('a condition has an unknown operator');
  return { kind: 'binary', operator: BINARY_OPERATORS[operator - 1], left: operand(), right: operand() };
}

function operationOf(code: number, flags: number): FileOperation {
  const has = (flag: number): boolean => (flags & flag) !== 0;
  if (code === OperationCode.null) return { kind: 'null' };
  if (code === OperationCode.text) {
    const buttons = TEXT_BUTTONS.findLast((_, index) => has(FileFlag.FirstTextButtons << index));
    return { kind: 'text', buttons: buttons ?? 'continue' };
  }
  if (code === OperationCode.run) {
    const [onInstall, onRemove] = [has(FileFlag.RunOnInstall), has(FileFlag.RunOnRemove)];
    return {
      kind: 'run',
      onInstall,
      onRemove,
      waits: has(FileFlag.WaitForEnd),
      endsWithInstaller: has(FileFlag.SendEnd),
    };
  }
  // The first makesis left the operation of an ordinary file at zero.
  if (code > OperationCode.install) throw damagedPackage('a file has an unknown operation');
  return { kind: 'install' };
}

function readFile(field: FieldReader, scope: Scope): SisFile {
  const target = field.string();
  const mimeType = field.string();
  const capabilitySet = field.optional(Field.Capabilities);
  const capabilities = capabilitySet?.remaining ? capabilitySet.u32() : undefined;
  const hash = field.field(Field.Hash);
  const [code, flags] = [field.u32(), field.u32()];
  field.skip(16); // The sizes, which the stored data states again.
  const stored = scope.units[scope.unit]?.[field.u32()];
  const operation = operationOf(code, flags);
  const verifyOnRestore = (flags & FileFlag.VerifyOnRestore) !== 0;
  const file: SisFile = {
    kind: 'file',
    target,
    operation,
    mimeType,
    capabilities,
    verifyOnRestore,
    data: new Uint8Array(),
  };
  if (operation.kind === 'null') return file;
  const subject = target || 'a file';
  if (!stored)
    throw damagedPackage(`${subject} is listed but not stored (is this the stub of a preinstalled package?)`);
  file.data = unpackField(new FieldReader(stored.data).field(Field.Compressed), scope.unpacker, subject);
  const digest = hash.u32() === HASH_SHA1 ? hash.field(Field.Blob).data : undefined;
  if (digest?.length && !createHash('sha1').update(file.data).digest().equals(digest)) {
    throw damagedPackage(`${subject} does not match its hash`);
  }
  return file;
}

function readConditional(field: FieldReader, scope: Scope): Conditional {
  const readBranch = (branch: FieldReader): Conditional['branches'][number] => ({
    condition: readCondition(branch, 0),
    items: readItems(branch.field(Field.InstallBlock), { ...scope, blockDepth: scope.blockDepth + 1 }),
  });
  return { kind: 'if', branches: [readBranch(field), ...field.array(Field.ElseIf).map(readBranch)] };
}

function readItems(block: FieldReader, scope: Scope): InstallItem[] {
  checkConditionDepth(scope.blockDepth);
  const inner = { ...scope, packageDepth: scope.packageDepth + 1 };
  return [
    ...block.array(Field.FileDescription).map((file) => readFile(file, scope)),
    ...block
      .array(Field.Controller)
      .map((field) => ({ kind: 'package', package: readController(field, inner) }) as const),
    ...block.array(Field.If).map((field) => readConditional(field, scope)),
  ];
}

function readSignatures(controller: FieldReader): SignatureChain[] {
  const chains: SignatureChain[] = [];
  for (;;) {
    const signedData = controller.data.subarray(0, controller.position);
    const chain = controller.optional(Field.SignatureCertificateChain);
    if (!chain) return chains;
    const signatures = chain.array(Field.Signature).map((signature) => ({
      algorithm: signature.field(Field.SignatureAlgorithm).string(),
      value: signature.field(Field.Blob).data,
    }));
    chains.push({ signatures, certificates: chain.field(Field.CertificateChain).field(Field.Blob).data, signedData });
  }
}

function readController(controller: FieldReader, outer: Scope): SisPackage {
  checkPackageDepth(outer.packageDepth);
  const info = controller.field(Field.Info);
  const options = controller.field(Field.SupportedOptions).array(Field.SupportedOption);
  const languages = controller.field(Field.SupportedLanguages).array(Field.Language);
  const prerequisites = controller.field(Field.Prerequisites);
  const properties = controller.field(Field.Properties).array(Field.Property);
  const logo = controller.optional(Field.Logo);
  const block = controller.field(Field.InstallBlock);
  const signatures = readSignatures(controller);
  // An embedded package counts data units from that of the package around it.
  const scope = { ...outer, unit: outer.unit + controller.field(Field.DataIndex).u32() };
  const identity = {
    uid: info.field(Field.Uid).u32(),
    vendor: info.string(),
    names: info.strings(),
    vendorNames: info.strings(),
    version: readVersion(info.field(Field.Version)),
    created: readTimestamp(info.field(Field.DateTime)),
    type: PACKAGE_TYPES.eka2[info.u8()],
  };
  if (!identity.type) throw damagedPackage('its type is unknown');
  const flags = info.remaining > 0 ? info.u8() : 0;
  return {
    generation: 'eka2',
    ...identity,
    shutsDownApps: (flags & PackageFlag.ShutDownApps) !== 0,
    nonRemovable: (flags & PackageFlag.NonRemovable) !== 0,
    languages: languages.map((language) => language.u32()),
    options: options.map((option) => option.strings()),
    targetDevices: prerequisites.array(Field.Dependency).map(readDependency),
    dependencies: prerequisites.array(Field.Dependency).map(readDependency),
    properties: properties.map((property) => ({ key: property.i32(), value: property.i32() })),
    logo: logo && readFile(logo.field(Field.FileDescription), scope),
    items: readItems(block, scope),
    signatures,
  };
}

export function readEka2Package(bytes: Uint8Array): SisPackage {
  const { controller, dataUnits } = readContainer(bytes);
  const units = dataUnits.map((unit) => new FieldReader(unit).array(Field.FileData));
  const scope = { units, unpacker: new Unpacker(), unit: 0, packageDepth: 0, blockDepth: 0 };
  return readController(new FieldReader(controller), scope);
}
