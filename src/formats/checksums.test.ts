import { expect, test } from 'vitest';
import { crc16, crc32, uidChecksum } from './checksums.js';

const CHECK = Buffer.from('123456789');

test('crc16 is CRC-16/XMODEM, and can be continued', () => {
  expect(crc16(CHECK)).toBe(0x31c3);
  expect(crc16(CHECK.subarray(4), crc16(CHECK.subarray(0, 4)))).toBe(0x31c3);
});

test('crc32 is the usual one without its inversions', () => {
  expect(~crc32(CHECK, 0xffffffff) >>> 0).toBe(0xcbf43926);
});

test('the UID checksum of a bitmap file is the one that every such file has', () => {
  expect(uidChecksum([0x10000037, 0x10000042, 0])).toBe(0x47396439);
});
