// UserHal: the older way to ask about the hardware.
import { declareExports, type Descriptor, type Guest, type Ref } from '../../abi/index.js';
import { PAGE_SIZE } from '../../cpu/memory.js';
import { KErrNone } from '../../kernel/errors.js';
import { freeRam, RAM_SIZE, TICK_MICROSECONDS } from '../../services/hal.js';

const { func, inert, declarations } = declareExports();
export const halExports = declarations;

for (const [member, value] of [
  ['TickPeriod(TTimeIntervalMicroSeconds32&)', TICK_MICROSECONDS],
  ['PageSizeInBytes(int&)', PAGE_SIZE],
] as const) {
  func(`UserHal::${member}`, (target: Ref<number>) => {
    target.value = value;
    return KErrNone;
  });
}

/** A `TMemoryInfoV1`: all RAM, ROM, the most RAM that can be free, what is free, the RAM disk, and whether the ROM is flash. */
func('UserHal::MemoryInfo(TDes8&)', (info: Descriptor, { kernel }: Guest) => {
  info.setBytes(
    new Uint8Array(Int32Array.of(RAM_SIZE, 0, RAM_SIZE, freeRam(kernel), 0, 1).buffer).subarray(0, info.maxLength),
  );
  return KErrNone;
});

// Sound is not modelled.
inert('User::Beep(int, TTimeIntervalMicroSeconds32)', KErrNone);
