// Writes a Symbian 9 package, and adds signatures to one.
import { createHash } from 'node:crypto';
import { ByteWriter } from '../byte-writer.js';
import { readContainer } from './container.js';
import {
  arrayField,
  BINARY_OPERATORS,
  concatenate,
  Field,
  field,
  FieldReader,
  FileFlag,
  HASH_SHA1,
  OperationCode,
  Operator,
  PackageFlag,
  stringField,
  TEXT_BUTTONS,
  words,
} from './fields.js';
import {
  typeNumberOf,
  type Condition,
  type Conditional,
  type Dependency,
  type EmbeddedPackage,
  type InstallItem,
  type SignatureChain,
  type SisFile,
  type SisPackage,
  type Timestamp,
  type Version,
} from './package.js';
import { compress, COMPRESSED_HEADER_BYTES, withoutDataIndex, writeContainer } from './write-container.js';

/** Stands in for the time of creation, so that the same input gives the same bytes. */
const UNDATED: Timestamp = { year: 2006, month: 1, day: 1, hour: 0, minute: 0, second: 0 };

/** The stored data that writing one package's controller gathers. */
interface Store {
  files: Uint8Array[];
  embeddedUnits: Uint8Array[];
}

function strings(texts: readonly string[]): Uint8Array {
  return arrayField(Field.String, texts.map(stringField));
}

function versionField({ major, minor, build }: Version): Uint8Array {
  return field(Field.Version, words(major, minor, build));
}

function infoField(contents: SisPackage): Uint8Array {
  const { year, month, day, hour, minute, second } = contents.created ?? UNDATED;
  const date = field(
    Field.Date,
    new ByteWriter()
      .u16(year)
      .bytes([month - 1, day])
      .finish(),
  );
  const flags =
    (contents.shutsDownApps ? PackageFlag.ShutDownApps : 0) | (contents.nonRemovable ? PackageFlag.NonRemovable : 0);
  return field(
    Field.Info,
    field(Field.Uid, words(contents.uid)),
    stringField(contents.vendor),
    strings(contents.names),
    strings(contents.vendorNames),
    versionField(contents.version),
    field(Field.DateTime, date, field(Field.Time, Uint8Array.of(hour, minute, second))),
    Uint8Array.of(typeNumberOf(contents), flags),
  );
}

function dependencyField({ uid, from, to, names }: Dependency): Uint8Array {
  const range = from ? [field(Field.VersionRange, ...(to ? [from, to] : [from]).map(versionField))] : [];
  return field(Field.Dependency, field(Field.Uid, words(uid)), ...range, strings(names));
}

function conditionField(condition: Condition): Uint8Array {
  const node = (operator: number, value: number, ...parts: Uint8Array[]): Uint8Array =>
    field(Field.Expression, words(operator, value), ...parts);
  const over = (operator: number, ...operands: Condition[]): Uint8Array =>
    node(operator, 0, ...operands.map(conditionField));
  switch (condition.kind) {
    case 'binary':
      return over(BINARY_OPERATORS.indexOf(condition.operator) + 1, condition.left, condition.right);
    case 'not':
      return over(Operator.Not, condition.operand);
    case 'property':
      return over(Operator.Property, condition.uid, condition.key);
    case 'installed':
      return over(Operator.Installed, condition.uid);
    case 'exists':
      return node(Operator.Exists, 0, stringField(condition.path));
    case 'string':
      return node(Operator.String, 0, stringField(condition.value));
    case 'option':
      return node(Operator.Option, condition.number);
    case 'variable':
      return node(Operator.Variable, condition.id);
    case 'number':
      return node(Operator.Number, condition.value);
  }
}

function flagsOf({ operation, mimeType, verifyOnRestore }: SisFile): number {
  const flags = [verifyOnRestore && FileFlag.VerifyOnRestore];
  if (operation.kind === 'text') flags.push(FileFlag.FirstTextButtons << TEXT_BUTTONS.indexOf(operation.buttons));
  if (operation.kind === 'run') {
    flags.push(operation.onInstall && FileFlag.RunOnInstall, operation.onRemove && FileFlag.RunOnRemove);
    flags.push(operation.waits && FileFlag.WaitForEnd, operation.endsWithInstaller && FileFlag.SendEnd);
    flags.push(mimeType !== '' && FileFlag.RunByMimeType);
  }
  return flags.reduce<number>((all, flag) => all | (flag || 0), 0);
}

function fileField(file: SisFile, store: Store): Uint8Array {
  const isStored = file.operation.kind !== 'null';
  const stored = compress(file.data);
  const index = isStored ? store.files.push(field(Field.FileData, field(Field.Compressed, stored))) - 1 : 0;
  const digest = isStored ? createHash('sha1').update(file.data).digest() : new Uint8Array();
  const numbers = new ByteWriter().words([OperationCode[file.operation.kind], flagsOf(file)]);
  return field(
    Field.FileDescription,
    stringField(file.target),
    stringField(file.mimeType),
    ...(file.capabilities === undefined ? [] : [field(Field.Capabilities, words(file.capabilities))]),
    field(Field.Hash, words(HASH_SHA1), field(Field.Blob, digest)),
    numbers
      .u64(stored.length - COMPRESSED_HEADER_BYTES)
      .u64(file.data.length)
      .u32(index)
      .finish(),
  );
}

function embeddedField(embedded: EmbeddedPackage, store: Store): Uint8Array {
  const { controller, dataUnits } = readContainer(embedded.original ?? writeEka2Package(embedded.package));
  const index = 1 + store.embeddedUnits.length;
  store.embeddedUnits.push(...dataUnits);
  return field(Field.Controller, withoutDataIndex(controller), field(Field.DataIndex, words(index)));
}

function conditionalField({ branches }: Conditional, store: Store): Uint8Array {
  const [first, ...others] = branches.map(({ condition, items }) => [
    conditionField(condition),
    blockField(items, store),
  ]);
  return field(
    Field.If,
    ...first,
    arrayField(
      Field.ElseIf,
      others.map((parts) => field(Field.ElseIf, ...parts)),
    ),
  );
}

function blockField(items: readonly InstallItem[], store: Store): Uint8Array {
  const files = items.flatMap((item) => (item.kind === 'file' ? [fileField(item, store)] : []));
  const packages = items.flatMap((item) => (item.kind === 'package' ? [embeddedField(item, store)] : []));
  const conditionals = items.flatMap((item) => (item.kind === 'if' ? [conditionalField(item, store)] : []));
  return field(
    Field.InstallBlock,
    arrayField(Field.FileDescription, files),
    arrayField(Field.Controller, packages),
    arrayField(Field.If, conditionals),
  );
}

/** Leaves the package unsigned: a signature holds only for the very bytes that were signed. */
export function writeEka2Package(contents: SisPackage): Uint8Array {
  const store: Store = { files: [], embeddedUnits: [] };
  const list = (outer: Field, type: Field, elements: Uint8Array[]): Uint8Array =>
    field(
      outer,
      arrayField(
        type,
        elements.map((element) => field(type, element)),
      ),
    );
  const prerequisites = [contents.targetDevices, contents.dependencies];
  const controller = concatenate([
    infoField(contents),
    list(Field.SupportedOptions, Field.SupportedOption, contents.options.map(strings)),
    list(
      Field.SupportedLanguages,
      Field.Language,
      contents.languages.map((language) => words(language)),
    ),
    field(
      Field.Prerequisites,
      ...prerequisites.map((group) => arrayField(Field.Dependency, group.map(dependencyField))),
    ),
    list(
      Field.Properties,
      Field.Property,
      contents.properties.map(({ key, value }) => words(key, value)),
    ),
    ...(contents.logo ? [field(Field.Logo, fileField(contents.logo, store))] : []),
    blockField(contents.items, store),
    field(Field.DataIndex, words(0)),
  ]);
  const dataUnits = [arrayField(Field.FileData, store.files), ...store.embeddedUnits];
  return writeContainer({ uid: contents.uid, controller, dataUnits });
}

/** Adds the signature that `sign` makes for the bytes it is given, after any that the package has. */
export function addSignature(
  bytes: Uint8Array,
  sign: (data: Uint8Array) => Omit<SignatureChain, 'signedData'>,
): Uint8Array {
  const container = readContainer(bytes);
  const signedData = withoutDataIndex(container.controller);
  const { signatures, certificates } = sign(signedData);
  const fields = signatures.map(({ algorithm, value }) =>
    field(Field.Signature, field(Field.SignatureAlgorithm, stringField(algorithm)), field(Field.Blob, value)),
  );
  const chain = field(Field.CertificateChain, field(Field.Blob, certificates));
  const added = field(Field.SignatureCertificateChain, arrayField(Field.Signature, fields), chain);
  const controller = concatenate([signedData, added, container.controller.subarray(signedData.length)]);
  return writeContainer({ ...container, controller });
}

/** Takes off the latest signature, which is the only one that no other covers. */
export function removeSignature(bytes: Uint8Array, latest: SignatureChain): Uint8Array {
  const container = readContainer(bytes);
  const rest = new FieldReader(container.controller).seek(latest.signedData.length);
  rest.field(Field.SignatureCertificateChain);
  return writeContainer({ ...container, controller: concatenate([latest.signedData, rest.rest()]) });
}
