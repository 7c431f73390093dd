// Mem, and the C functions that compilers call for the same jobs.
import { declareExports, type Guest, type Ref } from '../../abi/index.js';
import { crc16, crc32 } from '../../formats/checksums.js';

const { func, declarations } = declareExports();
export const memExports = declarations;

/** Copying and filling go a word at a time. */
export function chargeForBytes(guest: Guest, size: number): void {
  guest.charge(size >>> 2);
}

export function copyMemory(target: number, source: number, size: number, guest: Guest): number {
  // A copy onto itself writes nothing, so it is harmless even in read-only memory.
  if (target !== source) guest.memory.copy(target, source, size);
  chargeForBytes(guest, size);
  return target;
}

export function fillMemory(target: number, size: number, byte: number, guest: Guest): number {
  guest.memory.fill(target, size, byte);
  chargeForBytes(guest, size);
  return target;
}

/** The difference of the first units that differ, else of the lengths. */
export function compareUnits(
  guest: Guest,
  unitSize: number,
  left: number,
  leftLength: number,
  right: number,
  rightLength: number,
): number {
  const { memory } = guest;
  const shared = Math.min(leftLength, rightLength);
  const unitAt = (address: number): number => (unitSize === 1 ? memory.readU8(address) : memory.readU16(address));
  for (let index = 0; index < shared; index++) {
    const difference = unitAt(left + index * unitSize) - unitAt(right + index * unitSize);
    if (difference !== 0) {
      guest.charge(index);
      return difference;
    }
  }
  guest.charge(Math.max(0, shared));
  return leftLength - rightLength;
}

export function swapMemory(first: number, second: number, size: number, guest: Guest): void {
  const saved = guest.memory.readable(first, size).slice();
  copyMemory(first, second, size, guest);
  guest.memory.writeBytes(second, saved);
}

func('memcpy(void*, void const*, unsigned int)', copyMemory);
func('memmove(void*, void const*, unsigned int)', copyMemory);
func('wordmove(void*, void const*, unsigned int)', copyMemory);
func('memset(void*, int, unsigned int)', (target: number, byte: number, size: number, guest: Guest) =>
  fillMemory(target, size, byte, guest),
);
func('memclr(void*, unsigned int)', (target: number, size: number, guest: Guest) => fillMemory(target, size, 0, guest));

func(
  'memcompare(unsigned char const*, int, unsigned char const*, int)',
  (left: number, leftLength: number, right: number, rightLength: number, guest: Guest) =>
    compareUnits(guest, 1, left, leftLength, right, rightLength),
);

func(
  'Mem::Compare(unsigned short const*, int, unsigned short const*, int)',
  (left: number, leftLength: number, right: number, rightLength: number, guest: Guest) =>
    compareUnits(guest, 2, left, leftLength, right, rightLength),
);

func('Mem::Swap(void*, void*, int)', swapMemory);

func('Mem::Crc(unsigned short&, void const*, int)', (crc: Ref<number>, data: number, size: number, guest: Guest) => {
  crc.value = crc16(guest.memory.readable(data, size), crc.value);
  guest.charge(size);
});

func('Mem::Crc32(unsigned long&, void const*, int)', (crc: Ref<number>, data: number, size: number, guest: Guest) => {
  crc.value = crc32(guest.memory.readable(data, size), crc.value);
  guest.charge(size);
});
