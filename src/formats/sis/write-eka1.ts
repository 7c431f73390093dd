// Writes a package for Symbian 6 to 8.
import { zlibSync } from 'fflate';
import { ByteWriter } from '../byte-writer.js';
import { checkedUids } from '../checksums.js';
import { InputError } from '../input-error.js';
import {
  CHECKSUM_OFFSET,
  FileType,
  HEADER_BYTES,
  HeaderFlag,
  INSTALLER_UID,
  Line,
  Operator,
  OPTION_VARIABLE_BASE,
  packageChecksum,
  RELEASE_6_INSTALLER_VERSION,
  RELEASE_6_UID,
  RunOption,
  SELECTED_OPTIONS_BYTES,
} from './eka1-layout.js';
import { BINARY_OPERATORS, TEXT_BUTTONS } from './fields.js';
import {
  allFiles,
  typeNumberOf,
  type Condition,
  type EmbeddedPackage,
  type InstallItem,
  type SisFile,
  type SisPackage,
  type Version,
} from './package.js';

/** A word of the tables, or the position of bytes that are placed after them. */
type Cell = number | { pointsTo: Uint8Array; isFile?: boolean };

function localised(texts: readonly string[]): Cell[] {
  const encoded = texts.map((text) => Buffer.from(text, 'utf16le'));
  return [...encoded.map((text) => text.length), ...encoded.map((text) => ({ pointsTo: text }))];
}

function versionCells({ major, minor, build }: Version): number[] {
  return [(minor << 16) | (major & 0xffff), build];
}

function conditionCells(condition: Condition): Cell[] {
  switch (condition.kind) {
    case 'binary':
      return [
        BINARY_OPERATORS.indexOf(condition.operator),
        ...[condition.left, condition.right].flatMap(conditionCells),
      ];
    case 'not':
      return [Operator.Not, ...conditionCells(condition.operand)];
    case 'property':
      return [Operator.Property, ...[condition.uid, condition.key].flatMap(conditionCells)];
    case 'exists':
      return [Operator.Exists, Operator.String, ...localised([condition.path])];
    case 'string':
      return [Operator.String, ...localised([condition.value])];
    case 'option':
      return [Operator.Variable, OPTION_VARIABLE_BASE + condition.number, 0];
    case 'variable':
      return [Operator.Variable, condition.id, 0];
    case 'number':
      return [Operator.Number, condition.value, 0];
    case 'installed':
      throw new InputError('the condition package() needs a Symbian 9 package');
  }
}

function typeAndOption({ operation, mimeType }: SisFile): [FileType, number] {
  if (operation.kind === 'install') return [FileType.Install, 0];
  if (operation.kind === 'null') return [FileType.Null, 0];
  if (operation.kind === 'text') return [FileType.Text, TEXT_BUTTONS.indexOf(operation.buttons)];
  const when = !operation.onRemove ? 0 : operation.onInstall ? RunOption.OnBoth : RunOption.OnRemove;
  const how = (operation.waits ? RunOption.WaitForEnd : 0) | (operation.endsWithInstaller ? RunOption.SendEnd : 0);
  return [mimeType ? FileType.Mime : FileType.Run, when | how];
}

function fileLine(item: SisFile | EmbeddedPackage): Cell[] {
  const isFile = item.kind === 'file';
  const data = isFile ? item.data : (item.original ?? writeEka1Package(item.package));
  const stored = data.length > 0 ? zlibSync(data, { level: 9 }) : data;
  // The host's name for the file is kept only for the installer to show, so ours is the same on every host.
  const source = isFile ? (item.target.split('\\').at(-1) ?? '') : `${item.package.uid.toString(16)}.sis`;
  return [
    Line.File,
    ...(isFile ? typeAndOption(item) : [FileType.Package, item.package.uid]),
    ...[source, isFile ? item.target : ''].flatMap((text) => localised([text])),
    stored.length,
    { pointsTo: stored, isFile: true },
    data.length,
    ...localised([isFile ? item.mimeType : '']),
  ];
}

function linesOf(items: readonly InstallItem[]): Cell[][] {
  return items.flatMap((item) => {
    if (item.kind !== 'if') return [fileLine(item)];
    const branches = item.branches.flatMap((branch, index) => {
      const condition = conditionCells(branch.condition);
      return [[index === 0 ? Line.If : Line.ElseIf, condition.length * 4, ...condition], ...linesOf(branch.items)];
    });
    return [...branches, [Line.EndIf]];
  });
}

export function writeEka1Package(contents: SisPackage): Uint8Array {
  const { options, languages, properties } = contents;
  const selected = Array.from({ length: SELECTED_OPTIONS_BYTES / 4 }, () => -1);
  const optionLines =
    options.length > 0 ? [[Line.Options, options.length, ...options.flatMap(localised), ...selected]] : [];
  const lines = [...optionLines, ...linesOf(contents.items)].reverse();
  const dependencies = [...contents.targetDevices, ...contents.dependencies];

  const body = new ByteWriter().bytes(new Uint8Array(HEADER_BYTES));
  for (const language of languages) body.u16(language);
  const pointers: { position: number; pointsTo: Uint8Array; isFile?: boolean }[] = [];
  const table = (cells: readonly Cell[]): number => {
    const start = body.length;
    for (const cell of cells) {
      if (typeof cell !== 'number') pointers.push({ position: body.length, ...cell });
      body.u32(typeof cell === 'number' ? cell : 0);
    }
    return start;
  };
  const anyVersion = { major: 0, minor: 0, build: 0 };
  const linesStart = table(lines.flat());
  const dependenciesStart = table(
    dependencies.flatMap(({ uid, from, names }) => [uid, ...versionCells(from ?? anyVersion), ...localised(names)]),
  );
  const namesStart = table(localised(contents.names));
  const propertiesStart = table(properties.flatMap(({ key, value }) => [key, value]));
  // The phone keeps a copy of the package up to its first file, so every string must come before that.
  for (const { position, pointsTo } of pointers.toSorted(
    (left, right) => Number(!!left.isFile) - Number(!!right.isFile),
  )) {
    body.patchU32(position, body.length).bytes(pointsTo);
  }

  const header = new ByteWriter().bytes(checkedUids([contents.uid, RELEASE_6_UID, INSTALLER_UID]));
  for (const count of [0, languages.length, lines.length, dependencies.length, 0, 0, 0, properties.length])
    header.u16(count);
  header
    .u32(RELEASE_6_INSTALLER_VERSION)
    .u16(HeaderFlag.Unicode | (contents.shutsDownApps ? HeaderFlag.ShutDownApps : 0));
  header.u16(typeNumberOf(contents)).words(versionCells(contents.version));
  const spaceNeeded = allFiles(contents.items).reduce((size, file) => size + file.data.length, 0);
  header.words([HEADER_BYTES, linesStart, dependenciesStart, 0, namesStart, 0, propertiesStart, 0, spaceNeeded]);
  const file = body.finish();
  file.set(header.finish());
  file.set(new ByteWriter().u16(packageChecksum(file, file.length)).finish(), CHECKSUM_OFFSET);
  return file;
}
