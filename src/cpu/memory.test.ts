import { describe, expect, it } from 'vitest';
import { GUEST_START, Memory, MemoryFault, PAGE_SIZE, READ, WRITE } from './memory.js';

const memory = new Memory();
const WRITABLE = GUEST_START;
const READ_ONLY = WRITABLE + PAGE_SIZE;
const UNMAPPED = READ_ONLY + PAGE_SIZE;
memory.protect(WRITABLE, PAGE_SIZE, READ | WRITE);
memory.protect(READ_ONLY, PAGE_SIZE, READ);

function faultOf(access) {
  try {
    access();
  } catch (fault) {
    return fault;
  }
}

describe('Memory', () => {
  it('is little-endian, and lets the host use any alignment', () => {
    memory.write32(WRITABLE + 1, 0x8102_0304);
    expect([memory.readU8(WRITABLE + 1), memory.readU16(WRITABLE + 3), memory.readU32(WRITABLE + 1)]).toEqual([
      4, 0x8102, 0x8102_0304,
    ]);
  });

  it('names the first byte that it refuses, and writes none', () => {
    expect(faultOf(() => memory.fill(READ_ONLY - 2, 4, 9))).toEqual(new MemoryFault(READ_ONLY, 'write'));
    expect(memory.readU16(READ_ONLY - 2)).toBe(0);
    expect(faultOf(() => memory.readI32(UNMAPPED - 1))).toEqual(new MemoryFault(UNMAPPED, 'read'));
  });

  it('takes a negative size as a huge one', () => {
    expect(faultOf(() => memory.readable(WRITABLE, -1))).toEqual(new MemoryFault(UNMAPPED, 'read'));
  });
});
