// Reads a package for EPOC release 5 or Symbian 6 to 8: a table of lines, last first, that point at strings and files.
import { ByteReader, wordAt } from '../byte-reader.js';
import {
  CHECKSUM_OFFSET,
  FileType,
  HeaderFlag,
  INSTALLER_UID,
  Line,
  Operator,
  OPTION_VARIABLE_BASE,
  packageChecksum,
  RELEASE_5_UID,
  RELEASE_6_UID,
  RunOption,
  SELECTED_OPTIONS_BYTES,
} from './eka1-layout.js';
import { BINARY_OPERATORS, damagedPackage, TEXT_BUTTONS } from './fields.js';
import {
  always,
  isLanguage,
  PACKAGE_TYPES,
  type Condition,
  type Conditional,
  type FileOperation,
  type InstallItem,
  type SisPackage,
  type Version,
} from './package.js';
import { checkConditionDepth, checkPackageDepth, Unpacker } from './unpacker.js';

type ParsedLine =
  | { type: Line.File; item: InstallItem }
  | { type: Line.Options; options: string[][] }
  | { type: Line.If | Line.ElseIf; condition: Condition }
  | { type: Line.EndIf };

export function isEka1Package(bytes: Uint8Array): boolean {
  return [RELEASE_5_UID, RELEASE_6_UID].includes(wordAt(bytes, 4)) && wordAt(bytes, 8) === INSTALLER_UID;
}

function readVersion(reader: ByteReader): Version {
  return { major: reader.i16(), minor: reader.i16(), build: reader.i32() };
}

function operationOf(type: FileType, option: number): FileOperation {
  switch (type) {
    case FileType.Install:
      return { kind: 'install' };
    case FileType.Text:
      return { kind: 'text', buttons: TEXT_BUTTONS[option] ?? 'continue' };
    case FileType.Run:
    case FileType.Mime: {
      const has = (flag: number): boolean => (option & flag) !== 0;
      const [onInstall, onRemove] = [!has(RunOption.OnRemove), has(RunOption.OnRemove | RunOption.OnBoth)];
      return {
        kind: 'run',
        onInstall,
        onRemove,
        waits: has(RunOption.WaitForEnd),
        endsWithInstaller: has(RunOption.SendEnd),
      };
    }
    case FileType.Null:
    case FileType.Container:
    case FileType.TextOnRemoval:
      return { kind: 'null' };
    default:
      throw damagedPackage('a file has an unknown operation');
  }
}

/** Turns the flat list of lines into a tree. */
function nest(lines: readonly ParsedLine[]): InstallItem[] {
  const top: InstallItem[] = [];
  const open: Conditional[] = [];
  const current = (): InstallItem[] => open.at(-1)?.branches.at(-1)?.items ?? top;
  for (const line of lines) {
    if (line.type === Line.Options) continue;
    if (line.type === Line.File) {
      current().push(line.item);
      continue;
    }
    if (line.type === Line.If) {
      const conditional: Conditional = { kind: 'if', branches: [] };
      current().push(conditional);
      checkConditionDepth(open.push(conditional));
    }
    if (open.length === 0) throw damagedPackage('its conditional blocks do not nest');
    if (line.type === Line.EndIf) open.pop();
    else open[open.length - 1].branches.push({ condition: line.condition, items: [] });
  }
  return top;
}

class PackageReader {
  private readonly isRelease6: boolean;
  private flags = 0;
  private languages: number[] = [];

  constructor(
    private readonly bytes: Uint8Array,
    private readonly unpacker: Unpacker,
    private readonly depth: number,
  ) {
    checkPackageDepth(depth);
    if (!isEka1Package(bytes)) throw damagedPackage('an embedded package is not a package');
    this.isRelease6 = wordAt(bytes, 4) === RELEASE_6_UID;
  }

  read(): SisPackage {
    const header = this.at(CHECKSUM_OFFSET);
    const [checksum, languageCount, lineCount, dependencyCount, , , , propertyCount] = header.repeat(8, () =>
      header.u16(),
    );
    header.u32(); // The installer's version, which the UID has told us.
    this.flags = header.u16();
    const type = PACKAGE_TYPES.eka1[header.u16()] ?? 'application';
    const version = readVersion(header);
    const [languages, lines, dependencies, , names] = header.repeat(5, () => this.at(header.u32()));
    const [signatureOffset, propertyOffset] = this.isRelease6 ? [header.u32(), header.u32()] : [0, 0];
    const properties = this.at(propertyOffset);
    this.languages = languages.repeat(languageCount, () => languages.u16());
    if (languageCount === 0) throw damagedPackage('it lists no language');
    const parsed = lines.repeat(lineCount, () => this.line(lines)).reverse();
    // Checked after the files, so that a package that is merely cut short is called truncated.
    if (checksum !== packageChecksum(this.bytes, signatureOffset || this.bytes.length)) {
      throw damagedPackage('its checksum is wrong');
    }
    return {
      generation: 'eka1',
      uid: wordAt(this.bytes, 0),
      type,
      version,
      languages: this.languages,
      names: this.localised(names),
      vendor: '',
      vendorNames: this.languages.map(() => ''),
      shutsDownApps: (this.flags & HeaderFlag.ShutDownApps) !== 0,
      nonRemovable: false,
      options: parsed.flatMap((line) => (line.type === Line.Options ? line.options : [])),
      targetDevices: [],
      dependencies: dependencies.repeat(dependencyCount, () => ({
        uid: dependencies.u32(),
        from: readVersion(dependencies),
        names: this.localised(dependencies),
      })),
      properties: properties.repeat(this.isRelease6 ? propertyCount : 0, () => ({
        key: properties.i32(),
        value: properties.i32(),
      })),
      items: nest(parsed),
      signatures: [],
    };
  }

  private at(offset: number): ByteReader {
    return new ByteReader(this.bytes, 'the package').seek(offset);
  }

  private text(size: number, offset: number): string {
    if (size === 0) return '';
    const stored = this.unpacker.unpack(this.at(offset).bytes(size), false, size, 'a name');
    return Buffer.from(stored).toString(this.flags & HeaderFlag.Unicode ? 'utf16le' : 'latin1');
  }

  private string(reader: ByteReader): string {
    return this.text(reader.u32(), reader.u32());
  }

  private localised(reader: ByteReader): string[] {
    return this.languages.map(() => reader.u32()).map((size) => this.text(size, reader.u32()));
  }

  private line(reader: ByteReader): ParsedLine {
    const type = reader.u32();
    switch (type) {
      case Line.File:
        return { type, item: this.variants(reader, 1)[0] };
      case Line.LanguageFile: {
        const variants = this.variants(reader, this.languages.length);
        const branches = variants.map((item, index) => ({
          condition: isLanguage(this.languages[index]),
          items: [item],
        }));
        return { type: Line.File, item: { kind: 'if', branches } };
      }
      case Line.Options: {
        const options = reader.repeat(reader.u32(), () => this.localised(reader));
        reader.skip(SELECTED_OPTIONS_BYTES);
        return { type, options };
      }
      case Line.If:
      case Line.ElseIf:
        return { type, condition: this.condition(reader.section(reader.u32()), 0) };
      case Line.Else:
        return { type: Line.ElseIf, condition: always() };
      case Line.EndIf:
        return { type };
      default:
        throw damagedPackage('it has a line of an unknown kind');
    }
  }

  private variants(reader: ByteReader, count: number): InstallItem[] {
    const [type, option] = [reader.u32(), reader.u32()];
    const [source, target] = [this.string(reader), this.string(reader)];
    const column = (): number[] => reader.repeat(count, () => reader.u32());
    const [storedSizes, offsets] = [column(), column()];
    const sizes = this.isRelease6 ? column() : storedSizes;
    const mimeType = this.isRelease6 ? this.string(reader) : '';
    const isCompressed = this.isRelease6 && !(this.flags & HeaderFlag.Uncompressed);
    return storedSizes.map((storedSize, index) => {
      const stored = storedSize === 0 ? new Uint8Array() : this.at(offsets[index]).bytes(storedSize);
      const size = isCompressed && storedSize > 0 ? sizes[index] : storedSize;
      const data = this.unpacker.unpack(stored, isCompressed, size, target || source);
      if (type === FileType.Package || type === FileType.RemovablePackage) {
        return { kind: 'package', package: new PackageReader(data, this.unpacker, this.depth + 1).read() };
      }
      return { kind: 'file', target, operation: operationOf(type, option), mimeType, verifyOnRestore: false, data };
    });
  }

  private condition(reader: ByteReader, depth: number): Condition {
    checkConditionDepth(depth);
    const operand = (): Condition => this.condition(reader, depth + 1);
    const operator = reader.u32();
    if (operator < BINARY_OPERATORS.length) {
      return { kind: 'binary', operator: BINARY_OPERATORS[operator], left: operand(), right: operand() };
    }
    if (operator === Operator.Not) return { kind: 'not', operand: operand() };
    if (operator === Operator.Property) return { kind: 'property', uid: operand(), key: operand() };
    if (operator === Operator.String) return { kind: 'string', value: this.string(reader) };
    if (operator === Operator.Number || operator === Operator.Variable) {
      const [value] = [reader.i32(), reader.u32()];
      if (operator === Operator.Number) return { kind: 'number', value };
      const isOption = value >= OPTION_VARIABLE_BASE;
      return isOption ? { kind: 'option', number: value - OPTION_VARIABLE_BASE } : { kind: 'variable', id: value };
    }
    const argument = operand();
    if (operator === Operator.Exists && argument.kind === 'string') return { kind: 'exists', path: argument.value };
    if (operator === Operator.DeviceAttribute && argument.kind === 'number')
      return { kind: 'variable', id: argument.value };
    throw damagedPackage('a condition has an unknown operator');
  }
}

export function readEka1Package(bytes: Uint8Array): SisPackage {
  return new PackageReader(bytes, new Unpacker(), 0).read();
}
