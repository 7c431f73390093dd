// What the hardware abstraction layer answers, for guests and for a package's conditions.
import { pixelsToTwips } from '../graphics/twips.js';
import type { Kernel } from '../kernel/kernel.js';
import type { DriveSpec } from './files/drive.js';
import { fileSystemOf } from './files/instance.js';
import { settingsOf } from './settings.js';

export const RAM_SIZE = 64 * 1024 * 1024;
export const TICK_MICROSECONDS = 15_625;
export const NANO_TICK_MICROSECONDS = 1000;
export const FAST_COUNTER_HERTZ = 32_768;

const EManufacturer_Nokia = 2;
const KEYBOARDS = { none: 0, keypad: 1, qwerty: 2 };

export function freeRam({ addressSpace }: Kernel): number {
  return Math.max(0, RAM_SIZE - addressSpace.committedBytes);
}

function capacityOf(kernel: Kernel, medium: DriveSpec['medium']): number {
  return fileSystemOf(kernel).drives.find(({ spec }) => spec.medium === medium)?.spec.capacity ?? 0;
}

/** By `HALData::TAttribute`. */
const ATTRIBUTES: Readonly<Record<number, (kernel: Kernel) => number>> = {
  0: /* EManufacturer */ () => EManufacturer_Nokia,
  5: /* EMachineUid */ ({ hardware }) => hardware.machineUid,
  8: /* ECPU, ARM */ () => 0,
  11: /* ECPUSpeed, kHz */ ({ hardware }) => hardware.clockHz / 1000,
  14: /* ESystemTickPeriod */ () => TICK_MICROSECONDS,
  15: /* EMemoryRAM */ () => RAM_SIZE,
  16: /* EMemoryRAMFree */ freeRam,
  17: /* EMemoryROM */ (kernel) => capacityOf(kernel, 'rom'),
  18: /* EMemoryPageSize */ () => 4096,
  19: /* EPowerGood */ () => 1,
  24: /* EKeyboard */ ({ hardware }) => KEYBOARDS[hardware.keyboard],
  31: /* EDisplayXPixels */ ({ hardware }) => hardware.screen.width,
  32: /* EDisplayYPixels */ ({ hardware }) => hardware.screen.height,
  33: /* EDisplayXTwips */ ({ hardware }) => pixelsToTwips(hardware.screen.width, hardware),
  34: /* EDisplayYTwips */ ({ hardware }) => pixelsToTwips(hardware.screen.height, hardware),
  39: /* EBacklight */ () => 1,
  41: /* EPen */ ({ hardware }) => Number(hardware.touch),
  68: /* ELanguageIndex */ (kernel) => settingsOf(kernel).language,
  70: /* EMaxRAMDriveSize */ (kernel) => capacityOf(kernel, 'ram'),
  92: /* ENanoTickPeriod */ () => NANO_TICK_MICROSECONDS,
  93: /* EFastCounterFrequency */ () => FAST_COUNTER_HERTZ,
  94: /* EFastCounterCountsUp */ () => 1,
};

export const ATTRIBUTE_COUNT = Math.max(...Object.keys(ATTRIBUTES).map(Number)) + 1;

/** Undefined for an attribute that this phone does not support. */
export function halAttribute(kernel: Kernel, attribute: number): number | undefined {
  return ATTRIBUTES[attribute]?.(kernel);
}
