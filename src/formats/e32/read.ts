// Reads an E32 executable or DLL. Every offset in the result has been checked against the section that it is in.
import { ByteReader, wordAt } from '../byte-reader.js';
import { setWordAt } from '../byte-writer.js';
import { InputError } from '../input-error.js';
import { checkSize, LIMITS } from '../limits.js';
import { unpackBytePairs } from './byte-pair.js';
import { inflate } from './deflate.js';
import { readE32Header, type E32Header } from './header.js';
import { bareDllName, type E32Image, type ImportedLibrary, type ImportEntry, type Relocation } from './image.js';
import { Flag, IMPORT_FORMAT_SHIFT, ImportFormat, PAGE_SIZE, RELOCATION_TYPE_SHIFT, RelocationType } from './layout.js';

export { isE32, isEmulatorBuild } from './header.js';

/** Opens the unpacked image at an offset that the header gives. */
type Open = (fileOffset: number) => ByteReader;

function unpack(bytes: Uint8Array, header: E32Header): Uint8Array {
  checkSize('the unpacked executable', header.unpackedSize + header.bssSize, LIMITS.executableBytes);
  const packed = bytes.subarray(header.bodyOffset);
  if (header.compression === 'none') return new Uint8Array(packed);
  if (header.compression === 'deflate') return inflate(packed, header.unpackedSize);
  const body = new Uint8Array(header.unpackedSize);
  const input = new ByteReader(packed, 'the executable');
  const codeSize = unpackBytePairs(input, body);
  const restSize = codeSize < body.length ? unpackBytePairs(input, body.subarray(codeSize)) : 0;
  return body.subarray(0, codeSize + restSize);
}

function checkInside(section: Uint8Array, offset: number, size: number, subject: string): number {
  if (offset < 0 || offset + size > section.length) {
    throw new InputError(`the executable is damaged: ${subject} lies outside its section`);
  }
  return offset;
}

function readRelocations(open: Open, fileOffset: number, section: Uint8Array, header: E32Header): Relocation[] {
  if (fileOffset === 0) return [];
  const reader = open(fileOffset);
  reader.u32();
  const count = reader.u32();
  const relocations: Relocation[] = [];
  // Tools disagree on whether the section's size counts its own header, and on whether the count includes padding.
  const end = Math.min(reader.position + open(fileOffset).u32(), reader.data.length);
  while (relocations.length < count && end - reader.position > 8) {
    const page = reader.u32();
    const block = reader.section(reader.u32() - 8);
    while (block.remaining > 0) {
      const entry = block.u16();
      const type = entry >> RELOCATION_TYPE_SHIFT;
      if (type === RelocationType.Padding) continue;
      if (type > RelocationType.Inferred)
        throw new InputError('the executable is damaged: a relocation has no known type');
      const offset = checkInside(section, page + (entry % PAGE_SIZE), 4, 'a relocation');
      const pointsAtCode = (wordAt(section, offset) - header.codeBase) >>> 0 < header.codeSize;
      const isCode = type === RelocationType.Inferred ? pointsAtCode : type === RelocationType.Code;
      relocations.push({ offset, target: isCode ? 'code' : 'data' });
    }
  }
  return relocations;
}

function readImports(open: Open, code: Uint8Array, header: E32Header): ImportedLibrary[] {
  if (header.importedLibraryCount === 0) return [];
  const format = header.flags >>> IMPORT_FORMAT_SHIFT;
  const reader = open(header.importOffset);
  reader.u32();
  // Images made from PE files keep all their import words together, straight after the text.
  let nextTableSlot = header.textSize;
  const readEntry = (): ImportEntry => {
    const listed = format === ImportFormat.PeWithoutOrdinals ? 0 : reader.u32();
    const offset = checkInside(code, format === ImportFormat.Elf ? listed : nextTableSlot, 4, 'an import');
    nextTableSlot += 4;
    const word = wordAt(code, offset);
    return { offset, ordinal: word & 0xffff, addend: format === ImportFormat.Elf ? word >>> 16 : 0 };
  };
  return reader.repeat(header.importedLibraryCount, () => {
    const linkName = open(header.importOffset + reader.u32()).zeroTerminated();
    const entries: ImportEntry[] = [];
    for (let left = reader.u32(); left > 0; left--) entries.push(readEntry());
    return { dll: bareDllName(linkName), linkName, entries };
  });
}

/** Images made from PE files list exports as bare offsets. This gives them the form that later images have. */
function relocateExports(image: E32Image): void {
  for (let index = 0; index < image.exportCount; index++) {
    const offset = image.exportDirectoryOffset + index * 4;
    setWordAt(image.code, offset, wordAt(image.code, offset) + image.codeBase);
    image.codeRelocations.push({ offset, target: 'code' });
  }
}

export function readE32(bytes: Uint8Array): E32Image {
  const header = readE32Header(bytes);
  const body = unpack(bytes, header);
  const open: Open = (fileOffset) => new ByteReader(body, 'the executable').seek(fileOffset - header.codeOffset);
  const code = open(header.codeOffset).bytes(header.codeSize);
  const data = header.dataSize > 0 ? open(header.dataOffset).bytes(header.dataSize) : new Uint8Array();
  const exportOffset = header.exportCount > 0 ? header.exportOffset - header.codeOffset : 0;
  if (header.exceptionDescriptor !== undefined) {
    checkInside(code, header.exceptionDescriptor, 16, 'the exception descriptor');
  }
  const image: E32Image = {
    abi: header.flags & Flag.Eabi ? 'eka2' : 'eka1',
    compression: header.compression,
    uids: header.uids,
    isDll: (header.flags & Flag.Dll) !== 0,
    moduleVersion: header.moduleVersion,
    usesVfp: (header.flags & Flag.FloatMask) !== 0,
    secureId: header.secureId,
    vendorId: header.vendorId,
    capabilities: header.capabilities,
    priority: header.priority,
    stackSize: header.stackSize,
    heapSizeMin: header.heapSizeMin,
    heapSizeMax: header.heapSizeMax,
    codeBase: header.codeBase,
    dataBase: header.dataBase,
    entryPoint: checkInside(code, header.entryPoint, 2, 'the entry point'),
    code,
    data,
    bssSize: header.bssSize,
    exportDirectoryOffset: checkInside(code, exportOffset, header.exportCount * 4, 'the export directory'),
    exportCount: header.exportCount,
    exceptionDescriptor: header.exceptionDescriptor,
    codeRelocations: readRelocations(open, header.codeRelocationOffset, code, header),
    dataRelocations: readRelocations(open, header.dataRelocationOffset, data, header),
    imports: readImports(open, code, header),
  };
  if (header.flags >>> IMPORT_FORMAT_SHIFT !== ImportFormat.Elf) relocateExports(image);
  return image;
}
