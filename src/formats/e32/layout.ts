// The constants of the E32 file layout, shared by its reader and writer.
import { setWordAt } from '../byte-writer.js';
import { crc32 } from '../checksums.js';
import type { E32Compression } from './image.js';

/** The second UID of an application. */
export const APPLICATION_UID = 0x100039ce;
export const DLL_UID = 0x10000079;
export const EXE_UID = 0x1000007a;

export const SIGNATURE = 0x434f5045; // "EPOC"
export const SIGNATURE_OFFSET = 16;
export const HEADER_CRC_OFFSET = 20;
const HEADER_CRC_PLACEHOLDER = 0xc90fdaa2;

export const COMPRESSION_UIDS: Record<E32Compression, number> = { none: 0, deflate: 0x101f7afc, bytepair: 0x102822aa };

export const Flag = { Dll: 0x1, Eabi: 0x8, Eka2EntryPoint: 0x20, Vfp: 0x100000, FloatMask: 0xf00000 } as const;

export const HEADER_FORMAT_SHIFT = 24;
export const HeaderFormat = { Original: 0, Compressible: 1, Secure: 2 } as const;

export const IMPORT_FORMAT_SHIFT = 28;
export const ImportFormat = { Pe: 0, Elf: 1, PeWithoutOrdinals: 2 } as const;

export const Cpu = { X86: 0x1000, ArmV4: 0x2000, ArmV5: 0x2001, ArmV6: 0x2002 } as const;

export const PAGE_SIZE = 0x1000;
export const RELOCATION_TYPE_SHIFT = 12;
export const RelocationType = { Padding: 0, Code: 1, Data: 2, Inferred: 3 } as const;

export function headerCrc(header: Uint8Array): number {
  const copy = new Uint8Array(header);
  setWordAt(copy, HEADER_CRC_OFFSET, HEADER_CRC_PLACEHOLDER);
  return crc32(copy);
}
