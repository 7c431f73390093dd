// The directory of a zip file. It is read here because Symbian shows checksums and methods, and has its own errors.
import { ByteReader } from '../../formats/byte-reader.js';
import { InputError } from '../../formats/input-error.js';
import { asBuffer } from '../../formats/user-text.js';
import { Leave } from '../../kernel/failures.js';

const KCentralDirectoryTrailerNotFound = -257;
const KCentralDirectoryTrailerInvalid = -259;
const KMultiDiskArchivesNotSupported = -262;
const KZipFileIOError = -267;
const [TRAILER, ENTRY, LOCAL_HEADER] = ['PK\x05\x06', 'PK\x01\x02', 'PK\x03\x04'];
const [TRAILER_SIZE, LOCAL_HEADER_SIZE] = [22, 30];

export interface Member {
  /** With backslashes. */
  readonly name: string;
  readonly method: number;
  readonly crc: number;
  readonly compressedSize: number;
  readonly size: number;
  /** Undefined if its own header is damaged. */
  readonly data?: Uint8Array;
}

function dataAt(file: Buffer, offset: number, size: number): Uint8Array | undefined {
  if (offset + LOCAL_HEADER_SIZE > file.length || file.toString('latin1', offset, offset + 4) !== LOCAL_HEADER)
    return undefined;
  const afterHeader = offset + LOCAL_HEADER_SIZE;
  const start = afterHeader + file.readUInt16LE(afterHeader - 4) + file.readUInt16LE(afterHeader - 2);
  return file.subarray(start, start + size);
}

function readMember(file: Buffer, directory: ByteReader): Member {
  if (directory.latin1(4) !== ENTRY) throw new Leave(KZipFileIOError);
  const [, , , method] = directory.repeat(4, () => directory.u16());
  const [, crc, compressedSize, size] = directory.repeat(4, () => directory.u32());
  const [nameLength, extraLength, commentLength] = directory.repeat(7, () => directory.u16());
  const data = dataAt(file, directory.u32(), compressedSize);
  const name = asBuffer(directory.bytes(nameLength)).toString().replaceAll('/', '\\');
  directory.skip(extraLength + commentLength);
  return { name, method, crc, compressedSize, size, data };
}

export function readMembersL(bytes: Uint8Array): Member[] {
  const file = asBuffer(bytes);
  const at = file.length < TRAILER_SIZE ? -1 : file.lastIndexOf(TRAILER, -TRAILER_SIZE, 'latin1');
  if (at < 0) throw new Leave(KCentralDirectoryTrailerNotFound);
  const reader = new ByteReader(file, 'the archive').seek(at + TRAILER.length);
  const [disk, firstDisk, , count] = reader.repeat(4, () => reader.u16());
  const [size, offset] = [reader.u32(), reader.u32()];
  if (disk !== firstDisk) throw new Leave(KMultiDiskArchivesNotSupported);
  if (offset + size > file.length) throw new Leave(KCentralDirectoryTrailerInvalid);
  try {
    return reader.seek(offset).repeat(count, () => readMember(file, reader));
  } catch (error) {
    throw error instanceof InputError ? new Leave(KZipFileIOError) : error;
  }
}
