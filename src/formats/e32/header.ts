// Reads and checks the header of an E32 image, in each of its three formats.
import { ByteReader, wordAt } from '../byte-reader.js';
import { uidChecksum, type Uids } from '../checksums.js';
import { InputError } from '../input-error.js';
import type { E32Compression } from './image.js';
import {
  COMPRESSION_UIDS,
  Cpu,
  HEADER_FORMAT_SHIFT,
  headerCrc,
  HeaderFormat,
  SIGNATURE,
  SIGNATURE_OFFSET,
} from './layout.js';

/** Consecutive words that every header format has, in file order. */
export const HEADER_WORDS = [
  'flags',
  'codeSize',
  'dataSize',
  'heapSizeMin',
  'heapSizeMax',
  'stackSize',
  'bssSize',
  'entryPoint',
  'codeBase',
  'dataBase',
  'importedLibraryCount',
  'exportOffset',
  'exportCount',
  'textSize',
  'codeOffset',
  'dataOffset',
  'importOffset',
  'codeRelocationOffset',
  'dataRelocationOffset',
] as const;

export type HeaderWords = Record<(typeof HEADER_WORDS)[number], number>;

export interface E32Header extends HeaderWords {
  uids: Uids;
  moduleVersion: number;
  compression: E32Compression;
  /** The size of all that follows the header, once unpacked. */
  unpackedSize: number;
  /** Where in the file that starts. Symbian 8's `codeOffset` does not count the word that holds `unpackedSize`. */
  bodyOffset: number;
  priority: number;
  secureId: number;
  vendorId: number;
  capabilities: number;
  exceptionDescriptor: number | undefined;
}

const TOOL_VERSION_AND_TIME_BYTES = 12;

export function isE32(bytes: Uint8Array): boolean {
  return bytes.length >= SIGNATURE_OFFSET + 4 && wordAt(bytes, SIGNATURE_OFFSET) === SIGNATURE;
}

/** Builds for the SDK's emulator are Windows programs. */
export function isEmulatorBuild(bytes: Uint8Array): boolean {
  const PE_POINTER_OFFSET = 0x3c;
  const startsLike = (offset: number, text: string): boolean =>
    Buffer.from(bytes.subarray(offset, offset + text.length)).toString('latin1') === text;
  return startsLike(0, 'MZ') && startsLike(wordAt(bytes, PE_POINTER_OFFSET), 'PE\0\0');
}

function emulatorBuildError(): InputError {
  return new InputError('this is an x86 emulator build (WINS or WINSCW); an ARM build (GCCE or ARMV5) is needed');
}

function compressionOf(uid: number): E32Compression {
  const known = Object.entries(COMPRESSION_UIDS).find(([, value]) => value === uid);
  if (!known) throw new InputError(`the executable uses an unknown compression method, 0x${uid.toString(16)}`);
  return known[0] as E32Compression;
}

export function readE32Header(bytes: Uint8Array): E32Header {
  if (bytes.length === 0) throw new InputError('the file is empty');
  if (isEmulatorBuild(bytes)) throw emulatorBuildError();
  if (!isE32(bytes)) throw new InputError('this is not a Symbian executable: it has no E32 header');
  const reader = new ByteReader(bytes, 'the executable');
  const uids: Uids = [reader.u32(), reader.u32(), reader.u32()];
  if (reader.u32() !== uidChecksum(uids)) throw new InputError('the executable is damaged: its UID checksum is wrong');
  reader.u32();
  const [crcOrCpu, version, compressionUid] = reader.repeat(3, () => reader.u32());
  reader.skip(TOOL_VERSION_AND_TIME_BYTES);
  const words = Object.fromEntries(HEADER_WORDS.map((name) => [name, reader.u32()])) as HeaderWords;
  const format = (words.flags >>> HEADER_FORMAT_SHIFT) & 0xf;
  if (format > HeaderFormat.Secure) throw new InputError(`the executable has an unknown header format, ${format}`);
  const priority = reader.u16();
  const cpu = reader.u16();
  if ((format === HeaderFormat.Secure ? cpu : crcOrCpu) === Cpu.X86) throw emulatorBuildError();
  const compression = format === HeaderFormat.Original ? 'none' : compressionOf(compressionUid);
  const statedSize = format === HeaderFormat.Original ? 0 : reader.u32();
  const unpackedSize = compression === 'none' ? bytes.length - words.codeOffset : statedSize;
  const bodyOffset = compression === 'none' ? words.codeOffset : Math.max(words.codeOffset, reader.position);
  const common = { ...words, uids, compression, unpackedSize, bodyOffset, priority };
  const header = new ByteReader(bytes, reader.subject).bytes(words.codeOffset);
  if (format !== HeaderFormat.Secure) {
    return {
      ...common,
      moduleVersion: 0,
      secureId: uids[2],
      vendorId: 0,
      capabilities: 0,
      exceptionDescriptor: undefined,
    };
  }
  if (crcOrCpu !== headerCrc(header)) throw new InputError('the executable is damaged: its header checksum is wrong');
  const [secureId, vendorId, capabilities, , descriptor] = reader.repeat(5, () => reader.u32());
  const exceptionDescriptor = descriptor & 1 && descriptor !== 0xffffffff ? descriptor - 1 : undefined;
  return { ...common, moduleVersion: version, secureId, vendorId, capabilities, exceptionDescriptor };
}
