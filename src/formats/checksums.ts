// The checksums that Symbian's file formats share.
import { ByteWriter } from './byte-writer.js';

export type Uids = [number, number, number];

function tableOf(entryFor: (byte: number) => number, shift: (value: number) => number): Uint32Array {
  return Uint32Array.from({ length: 256 }, (_, byte) => {
    let value = entryFor(byte);
    for (let bit = 0; bit < 8; bit++) value = shift(value);
    return value;
  });
}

const CRC16_TABLE = tableOf(
  (byte) => byte << 8,
  (value) => ((value << 1) ^ (value & 0x8000 ? 0x1021 : 0)) & 0xffff,
);

const CRC32_TABLE = tableOf(
  (byte) => byte,
  (value) => (value >>> 1) ^ (value & 1 ? 0xedb88320 : 0),
);

/** CCITT CRC-16, as `Mem::Crc` computes it. */
export function crc16(bytes: Uint8Array, initial: number = 0): number {
  let crc = initial;
  for (let index = 0; index < bytes.length; index++) {
    crc = ((crc << 8) & 0xffff) ^ CRC16_TABLE[(crc >> 8) ^ bytes[index]];
  }
  return crc;
}

/** CRC-32 as `Mem::Crc32` computes it: unlike zlib's, it inverts nothing. */
export function crc32(bytes: Uint8Array, initial: number = 0): number {
  let crc = initial;
  for (let index = 0; index < bytes.length; index++) crc = (crc >>> 8) ^ CRC32_TABLE[(crc ^ bytes[index]) & 0xff];
  return crc >>> 0;
}

/** The word that follows the three UIDs at the start of a file. */
export function uidChecksum(uids: Readonly<Uids>): number {
  const bytes = new ByteWriter().words(uids).finish();
  const everyOther = (first: number): number => crc16(bytes.filter((_, index) => index % 2 === first));
  return ((everyOther(1) << 16) | everyOther(0)) >>> 0;
}

/** The 16 bytes that open most Symbian files. */
export function checkedUids(uids: Readonly<Uids>): Uint8Array {
  return new ByteWriter().words(uids).u32(uidChecksum(uids)).finish();
}
