// The type-length-value fields that a Symbian 9 package is made of, and the constants inside them.
import { ByteReader } from '../byte-reader.js';
import { ByteWriter } from '../byte-writer.js';
import { InputError } from '../input-error.js';
import type { BinaryOperator, TextButtons } from './package.js';

export const SIS_UID = 0x10201a7a;

export enum Field {
  String = 1,
  Array,
  Compressed,
  Version,
  VersionRange,
  Date,
  Time,
  DateTime,
  Uid,
  Language = 11,
  Contents,
  Controller,
  Info,
  SupportedLanguages,
  SupportedOptions,
  Prerequisites,
  Dependency,
  Properties,
  Property,
  Signatures,
  CertificateChain,
  Logo,
  FileDescription,
  Hash,
  If,
  ElseIf,
  InstallBlock,
  Expression,
  Data,
  DataUnit,
  FileData,
  SupportedOption,
  ControllerChecksum,
  DataChecksum,
  Signature,
  Blob,
  SignatureAlgorithm,
  SignatureCertificateChain,
  DataIndex,
  Capabilities,
}

/** Numbered from 1 in a Symbian 9 package, and from 0 in an older one. */
export const BINARY_OPERATORS: readonly BinaryOperator[] = ['=', '<>', '>', '<', '>=', '<=', 'and', 'or'];

export enum Operator {
  Not = 9,
  Exists,
  Property,
  Installed,
  String,
  Option,
  Variable,
  Number,
}

export const OperationCode = { install: 1, run: 2, text: 4, null: 8 } as const;

export const FileFlag = {
  RunOnInstall: 1 << 1,
  RunOnRemove: 1 << 2,
  RunByMimeType: 1 << 3,
  WaitForEnd: 1 << 4,
  SendEnd: 1 << 5,
  FirstTextButtons: 1 << 9,
  VerifyOnRestore: 1 << 15,
} as const;

/** In the order of their flags, from `FirstTextButtons` up, and of their numbers in an older package. */
export const TEXT_BUTTONS: readonly TextButtons[] = [
  'continue',
  'skip-if-no',
  'abort-if-no',
  'exit-if-no',
  'force-abort',
];

export const PackageFlag = { ShutDownApps: 1, NonRemovable: 2 } as const;
export const Compression = { None: 0, Zlib: 1 } as const;
export const HASH_SHA1 = 1;

export function damagedPackage(cause: string): InputError {
  return new InputError(`the package is damaged: ${cause}`);
}

export class FieldReader extends ByteReader {
  constructor(data: Uint8Array) {
    super(data, 'the package');
  }

  /** The contents of the next field if it is of this type. Types newer than we know are skipped, as on a phone. */
  optional(type: Field): FieldReader | undefined {
    while (this.remaining >= 8) {
      const start = this.position;
      const found = this.u32();
      if (found === type) return this.contents();
      if (found <= Field.Capabilities) {
        this.position = start;
        break;
      }
      this.contents();
    }
    return undefined;
  }

  field(type: Field): FieldReader {
    const field = this.optional(type);
    if (!field) throw damagedPackage(`its ${Field[type]} field is missing`);
    return field;
  }

  array(type: Field): FieldReader[] {
    const array = this.field(Field.Array);
    if (array.u32() !== type) throw damagedPackage(`its list of ${Field[type]} fields holds something else`);
    const elements: FieldReader[] = [];
    while (array.remaining > 0) elements.push(array.contents());
    return elements;
  }

  string(): string {
    return this.field(Field.String).text();
  }

  strings(): string[] {
    return this.array(Field.String).map((element) => element.text());
  }

  /** The contents of a String field. */
  text(): string {
    return this.utf16(this.remaining >> 1);
  }

  private contents(): FieldReader {
    const first = this.u32();
    const isLong = first >= 2 ** 31;
    const contents = this.bytes(isLong ? (first - 2 ** 31) * 2 ** 32 + this.u32() : first);
    this.align(4);
    return new FieldReader(contents);
  }
}

export function concatenate(parts: readonly Uint8Array[]): Uint8Array {
  return parts.reduce((output, part) => output.bytes(part), new ByteWriter()).finish();
}

export function words(...values: number[]): Uint8Array {
  return new ByteWriter().words(values).finish();
}

export function field(type: Field, ...parts: Uint8Array[]): Uint8Array {
  const contents = concatenate(parts);
  return new ByteWriter().u32(type).u32(contents.length).bytes(contents).align(4).finish();
}

/** An array states its elements' type once, so each of the `fields` loses its own. */
export function arrayField(type: Field, fields: readonly Uint8Array[]): Uint8Array {
  return field(Field.Array, words(type), concatenate(fields.map((element) => element.subarray(4))));
}

export function stringField(text: string): Uint8Array {
  return field(Field.String, Buffer.from(text, 'utf16le'));
}
