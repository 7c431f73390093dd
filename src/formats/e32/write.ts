// Writes an E32 image. Nothing in the output depends on when or where it was written.
import { wordAt } from '../byte-reader.js';
import { ByteWriter, setWordAt } from '../byte-writer.js';
import { checkedUids } from '../checksums.js';
import { InputError } from '../input-error.js';
import { packBytePairs } from './byte-pair.js';
import { deflate } from './deflate.js';
import { HEADER_WORDS, type HeaderWords } from './header.js';
import type { E32Image, Relocation } from './image.js';
import {
  COMPRESSION_UIDS,
  Cpu,
  Flag,
  HEADER_CRC_OFFSET,
  HEADER_FORMAT_SHIFT,
  headerCrc,
  HeaderFormat,
  IMPORT_FORMAT_SHIFT,
  ImportFormat,
  PAGE_SIZE,
  RELOCATION_TYPE_SHIFT,
  RelocationType,
  SIGNATURE,
} from './layout.js';

const TOOL_VERSION = 2;
const ORIGINAL_HEADER_BYTES = 124;
const ExportDescription = { NoHoles: 0, Bitmap: 1 } as const;

function exportOffsets(image: E32Image): number[] {
  return Array.from({ length: image.exportCount }, (_, index) => image.exportDirectoryOffset + index * 4);
}

function relocationSection(relocations: readonly Relocation[]): Uint8Array {
  if (relocations.length === 0) return new Uint8Array();
  const pages = new Map<number, ByteWriter>();
  for (const { offset, target } of relocations.toSorted((left, right) => left.offset - right.offset)) {
    const page = offset - (offset % PAGE_SIZE);
    const type = target === 'code' ? RelocationType.Code : RelocationType.Data;
    pages.set(page, (pages.get(page) ?? new ByteWriter()).u16((type << RELOCATION_TYPE_SHIFT) | (offset - page)));
  }
  const section = new ByteWriter().u32(0).u32(relocations.length);
  for (const [page, entries] of pages) section.words([page, 8 + entries.align(4).length]).bytes(entries.finish());
  return section.patchU32(0, section.length - 8).finish();
}

function importSection(image: E32Image): Uint8Array {
  if (image.imports.length === 0) return new Uint8Array();
  const namesStart = image.imports.reduce((size, library) => size + 8 + library.entries.length * 4, 4);
  const section = new ByteWriter().u32(0);
  const names = new ByteWriter();
  for (const { linkName, entries } of image.imports) {
    section.u32(namesStart + names.length).u32(entries.length);
    section.words(entries.map((entry) => (image.abi === 'eka2' ? entry.offset : entry.ordinal)));
    names.latin1(linkName).u8(0);
  }
  return section.bytes(names.finish()).align(4).patchU32(0, section.length).finish();
}

/** The code as the file holds it: with each import's ordinal in place and, before Symbian 9, bare export offsets. */
function storedCode(image: E32Image): { code: Uint8Array; relocations: Relocation[]; textSize: number } {
  const code = new ByteWriter().bytes(image.code).align(4).finish();
  const entries = image.imports.flatMap((library) => library.entries);
  for (const { offset, ordinal, addend } of entries) setWordAt(code, offset, (addend << 16) | ordinal);
  if (image.abi === 'eka2') return { code, relocations: image.codeRelocations, textSize: code.length };
  const textSize = entries[0]?.offset ?? code.length;
  if (entries.some((entry, index) => entry.offset !== textSize + index * 4 || entry.addend !== 0)) {
    throw new InputError('an image for Symbian 6 to 8 must keep its imports in one table, with no addends');
  }
  const exports = new Set(exportOffsets(image));
  for (const offset of exports) setWordAt(code, offset, wordAt(code, offset) - image.codeBase);
  return { code, relocations: image.codeRelocations.filter(({ offset }) => !exports.has(offset)), textSize };
}

/** What Symbian 9 adds to the header. An export that has been withdrawn points at the entry point. */
function securityHeader(image: E32Image): Uint8Array {
  const descriptor = image.exceptionDescriptor === undefined ? 0 : image.exceptionDescriptor + 1;
  const header = new ByteWriter().words([image.secureId, image.vendorId, image.capabilities, 0, descriptor, 0]);
  const bitmap = new Uint8Array(Math.ceil(image.exportCount / 8)).fill(0xff);
  exportOffsets(image).forEach((offset, index) => {
    if (wordAt(image.code, offset) === image.codeBase + image.entryPoint) bitmap[index >> 3] &= ~(1 << (index & 7));
  });
  if (bitmap.every((byte) => byte === 0xff)) header.u16(0).u8(ExportDescription.NoHoles);
  else header.u16(bitmap.length).u8(ExportDescription.Bitmap).bytes(bitmap);
  return header.align(4).finish();
}

function flagsOf(image: E32Image, format: number): number {
  const eka2 = Flag.Eabi | Flag.Eka2EntryPoint | (ImportFormat.Elf << IMPORT_FORMAT_SHIFT);
  const optional = [image.isDll && Flag.Dll, image.usesVfp && Flag.Vfp, image.abi === 'eka2' && eka2];
  return optional.reduce<number>((flags, flag) => flags | (flag || 0), format << HEADER_FORMAT_SHIFT);
}

function pack(image: E32Image, body: Uint8Array, codeSize: number): Uint8Array[] {
  if (image.compression === 'none') return [body];
  if (image.compression === 'deflate') return [deflate(body)];
  return [packBytePairs(body.subarray(0, codeSize)), packBytePairs(body.subarray(codeSize))];
}

export function writeE32(image: E32Image): Uint8Array {
  const isEka2 = image.abi === 'eka2';
  const oldFormat = image.compression === 'none' ? HeaderFormat.Original : HeaderFormat.Compressible;
  const format = isEka2 ? HeaderFormat.Secure : oldFormat;
  const security = isEka2 ? securityHeader(image) : new Uint8Array();
  const headerSize = ORIGINAL_HEADER_BYTES + (format === HeaderFormat.Original ? 0 : 4) + security.length;
  const { code, relocations, textSize } = storedCode(image);
  const body = new ByteWriter();
  const place = (section: Uint8Array): number =>
    section.length === 0 ? 0 : headerSize + body.align(4).bytes(section).length - section.length;
  const words: HeaderWords = {
    ...image,
    flags: flagsOf(image, format),
    codeSize: code.length,
    dataSize: image.data.length,
    importedLibraryCount: image.imports.length,
    exportOffset: image.exportCount > 0 ? headerSize + image.exportDirectoryOffset : 0,
    textSize,
    codeOffset: place(code),
    dataOffset: place(image.data),
    importOffset: place(importSection(image)),
    codeRelocationOffset: place(relocationSection(relocations)),
    dataRelocationOffset: place(relocationSection(image.dataRelocations)),
  };
  const file = new ByteWriter().bytes(checkedUids(image.uids)).u32(SIGNATURE);
  file.words([isEka2 ? 0 : Cpu.ArmV4, image.moduleVersion, COMPRESSION_UIDS[image.compression], TOOL_VERSION, 0, 0]);
  file
    .words(HEADER_WORDS.map((name) => words[name]))
    .u16(image.priority)
    .u16(isEka2 ? Cpu.ArmV5 : 0);
  if (format !== HeaderFormat.Original) file.u32(image.compression === 'none' ? 0 : body.length);
  if (isEka2) file.patchU32(HEADER_CRC_OFFSET, headerCrc(file.bytes(security).finish()));
  for (const part of pack(image, body.finish(), code.length)) file.bytes(part);
  return file.finish();
}
