// The constants of packages for EPOC release 5 and Symbian 6 to 8, shared by their reader and writer.
import { crc16 } from '../checksums.js';

export const RELEASE_5_UID = 0x1000006d;
export const RELEASE_6_UID = 0x10003a12;
export const INSTALLER_UID = 0x10000419;

export const CHECKSUM_OFFSET = 16;
export const HEADER_BYTES = 100;
export const RELEASE_6_INSTALLER_VERSION = 200;

export const HeaderFlag = { Unicode: 1, Uncompressed: 8, ShutDownApps: 16 } as const;

export enum Line {
  File,
  LanguageFile,
  Options,
  If,
  ElseIf,
  Else,
  EndIf,
}

export enum FileType {
  Install,
  Text,
  Package,
  Run,
  Null,
  Mime,
  RemovablePackage,
  Container,
  TextOnRemoval,
}

export const RunOption = { OnRemove: 1, OnBoth: 2, SendEnd: 0x100, WaitForEnd: 0x200 } as const;

export enum Operator {
  Exists = 8,
  DeviceAttribute,
  Property,
  Not,
  String,
  Variable,
  Number,
}

export const OPTION_VARIABLE_BASE = 0x2000;
export const SELECTED_OPTIONS_BYTES = 16;

/** Covers all but the checksum itself, up to `end`. */
export function packageChecksum(bytes: Uint8Array, end: number): number {
  return crc16(bytes.subarray(CHECKSUM_OFFSET + 2, end), crc16(bytes.subarray(0, CHECKSUM_OFFSET)));
}
