// An executable or DLL in Symbian's E32 format, as plain data.
import type { Uids } from '../checksums.js';

/** A word that holds a link-time address. Loading adds the distance that the `target` section has moved. */
export interface Relocation {
  offset: number;
  target: 'code' | 'data';
}

/** A word in the code that loading replaces with the address of an export plus `addend`. */
export interface ImportEntry {
  offset: number;
  ordinal: number;
  addend: number;
}

export interface ImportedLibrary {
  /** Bare and in lower case: `euser.dll`. */
  dll: string;
  /** As written in the image: `euser{000a0000}[100039e5].dll`. */
  linkName: string;
  entries: ImportEntry[];
}

export type E32Compression = 'none' | 'deflate' | 'bytepair';

export interface E32Image {
  /** `eka2` is the EABI of Symbian 9; `eka1` is the GCC 2.9 ABI of Symbian 6 to 8. */
  abi: 'eka1' | 'eka2';
  compression: E32Compression;
  uids: Uids;
  isDll: boolean;
  /** Major version in the high half, minor in the low. */
  moduleVersion: number;
  usesVfp: boolean;
  secureId: number;
  vendorId: number;
  /** One bit for each `TCapability`. */
  capabilities: number;
  /** A `TProcessPriority`. */
  priority: number;
  stackSize: number;
  heapSizeMin: number;
  heapSizeMax: number;
  /** The addresses that the image was linked for. */
  codeBase: number;
  dataBase: number;
  /** An offset in `code`. */
  entryPoint: number;
  code: Uint8Array;
  data: Uint8Array;
  bssSize: number;
  /** The offset in `code` of ordinal 1. Each entry is a link-time address with a relocation, in both ABIs. */
  exportDirectoryOffset: number;
  exportCount: number;
  /** An offset in `code`. */
  exceptionDescriptor: number | undefined;
  codeRelocations: Relocation[];
  dataRelocations: Relocation[];
  imports: ImportedLibrary[];
}

/** `euser{000a0000}[100039e5].dll` and `EUSER[100039e5].DLL` both give `euser.dll`. */
export function bareDllName(linkName: string): string {
  return linkName.replace(/\{[0-9a-f]*\}|\[[0-9a-f]*\]/gi, '').toLowerCase();
}
